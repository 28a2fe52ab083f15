namespace ResearchKit.Tests;

/// <summary>The bound as the search uses it. <see cref="InequalityTests"/> takes its steps one at a time.</summary>
public class LowerBoundTests
{
    public static TheoryData<int> Seeds => FirstSeeds.Take(60);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_lower_bound_keeps_every_feasible_plan_that_reaches_the_cutoff(int seed)
    {
        var draw = new Draw(seed);
        var free = draw.AnyScenario() with { WarehouseCapacity = null, VendorCapacity = null, DisplayCapacity = null };
        foreach (var result in PruningTests.FeasiblePlans(draw, free))
        {
            var plan = result.Plan;
            var scenario = BoundedPlan.WithCapacitiesJustMet(result);
            var spread = draw.Chance(0.5) ? 0 : draw.Whole(0, 3);
            var region = PruningTests.Around(plan, draw, spread == 0 ? 1 : 1.5, spread * spread * 20) with
            {
                MinShipments = Math.Max(1, plan.Shipments - spread),
                MaxShipments = plan.Shipments + spread,
            };
            var grid = new SizeGrid(scenario);
            var limit = Draw.Value(result) + 1e-11 * Math.Abs(Draw.Value(result));

            var kept = new LowerBound(scenario, new(scenario), new(scenario), grid).Narrow(region, limit);

            Assert.True(kept is not null, $"{plan} in {region}");
            var leastSize = grid[kept.Value.FirstSize].Refill.Size;
            var mostSize = grid[kept.Value.LastSize].Refill.Size;
            Assert.InRange(plan.TransferSize, leastSize, mostSize);
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_shape_of_a_run_is_extreme_at_the_corners_of_a_region(int seed)
    {
        var draw = new Draw(seed);
        var plan = new Plan(draw.Whole(1, 200), 1, 1, draw.Between(0.1, 10));
        var region = PruningTests.Around(plan, draw, 3, 0) with
        {
            MinShipments = draw.Whole(1, plan.Shipments),
            MaxShipments = draw.Whole(plan.Shipments, 200),
        };
        var (least, most) = region.Shapes();
        var shape = RunShape.Of(plan.Shipments, plan.Ratio);

        Func<RunShape, double>[] parts = [s => s.First, s => s.Largest, s => s.Squares, s => s.Lag];
        foreach (var part in parts)
            Assert.InRange(part(shape), part(least) * (1 - 1e-12), part(most) * (1 + 1e-12));
    }
}
