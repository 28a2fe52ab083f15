namespace ResearchKit.Tests;

public class OptimizerPropertyTests
{
    public static TheoryData<int> Seeds => FirstSeeds.Take(40);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_larger_box_or_capacity_never_makes_the_best_plan_worse(int seed)
    {
        var draw = new Draw(seed);
        var scenario = draw.AnyScenario();
        var ratio = draw.Ratio();
        var more = draw.Between(1.001, 2);
        var best = Draw.Value(Optimizer.Solve(scenario, ratio));
        Result[] roomier =
        [
            Optimizer.Solve(scenario, ratio, box: new() { MaxShipments = 13, MaxTransfers = 140 }),
            Optimizer.Solve(scenario with { WarehouseCapacity = scenario.WarehouseCapacity * more }, ratio),
            Optimizer.Solve(scenario with { VendorCapacity = scenario.VendorCapacity * more }, ratio),
            Optimizer.Solve(scenario with { DisplayCapacity = scenario.DisplayCapacity * more }, ratio),
        ];

        // Twice the tolerance of a tie, which may go to a plan that is dearer by that much.
        Assert.All(roomier, result => Near.AtMost(best, Draw.Value(result), 2e-9));
        Assert.All(roomier, result => Assert.Empty(ExactModel.Evaluate(result.Scenario, result.Plan).Violations));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_free_ratio_is_never_worse_than_a_given_one(int seed)
    {
        var draw = new Draw(seed);
        var scenario = draw.AnyScenario();
        var free = Optimizer.Solve(scenario, ShipmentRatio.Optimal);
        double Anywhere() => draw.Between(0.25, 4);
        double Nearby() => Math.Clamp(free.Plan.Ratio * draw.Between(0.98, 1.02), 0.25, 4);

        Assert.Empty(ExactModel.Evaluate(scenario, free.Plan).Violations);
        foreach (var ratio in new[] { 0.25, 1, 4, Anywhere(), Anywhere(), Nearby(), Nearby(), Nearby() })
            Near.AtMost(Draw.Value(Optimizer.Solve(scenario, ratio)), Draw.Value(free), 1e-5, $"ratio {ratio}");
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_change_of_unit_changes_no_plan(int seed)
    {
        var draw = new Draw(seed);
        var scenario = draw.AnyScenario();
        var ratio = seed % 4 == 0 ? ShipmentRatio.Optimal : draw.Ratio();
        var goods = draw.Between(1e-6, 1e6);
        var money = draw.Between(1e-6, 1e6);
        var plan = Optimizer.Solve(scenario, ratio).Plan;
        void AssertSame(Plan other, double unit)
        {
            Assert.Equal((plan.Shipments, plan.Transfers), (other.Shipments, other.Transfers));
            Near.Equal(plan.TransferSize * unit, other.TransferSize, 1e-6);
            Near.Equal(plan.Ratio, other.Ratio, 1e-6);
        }

        AssertSame(Optimizer.Solve(Draw.InOtherUnits(scenario, money, time: 365), ratio).Plan, unit: 1);
        if (!ratio.IsOptimal)
            AssertSame(Optimizer.Solve(Draw.InOtherUnits(scenario, goods: goods), ratio).Plan, goods);
    }
}
