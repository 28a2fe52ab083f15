namespace ResearchKit.Tests;

/// <summary>A change in the last place of the demand stands in for another system's exp, log and pow.</summary>
public class FlatMinimumTests
{
    /// <summary>With no capacity and dear transfers, no limit holds the best q of either policy in place.</summary>
    private static readonly Scenario Roomy = Scenario.Paper with
    {
        WarehouseCapacity = null,
        ShipmentCost = 60,
        TransferCost = 20,
    };

    private static readonly SearchBox Small = new() { MaxShipments = 3, MaxTransfers = 6 };

    private static IEnumerable<Scenario> Nudged => Enumerable.Range(1, 4).Select(
        places => Roomy with { DemandScale = Roomy.DemandScale * (1 + places * Math.ScaleB(1, -52)) });

    [Theory]
    [InlineData(Dispatch.WhenMade)]
    [InlineData(Dispatch.WhenNeeded)]
    public void Rounding_error_moves_neither_the_plan_nor_its_simulation(Dispatch policy)
    {
        static (int Made, int Sold, int Left)[] Path(Scenario scenario, Plan plan) =>
            [.. Simulator.Run(scenario, plan, cycles: 100, seed: 1).Cycles.Select(c => (c.Made, c.Sold, c.Left))];
        var best = Optimizer.SolveWith(policy, Roomy, box: Small).Plan;
        var path = Path(Roomy, best);

        Assert.All(Nudged, scenario =>
        {
            var plan = Optimizer.SolveWith(policy, scenario, box: Small).Plan;
            Assert.Equal(best, plan);
            Assert.Equal(path, Path(scenario, plan));
        });
    }

    [Theory]
    [InlineData(Dispatch.WhenMade)]
    [InlineData(Dispatch.WhenNeeded)]
    public void Nor_does_it_move_the_plan_of_a_readers_model(Dispatch policy)
    {
        Plan Best(Scenario scenario) =>
            new CustomModel(scenario) { ExtraCost = result => result.Plan.TransferSize }.Solve(policy, box: Small).Plan;
        var best = Best(Roomy);

        Assert.All(Nudged, scenario => Assert.Equal(best, Best(scenario)));
    }

    [Theory]
    [InlineData(-5e-7)]
    [InlineData(3e-9)]
    [InlineData(5e-7)]
    public void It_does_not_matter_where_near_the_minimum_a_search_stopped(double miss)
    {
        var best = Optimizer.Solve(Roomy, box: Small).Plan;
        var stopped = best with { TransferSize = best.TransferSize * (1 + miss) };

        Assert.Equal(best, FlatMinimum.Settle(stopped, plan => ExactModel.Evaluate(Roomy, plan)).Plan);
    }

    [Fact]
    public void A_plan_that_fills_the_warehouse_still_fills_it_exactly() =>
        Near.Equal(Scenario.Paper.WarehouseCapacity.Value, Optimizer.Solve(Scenario.Paper).PeakWarehouseStock, 1e-10);

    [Fact]
    public void A_minimum_just_beyond_a_limit_is_not_taken()
    {
        var best = Optimizer.Solve(Roomy, box: Small).Plan;
        var largest = best with { TransferSize = best.TransferSize * (1 - 1e-6) };
        var narrow = Roomy with { DisplayCapacity = Roomy.DisplayBuffer + largest.TransferSize };

        Assert.Equal(largest, FlatMinimum.Settle(largest, plan => ExactModel.Evaluate(narrow, plan)).Plan);
    }

    [Fact]
    public void A_plan_at_a_kink_keeps_all_its_digits()
    {
        var smooth = Optimizer.Solve(Roomy, box: Small).Plan;
        var atKink = smooth with { TransferSize = smooth.TransferSize * (1 + 1e-9) };
        var model = new CustomModel(Roomy)
        {
            ExtraCost = result => 100 * Math.Abs(result.Plan.TransferSize - atKink.TransferSize),
        };

        Assert.Equal(atKink, FlatMinimum.Settle(atKink, model.Evaluate).Plan);
    }

    [Fact]
    public void A_law_of_demand_need_not_be_defined_for_more_than_the_display_holds()
    {
        const double Capacity = 100;
        var model = new CustomModel(Roomy with { DisplayCapacity = Capacity })
        {
            Demand = (stock, _) => stock <= Capacity * (1 + 1e-6) ? 400 : double.NaN,
        };
        var full = new Plan(shipments: 1, transfers: 6, Capacity - Roomy.DisplayBuffer);

        Assert.Equal(full, FlatMinimum.Settle(full, model.Evaluate).Plan);
    }
}
