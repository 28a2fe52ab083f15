namespace ResearchKit.Tests;

public class SimulatorTests
{
    private static readonly Scenario Shop = Scenario.Paper with
    {
        VendorDecay = 0.3,
        WarehouseDecay = 0.5,
        DisplayDecay = 0.8,
        ShipmentCost = 60,
        TransferCost = 4,
    };

    [Theory]
    [InlineData(Dispatch.WhenMade)]
    [InlineData(Dispatch.WhenNeeded)]
    public void Every_unit_is_accounted_for_and_a_large_shop_costs_what_the_model_says(Dispatch policy)
    {
        var large = Draw.InOtherUnits(Shop, money: 1, goods: 20);
        var best = Optimizer.SolveWith(policy, large);

        var run = Simulator.Run(large, best.Plan, cycles: 100, seed: 1);

        Assert.All(
            run.Cycles.Zip(run.Cycles.Skip(1)),
            c => Assert.Equal(c.First.Left + c.Second.Made, c.Second.Sold + c.Second.Decayed + c.Second.Left));
        Near.Equal(best.AverageCost, run.Mean(cycle => cycle.Cost).Value, 2e-3);
        Near.Equal(best.UnitsSold, run.Mean(cycle => cycle.Sold).Value, 3e-3);
        Assert.Equal(run.Cycles, Simulator.Run(large, best.Plan, cycles: 100, seed: 1).Cycles);
    }

    [Fact]
    public void The_mean_time_to_sell_is_the_sum_of_the_mean_waits()
    {
        var time = Simulator.TimeToSell(Shop with { DisplayBuffer = 0 }, 8, trials: 40_000, seed: 1);

        var expected = Enumerable.Range(1, 8).Sum(i => 1 / (100 * Math.Pow(i, 0.3) + 0.8 * i));
        Assert.InRange(time.Value - expected, -4 * time.Error, 4 * time.Error);
    }

    [Fact]
    public void A_plan_with_no_margin_overflows_and_runs_empty_and_one_with_margins_does_not()
    {
        Simulated With(double buffer, double room) =>
            Simulator.Run(
                Shop with { DisplayBuffer = buffer },
                Optimizer.Solve(Shop with { DisplayBuffer = buffer, WarehouseCapacity = room }).Plan,
                200, 1);
        var bare = With(1, 400);
        var safe = With(200, 350);

        Assert.Contains(bare.Cycles, cycle => cycle.EmptyShare > 0);
        Assert.Contains(With(200, 400).Cycles, cycle => cycle.Overflow > 0);
        Assert.All(safe.Cycles, cycle => Assert.Equal((0, 0), (cycle.EmptyShare, cycle.Overflow)));
    }
}
