using System.Text.Json.Nodes;
using static ResearchKit.Tests.OwnNotebooks;

namespace ResearchKit.Tests;

/// <summary>Which notebooks run, and what of them is published.</summary>
public class OwnFolderTests
{
    [Fact]
    public void Jupyter_s_tags_are_honoured_and_what_the_book_leaves_out_is_told()
    {
        using var scratch = new Scratch();
        scratch.Write("._mine.ipynb", [0, 5, 22, 7]);
        scratch.Write("lecture-1.md", "## A slide\n\n{{absent}}\n\n<!-- chart: lost -->");
        scratch.Write("mine.ipynb", Of(
            Cell("markdown", "# Secret title", "remove-cell"),
            Code("var secret = 20; \"secret\"", "remove_cell"),
            Code("/* secret */ $\"shown {secret + 1}\"", "remove-input"),
            Code("/* listed */ \"sec\" + \"ret\"", "remove-output"),
            Code("#!fsharp\nfailwith \"never\"", "skip-execution"),
            Code("throw new InvalidOperationException(\"on\" + \" purpose\");", "raises-exception"),
            Cell("raw", "secret"),
            Cell("markdown", "Fine.\n\n" + new string('>', 130) + " <deep>"),
            "\"the\" + \" end\""));

        var run = Run.ToolIn(scratch.Folder, "reproduce").Succeeded();

        var page = File.ReadAllText(scratch["results/mine.html"]);
        Assert.DoesNotMatch("[Ss]ecret", page + File.ReadAllText(scratch["results/index.html"]));
        string[] shown = ["shown 21", "listed", "was not run", "Exception: on purpose", "&lt;deep&gt;", "the end"];
        Assert.All(shown, words => Assert.Contains(words, page));
        string[] told =
        [
            "[1/1] mine.ipynb",
            "mine.ipynb, cell 7 is a raw cell",
            "mine.ipynb, cell 8, line 3: the Markdown is nested too deeply",
            "lecture-1.md, slide 1 (\"A slide\"): no notebook gives the value {{absent}}",
            "no notebook shows \"chart: lost\"",
        ];
        Assert.All(told, words => Assert.Contains(words, run.Errors));

        File.Copy(scratch["results/notebooks/mine.ipynb"], scratch["mine.ipynb"], overwrite: true);
        var again = Run.ToolIn(scratch.Folder, "reproduce", "--verify").Succeeded();
        Assert.Contains("agree with those saved in 1 notebook; not compared: 1 skipped cell.", again.Output);
    }

    [Fact]
    public void Only_runs_and_writes_the_chosen_notebooks()
    {
        using var scratch = new Scratch();
        scratch.Write("01-first.ipynb", Of(Cell("markdown", "# First"), "\"early\""));
        scratch.Write("10-tenth.ipynb", Of(Cell("markdown", "# Tenth")));
        Run.ToolIn(scratch.Folder, "reproduce").Succeeded();
        var before = Reproduction.FilesUnder(scratch["results"]).ToDictionary(name => name, Text);
        string Text(string name) => File.ReadAllText(scratch[$"results/{name}"]);
        scratch.Write("01-first.ipynb", Of(Cell("markdown", "# First"), "\"late\""));
        scratch.Write("10-tenth.ipynb", "broken");

        var run = Run.ToolIn(scratch.Folder, "reproduce", "--only", "1").Succeeded();

        Assert.Contains("01-first.html", run.Output);
        var changed = before.Where(file => Text(file.Key) != file.Value).Select(file => Path.GetFileName(file.Key));
        Assert.Equal(["01-first.html", "01-first.ipynb"], changed);
        Assert.Equal(before["01-first.html"].Replace("early", "late"), Text("01-first.html"));
        Run.ToolIn(scratch.Folder, "reproduce", "--only", "7").Failed(2, "They are 01-first, 10-tenth.");
    }

    [Theory]
    [InlineData("{\n \"cells\": [\n<<<<<<< HEAD\n=======\n>>>>>>> theirs\n]}", "line 3: a git merge conflict")]
    [InlineData("{\n \"cells\": [\n  {},,\n]}", "breaks on line 3")]
    [InlineData("\n<!DOCTYPE html>", "It is a web page")]
    public void A_damaged_notebook_is_refused_with_its_cause(string text, string cause)
    {
        using var scratch = new Scratch();
        scratch.Write("mine.ipynb", text);

        Run.ToolIn(scratch.Folder, "reproduce").Failed(2, cause);
    }

    [Theory]
    [InlineData(".", "would overwrite the notebooks")]
    [InlineData("notebooks/mine.ipynb/results", "is a file, and not a folder")]
    public void An_output_folder_that_will_not_do_is_refused_before_any_notebook_runs(string output, string cause)
    {
        using var scratch = new Scratch();
        scratch.Write("notebooks/mine.ipynb", Of("1"));

        var run = Run.ToolIn(scratch.Folder, "reproduce", "--out", output);

        run.Failed(2, cause);
        Assert.DoesNotContain("[1/1]", run.Errors);
    }

    [Fact]
    public void Init_in_an_older_clone_keeps_its_data_in_use_and_old_formulas_out_of_use()
    {
        using var scratch = new Scratch();
        var scenario = JsonNode.Parse(File.ReadAllText(Repository.At("data/paper.json")));
        scenario["setupCost"] = 1234.5;
        scratch.Write("data/paper.json", scenario.ToJsonString());
        scratch.Write("notebooks/formulas.json", """{ "$q$": "<math>outdated</math>" }""");
        scratch.Write("notebooks/mine.ipynb", Of(
            Cell("markdown", "$q$"), "#!import setup.csx", "ScenarioFile.Read(Data(\"paper.json\")).SetupCost"));

        Run.ToolIn(scratch.Folder, "init", "notebooks").Succeeded();
        Run.ToolIn(scratch.Folder, "reproduce", "--only", "mine").Succeeded();

        var page = File.ReadAllText(scratch["results/mine.html"]);
        Assert.Contains("1234.5", page);
        Assert.Matches("<math.*<mi>q</mi>", page);
        Assert.True(File.Exists(scratch["data/profit.json"]));
    }

    [Fact]
    public void Data_that_hides_a_clone_s_own_is_pointed_out()
    {
        using var scratch = new Scratch();
        SmallCourse.Write(scratch, SmallCourse.Notebook("Data(\"both.txt\") + Data(\"above.txt\")"));
        scratch.Write("notebooks/data/both.txt", "ours");
        scratch.Write("data/both.txt", "theirs");
        scratch.Write("data/above.txt", "theirs");

        Run.ToolIn(scratch.Folder, "reproduce").Succeeded();

        var shown = SmallCourse.Shown(scratch["results/notebooks/01-test.ipynb"]);
        Assert.Contains("../data/both.txt differs from it", shown);
        Assert.EndsWith("data/both.txt../data/above.txt", shown);
    }
}
