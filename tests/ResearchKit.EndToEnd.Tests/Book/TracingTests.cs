using System.Net;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using ResearchKit.Notebooks;
using ResearchKit.Notebooks.Publishing;

namespace ResearchKit.Tests;

/// <summary>Every result leads to its source.</summary>
public class TracingTests
{
    private const string Traced = "<a class=\"traced\" href=\"(?<address>[^\"]+)\"[^>]*>(?<value>.*?)</a>";

    [Fact]
    public void Every_value_of_the_article_is_a_link()
    {
        var values = Regex.Count(File.ReadAllText(Repository.At("notebooks/article.md")), @"\{\{\w+\}\}");

        Assert.Equal(values, Regex.Count(Read("report.html"), Traced));
    }

    [Theory]
    [InlineData("report.html")]
    [InlineData("index.html")]
    public void A_quoted_value_leads_to_an_output_that_shows_it(string page)
    {
        var links = Regex.Matches(Read(page), Traced);

        Assert.NotEmpty(links);
        Assert.All(links, link => Assert.Contains(
            Markup.Words(link.Groups["value"].Value), Markup.Words(Passage(link.Groups["address"].Value))));
    }

    [Fact]
    public void A_computed_table_or_figure_of_the_article_names_its_cell()
    {
        var asked = Regex.Count(File.ReadAllText(Repository.At("notebooks/article.md")), "<!-- (table|chart):");
        var figures = Read("report.html").Split("<figure class=\"numbered\"")[1..];
        var traced = figures.Select(figure => Regex.Match(figure, "From <a href=\"([^\"]+)\">notebook \\d+, cell"));

        Assert.Equal(asked, traced.Count(link => link.Success));
        Assert.All(
            traced.Where(link => link.Success),
            link => Assert.Matches("<table|<img", Passage(link.Groups[1].Value)));
    }

    [Theory]
    [InlineData("<a href=\"#table-2\">Table 2</a> solves")]
    [InlineData("(<a href=\"#figure-2\">Figure 2</a>)")]
    [InlineData("errors of <a href=\"#four-errors\">section 3</a>")]
    [InlineData("conditions of <a href=\"#theorem-1\">Theorem 1</a>")]
    [InlineData("[<a href=\"#reference-3\">3</a>, <a href=\"#reference-6\">6</a>]")]
    [InlineData("<li id=\"reference-5\">M. Eisend")]
    [InlineData("(its section 4.1)")]
    [InlineData("<li><a href=\"#four-errors\"><span class=\"ordinal\">3</span> Four errors</a></li>")]
    public void The_article_links_its_own_parts_and_no_other_s(string html) =>
        Assert.Contains(html, Read("report.html"));

    [Fact]
    public void Under_every_chart_are_its_numbers_and_its_SVG()
    {
        var charts = Reproduction.Pages
            .SelectMany(page => Read(page).Split("<div class=\"output\""))
            .Where(output => output.Contains("class=\"rk-chart\"")).ToArray();

        Assert.NotEmpty(charts);
        Assert.All(charts, chart =>
        {
            Assert.True(File.ReadLines(FileUnder(chart, "csv")).Count() > 1);
            Assert.Equal("svg", XElement.Load(FileUnder(chart, "svg")).Name.LocalName);
        });
    }

    [Fact]
    public void A_chart_s_numbers_are_what_it_was_given_and_its_names_stay_text()
    {
        var chart = new Chart("x", "y").Line("=a", [1, 2], [-3, 4.5]).HeatMap("z", [1], [7], (x, y) => x + y);

        var downloads = ExhibitRecord.Of(chart, []).Downloads;

        Assert.Equal(
            "chart,series,x,y,value\ny against x,'=a,1,-3,\ny against x,'=a,2,4.5,\ny against x,z,1,7,8\n",
            downloads.Single(file => file.Ending == ".csv").Text);
    }

    [Theory]
    [InlineData("index.html")]
    [InlineData("report.html")]
    [InlineData("10-verdicts.html")]
    public void A_verdict_leads_to_its_evidence_and_that_to_a_figure_which_leads_back(string page)
    {
        var table = Read(page).Split("rk-verdicts\">")[1].Split("</table>")[0];
        var claims = Regex.Matches(table, "<tr><td><a href=\"([^\"]+)\">(C\\d+)</a>");

        Assert.Equal(16, claims.Count);
        Assert.All(claims, claim =>
        {
            var evidence = Passage(claim.Groups[1].Value);
            Assert.Contains($"Card({claim.Groups[2].Value[1..]},", Markup.Words(evidence));
            var figures = Regex.Matches(evidence.Split("</p>")[0], "href=\"([^\"]+#figure-[^\"]+)\"");
            Assert.NotEmpty(figures);
            var wayBack = $"href=\"{claim.Groups[1].Value}\"";
            Assert.All(figures, figure => Assert.Contains(wayBack, Passage(figure.Groups[1].Value)));
        });
    }

    [TheoryNeeding(OfflineBrowser.Chromium)]
    [InlineData("448", 1280)]
    [InlineData("5484.36", 375)]
    public async Task A_click_on_a_number_shows_it_with_its_code(string number, int width)
    {
        await using var browser = await OfflineBrowser.OpenIn(
            OfflineBrowser.Chromium, Reproduction.At("report.html"), width);

        var address = await browser.Get<string>(
            $"[...document.querySelectorAll('.traced')].find(link => link.textContent == '{number}').href");
        await browser.Page.GoToAsync(address);
        await browser.Until("!document.querySelector('.rk-chart:not(:has(.rk-plot svg)):not(details *)')");

        Assert.Contains(number, await browser.Get<string>("document.querySelector(':target').innerText"));
        var top = await browser.Get<double>("document.querySelector(':target').getBoundingClientRect().top");
        Assert.InRange(top, 40, 600);
        Assert.True(await browser.Get<bool>(
            "document.querySelector(':target').closest('.cell').querySelector('code').checkVisibility()"));
    }

    [Fact]
    public void A_reader_s_article_is_traced_too_and_a_removed_cell_is_not_linked()
    {
        using var scratch = new Scratch();
        SmallCourse.Write(scratch, OwnNotebooks.Of(
            "#!import setup.csx",
            "Say($\"It is {42.Quoted(\"shown\")}.\");",
            OwnNotebooks.Code("Say($\"It is {43.Quoted(\"hidden\")}.\");", "remove-cell")));
        scratch.Write(
            "notebooks/article.md", "# On {{shown}}\n\n{{shown}}, [{{shown}}](x), {{hidden}}, C1, Table 9 [1].");

        Run.ToolIn(scratch.Folder, "reproduce").Succeeded();

        var page = File.ReadAllText(scratch["results/report.html"]);
        Assert.Equal("01-test.html#cell-2-1", Assert.Single(Regex.Matches(page, Traced)).Groups["address"].Value);
        Assert.Contains("</a>, <a href=\"x\">42</a>, 43, C1, Table 9 [1].", page);
        Assert.Contains("<title>On 42</title>", page);
    }

    private static string Read(string page) => File.ReadAllText(Reproduction.At(page));

    private static string FileUnder(string output, string ending) =>
        Reproduction.At(Regex.Match(output, $"<a class=\"file\" href=\"([^\"]+\\.{ending})\"").Groups[1].Value);

    /// <summary>The HTML from the place that an address names to the next output.</summary>
    private static string Passage(string address)
    {
        var parts = WebUtility.HtmlDecode(address).Split('#');
        return Read(parts[0]).Split($"id=\"{parts[1]}\"")[1].Split("<div class=\"output\"")[0];
    }
}
