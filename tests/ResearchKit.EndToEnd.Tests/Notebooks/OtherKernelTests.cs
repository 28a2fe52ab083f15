namespace ResearchKit.Tests;

public class OtherKernelTests
{
    public static TheoryData<string> Names => [.. Reproduction.NotebookNames];

    internal static void AssertRunsUnderRepl(string folder, string name)
    {
        using var scratch = new Scratch();

        string[] arguments = ["--run", name, "--exit-after-run", "--output-path", scratch[name]];
        Run.Of(Run.Start("dotnet-repl", folder, arguments, ("LC_ALL", "de_DE.UTF-8"))).Succeeded();

        var saved = SmallCourse.Shown(Repository.At($"notebooks/{name}"));
        Assert.Null(Tolerant.Difference(saved, SmallCourse.Shown(scratch[name])));
    }

    [TheoryNeeding("dotnet-repl")]
    [MemberData(nameof(Names))]
    public void Dotnet_repl_shows_the_same_outputs_even_in_a_comma_locale(string name) =>
        AssertRunsUnderRepl(Repository.At("notebooks"), name);

    [TheoryNeeding("dotnet-interactive")]
    [InlineData("02-time-to-sell.ipynb")]
    [InlineData("07-warehouse-capacity.ipynb")]
    [InlineData("10-verdicts.ipynb")]
    public async Task The_kernel_of_VS_Code_shows_the_same_outputs_in_German_when_every_cell_is_run_twice(string name)
    {
        using var kernel = new LiveKernel();
        List<string> shown = [];

        var cells = SmallCourse.CodeCells(Repository.At($"notebooks/{name}"));
        foreach (var code in cells.Select(cell => SmallCourse.Text(cell["source"])))
        {
            var first = await kernel.Shown(code);
            Assert.Equal(first, await kernel.Shown(code));
            shown.AddRange(first);
        }

        var saved = SmallCourse.Shown(Repository.At($"notebooks/{name}"));
        Assert.Null(Tolerant.Difference(saved, string.Join("\n", shown)));
    }
}
