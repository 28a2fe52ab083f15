using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

public class BookTests
{
    private const string AllDrawn = "[...document.querySelectorAll('.rk-chart')].every(chart => chart.querySelector('.scatterlayer .trace, .heatmaplayer image'))";

    public static TheoryData<string> Pages => ["index.html", .. Reproduction.NotebookNames.Select(name => Path.ChangeExtension(name, "html"))];

    [TheoryNeeding("chromium")]
    [MemberData(nameof(Pages))]
    public async Task Offline_every_chart_is_drawn_and_no_link_is_broken(string page)
    {
        await using var browser = await OfflineBrowser.Open(Reproduction.At(page));

        await browser.Get<object>("document.querySelectorAll('details').forEach(solution => solution.open = true)");
        await browser.Until(AllDrawn);

        Assert.Empty(browser.ScriptErrors);
        Assert.Empty(await browser.Get<string[]>("[...document.querySelectorAll('.math')].filter(tex => !tex.innerText.trim()).map(tex => tex.outerHTML)"));
        foreach (var link in (await browser.Get<string[]>("[...document.querySelectorAll('a[href]')].map(a => a.href)")).Select(href => new Uri(href)))
        {
            var target = await File.ReadAllTextAsync(link.LocalPath);
            Assert.True(link.Fragment == "" || target.Contains($"id=\"{Uri.UnescapeDataString(link.Fragment[1..])}\""), link.ToString());
        }
    }

    [TheoryNeeding("chromium", "RESEARCHKIT_KATEX")]
    [MemberData(nameof(Pages))]
    public async Task With_KaTeX_every_formula_typesets(string page)
    {
        await using var browser = await OfflineBrowser.Open(Reproduction.At(page), url => Path.Combine(Outside.Find("RESEARCHKIT_KATEX"), url.Split("/dist/")[1]));

        await browser.Until("window.katex && [...document.querySelectorAll('.math')].every(tex => tex.children.length)");

        Assert.Empty(await browser.Get<string[]>("[...document.querySelectorAll('.katex-error, .katex [style*=\"#cc0000\"]')].map(error => error.textContent)"));
        // A dollar sign left in the prose is a formula that Markdown did not recognize.
        Assert.Empty(await browser.Get<string[]>("[...document.querySelectorAll('main > :is(p, ul, ol, table, blockquote)')].map(e => e.innerText).filter(text => text.includes('$'))"));
    }

    [FactNeeding("chromium")]
    public async Task Hovering_shows_a_value_and_dragging_zooms()
    {
        await using var browser = await OfflineBrowser.Open(Reproduction.At("08-production-rate.html"));
        await browser.Until("document.querySelector('.rk-chart .point')");
        var point = await browser.Get<decimal[]>(
            "(p => (p.scrollIntoView({ block: 'center' }), (r => [r.x + r.width / 2, r.y + r.height / 2])(p.getBoundingClientRect())))(document.querySelectorAll('.rk-chart .point')[5])");
        var cost = Optimizer.Solve(Scenario.Paper with { ProductionRate = 2000, WarehouseCapacity = 450 }, 0.8, Reading.Printed).AverageCost;

        await browser.Page.Mouse.MoveAsync(point[0], point[1]);
        await browser.Until("document.querySelector('.hovertext')");
        Assert.Contains(FormattableString.Invariant($"(2000, {cost:N2}")[..^1], await browser.Get<string>("document.querySelector('.hovertext').textContent"));

        await browser.Page.Mouse.DownAsync();
        await browser.Page.Mouse.MoveAsync(point[0] + 60, point[1] - 60, new() { Steps = 5 });
        await browser.Page.Mouse.UpAsync();
        await browser.Until("document.querySelector('.rk-chart').layout.xaxis.range[0] > 1900");
    }

    /// <summary>A notebook viewer has only the output itself, and may or may not reach plotly.js.</summary>
    [TheoryNeeding("chromium")]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_chart_stands_alone_and_a_hostile_name_stays_text(bool reachesPlotly)
    {
        const string Name = "</script><b>";
        using var scratch = new Scratch();
        var page = scratch.Write("output.html", "<meta charset=utf-8>" + new Chart("x", "y").Line(Name, [1, 2], [1, 2]).ToHtml());

        await using var browser = await OfflineBrowser.Open(page, url => reachesPlotly ? Reproduction.At($"assets/{Path.GetFileName(url)}") : null);

        await browser.Until(reachesPlotly ? AllDrawn : "document.querySelector('.rk-chart > svg polyline')");
        Assert.Contains(Name, await browser.Get<string[]>("[...document.querySelectorAll('svg text')].map(text => text.textContent)"));
        Assert.Equal(0, await browser.Get<int>("document.querySelectorAll('b').length"));
        Assert.Empty(browser.ScriptErrors);
    }
}
