namespace ResearchKit.Tests;

public class InitTests
{
    [Fact]
    public void A_copy_is_set_up_for_VS_Code_and_names_the_cure_for_a_missing_kernel()
    {
        using var scratch = new Scratch();

        var message = Run.ToolIn(scratch.Folder, "init", ".").Succeeded().Output;

        foreach (var file in new[] { ".vscode/extensions.json", ".vscode/settings.json" })
            Assert.Equal(File.ReadAllText(Repository.At(file)), File.ReadAllText(scratch[file]));
        var readme = File.ReadAllText(scratch["README.md"]);
        var firstNotebook = File.ReadAllText(scratch["01-introduction.ipynb"]);
        Assert.All([message, readme, firstNotebook], text =>
        {
            Assert.Contains("no kernel", text);
            Assert.Contains("doctor --fix", text);
        });
    }

    [Fact]
    public void Init_overwrites_nothing_and_reproduce_runs_the_edited_copies()
    {
        using var scratch = new Scratch();
        var mine = SmallCourse.Notebook("ScenarioFile.Read(Data(\"paper.json\")).SetupCost + 0.25");
        var edited = scratch.Write("course/01-introduction.ipynb", mine);

        Assert.Contains("left 1", Run.ToolIn(scratch.Folder, "init", "course").Succeeded().Output);

        Assert.Equal(mine, File.ReadAllText(edited));
        var names = Directory.GetFiles(Repository.At("notebooks"), "*.ipynb").Select(Path.GetFileName).Order();
        foreach (var other in names.Skip(1).Select(name => scratch[$"course/{name}"]))
        {
            Assert.True(File.Exists(other), other);
            File.Delete(other);
        }
        var run = Run.ToolIn(scratch["course"], "reproduce").Succeeded();
        Assert.Matches("Running the notebooks in .*course\\s+\\[1/1\\] 01-introduction", run.Errors);
        Assert.Contains("3000.25", File.ReadAllText(scratch["course/results/01-introduction.html"]));
    }
}
