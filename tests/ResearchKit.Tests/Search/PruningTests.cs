namespace ResearchKit.Tests;

/// <summary>
/// Each test draws a plan and a region around it. Whatever prunes the region must not rule that plan out.
/// </summary>
public class PruningTests
{
    public static TheoryData<int> Seeds => FirstSeeds.Take(60);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Neither_the_size_search_nor_a_trim_loses_a_feasible_plan_that_reaches_the_cutoff(int seed)
    {
        var draw = new Draw(seed);
        var scenario = seed % 2 == 0 ? draw.AnyScenario() : WideScenario.Draw(draw) with { OrderCost = 10 };
        var grid = new SizeGrid(scenario);
        var maxShipments = SearchBox.Default.MaxShipments;
        var evaluator = new TrialEvaluator(scenario, new(scenario), new(scenario), grid, maxShipments);
        var lengths = new RunLengths(scenario, new(scenario), grid, maxShipments);
        var search = new SizeSearch(evaluator);
        var trimmer = new PatchTrimmer(evaluator, new(scenario));
        foreach (var result in FeasiblePlans(draw, scenario))
        {
            // With the plan's own value as the limit, every shortcut that stops early is put to work.
            var plan = result.Plan;
            var limit = Draw.Value(result) + 1e-9 * Math.Abs(Draw.Value(result));
            var region = Around(plan, draw, ratioSpread: 1.1, sizeSpread: 30);
            var family = new PlanFamily(plan.Shipments, plan.Transfers, plan.Ratio);
            Assert.True(search.Best(family, lengths.Of(region, family), limit) is not null, $"{plan}");

            var range = lengths.Of(region, region.First, family, region.Last);
            var patch = new Patch(plan.Shipments, plan.Transfers, region.Ratios, range, scenario.VendorDecay);
            if (plan.Shipments == 1 || patch.IsTooLargeToTrim)
                continue;
            var kept = trimmer.Trim(patch, limit)?.Patch.Ratios;
            Assert.True(kept?.Low <= plan.Ratio * (1 + 1e-9) && plan.Ratio * (1 - 1e-9) <= kept?.High, $"{plan}");
        }
    }

    [Fact]
    public void A_trim_closes_in_on_the_best_plan_and_dismisses_a_patch_that_cannot_beat_it()
    {
        var scenario = Scenario.Paper with { ShipmentCost = 60, TransferCost = 4 };
        var best = Optimizer.Solve(scenario, ShipmentRatio.Optimal, box: SearchBox.Exactly(2, 10));
        var evaluator = new TrialEvaluator(scenario, new(scenario), new(scenario), new(scenario), maxShipments: 2);
        var trimmer = new PatchTrimmer(evaluator, new(scenario));
        static LogRange Near(double middle) => new(middle / 1.05, middle * 1.05);
        var patch = new Patch(2, 10, Near(best.Plan.Ratio), Near(best.ProductionTime), scenario.VendorDecay);

        Assert.True(trimmer.Trim(patch, best.AverageCost)?.Patch.Lengths.Width < patch.Lengths.Width / 2);
        Assert.Null(trimmer.Trim(patch, 0.98 * best.AverageCost));
    }

    internal static Region Around(Plan plan, Draw draw, double ratioSpread, int sizeSpread)
    {
        var index = (int)(SizeGrid.Last / 2 + Math.Log2(plan.TransferSize) * SizeGrid.StepsPerDoubling);
        var low = plan.Ratio / draw.Between(1, ratioSpread);
        var high = plan.Ratio * draw.Between(1, ratioSpread);
        (low, high) = plan.Ratio > 1 ? (Math.Max(low, 1), high) : (low, Math.Min(high, 1));
        return new(
            plan.Transfers, plan.Shipments, plan.Shipments, low, high,
            Math.Max(index - draw.Whole(0, sizeSpread), 0), index + 1 + draw.Whole(0, sizeSpread));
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
        return [.. results.Where(result => result.Violations.Count == 0 && result.Plan.TransferSize > SizeGrid.Smallest)];
    }
}
