using System.Text.Json.Nodes;
using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

/// <summary>
/// What each release took must still open, and what it wrote must still be there. Outputs may gain fields.
/// </summary>
public class StoredFormatTests
{
    [Theory]
    [InlineData("v1", "--json")]
    [InlineData("v2", "--json --dispatch when-needed")]
    public void A_scenario_gives_every_field_that_it_gave(string version, string flags)
    {
        var now = Run.Tool(["solve", Sample("scenario.json"), .. flags.Split(' ')]).Json;

        AssertKeeps(JsonNode.Parse(File.ReadAllText(Sample("result.json", version))), now);
    }

    [Theory]
    [InlineData("table.csv", "v1")]
    [InlineData("table.xlsx", "v1")]
    [InlineData("table.csv", "v2")]
    public void A_table_gives_every_column_that_it_gave(string name, string version)
    {
        var then = File.ReadAllLines(Sample("plans.csv", version));
        var now = Run.Tool("batch", Sample(name, version)).Succeeded().Output.TrimEnd().Split('\n');

        Assert.Equal(then.Length, now.Length);
        Assert.All(then.Zip(now), rows =>
        {
            var oldColumns = rows.Second.Split(',').Take(rows.First.Split(',').Length);
            Assert.Null(Tolerant.Difference(rows.First, string.Join(',', oldColumns)));
        });
    }

    [Fact]
    public void A_sales_table_opens() =>
        Assert.Equal(40, TableFile.ReadNumbers(Sample("sales.csv"), ["days", "stock", "sold"]).Rows.Count);

    [Fact]
    public void The_oldest_notebook_runs_with_the_setup_script_of_its_day() => AssertRuns("v1", setup: "v1", "4208.67");

    [TheoryNeeding(Outside.Slow)]
    [InlineData("v1", "4208.67")]
    [InlineData("v2", "The answer to exercise 6.1")]
    public void A_notebook_runs_with_the_latest_setup_script(string version, string shown) =>
        AssertRuns(version, setup: "v2", shown);

    [Fact]
    public void A_released_course_agrees_with_its_outputs_and_keeps_its_pages_and_marks()
    {
        using var scratch = new Scratch();
        SmallCourse.Write(scratch, "");
        File.Delete(scratch["notebooks/01-test.ipynb"]);
        foreach (var file in Directory.GetFiles(Sample("", "v3")))
            scratch.Write($"notebooks/{Path.GetFileName(file)}", File.ReadAllBytes(file));

        var run = Run.ToolIn(scratch.Folder, "reproduce", "--verify").Succeeded();

        Assert.Contains("agree with those saved in 1 notebook.", run.Output);
        var headings = File.ReadLines(Sample("lecture-1.md", "v3")).Count(line => line.StartsWith('#'));
        Assert.Equal(headings, File.ReadAllText(scratch["results/slides/lecture-1.html"]).Split("<section").Length - 1);
        var article = File.ReadAllText(scratch["results/report.html"]);
        Assert.Contains("<math", article);
        Assert.DoesNotContain(" tex\"", article);
        Assert.Contains(",1.0,,not tried", Run.ToolIn(scratch.Folder, "grade", "notebooks").Succeeded().Output);
    }

    [Fact]
    public void A_hand_in_is_marked_by_its_records_whatever_its_sentences_say()
    {
        using var scratch = new Scratch();
        scratch.Write("ana.ipynb", File.ReadAllText(Sample("hand-in.ipynb", "v4")).Replace("Exercise 6.", "Aufgabe 6."));

        Assert.Equal(
            ["6.0 434 right", "6.1 7 wrong", "6.2  not tried", "6.3 It falls. to mark"],
            Marks.Of(scratch, "ana.ipynb").Select(row => $"{row.Exercise} {row.Answer} {row.Result}"));
    }

    private static void AssertKeeps(JsonNode then, JsonNode now)
    {
        if (then is JsonObject fields)
            Assert.All(fields, field => AssertKeeps(field.Value, now[field.Key]));
        else
            Assert.Null(Tolerant.Difference(then.ToJsonString(), now.ToJsonString()));
    }

    private static void AssertRuns(string version, string setup, string shown)
    {
        using var scratch = new Scratch();
        SmallCourse.Write(scratch, File.ReadAllText(Sample("notebook.ipynb", version)));
        File.Copy(Sample("setup.csx", setup), scratch["notebooks/setup.csx"], overwrite: true);

        Run.ToolIn(scratch.Folder, "reproduce").Succeeded();

        Assert.Contains(shown, SmallCourse.Shown(scratch["results/notebooks/01-test.ipynb"]));
    }

    private static string Sample(string name, string version = "v1") =>
        Repository.At($"tests/Formats/{version}/{name}");
}
