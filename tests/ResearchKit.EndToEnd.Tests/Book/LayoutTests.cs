namespace ResearchKit.Tests;

/// <summary>The pages can be read on any screen, in Chromium and in Firefox.</summary>
public class LayoutTests
{
    private const string Chromium = OfflineBrowser.Chromium, Firefox = OfflineBrowser.Firefox;

    private const string Unfold = "document.querySelectorAll('details').forEach(fold => fold.open = true)";

    /// <summary>Cues are added a frame after a size is known.</summary>
    private const string Settled = "document.fonts.ready.then(() => new Promise(done => "
        + "requestAnimationFrame(() => requestAnimationFrame(() => requestAnimationFrame(() => done(true))))))";

    private const string Scrolling = "[...document.querySelectorAll('main *:not(svg *, math *)')].filter(box => "
        + "box.scrollWidth > box.clientWidth + 1 && /auto|scroll/.test(getComputedStyle(box).overflowX))";

    private const string Named =
        ".map(box => location.pathname.split('/').pop() + ': ' + box.textContent.slice(0, 40))";

    private static IEnumerable<string> Pages => Reproduction.Pages.Where(page => page != "explore.html");

    [TheoryNeeding(Chromium, Firefox)]
    [InlineData(Chromium)]
    [InlineData(Firefox)]
    public async Task On_a_laptop_no_table_scrolls_and_every_formula_is_drawn(string program)
    {
        const string Tables = ".filter(box => box.matches('table, :has(table)'))";
        const string Flat = "[...document.querySelectorAll('mfrac')].filter(fraction => fraction.checkVisibility() && "
            + "fraction.children[0].getBoundingClientRect().bottom > fraction.children[1].getBoundingClientRect().top)";

        Assert.Empty(await Faults(program, width: 1280, $"[...{Scrolling}{Tables}, ...{Flat}]{Named}"));
    }

    [TheoryNeeding(Chromium, Firefox)]
    [InlineData(Chromium)]
    [InlineData(Firefox)]
    public async Task On_a_phone_the_page_fits_and_whatever_scrolls_says_so(string program)
    {
        const string Silent = ".filter(box => !box.previousElementSibling?.matches('.cue'))";
        const string TooWide = "[document.documentElement].filter(page => page.scrollWidth > page.clientWidth)";

        Assert.Empty(await Faults(program, width: 375, $"[...{Scrolling}{Silent}, ...{TooWide}]{Named}"));
    }

    /// <summary>A window of 1280 pixels at 200% zoom has 640.</summary>
    [TheoryNeeding(Chromium, Firefox)]
    [InlineData(Chromium, 375)]
    [InlineData(Firefox, 640)]
    public async Task On_a_small_screen_the_contents_are_behind_a_button(string program, int width)
    {
        const string IsShown = "document.querySelector('nav a').checkVisibility()";
        await using var browser = await OfflineBrowser.OpenIn(program, Reproduction.At("manual-model.html"), width);
        Assert.False(await browser.Get<bool>(IsShown));

        await browser.Page.ClickAsync(".bar button");

        await browser.Until(IsShown);
    }

    [FactNeeding(Chromium)]
    public async Task On_a_phone_the_article_s_charts_keep_their_size()
    {
        await using var browser = await OfflineBrowser.OpenIn(Chromium, Reproduction.At("report.html"), 375);

        var scales = await browser.Get<double[]>("[...document.images].filter(picture => picture.clientWidth)"
            + ".map(picture => picture.clientWidth / picture.naturalWidth)");

        Assert.True(scales.Length >= 4);
        Assert.All(scales, scale => Assert.InRange(scale, 0.9, 1.1));
    }

    [FactNeeding(Chromium)]
    public async Task The_first_Tab_leads_to_the_text()
    {
        await using var browser = await OfflineBrowser.Open(Reproduction.At("16-ship-when-needed.html"));

        await browser.Page.Keyboard.PressAsync("Tab");
        await browser.Page.Keyboard.PressAsync("Enter");

        await browser.Until("document.activeElement.matches('main')");
    }

    [FactNeeding(Chromium)]
    public async Task Plotly_is_fetched_only_by_a_page_with_charts_and_only_once_that_has_loaded()
    {
        const string Fetched = "document.querySelector('script[src$=\".min.js\"]') != null";
        await using var browser = await OfflineBrowser.Open(Reproduction.At("index.html"));
        await browser.Get<bool>(Settled);
        Assert.False(await browser.Get<bool>(Fetched));

        await browser.Page.EvaluateExpressionOnNewDocumentAsync(
            $"addEventListener('load', () => window.early = {Fetched})");
        await browser.GoTo(Reproduction.At("06-one-cycle.html"));

        await browser.Until("document.querySelector('.rk-plot svg')");
        Assert.False(await browser.Get<bool>("window.early"));
    }

    [Fact]
    public void Every_page_declares_that_it_is_light() => Assert.All(
        Directory.GetFiles(Reproduction.Folder, "*.html", SearchOption.AllDirectories),
        page => Assert.Contains("<meta name=\"color-scheme\" content=\"only light\">", File.ReadAllText(page)));

    [FactNeeding(Chromium)]
    public async Task A_browser_that_forces_dark_leaves_a_chapter_light()
    {
        await using var browser = await OfflineBrowser.Open(Reproduction.At("06-one-cycle.html"));

        await ForcedDark.AssertChangesNothing(browser.Page);
    }

    private static async Task<List<string>> Faults(string program, int width, string expression)
    {
        await using var browser = await OfflineBrowser.OpenIn(program, Reproduction.At("index.html"), width);
        List<string> faults = [];
        foreach (var page in Pages)
        {
            await browser.GoTo(Reproduction.At(page));
            await browser.Get<object>(Unfold);
            await browser.Get<bool>(Settled);
            faults.AddRange(await browser.Get<string[]>(expression));
        }
        return [.. faults, .. browser.ScriptErrors];
    }
}
