namespace ResearchKit;

/// <summary>
/// The exact model with a reader's own demand, decay on display, extra cost or limits. What is left out stays as the
/// scenario has it. The functions are called many times, and a sweep calls them from several threads, so each must
/// depend on its arguments alone. See docs/own-model.md.
/// </summary>
/// <param name="Scenario">All the other rates, costs and limits.</param>
public sealed record CustomModel(Scenario Scenario)
{
    /// <summary>Units sold a year, given the stock on display and the years since the last refill.</summary>
    public Func<double, double, double>? Demand { get; init; }

    /// <summary>The rate of decay on display, per year, given the years since the last refill.</summary>
    public Func<double, double>? DisplayDecay { get; init; }

    /// <summary>Money a cycle, given the plan as it is costed without this. It may jump, and may be negative.</summary>
    public Func<Result, double>? ExtraCost { get; init; }

    /// <summary>Further limits on a plan. They see its cost with the extra cost in it.</summary>
    public IReadOnlyList<Limit> Limits { get; init => field = Checked(value); } = [];

    /// <summary>The names of the members that change what a plan sells or costs.</summary>
    internal string[] OwnLaws =>
    [
        .. NameIfGiven(Demand, nameof(Demand)),
        .. NameIfGiven(DisplayDecay, nameof(DisplayDecay)),
        .. NameIfGiven(ExtraCost, nameof(ExtraCost)),
    ];

    internal bool HasOwnDisplay => Demand is not null || DisplayDecay is not null;

    internal IDisplay Display => HasOwnDisplay ? new OwnDisplay(this) : new PlainDisplay(Scenario);

    /// <summary>Costs any plan. One that breaks a rule or a limit is costed all the same, and says which.</summary>
    /// <exception cref="NoPlanException">The vendor cannot make the shipments, so the plan has no cost.</exception>
    /// <exception cref="InvalidInputException">One of the functions fails, or never empties the display.</exception>
    public Result Evaluate(Plan plan)
    {
        var costed = WithExtraCost(ExactModel.Evaluate(Scenario, plan, Display));
        Result.RequireFinite(costed.Value);
        var broken = Limits.Where(limit => ExcessOf(limit, costed) > 0).Select(limit => limit.Name);
        return costed.Breaking([.. broken]);
    }

    /// <summary>
    /// The best plan that a search finds: the cheapest, or the most profitable where there is a price.
    /// </summary>
    /// <param name="dispatch">When shipments leave.</param>
    /// <param name="ratio">
    /// λ for shipping when made. If left out it is 1, or free with <see cref="Dispatch.Best"/>.
    /// </param>
    /// <param name="box">The plans to choose from; <see cref="SearchBox.Default"/> if left out.</param>
    /// <param name="progress">Told the share of the work that is done.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <exception cref="NoPlanException">No plan keeps the rules and the limits, or none is best.</exception>
    /// <exception cref="InvalidInputException">One of the functions fails, or never empties the display.</exception>
    public Result Solve(
        Dispatch dispatch = Dispatch.WhenMade, ShipmentRatio? ratio = null, SearchBox? box = null,
        IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        if (OwnLaws.Length + Limits.Count > 0)
            return Optimizer.Choose(dispatch, ratio, box, progress, Search, cancellation);
        return Optimizer.SolveWith(dispatch, Scenario, ratio, Reading.Exact, box, progress, cancellation).Under(this);
    }

    internal Result WithExtraCost(Result plain)
    {
        var before = plain.Under(this);
        return ExtraCost is { } cost ? before.Under(this, OwnFunction.Of(before, cost, nameof(ExtraCost))) : before;
    }

    internal static double ExcessOf(Limit limit, Result result) =>
        OwnFunction.Of(result, limit.Excess, "The limit", limit.Name);

    private static string[] NameIfGiven(Delegate? law, string name) => law is null ? [] : [name];

    private static Limit[] Checked(IReadOnlyList<Limit> limits)
    {
        foreach (var (index, limit) in limits.Index())
        {
            if (string.IsNullOrWhiteSpace(limit?.Name) || limit.Excess is null)
                throw new InvalidInputException($"Limits[{index}]: give it a name and a function.");
        }
        return [.. limits];
    }

    private Result Search(
        ShipmentRatio? ratio, SearchBox box, IProgress<double>? progress, CancellationToken cancellation)
    {
        // Whatever the search calls stops with it, and only the search reports progress.
        using var supervision = Supervision.Begin(progress: null, cancellation);
        var search = new CustomSearch(this, box, cancellation);
        return Obstacles.UnlessOverflowing(
            () => ratio is { } whenMade ? search.WhenMade(whenMade, progress) : search.WhenNeeded(progress));
    }
}
