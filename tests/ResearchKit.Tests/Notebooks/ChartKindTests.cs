using System.Text.Json.Nodes;
using System.Xml.Linq;
using OxyPlot;
using OxyPlot.Axes;
using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

public class ChartKindTests
{
    private static readonly Chart Blank = new("x", "y");

    [Fact]
    public void Bars_start_at_zero_and_share_the_row_of_their_label()
    {
        var chart = Blank.Bars("wide", ["a", "b", "gap"], [-2, 3, double.NaN]).Bars("narrow", ["b"], [1]);
        var wide = chart.Patches[0].Tiles;
        var narrow = Assert.Single(chart.Patches[1].Tiles);

        Assert.Equal([(0, -2), (0, 3)], wide.Select(bar => (bar.Left, bar.Right)));
        Assert.True(wide[0].Bottom > wide[1].Top);
        Assert.True(wide[1].Bottom < narrow.Bottom && narrow.Top < wide[1].Top);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(14)]
    [InlineData(60)]
    public void Both_back_ends_name_every_row_from_the_top_down(int count)
    {
        string[] labels = [.. Enumerable.Range(0, count).Select(row => $"row {row}")];
        var chart = Blank.Bars("", labels, labels.Select(_ => 1.0));
        var drawn = Texts(Figure.Row(chart).ToPicture(425, 240)).Where(text => labels.Contains(text.Value));
        var axis = JsonNode.Parse(PlotlyChart.Json(chart, 400))["layout"]["yaxis"];

        Assert.Equal(labels, drawn.OrderBy(text => (double)text.Attribute("y")).Select(text => text.Value));
        Assert.Equal(labels, axis["ticktext"].AsArray().Select(text => ((string)text).Trim()));
    }

    [Fact]
    public void Sets_of_points_differ_in_shape_in_both_back_ends()
    {
        var chart = Blank.Line("a", [1, 2], [1, 2]).Points("b", [1], [2]).Points("c", [2], [1]);
        var traces = JsonNode.Parse(PlotlyChart.Json(chart, 400))["data"].AsArray();
        var withOneSet = Blank.Line("a", [1, 2], [1, 2]).Points("b", [1], [2]).Line("c", [2], [1]);
        int Rectangles(Chart drawn) => Texts(Figure.Row(drawn).ToPicture(425, 240)).First().Document
            .Descendants().Count(element => element.Name.LocalName == "rect");

        Assert.Equal([null, null, "square"], traces.Select(trace => (string)trace["marker"]["symbol"]));
        Assert.True(Rectangles(chart) > Rectangles(withOneSet));
    }

    [Fact]
    public void Regions_meet_halfway_between_points_and_leave_unnamed_ones_blank()
    {
        var chart = Blank.Regions([0, 1, 2, 4], [0, 2], (x, y) => y > 0 ? "" : x < 3 ? "low" : "high");

        Assert.Equal(["high", "low"], chart.LegendNames);
        Assert.Equal([new(3, 4, 0, 1, "high"), new Tile(0, 3, 0, 1, "low")],
            chart.Patches.SelectMany(patch => patch.Tiles));
    }

    [Theory]
    [InlineData(-37, 2)]
    [InlineData(-0.5, 40)]
    [InlineData(1, 3)]
    [InlineData(-3, -1)]
    public void A_sign_map_is_blue_below_zero_and_orange_above_in_both_back_ends(double least, double most)
    {
        var chart = Blank.SignMap("z", [0, 1], [0, 1], (x, _) => x == 0 ? least : most);
        var model = PlotDrawing.Model(chart, plotHeight: 300);
        SvgExporter.ExportToString(model, 400, 300, isDocument: false); // Drawing settles the range of the scale.
        var axis = model.Axes.OfType<LinearColorAxis>().Single();
        var trace = JsonNode.Parse(PlotlyChart.Json(chart, 400))["data"][0];

        foreach (var value in new[] { least, least / 2, 0, most / 2, most })
        {
            var drawn = axis.GetColor(axis.GetPaletteIndex(value));
            var position = (value - (double)trace["zmin"]) / ((double)trace["zmax"] - (double)trace["zmin"]);
            var stop = trace["colorscale"].AsArray().Last(stop => (double)stop[0] <= position);

            Assert.Equal(Math.Sign(value), Math.Sign(drawn.R - drawn.B));
            Assert.Equal($"rgb({drawn.R},{drawn.G},{drawn.B})", (string)stop[1]);
        }
    }

    [Fact]
    public void Bad_bars_and_regions_are_refused_with_the_reason()
    {
        static string Refusal(Func<Chart> make) => Assert.Throws<InvalidInputException>(make).Message;

        Assert.Contains("2 labels and 1 values", Refusal(() => Blank.Bars("s", ["a", "b"], [1])));
        Assert.Contains("\"a\" twice", Refusal(() => Blank.Bars("s", ["a", "a"], [1, 2])));
        Assert.Contains("values of y", Refusal(() => Blank.Regions([0, 1], [0], (_, _) => "a")));
        Assert.Contains("9 regions", Refusal(() => Blank.Regions([0, 1, 2], [0, 1, 2], (x, y) => $"{x} {y}")));
    }

    [Fact]
    public void A_chart_with_nothing_to_show_is_still_drawn()
    {
        double[] gaps = [double.NaN, double.NaN];
        Chart[] charts =
        [
            Blank, Blank.Line("a", [], []), Blank.Line("a", [1, 2], gaps), Blank.Points("a", [1], [0]).Level("b", 0),
            Blank.Bars("a", ["b"], [0]), Blank.Bars("a", [], []), Blank.Regions([0, 1], [0, 1], (_, _) => ""),
            Blank.HeatMap("z", [0, 1], [0, 1], (_, _) => double.NaN),
            Blank.HeatMap("z", [0, 1], [0, 1], (_, _) => 1, contour: 1),
            Blank.SignMap("z", [0, 1], [0, 1], (_, _) => double.NaN), Blank.SignMap("z", [0, 1], [0, 1], (_, _) => 0),
            (Blank with { LogX = true, LogY = true }).Line("a", [0, -1], [0, 0]).Guide("b", 0),
        ];

        Assert.All(charts, chart => Assert.Contains(Texts(chart.ToHtml()), text => text.Value == "x"));
    }

    [Fact]
    public void A_small_picture_of_a_cycle_keeps_its_size_and_every_symbol()
    {
        // A small warehouse makes the first run long enough to be marked.
        var result = Optimizer.Solve(Scenario.Paper with { WarehouseCapacity = 400 }, 0.8);
        var picture = result.PlotCycle().ToPicture(425, 300);
        var texts = Texts(picture).ToArray();

        Assert.Equal(300, (int)texts[0].Document.Root.Attribute("height"));
        Assert.Superset(new HashSet<string> { "t₁", "Q", "T", "W", "Td", "q", "x", "Warehouse" },
            texts.Select(text => text.Value).ToHashSet());
    }

    private static IEnumerable<XElement> Texts(string html) =>
        XDocument.Load(new MemoryStream(Convert.FromBase64String(html.Split("base64,")[1].Split('"')[0])))
            .Descendants().Where(element => element.Name.LocalName == "text");
}
