using System.Xml.Linq;

namespace ResearchKit.Tests;

public class ReproduceTests
{
    private static readonly string[] Readings = ["printed", "corrected", "exact"];

    [Theory]
    [InlineData("3a 3b", 99)]
    [InlineData("4a 4b", 78)]
    [InlineData("5a 5b 6a 6b 6c 6d 6e", 130)]
    [InlineData("7a 7b 8a 8b", 39)]
    public void Each_sweep_panel_has_a_table_and_a_figure_for_each_reading(string panels, int points)
    {
        foreach (var panel in panels.Split(' '))
        {
            var rows = File.ReadAllLines(Reproduction.At($"tables/fig-{panel}.csv"));
            Assert.Equal(1 + 3 * points, rows.Length);
            Assert.StartsWith("productionRate,warehouseCapacity,warehouseHolding,displayHolding,", rows[0]);
            Assert.All(Readings, reading => AssertIsChart($"figures/fig-{panel}-{reading}.svg"));
        }
    }

    [Fact]
    public void The_cycles_are_drawn_and_every_notebook_has_its_page()
    {
        AssertIsChart("figures/fig-1.svg");
        AssertIsChart("figures/fig-2.svg");
        var contents = File.ReadAllText(Reproduction.At("index.html"));
        var pages = Reproduction.NotebookNames.Select(name => Path.ChangeExtension(name, "html"));
        Assert.All(pages, page => Assert.Contains($"href=\"{page}\"", contents));
    }

    [Fact]
    public void Every_claim_has_a_verdict_in_every_reading_with_numbers_as_evidence()
    {
        var rows = File.ReadAllLines(Reproduction.At("claims.csv")).Select(line => line.Split(',', 4)).ToArray();

        Assert.Equal(["claim", "reading", "verdict", "evidence,passed,cases,effect,unchanged,variations"], rows[0]);
        var expected = from c in Enumerable.Range(1, 16) from reading in Readings select ($"C{c}", reading);
        Assert.Equal(expected, rows[1..].Select(row => (row[0], row[1])));
        Assert.All(rows[1..],
            row => Assert.Matches(@"^(holds|partly|fails) .*\d.*,\d+,\d+,-?[\d.]+,[0-6],[3-6]$", $"{row[2]} {row[3]}"));
    }

    [FactNeeding(Outside.Slow)]
    public void A_comma_locale_and_one_core_give_the_same_bytes()
    {
        using var scratch = new Scratch();

        Run.Of(Run.Start("dotnet", Repository.Root, [Run.ToolPath, "reproduce", "--out", scratch.Folder],
            ("LC_ALL", "de_DE.UTF-8"), ("LANG", "de_DE.UTF-8"), ("DOTNET_PROCESSOR_COUNT", "1"))).Succeeded();

        Reproduction.AssertSameBytesIn(scratch.Folder);
    }

    private static void AssertIsChart(string path)
    {
        var picture = XDocument.Load(Reproduction.At(path));
        Assert.Contains(picture.Descendants(), element => element.Name.LocalName == "polyline");
    }
}
