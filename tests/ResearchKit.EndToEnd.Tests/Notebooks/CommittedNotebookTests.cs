using System.Text.Json.Nodes;
using ResearchKit.Book;

namespace ResearchKit.Tests;

public class CommittedNotebookTests
{
    public static TheoryData<string> Names => [.. Reproduction.NotebookNames];

    public static TheoryData<string> Lessons => [.. Reproduction.LessonNames];

    [Theory]
    [MemberData(nameof(Names))]
    public void Its_results_verify(string name)
    {
        var saved = JsonNode.Parse(File.ReadAllText(Repository.At($"notebooks/{name}")));
        var fresh = JsonNode.Parse(File.ReadAllText(Reproduction.At($"notebooks/{name}")));

        var report = new Verification([new NotebookComparison(name, saved, fresh)]).Lines();

        Assert.True(
            report.SequenceEqual(["The results agree with those saved in 1 notebook."]),
            $"{string.Join('\n', report)}\nRun the refresh command.");
    }

    /// <summary>Styles and scripts are no results, but the saved outputs carry them too.</summary>
    [Theory]
    [MemberData(nameof(Names))]
    public void Its_outputs_are_not_stale(string name) =>
        AssertFresh(
            SmallCourse.Shown(Repository.At($"notebooks/{name}")),
            SmallCourse.Shown(Reproduction.At($"notebooks/{name}")));

    [Fact]
    public void The_sweeps_are_not_stale()
    {
        var tables = Reproduction.FilesUnder(Reproduction.At("tables"));

        Assert.Equal(tables, Reproduction.FilesUnder(Repository.At("data/sweeps")));
        Assert.All(tables, table => AssertFresh(
            File.ReadAllText(Repository.At($"data/sweeps/{table}")),
            File.ReadAllText(Reproduction.At($"tables/{table}"))));
    }

    [Theory]
    [InlineData("cost 4208.673540", "cost 4208.673541", true)]
    [InlineData("error 2.2e-16", "error 0.0e+0", true)]
    [InlineData("cost 4208.67", "cost 4208.69", false)]
    [InlineData("m = 10", "m = 11", false)]
    [InlineData("λ = 0.8", "λ = 0.9", false)]
    [InlineData("holds", "fails", false)]
    [InlineData("1, 2", "1, 2, 3", false)]
    public void Staleness_forgives_rounding_and_nothing_else(string saved, string fresh, bool isSame) =>
        Assert.Equal(isSame, Tolerant.Difference(saved, fresh) is null);

    /// <summary>
    /// The names are those of metadataUtilities.ts, in the source of the Polyglot Notebooks extension.
    /// </summary>
    [Theory]
    [MemberData(nameof(Names))]
    public void It_is_small_and_has_the_metadata_that_VS_Code_writes(string name)
    {
        foreach (var path in new[] { Repository.At($"notebooks/{name}"), Reproduction.At($"notebooks/{name}") })
        {
            var metadata = JsonNode.Parse(File.ReadAllText(path))["metadata"];
            Assert.InRange(new FileInfo(path).Length, 1, 1_000_000);
            var keys = new[] { "display_name", "language", "name" };
            Assert.Equal([".NET (C#)", "C#", ".net-csharp"], keys.Select(key => (string)metadata["kernelspec"][key]));
            Assert.Equal("csharp", (string)metadata["polyglot_notebook"]["kernelInfo"]["defaultKernelName"]);
            Assert.All(SmallCourse.CodeCells(path),
                cell => Assert.Equal("csharp", (string)cell["metadata"]["polyglot_notebook"]["kernelName"]));
        }
    }

    [Theory]
    [MemberData(nameof(Lessons))]
    public void It_is_a_lesson(string name)
    {
        var path = Repository.At($"notebooks/{name}");
        var solutions = SmallCourse.CodeCells(path)
            .Where(cell => cell["metadata"]["tags"]?.ToJsonString() == "[\"solution\"]").ToArray();

        Assert.Matches(
            @"(?s)\*\*Question\.\*\*.*\*\*Assumes\.\*\*.*\*\*You will learn\*\*.*## What we found.*## Exercises",
            File.ReadAllText(path));
        Assert.InRange(solutions.Length, 2, 5);
        Assert.All(solutions, cell =>
            Assert.True((bool)cell["metadata"]["jupyter"]["source_hidden"] && cell["outputs"].AsArray().Count > 0));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Its_lines_are_short_and_it_dumps_no_object(string name)
    {
        var path = Repository.At($"notebooks/{name}");

        var lines = SmallCourse.CodeCells(path).SelectMany(cell => SmallCourse.Text(cell["source"]).Split('\n'));
        Assert.All(lines, line => Assert.True(line.Length <= 100, line));
        Assert.DoesNotContain("dni-", SmallCourse.Shown(path)); // The class of the kernel's object dumps.
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_output_has_a_short_plain_form_and_no_inline_SVG(string name) => Assert.All(
        SmallCourse.CodeCells(Repository.At($"notebooks/{name}")).SelectMany(cell => cell["outputs"].AsArray()),
        output =>
        {
            Assert.InRange(SmallCourse.Text(output["data"]["text/plain"]).Length, 1, 6000);
            Assert.DoesNotContain("<svg", SmallCourse.Text(output["data"]["text/html"]));
        });

    [FactNeeding("RESEARCHKIT_PYTHON")]
    public void Committed_and_executed_notebooks_validate_with_nbformat()
    {
        const string Validate = "import json, sys, nbformat\n"
            + "for p in sys.argv[1:]: nbformat.validate(json.load(open(p, encoding='utf-8'))); print('valid')";
        string[] paths =
        [
            .. Reproduction.NotebookNames.SelectMany(name =>
                new[] { Repository.At($"notebooks/{name}"), Reproduction.At($"notebooks/{name}") }),
        ];

        var run = Run.Of(Outside.Find("RESEARCHKIT_PYTHON"), Repository.Root, ["-c", Validate, .. paths]).Succeeded();

        Assert.Equal(("", paths.Length), (run.Errors, run.Output.Split("valid").Length - 1));
    }

    private static void AssertFresh(string saved, string fresh) =>
        Assert.True(
            Tolerant.Difference(saved, fresh) is null,
            $"Stale {Tolerant.Difference(saved, fresh)}. Run the refresh command.");
}
