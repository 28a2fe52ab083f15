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
        IExhibit[] exhibits = [figure, new Table(new[] { new { name = Hostile } }.ToFrame()), new Remark($"{Hostile}"), PassedCheck.That(Hostile, true)];

        Assert.All(exhibits, exhibit => Assert.DoesNotContain("</script><b>", exhibit.ToHtml()));
        Assert.All(exhibits, exhibit => Assert.Contains("&lt;/script&gt;&lt;b&gt;", exhibit.ToHtml()));
        Assert.Equal(5, XDocument.Parse(figure.Files().Single().Text).Descendants().Count(e => e.Name.LocalName == "text" && e.Value == Hostile));
    }

    [Fact]
    public void A_comma_locale_changes_no_output()
    {
        static string[] Outputs()
        {
            var (result, frame) = (Optimizer.Solve(Scenario.Paper, 0.8), Sweep.From(Scenario.Paper).Vary(s => s.DisplayDecay, [0.05, 0.15]).Solve([0.8]));
            var figure = frame.Plot("displayDecay", "cycleTime", "ratio").Panel("1", "");
            var map = new Chart("x", "y").HeatMap("z", [0.5, 1.5], [0.5, 1.5], (x, y) => x * y / -3, contour: -0.3);
            IExhibit[] exhibits = [new PlanReport(result), new GoodsPath(result), result.PlotCycle(), new Table(frame), figure, map, new Remark($"{0.5}")];
            return [.. exhibits.Select(e => e.ToHtml()), .. figure.Files().Select(file => file.Text)];
        }

        Assert.Equal(Outputs(), CommaLocale.Run(Outputs));
    }

    [Theory]
    [InlineData(2e-6)]
    [InlineData(-2e-6)]
    [InlineData(double.NaN)]
    public void A_check_beyond_its_tolerance_throws(double error) =>
        Assert.Contains("tolerance 1e-6", Assert.Throws<InvalidOperationException>(() => PassedCheck.Within("T_d", error, 1e-6)).Message);

    [Fact]
    public void A_table_shows_the_digits_that_mean_something()
    {
        var frame = new[] { (4208.673540, 0.8, 1.5e-9), (12.3456789, 1, double.NaN) }.Select(r => new { cost = r.Item1, ratio = r.Item2, error = r.Item3 }).ToFrame();

        Assert.Equal("     cost  ratio    error\n  4208.67    0.8  1.50e-9\n    12.35    1.0        –\n", new TableView(frame, 10).ToText());
    }
}
