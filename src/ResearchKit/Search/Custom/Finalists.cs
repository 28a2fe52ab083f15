namespace ResearchKit;

/// <summary>
/// The plans that a search of a <see cref="CustomModel"/> has found. Its table of the display is only close, so the
/// best few are solved again with the display itself, and the model has the last word on each.
/// </summary>
internal sealed class Finalists(CustomModel model, int maxShipments, NearestMiss nearestMiss)
{
    /// <summary>Plans within this share of the best may be in the wrong order, by the table's error.</summary>
    private const double TableError = 1e-6;

    /// <summary>Each one costs some hundreds of solutions of the display's equation.</summary>
    private const int MostFinalists = 8;

    /// <summary>The factor of length, each way, within which a finalist is solved again.</summary>
    private const double Reach = 1.01;

    /// <summary>The share of its value within which a finalist is solved.</summary>
    private const double Gap = 1e-9;

    /// <summary>
    /// Rounding can put a plan on the wrong side of the edge that it lies on, so q is moved by these shares in turn.
    /// </summary>
    private static readonly double[] Nudges = [0, -1e-14, 1e-14, -1e-12, 1e-12, -1e-10, 1e-10, -1e-8, 1e-8];

    private readonly List<(PlanFamily Family, SizeAndValue Plan)> found = [];

    /// <summary>The least value so far.</summary>
    public double Best { get; private set; } = double.PositiveInfinity;

    /// <summary>The value that beats the best so far by this share of it; a negative share lets ties in.</summary>
    public double BetterBy(double gap) => double.IsFinite(Best) ? Best - gap * Math.Abs(Best) : nearestMiss.Ceiling;

    public void Add(in PlanFamily family, SizeAndValue? plan)
    {
        if (plan is not { } given || given.Value > BetterBy(-TableError))
            return;
        found.Add((family, given));
        Best = Math.Min(Best, given.Value);
    }

    /// <summary>
    /// Enters the best few among some plans. If the model passes none of them, it takes the next best.
    /// </summary>
    public void SettleInto(BestPlans bestPlans, CancellationToken cancellation)
    {
        var solver = new FamilySolver(model, DisplayTable.For(model, isExact: true), maxShipments, nearestMiss);
        var tie = BetterBy(-ExactModel.Tolerance);
        var ranked = found
            .OrderBy(one => Math.Max(one.Plan.Value, tie))
            .ThenBy(one => (one.Family.Shipments, one.Family.Transfers))
            .ThenBy(one => one.Family.PlanWith(one.Plan.Size).Feeds, Feeds.DictionaryOrder)
            .ThenBy(one => one.Plan.Value)
            .DistinctBy(one => one.Family.PlanWith(1));
        var passed = 0;
        foreach (var (family, rough) in ranked)
        {
            cancellation.ThrowIfCancellationRequested();
            if (passed == MostFinalists || rough.Value > bestPlans.Best + TableError * Math.Abs(bestPlans.Best))
                return;
            var lengths = new LogRange(rough.Length / Reach, rough.Length * Reach);
            var exact = solver.Best(family, lengths, double.PositiveInfinity, Gap) ?? rough;
            if (Passed(family, exact) is not { } result)
                continue;
            passed++;
            if (result.Value <= bestPlans.Cutoff)
                bestPlans.Add(result.Plan, result.Value);
        }
    }

    /// <summary>The model's result for a plan, or null if it breaks a rule or a limit, or has no cost.</summary>
    public Result? Feasible(Plan plan)
    {
        try
        {
            var result = model.Evaluate(plan);
            return result.Violations.Count == 0 ? result : null;
        }
        catch (NoPlanException)
        {
            return null;
        }
    }

    private Result? Passed(PlanFamily family, SizeAndValue expected)
    {
        var largest = new Limits(model.Scenario).Transfer;
        var sizes = Nudges.Select(nudge => Math.Min(expected.Size, largest) * (1 + nudge)).Where(size => size <= largest);
        var results = sizes.Select(size => Feasible(family.PlanWith(size))).OfType<Result>();
        bool IsAsExpected(Result result) => result.Value <= expected.Value + TableError * Math.Abs(result.AverageCost);
        return results.FirstOrDefault(IsAsExpected) ?? results.MinBy(result => result.Value);
    }
}
