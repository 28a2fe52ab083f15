using System.Text.RegularExpressions;

namespace ResearchKit.Tests;

public partial class ManualTests
{
    public static TheoryData<string> Pages =>
        [
            "README.md",
            "environment.md",
            .. Directory.GetFiles(Repository.At("docs"), "*.md").Select(page => $"docs/{Path.GetFileName(page)}"),
        ];

    [TheoryNeeding(Outside.Slow)]
    [InlineData("docs/api.md")]
    [InlineData("docs/results.md")]
    [InlineData("docs/own-model.md")]
    [InlineData("docs/primer.md")]
    public void The_C_sharp_examples_run_and_print_what_their_comments_say(string page)
    {
        using var scratch = WithData();
        var examples = Manual.Examples(page, "csharp");
        SmallCourse.Write(scratch, SmallCourse.Notebook(examples));

        Run.ToolIn(scratch.Folder, "reproduce").Succeeded();

        var promises = examples.SelectMany(example => Promised().Matches(example));
        var promised = promises.Select(match => match.Groups[1].Value).ToArray();
        Assert.NotEmpty(promised);
        Assert.All(promised,
            text => Assert.Contains(text, SmallCourse.Shown(scratch["results/notebooks/01-test.ipynb"])));
    }

    [Fact]
    public void The_command_examples_run_on_the_file_examples()
    {
        using var scratch = WithData();
        scratch.Write("shop.json", Manual.Examples("docs/input-files.md", "jsonc").Single());
        scratch.Write("shops.csv", Manual.Examples("docs/input-files.md", "csv").Single());
        var commands = Manual.Examples("docs/commands.md", "sh").Concat(Manual.Examples("docs/input-files.md", "sh"))
            .SelectMany(block => block.Split('\n', StringSplitOptions.RemoveEmptyEntries))
            .Select(line => line.Split(' '))
            .ToArray();

        Assert.NotEmpty(commands);
        // ReproduceTests runs that command.
        var quick = commands.Where(words => words[1] != "reproduce");
        Assert.All(quick, words => Run.ToolIn(scratch.Folder, words[1..]).Succeeded());
    }

    [Fact]
    public void The_readme_s_findings_are_the_computed_ones()
    {
        var readme = File.ReadAllText(Repository.At("README.md"));
        var claims = File.ReadAllLines(Reproduction.At("claims.csv"));
        foreach (var reading in Enum.GetValues<Reading>())
        {
            var word = reading.ToString().ToLowerInvariant();
            int Count(string verdict) => claims.Count(line => line.Contains($",{word},{verdict},"));
            var cost = Optimizer.Solve(Scenario.Paper, reading: reading).AverageCost;
            var row = FormattableString.Invariant(
                $"| {cost:F2} | {Count("holds")} | {Count("partly")} | {Count("fails")} |");
            Assert.Contains(row, readme);
        }
        var whenNeeded = Optimizer.SolveWith(Dispatch.WhenNeeded, Scenario.Paper);
        var needed = FormattableString.Invariant($"{whenNeeded.AverageCost:F2}");
        Assert.All([readme, File.ReadAllText(Reproduction.At("index.html"))], text => Assert.Contains(needed, text));
    }

    [Fact]
    public void The_readme_s_figure_is_the_computed_one() => Assert.Null(Tolerant.Difference(
        File.ReadAllText(Repository.At("docs/figure-4a.svg")),
        File.ReadAllText(Reproduction.At("figures/fig-4a-corrected.svg"))));

    [Theory]
    [MemberData(nameof(Pages))]
    public void No_link_is_broken(string page) => Assert.All(
        Link().Matches(File.ReadAllText(Repository.At(page)))
            .Select(link => Path.Combine(Path.GetDirectoryName(page), link.Groups[1].Value)),
        target => Assert.True(Path.Exists(Repository.At(target)), target));

    private static Scratch WithData()
    {
        var scratch = new Scratch();
        foreach (var file in Directory.GetFiles(Repository.At("data")))
            scratch.Write($"data/{Path.GetFileName(file)}", File.ReadAllBytes(file));
        return scratch;
    }

    [GeneratedRegex("// prints (.*)")]
    private static partial Regex Promised();

    [GeneratedRegex(@"\]\(([^):#]+)[)#]")]
    private static partial Regex Link();
}
