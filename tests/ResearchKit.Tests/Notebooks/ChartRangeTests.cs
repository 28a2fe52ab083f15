using System.Text;
using System.Text.Json.Nodes;
using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

public class ChartRangeTests
{
    private static readonly Chart Blank = new("x", "y");

    private static readonly Dictionary<string, Chart> Kinds = new()
    {
        ["blank"] = Blank,
        ["line"] = Blank.Line("", [1, 2], [3, 4]),
        ["log"] = Blank.Line("", [1, 2], [3, 4]) with { LogX = true, LogY = true },
        ["heat map"] = Blank.HeatMap("z", [1, 2], [3, 4], Math.Max),
        ["regions"] = Blank.Regions([1, 2], [3, 4], (_, _) => "all"),
        ["bars"] = Blank.Bars("", ["a"], [2]),
    };

    public static TheoryData<string> KindNames => [.. Kinds.Keys];

    [Theory]
    [MemberData(nameof(KindNames))]
    public void Both_back_ends_reach_a_guide_and_a_level_beyond_the_data(string kind)
    {
        var chart = Kinds[kind].Guide("far guide", 100).Level("far level", 10).Guide("near guide", 0.1);
        var layout = JsonNode.Parse(PlotlyChart.Json(chart, 400))["layout"];
        var svg = Svg(chart);

        Assert.All(["far guide", "far level", "near guide"], label => Assert.Contains(label, svg));
        Assert.True((double)layout["xaxis"]["range"][0] < (chart.LogX ? -1 : 0.1));
        Assert.True((double)layout["xaxis"]["range"][1] > (chart.LogX ? 2 : 100));
        Assert.True((double)layout["yaxis"]["range"][1] > (chart.LogY ? 1 : 10));
    }

    [Fact]
    public void Bars_on_a_log_axis_start_at_its_left_end()
    {
        var chart = Blank.Bars("", ["a", "b", "none"], [10, 1000, 0]) with { LogX = true };
        var left = ChartRanges.Across(chart).Value.Min;

        Assert.InRange(left, 1, 9);
        Assert.Equal([(left, 10), (left, 1000)], chart.Patches[0].Tiles.Select(bar => (bar.Left, bar.Right)));
    }

    [Fact]
    public void A_guide_that_no_axis_can_reach_changes_nothing() =>
        Assert.Equal(Kinds["log"].ToHtml(), Kinds["log"].Level("a", 0).Guide("b", double.PositiveInfinity).ToHtml());

    [Theory]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NegativeInfinity)]
    public void An_infinite_value_is_a_gap(double infinity)
    {
        static Chart[] With(double odd) =>
        [
            Blank.HeatMap("z", [1, 2, 3], [1, 2], (x, y) => x * y == 6 ? odd : x + y, contour: 3.5),
            Blank.Line("", [1, 2, odd, 4], [1, odd, 3, 4]),
            Blank.Line("", [1, 2, odd, 4], [1, odd, 3, 400]) with { LogX = true, LogY = true },
        ];

        Assert.Equal(With(double.NaN).Select(chart => chart.ToHtml()), With(infinity).Select(chart => chart.ToHtml()));
        Assert.All(With(infinity), chart => Assert.DoesNotContain("No picture", Svg(chart)));
    }

    [Theory]
    [InlineData("empty", "has no points")]
    [InlineData("missing", "has no line")]
    public void A_label_with_no_place_is_refused_by_name(string line, string reason)
    {
        var chart = Blank.Points("empty", [], []);

        var message = Assert.Throws<InvalidInputException>(() => chart.Label(line, "here")).Message;

        Assert.Contains($"\"{line}\"", message);
        Assert.Contains(reason, message);
    }

    private static string Svg(Chart chart) =>
        Encoding.UTF8.GetString(Convert.FromBase64String(chart.ToHtml().Split("base64,")[1].Split('"')[0]));
}
