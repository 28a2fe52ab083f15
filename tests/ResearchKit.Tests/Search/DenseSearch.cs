namespace ResearchKit.Tests;

/// <summary>A search with no cleverness to get wrong: it costs a fine grid of q for every (m, n), through the public API.</summary>
internal static class DenseSearch
{
    /// <summary>The least value found, for a scenario whose transfers are of the order of <paramref name="unit"/>.</summary>
    public static double Best(Scenario scenario, IEnumerable<double> ratios, SearchBox box, double unit, double step)
    {
        var pairs = from ratio in ratios
                    from m in Enumerable.Range(1, box.MaxShipments)
                    from n in Enumerable.Range(1, box.MaxTransfers)
                    select new Plan(m, n, 1, ratio);
        var coarse = pairs.AsParallel().Select(plan => Scan(scenario, plan, 1e-3 * unit, 1e5 * unit, step)).OrderBy(p => p.Value).Take(40).ToList();
        return coarse.Min(point =>
        {
            // Zoom in on the best point, 20 times finer each round.
            for (var width = step; width > 1 + 1e-9 && point.Value < double.MaxValue; width = Math.Pow(width, 0.05))
            {
                var zoomed = Scan(scenario, point.Plan, point.Plan.TransferSize / width, point.Plan.TransferSize * width, Math.Pow(width, 0.05));
                point = zoomed.Value < point.Value ? zoomed : point;
            }
            return point.Value;
        });
    }

    private static (Plan Plan, double Value) Scan(Scenario scenario, Plan plan, double from, double to, double step)
    {
        var best = (Plan: plan, Value: double.MaxValue);
        try
        {
            for (var q = from; q <= to; q *= step)
            {
                var result = ExactModel.Evaluate(scenario, plan with { TransferSize = q });
                if (result.Violations.Count == 0 && Draw.Value(result) < best.Value)
                    best = (result.Plan, Draw.Value(result));
                if (result.ProductionTime > 2 * result.CycleTime)
                    break;
            }
        }
        catch (NoPlanException)
        {
            // No larger q closes the cycle either.
        }
        return best;
    }
}
