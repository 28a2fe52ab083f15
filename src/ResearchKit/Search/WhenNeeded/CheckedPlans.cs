namespace ResearchKit;

/// <summary>The best plans so far. The model has the last word on every plan that is kept.</summary>
internal sealed class CheckedPlans(Func<Plan, bool> isFeasible)
{
    public BestPlans Best { get; } = new();

    /// <summary>Keeps the plan if it wins or ties and breaks no rule, and says whether it did.</summary>
    public bool TryAdd(int[] feeds, SizedValue sized)
    {
        // A shape whose numbers overflow has feeds of 0. It can lead a search on, but is no plan.
        if (!sized.Exists || sized.Value > Best.Cutoff || feeds.Contains(0))
            return false;
        var plan = Plan.WhenNeeded(feeds, sized.Size);
        if (!isFeasible(plan))
            return false;
        Best.Add(plan, sized.Value);
        return true;
    }
}
