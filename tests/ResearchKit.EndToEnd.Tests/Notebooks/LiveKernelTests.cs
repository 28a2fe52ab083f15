namespace ResearchKit.Tests;

public class LiveKernelTests
{
    /// <summary>Hours of work, so a cell that follows it can run only if it has really stopped.</summary>
    internal const string EndlessSweep =
        "Sweep.From(Scenario.Paper).Vary(s => s.ProductionRate, 1500, 4000, step: 0.01)"
            + ".Solve(box: new() { MaxShipments = 100, MaxTransfers = 2000 })";

    [FactNeeding("dotnet-interactive")]
    public async Task Long_work_shows_progress_and_Stop_ends_both()
    {
        using var kernel = new LiveKernel();
        await kernel.Shown("#!import setup.csx");
        var token = await kernel.Send(EndlessSweep);
        var progress = (await kernel.Until(e => e.Kind == "DisplayedValueProduced"))[^1];

        await kernel.Send(null, "Cancel");

        var last = (await kernel.Until(LiveKernel.Ends(token))).Last(e => e.Kind == "DisplayedValueUpdated");
        Assert.StartsWith("Working: ", progress.In("text/plain"));
        Assert.Equal(((string)progress.Body["valueId"], ""), ((string)last.Body["valueId"], last.In("text/plain")));
        Assert.Contains("4208.67", Assert.Single(await kernel.Shown("Optimizer.Solve(Scenario.Paper)", "text/plain")));
    }

    [FactNeeding("dotnet-interactive")]
    public async Task Seconds_of_work_leave_no_output_and_Stop_ends_a_loop()
    {
        using var kernel = new LiveKernel();
        await kernel.Shown("#!import setup.csx");
        var token = await kernel.Send("""
            Optimizer.Solve(Scenario.Paper);
            System.Threading.Thread.Sleep(2500);
            Optimizer.Solve(Scenario.Paper);
            Say($"halfway");
            while (true) Optimizer.Solve(Scenario.Paper);
            """);
        var first = (await kernel.Until(e => e.Kind == "DisplayedValueProduced"))[^1];

        await kernel.Send(null, "Cancel");

        await kernel.Until(LiveKernel.Ends(token));
        Assert.Equal("halfway", first.In("text/plain"));
        Assert.Contains("4208.67", Assert.Single(await kernel.Shown("Optimizer.Solve(Scenario.Paper)", "text/plain")));
    }

    [FactNeeding("dotnet-interactive")]
    public async Task A_false_check_shows_as_failed_and_the_cell_goes_on_with_decimal_points()
    {
        using var kernel = new LiveKernel();
        await kernel.Shown("#!import setup.csx");

        var shown = await kernel.Shown(
            "Check($\"β₁ = {0.2}\", false); Check(\"sum\", 1, 1e-6); Say($\"on\");", "text/plain");

        Assert.Collection(shown,
            text => Assert.StartsWith("✗ Check failed. β₁ = 0.2", text),
            text => Assert.StartsWith("✗ Check failed. sum", text),
            text => Assert.Equal("on", text));
    }

    [FactNeeding("dotnet-interactive")]
    public async Task An_exercise_replies_once_with_or_without_a_semicolon()
    {
        using var kernel = new LiveKernel();
        await kernel.Shown("#!import setup.csx");
        await kernel.Shown("""var own = new Exercise("6.4", Exercise.KeyFor("6.4", 434));""");

        var without = await kernel.Shown("own.Try(answer: 434)");
        var with = await kernel.Shown("own.Try(answer: 434);");

        Assert.Contains("✓", Assert.Single(without));
        Assert.Equal(without, with);
    }

    [FactNeeding("dotnet-interactive")]
    public async Task What_a_solution_shows_is_folded_and_the_next_cell_is_not()
    {
        using var kernel = new LiveKernel();
        await kernel.Shown("#!import setup.csx");
        const string Work = """
            var best = Optimizer.Solve(Scenario.Paper);
            Say($"{best.AverageCost:F2}");
            Check("wrong", false);
            new[] { new { best.AverageCost } }.ToFrame().Display();
            best.PlotCycle().Display();
            best
            """;

        var folded = await kernel.Shown("// Solution 2\r\n" + Work);
        var open = await kernel.Shown("// Solution of the model\n" + Work);

        string[] kinds = ["a remark", "✗ a check that failed", "a table", "a chart", "a result"];
        Assert.Equal(kinds.Length, folded.Count);
        foreach (var (html, kind, plain) in folded.Zip(kinds, open))
        {
            Assert.StartsWith("<details class=\"rk-solution\">", html);
            Assert.EndsWith($">Solution 2: {kind}</summary>{plain}</details>", html);
        }
    }

    [FactNeeding("dotnet-interactive")]
    public async Task The_variables_view_has_a_line_for_each_of_our_values_and_for_nothing_of_the_setup()
    {
        using var kernel = new LiveKernel();
        await kernel.Shown("#!import setup.csx");
        await kernel.Shown("""
            var paper = Scenario.Paper;
            var mine = paper with { VendorDecay = 0.25, WarehouseCapacity = null };
            var plan = new Plan(1, 6, 100.5, ratio: 1.2);
            var best = Optimizer.Solve(paper);
            var sweep = Sweep.From(paper).Vary(s => s.ProductionRate, [100, 3500]);
            var solved = sweep.Solve();
            """);

        var lines = await kernel.Variables();

        Assert.Equal(["paper", "mine", "plan", "best", "sweep", "solved"], lines.Keys);
        Assert.Equal("The paper's example", lines["paper"]);
        Assert.Equal("vendorDecay = 0.25, warehouseCapacity = no limit; otherwise the paper's example", lines["mine"]);
        Assert.Equal("1 shipment, 6 transfers of 100.5 units, shipment ratio 1.2", lines["plan"]);
        Assert.Matches(@"^Cost 4208\.67 and sales .* shipments, .*; exact reading$", lines["best"]);
        Assert.Equal("Sweep of 2 scenarios: productionRate from 100 to 3500", lines["sweep"]);
        Assert.Matches(@"^2 rows, \d+ columns; cost from 4208\.67 to 4208\.67; productionRate, ", lines["solved"]);
    }

    [FactNeeding("dotnet-interactive")]
    public async Task Before_a_build_one_message_says_so_and_after_it_the_same_kernel_works()
    {
        const string First = "#!import setup.csx\nvar paper = Scenario.Paper;", Later = "Optimizer.Solve(paper)";
        using var scratch = new Scratch();
        SmallCourse.Write(scratch, SmallCourse.Notebook(), withLibraries: false);
        using var kernel = new LiveKernel(scratch["notebooks"]);

        for (var runAll = 0; runAll < 2; runAll++)
        {
            var error = Assert.Single(await kernel.Errors(First));
            Assert.Matches("^The libraries are not built.*`dotnet build`.*again.$", error);
            Assert.Equal(["Not run: see the message under the first cell."], await kernel.Errors(Later));
        }
        SmallCourse.Write(scratch, SmallCourse.Notebook());

        Assert.StartsWith("Not run", Assert.Single(await kernel.Errors(Later)));
        await kernel.Shown(First);
        Assert.Contains("4208.67", Assert.Single(await kernel.Shown(Later)));
    }
}
