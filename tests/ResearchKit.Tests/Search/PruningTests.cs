namespace ResearchKit.Tests;

/// <summary>
/// Each test draws a plan and a region around it. Whatever prunes the region must not rule that plan out.
/// </summary>
public class PruningTests
{
    public static TheoryData<int> Seeds => Draw.Seeds(60);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_size_search_of_a_range_of_ratios_is_below_every_feasible_plan_in_it(int seed)
    {
        var draw = new Draw(seed);
        var scenario = draw.AnyScenario();
        var search = new SizeSearch(new(scenario), new(scenario, new(scenario), new(scenario), 10), 10);
        foreach (var result in FeasiblePlans(draw, scenario))
        {
            var isRange = result.Plan.Shipments > 1 && draw.Chance(0.7);
            var limit = Draw.Value(result) + 1e-9 * Math.Abs(Draw.Value(result));

            // With the plan's own value as the limit, every shortcut that stops early is put to work.
            var region = Around(result.Plan, draw, isRange ? 1.1 : 1, 30);
            Assert.True(search.Best(region, limit) is not null, $"{result.Plan}");
        }
    }

    internal static Region Around(Plan plan, Draw draw, double ratioSpread, int sizeSpread)
    {
        var index = (int)(SizeGrid.Last / 2 + Math.Log2(plan.TransferSize) * SizeGrid.StepsPerDoubling);
        var low = plan.Ratio / draw.Between(1, ratioSpread);
        var high = plan.Ratio * draw.Between(1, ratioSpread);
        (low, high) = plan.Ratio > 1 ? (Math.Max(low, 1), high) : (low, Math.Min(high, 1));
        return new(
            plan.Transfers, plan.Shipments, plan.Shipments, low, high,
            index - draw.Whole(0, sizeSpread), index + 1 + draw.Whole(0, sizeSpread));
    }

    /// <summary>
    /// Best plans, which lie on the edges of the rules, and plans with smaller transfers where those are feasible too.
    /// </summary>
    internal static List<Result> FeasiblePlans(Draw draw, Scenario scenario)
    {
        List<Result> results = [];
        for (var i = 0; i < 15; i++)
        {
            var box = new SearchBox
            {
                MinShipments = i == 0 ? 1 : draw.Whole(1, 6),
                MinTransfers = i == 0 ? 1 : draw.Whole(1, 90),
            };
            try
            {
                var best = Optimizer.Solve(scenario, draw.Ratio(), box: box);
                results.Add(best);
                results.Add(ExactModel.Evaluate(
                    scenario, best.Plan with { TransferSize = best.Plan.TransferSize * draw.Between(0.3, 1.5) }));
            }
            catch (NoPlanException) when (i > 0)
            {
                // Some boxes hold no feasible plan; the first always does.
            }
        }
        return [.. results.Where(result => result.Violations.Count == 0)];
    }
}
