namespace ResearchKit.Tests;

public class FailedNotebookTests
{
    [Theory]
    [InlineData("Check(\"it adds up\", 1, 1e-6);", "it adds up: error 1.0e+0")]
    [InlineData("var x = ;", "error CS")]
    [InlineData("new Table(new[] { new { a = 1 } }.ToFrame(), \"../a.csv\")", "outside the results")]
    public void A_failing_cell_is_named_and_earlier_results_stay(string cell, string reason)
    {
        using var scratch = new Scratch();
        SmallCourse.Write(scratch, SmallCourse.Notebook("1 + 1", cell));
        var earlier = scratch.Write("results/index.html", "earlier");

        var run = Run.ToolIn(scratch.Folder, "reproduce");

        run.Failed(1, "01-test.ipynb, cell 3");
        Assert.Contains(reason, run.Errors);
        Assert.Equal(["index.html"], Reproduction.FilesUnder(scratch["results"]));
        Assert.Equal("earlier", File.ReadAllText(earlier));
    }

    [Fact]
    public void Missing_libraries_name_the_command_that_makes_them()
    {
        using var scratch = new Scratch();
        SmallCourse.Write(scratch, SmallCourse.Notebook(), withLibraries: false);

        Run.ToolIn(scratch.Folder, "reproduce").Failed(1, "dotnet build");
    }

    [FactNeeding(Outside.Slow)]
    public void A_wrong_sign_in_the_transfer_interval_fails_its_notebook()
    {
        using var scratch = new Scratch();
        var notebook = File.ReadAllText(Repository.At("notebooks/02-time-to-sell.ipynb"));
        SmallCourse.Write(scratch, notebook.Replace("(α + δ * Pow(x, c))", "(α - δ * Pow(x, c))"));

        Run.ToolIn(scratch.Folder, "reproduce").Failed(1, "Check failed. Equation 4.7");
    }

    [Fact]
    public void A_broken_notebook_is_bad_input()
    {
        using var scratch = new Scratch();
        SmallCourse.Write(scratch, "{ \"cells\": [", withLibraries: false);

        Run.ToolIn(scratch.Folder, "reproduce").Failed(2, "01-test.ipynb is not a notebook");
    }
}
