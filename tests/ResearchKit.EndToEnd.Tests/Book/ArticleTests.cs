using System.Globalization;
using System.Text.RegularExpressions;
using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

public class ArticleTests
{
    private static string Source => File.ReadAllText(Repository.At("notebooks/article.md"));

    private static string Page => File.ReadAllText(Reproduction.At("report.html"));

    [FactNeeding("chromium")]
    public async Task It_prints_on_about_a_dozen_pages()
    {
        await using var browser = await OfflineBrowser.Open(Reproduction.At("report.html"));

        Assert.InRange(await browser.PrintedPages(), 9, 15);
    }

    [Fact]
    public void Every_value_comes_from_a_notebook_and_has_a_name_of_its_own()
    {
        var names = Reproduction.NotebookNames
            .SelectMany(name => SmallCourse.CodeCells(Repository.At($"notebooks/{name}")))
            .SelectMany(cell => Regex.Matches(SmallCourse.Text(cell["source"]), "Quoted\\(\"(\\w+)\"\\)"))
            .Select(match => match.Groups[1].Value).ToArray();

        Assert.Equal(names.Distinct(), names);
        Assert.DoesNotContain("{{", Page);
        Assert.DoesNotMatch(@"\d{3}\.\d\d", Source); // No cost is typed in.
        Assert.Contains("5484.36", Page);
    }

    [Theory]
    [InlineData("Table", "<table")]
    [InlineData("Figure", "<img")]
    public void Each_exhibit_is_there_and_is_numbered_in_turn_and_named_in_the_text(string kind, string element)
    {
        var figures = Page.Split("<figure class=\"numbered\"")[1..];
        var blocks = figures.Where(block => block.Contains($"<strong>{kind} ")).ToArray();
        var text = Regex.Replace(Source, "(?s)<figure.*?</figure>", "");

        Assert.NotEmpty(blocks);
        Assert.All(blocks, (block, i) =>
        {
            Assert.Contains($"<strong>{kind} {i + 1}.</strong>", block);
            Assert.Contains(element, block);
            Assert.Matches($@"{kind}\s{i + 1}\b", text);
        });
    }

    [Fact]
    public void No_heading_of_a_table_is_a_name_from_the_code() =>
        Assert.DoesNotMatch("<th[^>]*>[a-z]+[A-Z]", Page);

    [Fact]
    public void Every_number_among_the_readme_s_findings_is_in_the_article()
    {
        var findings = File.ReadAllText(Repository.At("README.md")).Split("## What we found")[1].Split("\n## ")[0];
        var withoutLinks = Regex.Replace(findings, @"\]\([^)]*\)|<img [^>]*>", "");
        var words = Regex.Replace(Page.Replace("</a>%", "%"), "<[^>]*>", " ");

        Assert.All(
            Regex.Matches(withoutLinks, @"\d+(\.\d+)?%?"),
            number => Assert.Matches($@"(?<![\d.]){Regex.Escape(number.Value)}(?!\d)", words));
    }

    /// <summary>The values are those of an independent implementation.</summary>
    [Theory]
    [InlineData("policies", "averageCost",
        3809.273, 4030.335, 4063.162, 4143.074, 5066.15, 6288.56, 5187.81, 4335.42, 1793.10)]
    [InlineData("contracts", "averageProfit",
        5489.04, 7181.98, 6892.19, 7286.44, 4913.60, 4948.28, 2044.56, 2161.42, 2303.49)]
    public void Its_tables_are_written_in_full(string table, string column, params double[] expected)
    {
        var written = TableFile.ReadNumbers(Reproduction.At($"tables/{table}.csv"), [column]).Numbers(column);

        Assert.All(expected, value => Assert.Contains(written, found => Math.Abs(found - value) < 0.006));
    }

    [Fact]
    public void The_sensitivity_table_has_four_changes_of_each_of_the_paper_s_fields()
    {
        var lines = File.ReadAllLines(Reproduction.At("tables/sensitivity.csv"));
        var rows = lines.Select(line => line.Split(',')).ToArray();
        var expected =
            from field in ScenarioField.All.Take(14)
            from change in new[] { -0.5, -0.2, 0.2, 0.5 }
            select (field.Name, change);

        Assert.Equal(["field", "change"], rows[0][..2]);
        var written = rows[1..].Select(row => (row[0], double.Parse(row[1], CultureInfo.InvariantCulture)));
        Assert.Equal(expected.Order(), written.Order());
    }
}
