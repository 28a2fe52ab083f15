using System.Xml.Linq;
using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

public class ExhibitTests
{
    private const string Hostile = "</script><b>'\"&";

    [Fact]
    public void Text_stays_text_in_every_exhibit()
    {
        var chart = new Chart(Hostile, Hostile) { Title = Hostile }.Line(Hostile, [1, 2], [1, 2]).Level(Hostile, 1.5);
        var figure = Figure.Row(chart).Panel("1", Hostile);
        var table = new Table(new[] { new { name = Hostile } }.ToFrame());
        IExhibit[] exhibits = [figure, table, new Remark($"{Hostile}"), PassedCheck.That(Hostile, true)];

        Assert.All(exhibits, exhibit => Assert.DoesNotContain("</script><b>", exhibit.ToHtml()));
        Assert.All(exhibits, exhibit => Assert.Contains("&lt;/script&gt;&lt;b&gt;", exhibit.ToHtml()));
        var elements = XDocument.Parse(figure.Files().Single().Text).Descendants();
        Assert.Equal(5, elements.Count(e => e.Name.LocalName == "text" && e.Value == Hostile));
    }

    [Fact]
    public void A_comma_locale_changes_no_output()
    {
        static string[] Outputs()
        {
            var result = Optimizer.Solve(Scenario.Paper, 0.8);
            var frame = Sweep.From(Scenario.Paper).Vary(s => s.DisplayDecay, [0.05, 0.15]).Solve([0.8]);
            var figure = frame.Plot("displayDecay", "cycleTime", "ratio").Panel("1", "");
            var map = new Chart("x", "y").HeatMap("z", [0.5, 1.5], [0.5, 1.5], (x, y) => x * y / -3, contour: -0.3);
            IExhibit[] exhibits =
            [
                new PlanReport(result), new GoodsPath(result), result.PlotCycle(), new Table(frame), figure, map,
                new Remark($"{0.5}"),
            ];
            return [.. exhibits.Select(e => e.ToHtml()), .. figure.Files().Select(file => file.Text)];
        }

        Assert.Equal(Outputs(), CommaLocale.Run(Outputs));
    }

    [Theory]
    [InlineData(2e-6)]
    [InlineData(-2e-6)]
    [InlineData(double.NaN)]
    public void A_check_beyond_its_tolerance_throws(double error)
    {
        var failure = Assert.Throws<InvalidOperationException>(() => PassedCheck.Within("T_d", error, 1e-6));
        Assert.Contains("tolerance 1e-6", failure.Message);
    }

    [Fact]
    public void One_tiny_value_does_not_put_a_column_into_exponents()
    {
        var table = new Table(new[] { new { cost = 4208.6735 }, new { cost = 1e-9 } }.ToFrame());
        Assert.Equal("     cost\n  4208.67\n  1.00e-9\n", table.ToText());
    }

    [Fact]
    public void Every_kind_of_number_stays_a_number_and_dates_go_year_first()
    {
        var row = new
        {
            a = 1.5m,
            b = 0.1f,
            c = 9007199254740993L,
            d = (byte?)null,
            e = new DateTime(2026, 3, 4),
            f = new DateOnly(2026, 3, 4),
        };
        var frame = new[] { row }.ToFrame();

        Assert.Equal([true, true, true, true, false, false], frame.Columns.Select(column => column.IsNumericColumn()));
        Assert.Equal("a,b,c,d,e,f\n1.5,0.1,9007199254740993,,2026-03-04,2026-03-04\n", frame.ToCsv());
    }

    [Theory]
    [InlineData(1e7, 1.0004e7)]
    [InlineData(1e12, 1.0000004e12)]
    [InlineData(1.0001e-6, 1.0002e-6)]
    public void No_two_ticks_read_alike(double from, double to)
    {
        var labels = Texts(new Chart("x", "y").Line("", [from, to], [5, 9]));

        Assert.True(labels.Count(label => label.StartsWith('1')) > 2);
        Assert.Distinct(labels);
    }

    [Fact]
    public void A_control_character_is_drawn_as_a_space()
    {
        var chart = new Chart("a\0b", "a\u001bb") { Title = "a\vb" }.Line("a\u0001b", [1, 2], [1, 2]);
        Assert.Equal(4, Texts(chart).Count(text => text == "a b"));
    }

    [Fact]
    public void A_picture_has_its_own_white_ground_for_a_dark_theme() => Assert.All(
        new IExhibit[]
        {
            new Chart("x", "y").HeatMap("z", [1, 2], [1, 2], Math.Max),
            new GoodsPath(Optimizer.Solve(Scenario.Paper)),
        },
        exhibit => Assert.Equal("white", (string)Picture(exhibit).Root.Elements().First().Attribute("fill")));

    [Fact]
    public void An_XPlot_chart_has_a_picture_with_its_names()
    {
        var trace = new XPlot.Plotly.Bar { name = "sold", x = new[] { "May", "June" }, y = new[] { 3, 4 } };
        var bars = XPlot.Plotly.Chart.Plot(trace);

        Assert.Superset(new HashSet<string> { "sold", "May", "June" }, Texts(new XPlotFigure(bars)).ToHashSet());
    }

    [Fact]
    public void A_table_shows_the_digits_that_mean_something()
    {
        var frame = new[] { (4208.673540, 0.8, 1.5e-9), (12.3456789, 1, double.NaN) }
            .Select(r => new { cost = r.Item1, ratio = r.Item2, error = r.Item3 })
            .ToFrame();

        Assert.Equal(
            "     cost  ratio    error\n  4208.67    0.8  1.50e-9\n    12.35    1.0        –\n",
            new TableView(frame, 10).ToText());
    }

    private static XDocument Picture(IExhibit exhibit) =>
        XDocument.Load(new MemoryStream(Convert.FromBase64String(exhibit.ToHtml().Split("base64,")[1].Split('"')[0])));

    private static string[] Texts(IExhibit chart) =>
        [.. Picture(chart).Descendants().Where(e => e.Name.LocalName == "text").Select(e => e.Value)];
}
