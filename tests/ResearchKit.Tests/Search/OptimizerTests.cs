namespace ResearchKit.Tests;

public class OptimizerTests
{
    private static readonly Scenario Classic = TextbookTests.Classic(400, 25, 4, 5, 1000, 3200);

    public static TheoryData<Scenario, string> Hopeless => new()
    {
        { Scenario.Paper with { ProductionRate = 380 }, "Raise productionRate above 390.22" },
        { Scenario.Paper with { DisplayCapacity = 90 }, "displayCapacity 90" },
        { Scenario.Paper with { VendorCapacity = 0 }, "vendorCapacity 0" },
        { Scenario.Paper with { SetupCost = 0, OrderCost = 0 }, "no fixed cost" },
        { Scenario.Paper with { DisplayHolding = 1e300 }, "overflow" },
        { Classic with { SetupCost = 0, ShipmentCost = 0 }, "no fixed cost" },
        { Classic with { VendorHolding = 0, DisplayHolding = 0, WarehouseCapacity = 10 }, "without end" },
    };

    [Theory]
    [InlineData(2, 20, 4401.44)]
    [InlineData(5, 50, 4258.03)]
    [InlineData(10, 100, 4208.67)]
    [InlineData(20, 200, 4185.31)]
    public void With_free_shipments_the_best_plan_sits_on_the_bound(int shipments, int transfers, double cost)
    {
        var box = new SearchBox { MaxShipments = shipments, MaxTransfers = transfers };

        var result = Optimizer.Solve(Scenario.Paper, box: box);

        Assert.Equal(cost, result.AverageCost, 2);
        Assert.Contains(Bound.Shipments, result.AtBound);
    }

    [Theory]
    [MemberData(nameof(Hopeless), DisableDiscoveryEnumeration = true)]
    public void No_best_plan_comes_with_its_reason(Scenario scenario, string reason)
    {
        var withGivenRatio = Assert.Throws<NoPlanException>(() => Optimizer.Solve(scenario));
        var withFreeRatio = Assert.Throws<NoPlanException>(() => Optimizer.Solve(scenario, ShipmentRatio.Optimal));

        Assert.Contains(reason, withGivenRatio.Message);
        Assert.Contains(reason, withFreeRatio.Message);
    }

    [Theory]
    [InlineData(0.8, 0.05)]
    [InlineData(0.95, 0.05)]
    [InlineData(0.9, 1.5)]
    public void Many_shrinking_shipments_are_searched_as_well_together_as_one_at_a_time(double ratio, double decay)
    {
        var scenario = Scenario.Paper with { VendorDecay = decay, WarehouseDecay = decay };
        double Best(int least, int most)
        {
            var box = new SearchBox { MinShipments = least, MaxShipments = most, MaxTransfers = 150 };
            return Optimizer.Solve(scenario, ratio, box: box).AverageCost;
        }

        Near.AtMost(Enumerable.Range(11, 50).Min(m => Best(m, m)), Best(11, 60), 1e-8);
    }

    [Fact]
    public void Production_that_only_just_keeps_up_has_a_plan()
    {
        Assert.Empty(Optimizer.Solve(Classic with { ProductionRate = 1000 }).Violations);
        Assert.Empty(Optimizer.Solve(Scenario.Paper with { ProductionRate = 390.3 }).Violations);
    }

    [Fact]
    public void With_no_warehouse_goods_go_straight_to_the_display()
    {
        var result = Optimizer.Solve(Scenario.Paper with { WarehouseCapacity = 0 }, ShipmentRatio.Optimal);

        Assert.Equal((1, 1, 1.0), (result.Plan.Shipments, result.Plan.Transfers, result.Plan.Ratio));
    }

    [Fact]
    public void A_free_ratio_says_when_it_sits_on_its_bound()
    {
        var result = Optimizer.Solve(Classic, ShipmentRatio.Optimal, box: new() { MaxRatio = 2 });

        Assert.Equal(2, result.Plan.Ratio);
        Assert.Contains(Bound.Ratio, result.AtBound);
    }

    [Theory]
    [InlineData(Reading.Exact)]
    [InlineData(Reading.Printed)]
    public void A_search_reports_progress_and_stops_when_cancelled(Reading reading)
    {
        List<double> all = [];
        List<double> some = [];
        using var source = new CancellationTokenSource();
        var cancelsAtOnce = new Told(share =>
        {
            some.Add(share);
            source.Cancel();
        });

        Optimizer.Solve(Scenario.Paper, reading: reading, progress: new Told(all.Add));
        Assert.Throws<OperationCanceledException>(() => Optimizer.Solve(
            Scenario.Paper, reading: reading, progress: cancelsAtOnce, cancellation: source.Token));

        Assert.Equal(all.Order(), all);
        Assert.Equal(1, all[^1]);
        Assert.Single(some);
    }

    [Fact]
    public void Trying_a_plan_allocates_nothing()
    {
        const int Shipments = 10;
        var scenario = Scenario.Paper;
        var grid = new SizeGrid(scenario);
        var evaluator = new TrialEvaluator(scenario, new Objective(scenario), new Limits(scenario), grid, Shipments);
        var search = new SizeSearch(evaluator);
        var family = new PlanFamily(Shipments, Transfers: 19, Ratio: 1);
        var lengths = new LogRange(0.01, 1);
        // The first search fills in the points of the grid.
        Assert.NotNull(search.Best(family, lengths, double.PositiveInfinity));

        var before = GC.GetAllocatedBytesForCurrentThread();
        search.Best(family, lengths, double.PositiveInfinity);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }
}
