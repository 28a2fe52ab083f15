namespace ResearchKit.Tests;

/// <summary>Inequality (N5) of docs/method.md.</summary>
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
