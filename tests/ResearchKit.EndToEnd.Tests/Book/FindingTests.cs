using System.Text.RegularExpressions;

namespace ResearchKit.Tests;

/// <summary>A reader can find a chapter, a term or a word.</summary>
public class FindingTests
{
    private const string Results = "document.querySelectorAll('.found a')";

    [Fact]
    public void Every_page_has_the_search_box_and_the_glossary() =>
        Assert.All(Reproduction.Pages.Where(page => page != "explore.html"), page =>
        {
            Assert.Contains("type=\"search\"", Read(page));
            Assert.Contains("href=\"glossary.html\"", Read(page));
        });

    [Fact]
    public void A_chapter_shows_the_number_in_its_notebook_s_name() => Assert.All(Reproduction.LessonNames, name =>
        Assert.Matches(
            $"<h1[^>]*><span class=\"ordinal\">{name[..2].TrimStart('0')}</span>",
            Read(Path.ChangeExtension(name, "html"))));

    [Theory]
    [InlineData("feed")]
    [InlineData("exact-reading")] // It is in an output.
    public void A_chapter_links_a_term_once(string term) => Assert.Single(Regex.Matches(
        Read("16-ship-when-needed.html"), $"<a class=\"term\" href=\"glossary.html#term-{term}\""));

    [Fact]
    public void The_glossary_has_a_symbol_for_each_of_the_paper_s_fields() =>
        Assert.All(ScenarioField.All.Take(14), field => Assert.Contains($"<code>{field.Name}<", Read("glossary.html")));

    [Fact]
    public void A_page_of_the_manual_lists_the_others_and_typesets_its_formulas()
    {
        var list = Read("manual-bounds.html").Split("</nav>")[0];
        var topics = Reproduction.Pages.Where(page => page.StartsWith("manual-", StringComparison.Ordinal)).ToArray();

        Assert.All(topics, page => Assert.Contains($"href=\"{page}\"", list));
        Assert.All(topics, page => Assert.DoesNotMatch(@"\bT_d\b|e\^\(", Regex.Replace(
            Read(page), "(?s)<(pre|code|nav)\\b.*?</\\1>|<[^>]*>", "")));
    }

    [TheoryNeeding(OfflineBrowser.Chromium)]
    [InlineData("reading", "glossary.html", "three versions")]
    [InlineData("T_d", "glossary.html", "one transfer lasts")]
    [InlineData("<img src=x onerror=alert(1)> (", null, null)]
    [InlineData("DOTNET_PROCESSOR_COUNT", "manual-commands.html", "DOTNET_PROCESSOR_COUNT")]
    public async Task A_search_leads_to_the_passage(string query, string page, string words)
    {
        await using var browser = await OfflineBrowser.Open(Reproduction.At("06-one-cycle.html"));

        await browser.Page.TypeAsync("input[type=search]", query);
        await browser.Until("document.querySelector('[role=status]').textContent");

        Assert.Equal(page is not null, await browser.Get<int>($"{Results}.length") > 0);
        Assert.Empty(browser.ScriptErrors);
        if (words is null)
            return;
        await Task.WhenAll(browser.Page.WaitForNavigationAsync(), browser.Page.Keyboard.PressAsync("Enter"));
        const string Found = "(document.querySelector('tr:target') ?? document.querySelector('main mark'))";
        Assert.EndsWith(page, await browser.Get<string>("location.pathname"));
        Assert.Contains(words, await browser.Get<string>($"{Found}.textContent"));
        Assert.InRange(await browser.Get<double>($"{Found}.getBoundingClientRect().top"), 40, 850);
    }

    [Fact]
    public void A_search_gives_away_no_solution()
    {
        var index = Read("assets/search-index.js");

        Assert.Contains("Exercise 6.1", index);
        Assert.DoesNotMatch("The answer to exercise|Model answer to", index);
    }

    private static string Read(string page) => File.ReadAllText(Reproduction.At(page));
}
