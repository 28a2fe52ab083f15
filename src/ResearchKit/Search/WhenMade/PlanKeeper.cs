namespace ResearchKit;

/// <summary>Enters the best plan of a family among the <see cref="BestPlans"/>, once the model has passed it.</summary>
internal sealed class PlanKeeper(Scenario scenario, Limits limits, SizeSearch sizes, BestPlans bestPlans)
{
    /// <summary>Keeps the best plan with a length in this range, if its value is at most the cutoff.</summary>
    public void KeepBest(in PlanFamily family, LogRange lengths, double cutoff)
    {
        if (sizes.Best(family, lengths, cutoff) is not { } best)
            return;
        var plan = family.PlanWith(Math.Min(best.Size, limits.Transfer));
        Result.RequireFinite(best.Value);
        if (ExactModel.IsFeasible(scenario, plan))
            bestPlans.Add(plan, best.Value);
    }
}
