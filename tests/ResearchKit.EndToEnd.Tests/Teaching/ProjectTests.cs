using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace ResearchKit.Tests;

public class ProjectTests
{
    private const string Buyers = "project-1-several-buyers.ipynb";
    private const string Rework = "project-2-rework.ipynb";
    private const string LeadTime = "project-3-lead-time.ipynb";

    public static TheoryData<string> Names => [.. Reproduction.ProjectNames];

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_step_has_a_check_and_all_after_the_guide_is_the_solution(string name)
    {
        var cells = JsonNode.Parse(File.ReadAllText(Repository.At($"notebooks/{name}")))["cells"].AsArray();
        var sources = cells.Select(cell => SmallCourse.Text(cell["source"])).ToList();
        var steps = Enumerable.Range(0, cells.Count).Where(i => sources[i].Contains("### Step"));
        var guide = sources.FindIndex(source => source.StartsWith("## Guide to marking", StringComparison.Ordinal));
        var marks = Regex.Matches(sources[guide], @"(?<=\| )\d+(?= \|)")
            .Select(mark => int.Parse(mark.Value, CultureInfo.InvariantCulture));

        Assert.Equal(5, steps.Count());
        Assert.All(steps, step => Assert.Contains("yours: null", sources[step + 1]));
        Assert.Equal(100, marks.Sum());
        Assert.All(cells.Skip(guide + 1), cell => Assert.StartsWith("solution", (string)cell["metadata"]["tags"][0]));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void In_an_editor_the_solution_s_prose_and_outputs_are_folded(string name)
    {
        const string Folded = @"(?s)\A<details class=""rk-solution""><summary[^>]*>Worked solution: .*</details>\z";
        var cells = JsonNode.Parse(File.ReadAllText(Repository.At($"notebooks/{name}")))["cells"].AsArray();
        var solution = cells.Where(cell => (string)cell["metadata"]["tags"]?[0] == "solution")
            .ToLookup(cell => (string)cell["cell_type"]);
        var prose = solution["markdown"].Select(cell => SmallCourse.Text(cell["source"]));
        var outputs = solution["code"].SelectMany(cell => cell["outputs"].AsArray()).ToArray();

        Assert.NotEmpty(outputs);
        Assert.All(outputs, output => Assert.Matches(Folded, SmallCourse.Text(output["data"]["text/html"])));
        Assert.All(prose.Except(["## What we found"]), text => Assert.Matches(Folded, text));
        Assert.All(solution["code"], cell => Assert.True((bool)cell["metadata"]["jupyter"]["source_hidden"]));
    }

    /// <summary>The library knows these limits, but for 3304.30, which is from z1abbasi/Consignment_Stock.</summary>
    [Theory]
    [InlineData(Buyers, "The twins' cost", "6308.39")]
    [InlineData(Buyers, "The classic case's cost", "3304.30")]
    [InlineData(Rework, "The paper's least cost with scrap", "4130.59")]
    [InlineData(Rework, "The paper's cost with instant, free rework", "4208.67")]
    [InlineData(LeadTime, "The paper's cost with no decay on the road", "4617.18")]
    public void The_brief_states_a_limiting_case_and_the_solution_meets_it(string name, string what, string value)
    {
        var shown = PlainOutputs(Reproduction.At($"notebooks/{name}"));

        Assert.Contains($"{what} is not tried yet. It should come to {value}.", shown);
        Assert.Contains($"✓ {what}:", shown);
    }

    [TheoryNeeding(Outside.Slow)]
    [InlineData(Buyers, "Trades.Sum(trade => trade.ProductionTime) <= Cycle", "true", "with a slow vendor")]
    [InlineData(Rework, "G => R - α1 * G", "G => R", "The simulated profit with rework")]
    [InlineData(LeadTime, "I => -road.Decay * I", "I => 0", "The simulated profit when made")]
    [InlineData(LeadTime, "yours: null, target: shiftedCost", "4617.2, shiftedCost", "no decay on the road")]
    public void A_wrong_model_or_answer_fails_a_check(string name, string right, string wrong, string check)
    {
        using var scratch = CopyOf([name], "init", ".");
        scratch.Write(name, File.ReadAllText(scratch[name]).Replace(right, wrong));

        Run.ToolIn(scratch.Folder, "reproduce").Failed(1, check);
    }

    [Fact]
    public void A_student_s_copy_has_the_briefs_and_none_of_the_findings()
    {
        using var scratch = CopyOf(Reproduction.ProjectNames, "init", ".", "--student");

        Assert.All(Reproduction.ProjectNames.Select(name => File.ReadAllText(scratch[name])), text =>
        {
            Assert.Contains("## Guide to marking", text);
            Assert.DoesNotMatch("## A worked solution|Worked solution|## What we found|For the marker", text);
        });
        var article = File.ReadAllText(scratch["article.md"]);
        Assert.DoesNotContain("project-", article);
        Assert.Contains("## Limits", article);
    }

    [Fact]
    public void The_book_lists_the_projects_apart_and_gives_each_solution_one_fold()
    {
        var front = File.ReadAllText(Reproduction.At("index.html"));
        var course = Regex.Match(front, "(?s)<ol class=\"contents\">.*?</ol>").Value;
        var projects = Regex.Match(front, "(?s)<h2 id=\"projects\">.*?</ul>").Value;

        Assert.Contains("21-your-own-model.html", course);
        Assert.DoesNotContain("project-", course);
        Assert.All(Reproduction.ProjectNames.Select(name => Path.ChangeExtension(name, "html")), page =>
        {
            Assert.Contains(page, projects);
            var parts = File.ReadAllText(Reproduction.At(page)).Split("<details class=\"solution\">");
            Assert.Equal(2, parts.Length);
            Assert.Contains("For the marker", parts[1]);
            Assert.DoesNotContain("rk-solution", parts[1]);
        });
    }

    [Fact]
    public void Grade_leaves_a_project_to_the_lecturer_and_says_so()
    {
        var run = Run.Tool("grade", Repository.At($"notebooks/{Rework}")).Succeeded();

        Assert.Contains($"{Rework},,,to mark,", Assert.Single(run.Output.Trim().Split('\n').Skip(1)));
        Assert.Contains($"{Rework}: It is a project, which is for you to mark.", run.Errors);
    }

    /// <summary>A working copy with only these notebooks.</summary>
    private static Scratch CopyOf(string[] names, params string[] init)
    {
        var scratch = new Scratch();
        Run.ToolIn(scratch.Folder, init).Succeeded();
        foreach (var other in Reproduction.NotebookNames.Except(names))
            File.Delete(scratch[other]);
        return scratch;
    }

    private static string PlainOutputs(string path) => string.Join('\n', SmallCourse.CodeCells(path)
        .SelectMany(cell => cell["outputs"].AsArray())
        .Select(output => SmallCourse.Text(output["data"]["text/plain"])));
}
