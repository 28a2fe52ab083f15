using ResearchKit.Notebooks;
using static System.FormattableString;

namespace ResearchKit.Tests;

/// <summary>The page with sliders, as the saved notebook 18 holds it, in a browser with no network.</summary>
public class SliderTests
{
    private const string Pair = "W=200&policy=when+needed&freight=on&pin.policy=equal";

    private const string SmallestType = """
        Math.min(...[...document.querySelectorAll("body *")].map(part => parseFloat(getComputedStyle(part).fontSize)))
        """;

    private static readonly Scenario Cramped =
        Scenario.Paper with { WarehouseCapacity = 200, ShipmentCost = 60, TransferCost = 4 };

    [Fact]
    public void Reproduce_writes_the_page() =>
        Assert.InRange(new FileInfo(Reproduction.At("explore.html")).Length, 1, 1_000_000);

    [FactNeeding("chromium")]
    public async Task The_sliders_show_real_solves_and_keep_their_setting_and_the_pin_in_the_address()
    {
        await using var sliders = await SliderPage.OpenSaved();
        var browser = sliders.Browser;
        Assert.Equal("4208.67 a year", await sliders.Text("#cost"));

        await browser.Page.ClickAsync("#pin");
        await sliders.Move("W", "ArrowRight");
        await browser.Page.ReloadAsync();

        var larger = Optimizer.Solve(Scenario.Paper with { WarehouseCapacity = 450 });
        Assert.Equal(Invariant($"{larger.AverageCost:F2} a year"), await sliders.Text("#cost"));
        Assert.Equal(Invariant($"{larger.SalesPerYear:F1} units a year"), await sliders.Text("#sales"));
        Assert.Matches(@"&W=450&.*&pin\.W=400&", await browser.Get<string>("location.hash"));
        Assert.Matches("W = 400.*W = 450", await sliders.Text("#capacities"));
        var tie = new PlanComparison(Optimizer.Solve(Scenario.Paper), larger).TieMargin;
        Assert.Contains(Invariant($"margin of {tie:F2} a unit"), await sliders.Text("#difference"));

        await sliders.Visit("W=450&freight=on&pin.W=400");
        Assert.EndsWith("sells about as much.", await sliders.Text("#difference"));

        await browser.Page.ClickAsync("#unpin");
        Assert.DoesNotContain("pin.", await browser.Get<string>("location.hash"));
        Assert.Equal(0, await browser.Get<int>("document.querySelectorAll('.pinned-curve').length"));

        await sliders.Visit("P=350&pin.hb=<b>3&w=200");
        Assert.Matches("^P = 350 is not among the positions.*pin.hb = <b>3 is not.* w in the address",
            await sliders.Text("#notice"));
        Assert.Empty(browser.ScriptErrors);
    }

    [FactNeeding("chromium")]
    public async Task Plans_that_sell_differently_tie_where_the_library_says_and_fit_a_projector_and_a_phone()
    {
        var tie = new PlanComparison(Optimizer.Solve(Cramped), Optimizer.SolveWith(Dispatch.WhenNeeded, Cramped));
        await using var sliders = await SliderPage.OpenSaved();
        var browser = sliders.Browser;

        await sliders.Visit(Pair);

        Assert.Equal("4063.16 a year", await sliders.Text("#cost"));
        Assert.Contains(Invariant($"margin of {tie.TieMargin:F2} a unit; below"), await sliders.Text("#difference"));
        Assert.Contains("60 a shipment, 4 a transfer", await sliders.Text("#terms"));
        Assert.Equal(720, await browser.Get<int>("document.querySelector('footer').offsetTop"));
        Assert.Equal(24, await browser.Get<double>(SmallestType));

        await sliders.Visit("W=450&freight=on&policy=when+needed&pin.policy=equal");
        var screenshots = Directory.CreateDirectory(Repository.At("artifacts/screenshots"));
        await browser.Page.ScreenshotAsync(Path.Combine(screenshots.FullName, "sliders.png"));

        await browser.Page.SetViewportAsync(new() { Width = 360, Height = 740 });
        Assert.Equal(360, await browser.Get<int>("document.documentElement.scrollWidth"));
        Assert.Empty(browser.ScriptErrors);
    }

    [FactNeeding("chromium")]
    public async Task Each_curve_is_tall_enough_to_read_and_a_full_warehouse_touches_the_line_for_W()
    {
        await using var sliders = await SliderPage.OpenSaved();
        var browser = sliders.Browser;
        Task<double> Measure(string selector, string side) =>
            browser.Get<double>($"document.querySelector('{selector}').getBoundingClientRect().{side}");

        foreach (var place in new[] { "vendor", "warehouse", "display" })
            Assert.InRange(await Measure($"#{place} .curve path", "height"), 60, 200);
        Assert.Equal(await Measure(".capacity", "top"), await Measure("#warehouse .curve path", "top"), tolerance: 2);
    }

    [FactNeeding("chromium")]
    public async Task A_page_of_one_s_own_compares_by_profit_and_says_where_there_is_no_plan()
    {
        Result Best(object rate) => Optimizer.Solve(Scenario.Paper with { ProductionRate = (int)rate, Price = 20 });
        var explorer = new Explorer([new("P", "Rate", [350, 750, 3500], Start: 3500)], at => Best(at["P"]), _ => "");
        await using var sliders = await SliderPage.Open(explorer.Files().Single().Text);
        var browser = sliders.Browser;

        await sliders.Visit("pin.P=750");
        var gain = Math.Round(Best(3500).AverageProfit.Value, 2) - Math.Round(Best(750).AverageProfit.Value, 2);
        Assert.Contains(Invariant($"Its profit is {Math.Abs(gain):F2} {(gain > 0 ? "more" : "less")}"),
            await sliders.Text("#difference"));

        await sliders.Visit("P=350&pin.P=750");
        Assert.Equal("No plan", await sliders.Text("#cost"));
        Assert.Contains("nothing to compare", await sliders.Text("#difference"));
        Assert.Equal(0, await browser.Get<int>("document.querySelectorAll('.curve').length"));
        Assert.Empty(browser.ScriptErrors);
    }

    [FactNeeding("chromium")]
    public async Task Each_slider_has_a_name_and_the_page_stays_light()
    {
        await using var sliders = await SliderPage.OpenSaved();
        var page = sliders.Browser.Page;

        foreach (var (key, name) in new[] { ("P", "Production rate P"), ("W", "Warehouse capacity W") })
        {
            var slider = await page.QuerySelectorAsync($"[name={key}]");
            Assert.Equal(name, (await page.Accessibility.SnapshotAsync(new() { Root = slider })).Name);
        }
        await ForcedDark.AssertChangesNothing(page);
    }

    [FactNeeding("chromium")]
    public async Task The_link_to_the_page_shows_in_the_book_and_not_where_it_would_lead_nowhere()
    {
        const string IsLinked =
            "[...document.querySelectorAll(`main a[href='explore.html']`)].some(link => link.checkVisibility())";
        await using var editor = await SliderPage.Open($"<main>{SliderPage.SavedOutput()}</main>");
        Assert.False(await editor.Browser.Get<bool>(IsLinked));

        await editor.Browser.GoTo(Reproduction.At("18-sliders.html"));
        Assert.True(await editor.Browser.Get<bool>(IsLinked));
    }
}
