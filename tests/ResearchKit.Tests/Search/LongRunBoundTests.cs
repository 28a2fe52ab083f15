namespace ResearchKit.Tests;

/// <summary>Inequalities (N5) and (N6) of docs/feed-search.md.</summary>
public class LongRunBoundTests
{
    private const int Scenarios = 200, PlansEach = 20;

    /// <summary>The test must meet at least this many plans, so that it cannot pass for want of cases.</summary>
    private const int EnoughPlans = 200;

    [Fact]
    public void No_plan_whose_run_takes_half_its_cycle_beats_the_bound()
    {
        var plansMet = 0;
        for (var seed = 0; seed < Scenarios; seed++)
        {
            var draw = new Draw(seed);
            // The bound leaves out the fixed costs, so these are taken away. Their slack could hide a fault.
            var scenario = draw.AnyScenario() with { SetupCost = 0, OrderCost = 0, ShipmentCost = 0, TransferCost = 0 };
            var bound = LongRunBound.Of(scenario, new SizeGrid(scenario));
            foreach (var result in LongRuns(scenario, draw))
            {
                Assert.True(bound <= Draw.Value(result), $"Seed {seed}: {result.Plan} beats {bound}.");
                plansMet++;
            }
        }
        Assert.True(plansMet >= EnoughPlans, $"Only {plansMet} plans.");
    }

    [Fact]
    public void The_bound_rules_out_a_long_run_in_the_papers_example()
    {
        var best = Optimizer.SolveWith(Dispatch.WhenNeeded, Scenario.Paper);

        Assert.True(LongRunBound.Of(Scenario.Paper, new SizeGrid(Scenario.Paper)) > best.AverageCost);
    }

    [Fact]
    public void No_plan_beats_the_bound_of_a_range_that_holds_its_size()
    {
        var plansMet = 0;
        for (var seed = 0; seed < Scenarios * PlansEach; seed++)
        {
            var draw = new Draw(seed);
            var scenario = WideScenario.Draw(draw);
            if (AnyResult(scenario, draw) is not { Violations: [] } result)
                continue;
            var low = SizeGrid.NodeBelow(result.Plan.TransferSize);
            var bound = RangeBound(scenario, [.. result.Plan.Feeds], low, low + 2);
            Assert.True(bound <= Draw.Value(result), $"Seed {seed}: {result.Plan} beats {bound}.");
            plansMet++;
        }
        Assert.True(plansMet >= EnoughPlans, $"Only {plansMet} plans.");
    }

    [Fact]
    public void The_bound_of_a_range_rules_out_sizes_on_both_sides_of_the_best()
    {
        var scenario = Scenario.Paper with { WarehouseCapacity = null };
        var best = Optimizer.SolveWith(Dispatch.WhenNeeded, scenario, box: SearchBox.Exactly(1, 10));
        var farBelow = SizeGrid.NodeBelow(best.Plan.TransferSize / 4);
        var farAbove = SizeGrid.NodeBelow(best.Plan.TransferSize * 4);

        Assert.True(RangeBound(scenario, [10], farBelow - 8, farBelow) > best.AverageCost);
        Assert.InRange(RangeBound(scenario, [10], farAbove, farAbove + 8), best.AverageCost, double.MaxValue);
    }

    private static double RangeBound(Scenario scenario, int[] feeds, int low, int high)
    {
        var grid = new SizeGrid(scenario);
        var evaluator = new FeedEvaluator(scenario, feeds.Length);
        var stockCost = evaluator.LeastStockCostFrom(feeds, grid[low].Refill);
        return stockCost + evaluator.LeastOtherValue(feeds, grid[low], grid[high]);
    }

    private static IEnumerable<Result> LongRuns(Scenario scenario, Draw draw) => Enumerable.Range(0, PlansEach)
        .Select(_ => AnyResult(scenario, draw))
        .Where(result => result is { Violations: [] } && result.ProductionTime >= result.CycleTime / 2);

    private static Result AnyResult(Scenario scenario, Draw draw)
    {
        int[] feeds = [.. Enumerable.Range(0, draw.Whole(1, 8)).Select(_ => draw.Whole(1, 6))];
        try
        {
            return ExactModel.Evaluate(scenario, Plan.WhenNeeded(feeds, draw.Between(0.1, 1000)));
        }
        catch (NoPlanException)
        {
            return null;
        }
    }
}
