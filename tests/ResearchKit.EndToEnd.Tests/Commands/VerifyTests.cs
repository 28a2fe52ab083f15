using System.Text.Json;
using System.Text.Json.Nodes;
using ResearchKit.Book;

namespace ResearchKit.Tests;

public class VerifyTests
{
    private const string Saved = "notebooks/01-test.ipynb", Executed = "results/notebooks/01-test.ipynb";

    [Theory]
    [InlineData("cost 4208.673540123", "cost 4208.673541", true)]
    [InlineData("between -2.1565E-13 and 400", "between 0 and 400", true)]
    [InlineData("gain  -0.00%", "gain 0.00%", true)]
    [InlineData("gain −0.00%", "gain +0.00%", true)]
    [InlineData("✓ Lot: error 2.2e-16, tolerance 1e-6", "✓ Lot: error 7.3e-7, tolerance 1e-6", true)]
    [InlineData("Wall time: 12.5ms", "Wall time: 40ms", true)]
    [InlineData("[it](../docs/model.md)", "[it](docs/model.md)", true)]
    [InlineData("90% done", "10% done\r90%", true)]
    [InlineData("cost 4208.67", "cost 4208.68", false)]
    [InlineData("cost 4208.6735", "cost 4208.6736", false)]
    [InlineData("gain 0.00%", "gain 0.01%", false)]
    [InlineData("gain -0.01%", "gain 0.01%", false)]
    [InlineData("m = 10000000000", "m = 10000000001", false)]
    [InlineData("holds", "fails", false)]
    [InlineData("✓ Lot", "✗ Check failed. Lot", false)]
    [InlineData("✓ Lot: error 2.2e-16, tolerance 1e-6", "✓ Lot: error 2.2e-16, tolerance 1e-3", false)]
    [InlineData("1, 2", "1, 2, 3", false)]
    public void Rounding_error_is_forgiven_in_either_format_and_nothing_else(string saved, string now, bool agrees)
    {
        Assert.Equal(agrees, Changes([Shown("<p>a</p>", saved)], [Shown("<p>a</p>", now)]) is []);
        Assert.Equal(agrees, Changes([Shown(saved, "a")], [Shown(now, "a")]) is []);
    }

    [Theory]
    [InlineData("4208.674", "4208.675", true)]
    [InlineData("398.486", "398.4858", true)]
    [InlineData("398.486", "398.487", false)]
    [InlineData("999.9999", "1000.0", true)]
    [InlineData("-1.18936E-17", "0.0", true)]
    [InlineData("4208.674", "4208.676", false)]
    [InlineData("4208.67", "4208.68", false)]
    [InlineData("null", "0.0", false)]
    [InlineData("1.0", "1.0,2.0", false)]
    public void A_chart_is_compared_by_its_data(string saved, string now, bool agrees)
    {
        static object Chart(string y) =>
            Shown($$"""<div class="rk-chart" data-plot='{"data":[{"y":[{{y}}]}]}'><img alt="{{y}}"></div>""", "Chart.");

        Assert.Equal(agrees, Changes([Chart(saved)], [Chart(now)]) is []);
    }

    /// <summary>The pairs that agree were seen with exp, log and pow off in their last place.</summary>
    [Theory]
    [InlineData("x:[0.3155039,0.3155039,0.315504],y:[282.8,282.8,0]", "x:[0.3155039,0.315504],y:[282.8,0]", true)]
    [InlineData("x:[1,2,3],y:[5,6,7]", "x:[1,3],y:[5,7]", false)]
    [InlineData("x:[1,1,3],y:[5,6,7]", "x:[1,3],y:[5,7]", false)]
    [InlineData("z:[[-5.279153]]", "z:[[-5.27917]]", true)]
    [InlineData("z:[[4208.67]]", "z:[[4208.68]]", false)]
    [InlineData("z:[[0.00001]]", "z:[[0.00002]]", false)]
    public void A_repeated_point_or_an_unseen_shade_is_no_difference(string one, string other, bool agrees)
    {
        static object Chart(string fields)
        {
            var series = fields.Replace("x:", "\"x\":").Replace("y:", "\"y\":").Replace("z:", "\"z\":");
            return Shown($"<div data-plot='{{\"data\":[{{{series}}}]}}'></div>", "Chart.");
        }

        Assert.Equal(agrees, Changes([Chart(one)], [Chart(other)]) is []);
        Assert.Equal(agrees, Changes([Chart(other)], [Chart(one)]) is []);
    }

    [Theory]
    [InlineData("<details class=\"rk-solution\"><summary>Solution 1</summary><p>4208.67</p></details>",
        "<p>4208.67</p>", true)]
    [InlineData("<details class=\"rk-solution\"><summary>Solution 1</summary><p>4208.68</p></details>",
        "<p>4208.67</p>", false)]
    [InlineData("<iframe srcdoc=\"<p>H4sA</p>\"></iframe>7", "<iframe srcdoc=\"<p>H4sB</p>\"></iframe>7", true)]
    [InlineData("<iframe srcdoc=\"<script>\"></iframe>7<script></script>", "<iframe></iframe>8", false)]
    [InlineData("<iframe srcdoc='{\"cost\":\"4208.67\"}'>", "<iframe srcdoc='{\"cost\":\"4208.68\"}'>", false)]
    [InlineData("<td>1</td><td>23</td>", "<td>12</td><td>3</td>", false)]
    [InlineData("<img alt=\"made 474.5\">", "<img alt=\"made 474.6\">", false)]
    [InlineData("<img src=\"data:image/png;base64,AAAA\">", "<img src=\"data:image/png;base64,AAAB\">", false)]
    public void HTML_is_compared_by_what_it_shows(string saved, string now, bool agrees) =>
        Assert.Equal(agrees, Changes([Shown(saved, "a")], [Shown(now, "a")]) is []);

    [Fact]
    public void It_does_not_matter_which_editor_saved_the_outputs()
    {
        object[] byEditor =
        [
            new { output_type = "display_data", data = new Dictionary<string, string[]> { ["text/plain"] = [] } },
            Written("(1,5): warning CS0219: The variable is never used\n", "stderr"),
            Written("cost 42"),
            Written("08.67\r\n"),
            new
            {
                output_type = "execute_result",
                data = new Dictionary<string, string[]> { ["text/plain"] = ["a\n", "b"] },
            },
        ];

        Assert.Empty(Changes(byEditor, [Written("cost 4208.67\n"), Shown("<p>a b</p>", "a\nb")]));
    }

    [Fact]
    public void Each_stream_is_compared_by_itself()
    {
        object[] woven = [Written("a\n"), Written("x\n", "stderr"), Written("b\n"), Written("y\n", "stderr")];

        Assert.Empty(Changes(woven, [Written("x\ny\n", "stderr"), Written("a\nb\n")]));
        Assert.NotEmpty(Changes([Written("a\n")], [Written("a\n", "stderr")]));
    }

    [Fact]
    public void An_output_that_is_missing_or_new_is_named_alone()
    {
        object[] three = [Shown("a", "a"), Shown("b", "b"), Shown("c", "c")];
        object[] two = [three[0], three[2]];

        Assert.Equal(["an output is missing: saved \"b\", now nothing"], Changes(three, two));
        Assert.Equal(["an output is new: saved nothing, now \"b\""], Changes(two, three));
    }

    [Fact]
    public void What_was_never_run_is_not_compared()
    {
        var ran = Cell(1, Written("a"));
        var now = Notebook(ran, ran, ran);
        NotebookComparison partly = new("a.ipynb", Notebook(ran, Cell(null), ran), now);
        NotebookComparison cleared = new("b.ipynb", Notebook(Cell(1), Cell(2), Cell(3)), now);
        NotebookComparison silent = new("c.ipynb", Notebook(ran, Cell(2), ran), now);

        Assert.Equal(
            [
                "a.ipynb, cell 2: not compared, since saved without a run.",
                "b.ipynb: not compared, since it has no saved outputs.",
                "The results agree with those saved in 1 notebook; "
                    + "not compared: 1 other notebook with no saved outputs, "
                    + "and 1 cell saved without a run.",
            ],
            new Verification([partly, cleared]).Lines());
        Assert.Equal(2, Assert.Single(silent.Differences).Cell);
    }

    [Fact]
    public void A_long_list_is_cut_short_and_still_names_every_cell()
    {
        static JsonNode Repeating(string value) =>
            Notebook([.. Enumerable.Repeat(Cell(1, Written(string.Join(", ", Enumerable.Repeat(value, 100)))), 12)]);

        var lines = new Verification([new("a.ipynb", Repeating("1"), Repeating("2"))]).Lines().ToArray();

        Assert.Equal(62, lines.Length);
        Assert.Equal("a.ipynb, cell 1: and 95 more.", lines[5]);
        Assert.Equal("a.ipynb: and 200 more, in cells 11, 12.", lines[^2]);
        Assert.Equal("The results differ from those saved: 1200 differences in 1 of 1 notebook.", lines[^1]);
    }

    [Fact]
    public void Reproduce_verifies_its_own_outputs_and_finds_one_changed_digit()
    {
        using var scratch = new Scratch();
        const string Rows =
            "var rows = new[] { new { x = 1.0, cost = cost }, new { x = 2.0, cost = 2 * cost } }.ToFrame();";
        SmallCourse.Write(
            scratch,
            SmallCourse.Notebook(
                $"var cost = 4208 + 0.67; {Rows}",
                "Say($\"It costs {cost}.\");", "rows", "rows.Plot(\"x\", \"cost\")"));
        string[] Reproduce(int exitCode, params string[] flags)
        {
            var run = Run.ToolIn(scratch.Folder, ["reproduce", .. flags]);
            Assert.True(run.ExitCode == exitCode, run.Output + run.Errors);
            return run.Output.TrimEnd().ReplaceLineEndings("\n").Split('\n');
        }

        Assert.Equal("The results were not compared: no notebook has saved outputs.", Reproduce(0, "--verify")[^1]);

        var executed = File.ReadAllText(scratch[Executed]);
        scratch.Write(Saved, executed);
        Assert.Equal("The results agree with those saved in 1 notebook.", Reproduce(0, "--verify")[^1]);

        scratch.Write(Saved, executed.Replace("4208.67", "4208.68"));
        File.Delete(scratch[Executed]);
        var report = Reproduce(1, "--verify");
        Assert.Equal(
            [
                "01-test.ipynb, cell 3, after \"It costs\": saved \"4208.68\", now \"4208.67\"",
                "01-test.ipynb, cell 4, after \"x cost 1\": saved \"4208.68\", now \"4208.67\"",
                "01-test.ipynb, cell 5, chart 1, data[0].y[0]: saved \"4208.68\", now \"4208.67\"",
                "The results differ from those saved: 3 differences in 1 of 1 notebook.",
            ],
            report[1..]);
        Assert.Equal(executed, File.ReadAllText(scratch[Executed]));
        Assert.Equal(report, Reproduce(0));
    }

    private static string[] Changes(object[] saved, object[] now)
    {
        var comparison = new NotebookComparison("a.ipynb", Notebook(Cell(1, saved)), Notebook(Cell(1, now)));
        Assert.True(comparison.WasCompared);
        return [.. comparison.Differences.Select(difference => difference.Change.ToString())];
    }

    private static JsonNode Notebook(params object[] cells) => JsonSerializer.SerializeToNode(new { cells });

    private static object Cell(int? count, params object[] outputs) => new { execution_count = count, outputs };

    private static object Written(string text, string name = "stdout") => new { output_type = "stream", name, text };

    private static object Shown(string html, string plain) =>
        new
        {
            output_type = "display_data",
            data = new Dictionary<string, string> { ["text/html"] = html, ["text/plain"] = plain },
        };
}
