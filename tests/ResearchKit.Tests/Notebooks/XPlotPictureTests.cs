using System.Text;
using ResearchKit.Notebooks;
using XPlot.Plotly;
using Layout = XPlot.Plotly.Layout.Layout;

namespace ResearchKit.Tests;

public class XPlotPictureTests
{
    private static readonly string[] Names = ["a", "b"];
    private static readonly double[] Rising = [10, 1000], Mixed = [5, -3];

    [Fact]
    public void Dates_are_as_far_apart_as_their_days()
    {
        DateTime[] days = [new(2026, 1, 1), new(2026, 1, 2), new(2026, 1, 31, 12, 0, 0, DateTimeKind.Utc)];
        var figure = Plot(new(), new Scatter { x = days, y = new[] { 1, 2, 3 } });
        var x = figure.Picture.Curves[0].X;

        Assert.Equal([0, 1, 30.5], x.Select(day => day - x[0]));
        Assert.Contains(">2026-01-", Svg(figure));
    }

    [Theory]
    [InlineData(new object[] { 1, double.NaN, 10 }, new[] { 1, double.NaN, 10 })]
    [InlineData(new object[] { "1", "$2,000", "many" }, new[] { 1, 2000, double.NaN })]
    [InlineData(new object[] { "a", "b", 7, "c", "a", null }, new[] { 0, 1, 2, 3, 0, double.NaN })]
    [InlineData(null, new[] { 0.0, 1, 2, 3, 4, 5 })]
    public void Values_stand_where_Plotly_puts_them(object[] x, double[] expected) =>
        Assert.Equal(expected, Plot(new(), new Scatter { x = x, y = new int[6] }).Picture.Curves[0].X);

    [Theory]
    [InlineData("group", 0, 0, 0.4)]
    [InlineData("stack", 10, 1000, 0.8)]
    [InlineData("relative", 10, 0, 0.8)]
    public void A_second_series_of_bars_follows_the_mode(string mode, double first, double second, double width)
    {
        Layout layout = new() { barmode = mode };
        var figure = Plot(layout, new Bar { x = Names, y = Rising }, new Bar { x = Names, y = Mixed });
        var bars = figure.Picture.Curves[1].Bars;

        Assert.Equal([(first, first + 5), (second, second - 3)], bars.Select(bar => (bar.Bottom, bar.Top)));
        Assert.Equal(width, bars[0].Right - bars[0].Left, 1e-12);
    }

    [Fact]
    public void Horizontal_bars_have_the_first_name_lowest()
    {
        var picture = Plot(new(), new Bar { x = Rising, y = Names, orientation = "h" }).Picture;
        var bars = picture.Curves[0].Bars;

        Assert.Equal(["b", "a"], picture.RowNames);
        Assert.Equal([(10, -1), (1000, 0)], bars.Select(bar => (bar.Right, Math.Round((bar.Top + bar.Bottom) / 2))));
    }

    [Fact]
    public void An_axis_that_is_set_to_null_is_drawn_as_the_default()
    {
        var bars = new Bar { x = Names, y = Rising };

        Assert.Equal(Svg(Plot(new(), bars)), Svg(Plot(new() { yaxis = null }, bars)));
    }

    [Fact]
    public void Bars_on_a_log_axis_rise_from_its_bottom()
    {
        var picture = Plot(new() { yaxis = new() { type = "log" } }, new Bar { x = Names, y = Rising }).Picture;
        var bottom = ChartRanges.Upward(picture).Value.Min;

        Assert.InRange(bottom, 1, 9);
        Assert.Equal([(bottom, 10), (bottom, 1000)], picture.Curves[0].Bars.Select(bar => (bar.Bottom, bar.Top)));
    }

    [Fact]
    public void Ranges_steps_and_hidden_traces_are_followed()
    {
        Layout layout = new() { xaxis = new() { autorange = "reversed" }, yaxis = new() { range = new[] { 0, 2000 } } };
        var step = new Scatter { x = Mixed, y = Rising, mode = "lines", line = new() { shape = "hv" } };
        var picture = Plot(layout, step, new Scatter { y = Mixed, visible = "legendonly" }).Picture;
        var line = Assert.Single(picture.Curves);

        Assert.Equal([(5, 10), (-3, 10), (-3, 1000)], line.X.Zip(line.Y));
        Assert.Equal((0, 2000), ChartRanges.Upward(picture));
        Assert.True(picture.GivenXRange is ( > 5, < -3));
    }

    [Fact]
    public void What_a_picture_cannot_show_is_named_and_left_to_Plotly()
    {
        var line = new Scatter { x = Rising, y = Mixed };
        (string Reason, XPlotFigure Figure)[] cases =
        [
            ("pie", Plot(new(), line, new Pie { values = Rising })),
            ("yaxis", Plot(new(), line, new Scatter { y = Rising, yaxis = "y2" })),
            ("fill", Plot(new(), new Scatter { y = Rising, fill = "tozeroy" })),
            ("line.shape", Plot(new(), new Scatter { y = Rising, line = new() { shape = "spline" } })),
            ("marker.size", Plot(new(), new Scatter { y = Rising, marker = new() { size = Rising } })),
            ("marker.color", Plot(new(), new Bar { y = Rising, marker = new() { color = "rgba(1, 1, 1, 0.0)" } })),
            ("barmode", Plot(new() { barmode = "overlay" }, new Bar { y = Rising })),
            ("xaxis.tickvals", Plot(new() { xaxis = new() { tickvals = Rising } }, line)),
            ("logarithmic", Plot(new() { yaxis = new() { type = "log" } }, line)),
            ("10-12", Plot(new(), new Bar { x = new[] { "10-12", "13-15" }, y = Rising })),
            ("no values", Plot(new(), new Scatter())),
        ];

        Assert.All(cases, each =>
        {
            Assert.Matches($"No picture: .*{each.Reason}", each.Figure.ToText());
            Assert.Contains("No picture", Svg(each.Figure));
            Assert.Contains("data-plot='{\"data\":[{", each.Figure.ToHtml());
        });
    }

    private static XPlotFigure Plot(Layout layout, params Trace[] traces) =>
        new(XPlot.Plotly.Chart.Plot(traces, layout));

    private static string Svg(XPlotFigure figure) =>
        Encoding.UTF8.GetString(Convert.FromBase64String(figure.ToHtml().Split("base64,")[1].Split('"')[0]));
}
