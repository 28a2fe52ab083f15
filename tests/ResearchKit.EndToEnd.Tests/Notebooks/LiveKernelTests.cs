namespace ResearchKit.Tests;

public class LiveKernelTests
{
    /// <summary>Hours of work, so a cell that follows it can run only if it has really stopped.</summary>
    internal const string EndlessSweep =
        "Sweep.From(Scenario.Paper).Vary(s => s.ProductionRate, 1500, 4000, step: 0.01).Solve(box: new() { MaxShipments = 100, MaxTransfers = 2000 })";

    [TheoryNeeding("dotnet-interactive")]
    [InlineData(EndlessSweep)]
    [InlineData("while (true) Optimizer.Solve(Scenario.Paper);")]
    public async Task Long_work_shows_progress_and_Stop_ends_both(string cell)
    {
        using var kernel = new LiveKernel();
        await kernel.Shown("#!import setup.csx");
        var token = await kernel.Send(cell);
        var progress = (await kernel.Until(e => e.Kind == "DisplayedValueProduced"))[^1];

        await kernel.Send(null, "Cancel");

        var last = (await kernel.Until(LiveKernel.Ends(token))).Last(e => e.Kind == "DisplayedValueUpdated");
        Assert.StartsWith("Working: ", progress.In("text/plain"));
        Assert.Equal(((string)progress.Body["valueId"], ""), ((string)last.Body["valueId"], last.In("text/plain")));
        Assert.Contains("4208.67", Assert.Single(await kernel.Shown("Optimizer.Solve(Scenario.Paper)", "text/plain")));
    }

    [FactNeeding("dotnet-interactive")]
    public async Task A_false_check_shows_as_failed_and_the_cell_goes_on_with_decimal_points()
    {
        using var kernel = new LiveKernel();
        await kernel.Shown("#!import setup.csx");

        var shown = await kernel.Shown("Check($\"β₁ = {0.2}\", false); Check(\"sum\", 1, 1e-6); Say($\"on\");", "text/plain");

        Assert.Collection(shown,
            text => Assert.StartsWith("✗ Check failed. β₁ = 0.2", text),
            text => Assert.StartsWith("✗ Check failed. sum", text),
            text => Assert.Equal("on", text));
    }
}
