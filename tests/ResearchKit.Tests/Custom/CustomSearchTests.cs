using System.Text.Json;

namespace ResearchKit.Tests;

public class CustomSearchTests
{
    private static readonly Scenario Shop = Scenario.Paper with { ShipmentCost = 60, TransferCost = 4 };
    private static readonly SearchBox Small = new() { MaxShipments = 4, MaxTransfers = 12 };

    public static TheoryData<int> Optima => FirstSeeds.Take(ReferenceCases.Load("own-optima").Count);

    public static TheoryData<int> Seeds =>
        FirstSeeds.Take(Environment.GetEnvironmentVariable("RESEARCHKIT_DENSE") == "all" ? 600 : 16);

    [Theory]
    [MemberData(nameof(Optima))]
    public void The_reference_plan_costs_what_it_should_and_is_met(int index)
    {
        var item = ReferenceCases.Load("own-optima")[index];
        var known = item["bestKnown"];
        var model = OwnTerms.ModelOf(item);
        var size = (double)known["transferSize"];
        var plan = known["feeds"] is { } feeds
            ? Plan.WhenNeeded(feeds.Deserialize<int[]>(), size)
            : new Plan((int)known["shipments"], (int)known["transfers"], size);
        var box = new SearchBox { MaxShipments = (int)item["maxShipments"], MaxTransfers = (int)item["maxTransfers"] };

        var given = model.Evaluate(plan);
        var best = model.Solve(plan.Dispatch, box: box);

        Near.Equal((double)known["averageCost"], given.AverageCost, 1e-5);
        Near.Equal((double)known["salesPerYear"], given.SalesPerYear, 1e-5);
        Assert.Empty(model.Evaluate(best.Plan).Violations);
        Near.AtMost(-(double?)known["averageProfit"] ?? (double)known["averageCost"], Draw.Value(best), 1e-4);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_scenarios_own_laws_give_the_optimizers_plan(int seed)
    {
        var draw = new Draw(seed);
        var scenario = WideScenario.Draw(draw) with { OrderCost = draw.Between(1, 500) };
        var (dispatch, ratio, box) = (seed % 4) switch
        {
            0 => (Dispatch.WhenNeeded, (ShipmentRatio?)null, SearchBox.Default),
            1 => (Dispatch.WhenMade, ShipmentRatio.Optimal, Small),
            _ => (Dispatch.WhenMade, draw.Ratio(), SearchBox.Default),
        };

        var plain = Record.Exception(() => Optimizer.SolveWith(dispatch, scenario, ratio, box: box));
        Result Own() => OwnTerms.Restated(scenario).Solve(dispatch, ratio, box);

        if (plain is null)
            Near.Equal(Draw.Value(Optimizer.SolveWith(dispatch, scenario, ratio, box: box)), Draw.Value(Own()), 1e-4);
        else
            Assert.Throws<NoPlanException>(Own);
    }

    [Theory]
    [InlineData(Dispatch.WhenMade, false)]
    [InlineData(Dispatch.WhenMade, true)]
    [InlineData(Dispatch.WhenNeeded, false)]
    public void A_cost_and_a_limit_that_the_scenario_could_state_give_the_same_plan(Dispatch dispatch, bool isFree)
    {
        var ratio = isFree ? ShipmentRatio.Optimal : (ShipmentRatio?)null;
        var model = new CustomModel(Shop with { ShipmentCost = 200, WarehouseHolding = 0 })
        {
            ExtraCost = r => 5 * r.WarehouseStockTime - 140 * r.Plan.Shipments,
            Limits = [new("shelf", r => r.Plan.TransferSize - 45)],
        };

        var stated = Optimizer.SolveWith(dispatch, Shop with { DisplayCapacity = 135 }, ratio, box: Small);

        Near.Equal(stated.AverageCost, model.Solve(dispatch, ratio, Small).AverageCost, 2e-5);
    }

    [Fact]
    public void The_best_plan_fills_its_trucks()
    {
        var model = new CustomModel(Shop with { WarehouseCapacity = null })
        {
            ExtraCost = r => 300 * r.ShipmentSchedule.Sum(s => Math.Ceiling(s.Size / 150)),
        };

        var best = model.Solve();

        Assert.InRange(best.FirstShipment / Math.Ceiling(best.FirstShipment / 150), 150 * (1 - 1e-6), 150);
    }

    [Fact]
    public void A_limit_that_only_says_yes_or_no_is_met_at_its_edge()
    {
        var model = new CustomModel(Shop) { Limits = [new("half a year", r => r.CycleTime > 0.5 ? 1 : 0)] };

        Assert.InRange(model.Solve(box: Small).CycleTime, 0.5 * (1 - 1e-9), 0.5);
    }

    [Theory]
    [InlineData(Dispatch.WhenMade)]
    [InlineData(Dispatch.WhenNeeded)]
    public void A_law_is_not_asked_about_more_than_the_display_holds(Dispatch dispatch)
    {
        var model = new CustomModel(Shop with { DisplayCapacity = 128, Price = 50 })
        {
            Demand = (stock, _) => stock <= 128 ? 4 * stock : double.NaN,
        };

        Assert.Equal(38, model.Solve(dispatch, box: Small).Plan.TransferSize, 9);
    }

    [Theory]
    [InlineData(Dispatch.WhenMade)]
    [InlineData(Dispatch.WhenNeeded)]
    public void A_limit_that_holds_only_at_the_bottom_of_a_dip_is_met(Dispatch dispatch)
    {
        var model = new CustomModel(Shop) { Limits = [new("window", r => Math.Abs(r.CycleTime - 0.7) - 1e-4)] };

        Assert.Equal(0.7001, model.Solve(dispatch, box: Small).CycleTime, 9);
    }

    [Fact]
    public void A_rebate_far_from_the_plain_plan_is_found()
    {
        var model = new CustomModel(Shop with { WarehouseCapacity = null })
        {
            ExtraCost = r => r.FirstShipment >= 2500 ? -9 * r.FirstShipment : 0,
        };

        var best = model.Solve(box: Small);

        Assert.True(best.FirstShipment >= 2500);
        Assert.True(best.AverageCost < Optimizer.Solve(model.Scenario, box: Small).AverageCost);
    }

    [Theory]
    [InlineData(Dispatch.WhenMade)]
    [InlineData(Dispatch.WhenNeeded)]
    [InlineData(Dispatch.Best)]
    public void With_no_plan_the_closest_is_named_with_its_limit(Dispatch dispatch)
    {
        var model = new CustomModel(Shop with { DisplayCapacity = 150 })
        {
            Limits = [new("cycle", r => r.CycleTime - 5), new("sales", r => 450 - r.SalesPerYear)],
        };

        var refusal = Assert.Throws<NoPlanException>(() => model.Solve(dispatch, box: Small));

        Assert.Matches("closest is Plan .* breaks \"sales\" by 3\\d\\.\\d+\\.$", refusal.Message);
    }

    [Fact]
    public void A_cost_that_falls_without_end_has_no_best_plan()
    {
        var noFixedCost = OwnTerms.Restated(Scenario.Paper with { SetupCost = 0, OrderCost = 0 });
        var freeToHold = OwnTerms.Restated(TextbookTests.Classic(400, 25, 0, 0, 1000, 3200));

        Assert.Contains("down to zero", Assert.Throws<NoPlanException>(() => noFixedCost.Solve(box: Small)).Message);
        Assert.Contains("without end", Assert.Throws<NoPlanException>(() => freeToHold.Solve(box: Small)).Message);
    }

    [Theory]
    [InlineData(Dispatch.WhenMade)]
    [InlineData(Dispatch.WhenNeeded)]
    public void A_search_reports_progress_and_stops_when_cancelled(Dispatch dispatch)
    {
        var model = OwnTerms.Restated(Shop);
        List<double> shares = [];
        using var source = new CancellationTokenSource();

        model.Solve(dispatch, progress: new Told(shares.Add));

        Assert.Equal(shares.Order(), shares);
        Assert.Equal(1, shares[^1]);
        Assert.Throws<OperationCanceledException>(
            () => model.Solve(dispatch, progress: new Told(_ => source.Cancel()), cancellation: source.Token));
    }
}
