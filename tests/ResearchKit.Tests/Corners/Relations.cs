namespace ResearchKit.Tests;

/// <summary>
/// What must hold between the best plans of one seeded <see cref="WideScenario"/> and those of its neighbours. No slow
/// search is needed as an oracle: each solve is checked by the others.
/// </summary>
internal sealed class Relations
{
    /// <summary>
    /// As a share of the cost. Plans that tie differ by 10⁻⁹, and near P/α₁ the model's own rounding reaches 10⁻⁸.
    /// </summary>
    private const double Rounding = 1e-7;

    /// <summary>A free ratio is refined until no range of it could gain this share.</summary>
    private const double FreeRatioGap = 1e-5;

    /// <summary>
    /// A free ratio takes ten times as long as a given one, so it is tried on one scenario in this many.
    /// </summary>
    private const int FreeRatioOneIn = 4;

    /// <summary>
    /// Shipping when needed promises the best plan only in a box that is tried in full, as these are.
    /// </summary>
    private static readonly SearchBox Small = new() { MaxShipments = 2, MaxTransfers = 5 },
        LessSmall = new() { MaxShipments = 3, MaxTransfers = 7 };

    private static readonly SearchBox Large = new() { MaxShipments = 12, MaxTransfers = 120 };

    private readonly int seed;
    private readonly Draw draw;
    private readonly Scenario scenario;
    private readonly List<string> broken = [];

    private Relations(int seed)
    {
        this.seed = seed;
        draw = new Draw(seed);
        scenario = WideScenario.Draw(draw);
    }

    /// <summary>A sentence for each relation that fails.</summary>
    public static List<string> BrokenBy(int seed)
    {
        var relations = new Relations(seed);
        relations.CheckAll();
        return relations.broken;
    }

    private void CheckAll()
    {
        var ratio = draw.Chance(0.35) ? 1 : draw.Between(SearchBox.Default.MinRatio, SearchBox.Default.MaxRatio);
        var given = CheckPolicy(Dispatch.WhenMade, ratio, SearchBox.Default, Large);
        CheckPolicy(Dispatch.WhenNeeded, ratio: null, Small, LessSmall);
        if (seed % FreeRatioOneIn == 0)
            CheckFreeRatio(given);
    }

    private Result CheckPolicy(Dispatch dispatch, ShipmentRatio? ratio, SearchBox box, SearchBox largerBox)
    {
        var best = Solve(dispatch, scenario, ratio, box);
        var inLarger = Solve(dispatch, scenario, ratio, largerBox);
        RequireNoWorse(inLarger, best, "a larger box");
        if (inLarger is not null && box.Holds(inLarger.Plan.Shipments, inLarger.Plan.Transfers))
            RequireNoWorse(best, inLarger, "the smaller box, which holds the larger one's plan,");

        if (Relieved() is var (field, relieved))
            RequireNoWorse(Solve(dispatch, relieved, ratio, box), best, $"an easier {field}");
        return best;
    }

    private void CheckFreeRatio(Result given)
    {
        var box = SearchBox.Default;
        if (Solve(Dispatch.WhenMade, scenario, ShipmentRatio.Optimal, box) is not { } free)
            return;
        RequireNoWorse(free, given, "a free ratio", FreeRatioGap);

        var nearby = Math.Clamp(free.Plan.Ratio * draw.Between(0.98, 1.02), box.MinRatio, box.MaxRatio);
        RequireNoWorse(free, Solve(Dispatch.WhenMade, scenario, nearby, box), "a free ratio", FreeRatioGap);
    }

    /// <summary>The scenario with one of its costs lowered, or one of its capacities raised.</summary>
    private (ScenarioField Field, Scenario Scenario)? Relieved()
    {
        var fields = ScenarioField.All
            .Where(field => WideScenario.RangeOf(field).Relief != Relief.None && field.Get(scenario) > 0)
            .ToList();
        if (fields.Count == 0)
            return null;

        var chosen = fields[draw.Whole(0, fields.Count - 1)];
        var factor = draw.Between(1.001, 2);
        var change = WideScenario.RangeOf(chosen).Relief == Relief.Higher ? factor : 1 / factor;
        return (chosen, chosen.Set(scenario, chosen.Get(scenario).Value * change));
    }

    /// <summary>The best plan, or null where none is best. Every wide scenario has some feasible plan.</summary>
    private Result Solve(Dispatch dispatch, Scenario solved, ShipmentRatio? ratio, SearchBox box)
    {
        try
        {
            var best = Optimizer.SolveWith(dispatch, solved, ratio, box: box);
            double[] amounts = [best.VendorStockTime, best.WarehouseStockTime, best.UnitsDecayed, best.UnitsSold];
            if (best.Violations.Count > 0 || !amounts.All(amount => amount >= 0))
                broken.Add($"Seed {seed}: {best.Plan} breaks a rule, or has a negative amount.");
            return best;
        }
        catch (NoPlanException refusal)
        {
            if (!refusal.Message.StartsWith("No best plan", StringComparison.Ordinal))
                broken.Add($"Seed {seed}, {dispatch}: {refusal.Message}");
            return null;
        }
    }

    private void RequireNoWorse(Result result, Result other, string what, double gap = 0)
    {
        if (result is null || other is null)
            return;
        var excess = Draw.Value(result) - Draw.Value(other);
        var allowed = gap * Math.Abs(Draw.Value(result)) + Rounding * other.AverageCost;
        if (excess > allowed)
        {
            var share = excess / other.AverageCost;
            broken.Add($"Seed {seed}: {what} is worse by {share:G2} of the cost. {result.Plan} loses to {other.Plan}.");
        }
    }
}
