using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using PuppeteerSharp.Media;
using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

public class BookTests
{
    private const string Link = "<a (?:class=\"\\w+\" )?href=\"([^\"#:]*)(?:#([^\"]*))?\"";

    private const string AllDrawn =
        "[...document.querySelectorAll('.rk-chart')]"
        + ".every(chart => chart.querySelector('.scatterlayer .trace, .heatmaplayer image'))";

    [FactNeeding("chromium")]
    public async Task Offline_every_chart_is_drawn_clear_of_its_toolbar_and_every_page_fits_a_phone_and_A4()
    {
        const string Covered = "[...document.querySelectorAll('.rk-plot')].filter(plot =>\n"
            + "    plot.querySelector('.modebar').getBoundingClientRect().bottom > "
            + "plot.querySelector('.nsewdrag').getBoundingClientRect().top).length";
        const string TooWide =
            "[document.documentElement, ...document.querySelectorAll("
            + "matchMedia('print').matches ? 'main > *, .output, .rk-scroll, .math.display' : 'main')]"
            + ".filter(e => e.scrollWidth > e.clientWidth + 1)"
            + ".map(e => location.pathname.split('/').pop().slice(0, 12) + ': ' + e.innerText.slice(0, 35))";
        await using var browser = await OfflineBrowser.Open(Reproduction.At("index.html"));
        foreach (var page in Reproduction.Pages)
        {
            await browser.Page.EmulateMediaTypeAsync(MediaType.Screen);
            await browser.Page.SetViewportAsync(new() { Width = 375, Height = 700 });
            await browser.GoTo(Reproduction.At(page));
            await browser.Get<object>("document.querySelectorAll('details').forEach(solution => solution.open = true)");
            await browser.Until(AllDrawn);
            Assert.Equal(0, await browser.Get<int>(Covered));
            Assert.Empty(await browser.Get<string[]>(TooWide));

            await browser.Page.EmulateMediaTypeAsync(MediaType.Print);
            // A4 within the article's margins, the widest.
            await browser.Page.SetViewportAsync(new() { Width = 657, Height = 971 });
            Assert.Empty(await browser.Get<string[]>(TooWide));
        }
        Assert.Empty(browser.ScriptErrors);
    }

    [Fact]
    public void Every_formula_is_typeset_with_no_network()
    {
        var files = Reproduction.FilesUnder(Reproduction.Folder);
        Assert.All(files.Where(file => file.EndsWith(".html", StringComparison.Ordinal)), page =>
        {
            var html = File.ReadAllText(Reproduction.At(page));
            Assert.DoesNotMatch("class=\"math[^\"]* tex\"", html);
            // A dollar sign left in the prose is a formula that was not recognized. Jupyter's anchors keep theirs.
            var prose = Regex.Replace(html, @"(?s)<(pre|code|script|iframe)\b.*?</\1>|<a id=[^>]*>", "");
            Assert.DoesNotContain("$", prose);
        });
    }

    [Fact]
    public void No_link_is_broken() => Assert.All(Reproduction.Pages, page =>
    {
        var links = Regex.Matches(File.ReadAllText(Reproduction.At(page)), Link).DistinctBy(link => link.Value);
        foreach (var link in links)
        {
            var file = link.Groups[1].Length == 0
                ? page
                : Path.Combine(Path.GetDirectoryName(page), Uri.UnescapeDataString(link.Groups[1].Value));
            var anchor = $"id=\"{Uri.UnescapeDataString(link.Groups[2].Value)}\"";
            var lands = File.Exists(Reproduction.At(file))
                && (!link.Groups[2].Success || File.ReadAllText(Reproduction.At(file)).Contains(anchor));
            Assert.True(lands, link.Value);
        }
    });

    [Fact]
    public void A_line_keeps_its_colour_in_every_figure()
    {
        var lines = Reproduction.Pages
            .SelectMany(page => Regex.Matches(File.ReadAllText(Reproduction.At(page)), "data-plot='([^']*)'"))
            .Select(plot => JsonNode.Parse(plot.Groups[1].Value))
            .Where(plot => plot["asMade"] is null) // A chart of XPlot's has the colours that its author gave it.
            .SelectMany(plot => plot["data"].AsArray())
            .Where(trace => (string)trace["name"] is { Length: > 0 })
            .ToLookup(trace => (string)trace["name"], trace => (string)trace["line"]["color"]);

        Assert.True(lines["λ = 1"].Count() > 20);
        Assert.Empty(lines.Where(line => line.Distinct().Count() > 1).Select(line => line.Key));
    }

    [FactNeeding("chromium", "RESEARCHKIT_KATEX")]
    public async Task A_reader_s_new_formula_is_typeset_over_the_network()
    {
        using var scratch = new Scratch();
        var script = new Uri(Reproduction.At("assets/book.js")).AbsoluteUri;
        var page = scratch.Write(
            "page.html", $"<!doctype html><span class='math tex'>z^7</span><script src='{script}'></script>");

        await using var browser = await OfflineBrowser.Open(
            page, url => Path.Combine(Outside.Find("RESEARCHKIT_KATEX"), url.Split("/dist/")[1]));

        await browser.Until("!document.querySelector('.tex')");
        Assert.Equal("z7", await browser.Get<string>("document.querySelector('msup').textContent"));
    }

    [FactNeeding("chromium")]
    public async Task Hovering_shows_a_value_and_dragging_zooms()
    {
        await using var browser = await OfflineBrowser.Open(Reproduction.At("08-production-rate.html"));
        await browser.Until("document.querySelector('.rk-chart .point')");
        var point = await browser.Get<decimal[]>(
            "(p => (p.scrollIntoView({ block: 'center' }), "
            + "(r => [r.x + r.width / 2, r.y + r.height / 2])(p.getBoundingClientRect())))"
            + "(document.querySelectorAll('.rk-chart .point')[5])");
        var scenario = Scenario.Paper with { ProductionRate = 2000, WarehouseCapacity = 450 };
        var cost = Optimizer.Solve(scenario, 0.8, Reading.Printed).AverageCost;

        await browser.Page.Mouse.MoveAsync(point[0], point[1]);
        await browser.Until("document.querySelector('.hovertext')");
        var hoverText = await browser.Get<string>("document.querySelector('.hovertext').textContent");
        Assert.Contains(FormattableString.Invariant($"(2000, {cost:N2}")[..^1], hoverText);

        await browser.Page.Mouse.DownAsync();
        await browser.Page.Mouse.MoveAsync(point[0] + 60, point[1] - 60, new() { Steps = 5 });
        await browser.Page.Mouse.UpAsync();
        await browser.Until("document.querySelector('.rk-plot').layout.xaxis.range[0] > 1900");
    }

    /// <summary>A notebook viewer has only the output itself.</summary>
    [FactNeeding("chromium")]
    public async Task A_chart_of_ours_or_of_XPlot_stands_alone_and_a_hostile_name_stays_text()
    {
        const string Name = "</script><b>";
        using var scratch = new Scratch();
        var trace = new XPlot.Plotly.Scatter { name = Name, x = new[] { 1, 2 }, y = new[] { 3, 4 } };
        var direct = new XPlotFigure(XPlot.Plotly.Chart.Plot(trace));
        var chart = new Chart("x", "y").Line(Name, [1, 2], [1, 2]);
        var page = scratch.Write("output.html", "<meta charset=utf-8>" + chart.ToHtml() + direct.ToHtml());

        // The shared run of `reproduce` must be over before the page starts to wait for its scripts.
        var assets = Reproduction.At("assets");
        await using var browser = await OfflineBrowser.Open(page, url => Path.Combine(assets, Path.GetFileName(url)));

        await browser.Until($"{AllDrawn} && [...document.images].every(picture => !picture.clientWidth)");
        var texts = await browser.Get<string[]>(
            "[...document.querySelectorAll('svg text')].map(text => text.textContent)");
        Assert.Contains(Name, texts);
        Assert.Equal(0, await browser.Get<int>("document.querySelectorAll('b').length"));
        Assert.Empty(browser.ScriptErrors);
    }

    [TheoryNeeding("chromium")]
    [InlineData(null)]
    [InlineData("// a proxy's empty answer")]
    [InlineData("window.Plotly = { newPlot: async () => { throw new Error(); } };")]
    public async Task If_plotly_fails_the_picture_stays(string script)
    {
        using var scratch = new Scratch();
        var chart = new Chart("x", "y").Line("a", [1, 2], [1, 2]);
        var page = scratch.Write("output.html", "<meta charset=utf-8>" + chart.ToHtml());

        await using var browser = await OfflineBrowser.Open(
            page, _ => script is null ? null : scratch.Write("plotly.js", script));

        await browser.Until(script is null ? "!window.researchKitPlotly" : "!document.querySelector('[data-plot]')");
        await browser.Get<object>("new Promise(drawn => setTimeout(drawn, 200))");
        Assert.Equal(720, await browser.Get<int>("document.images[0].clientWidth"));
        Assert.Empty(browser.ScriptErrors);
    }
}
