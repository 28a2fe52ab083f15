using ResearchKit.Notebooks;
using static System.FormattableString;

namespace ResearchKit.Tests;

/// <summary>What the pinned plan does as the controls move, and what the page says of the pair.</summary>
public class SliderPinTests
{
    [FactNeeding("chromium")]
    public async Task A_comparison_of_policies_follows_the_other_controls()
    {
        var slower = Scenario.Paper with { ProductionRate = 2500 };
        double Cost(double ratio) => Math.Round(Optimizer.Solve(slower, ratio).AverageCost, 2);
        await using var sliders = await SliderPage.OpenSaved();

        await sliders.Browser.Page.ClickAsync("#pin");
        await sliders.Move("policy", "ArrowLeft");
        await sliders.Browser.Page.ReloadAsync();
        await sliders.Move("P", "ArrowLeft");

        Assert.Contains(Invariant($"costs {Cost(0.8) - Cost(1):F2} more"), await sliders.Text("#difference"));
        Assert.Equal("", await sliders.Text("#scenarios"));

        await sliders.Move("policy", "ArrowRight");
        Assert.Equal("Now change “Shipments”, to compare.", await sliders.Text("#difference"));
        Assert.Empty(sliders.Browser.ScriptErrors);
    }

    [FactNeeding("chromium")]
    public async Task A_comparison_across_scenarios_says_so()
    {
        await using var sliders = await SliderPage.OpenSaved();

        await sliders.Browser.Page.ClickAsync("#pin");
        await sliders.Move("freight", "ArrowRight");
        Assert.Equal("These are two different scenarios.", await sliders.Text("#scenarios"));

        await sliders.Visit("P=1500&W=450&policy=shrinking&pin.P=2450&pin.policy=equal");
        Assert.Contains("96.18 less", await sliders.Text("#difference"));
        Assert.Contains("does not rank the policies", await sliders.Text("#scenarios"));
    }

    [FactNeeding("chromium")]
    public async Task On_a_page_of_one_s_own_a_policy_is_any_control_that_leaves_the_scenario_alone()
    {
        Knob[] controls = [new("ratio", "Ratio", [1.0, 1.2], Start: 1.0), new("site", "Site", ["a", "b"], Start: "a")];
        Result Best(IReadOnlyDictionary<string, object> at) => Optimizer.Solve(
            Scenario.Paper with { WarehouseCapacity = at["site"] is "a" ? 400 : 500 }, (double)at["ratio"]);
        await using var sliders = await SliderPage.Open(new Explorer(controls, Best, _ => "").Files().Single().Text);

        await sliders.Browser.Page.ClickAsync("#pin");
        await sliders.Move("ratio", "ArrowRight");
        await sliders.Move("site", "ArrowRight");

        Assert.Equal("#ratio=1.2&site=b&pin.ratio=1", await sliders.Browser.Get<string>("location.hash"));
    }
}
