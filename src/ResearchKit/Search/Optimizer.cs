namespace ResearchKit;

/// <summary>Finds the best plan. Calls share no state, so any number may run at once.</summary>
public static class Optimizer
{
    /// <summary>
    /// The cheapest feasible plan in the box, or the most profitable where the scenario has a price.
    /// </summary>
    /// <param name="scenario">The item's rates, costs and limits.</param>
    /// <param name="ratio">λ: a number, or <see cref="ShipmentRatio.Optimal"/>. Equal shipments if left out.</param>
    /// <param name="reading">The version of the model.</param>
    /// <param name="box">The plans to choose from; <see cref="SearchBox.Default"/> if left out.</param>
    /// <param name="progress">Told the share of the work that is done.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <exception cref="NoPlanException">No plan is feasible, or none is best.</exception>
    /// <exception cref="InvalidInputException">The reading cannot take this scenario or this ratio.</exception>
    public static Result Solve(
        Scenario scenario, ShipmentRatio ratio = default, Reading reading = Reading.Exact, SearchBox? box = null,
        IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        box ??= SearchBox.Default;
        box.RequireOrdered();
        progress ??= Supervision.Progress;
        cancellation = Supervision.Or(cancellation);
        if (reading != Reading.Exact)
        {
            var given = ratio.Value ?? throw new InvalidInputException(
                "ratio: optimal needs the exact reading. The paper's readings need a number.");
            var corrections = reading == Reading.Corrected ? Errata.All : Errata.None;
            return PaperModel.Solve(scenario, corrections, given, box, progress, cancellation);
        }

        var plan = BestPlan(scenario, box, () => new WhenMadeSearch(scenario, box, cancellation).Run(ratio, progress));
        // One shipment has no ratio to speak of.
        if (ratio.IsOptimal && plan.Shipments == 1)
            plan = plan with { Ratio = 1 };
        return Settled(scenario, plan).FoundIn(box, ratio.IsOptimal);
    }

    /// <summary>
    /// The best plan under a policy of dispatch, or under the better of the two. A tie goes to shipping when made.
    /// </summary>
    /// <param name="dispatch">When shipments leave.</param>
    /// <param name="scenario">The item's rates, costs and limits.</param>
    /// <param name="ratio">
    /// λ for shipping when made. If left out it is 1, or free with <see cref="Dispatch.Best"/>.
    /// </param>
    /// <param name="reading">Shipping when needed has the exact reading alone.</param>
    /// <param name="box">The plans to choose from; <see cref="SearchBox.Default"/> if left out.</param>
    /// <param name="progress">Told the share of the work that is done.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <exception cref="NoPlanException">No plan is feasible, or none is best.</exception>
    /// <exception cref="InvalidInputException">The policy cannot take this ratio or this reading.</exception>
    public static Result SolveWith(
        Dispatch dispatch, Scenario scenario, ShipmentRatio? ratio = null, Reading reading = Reading.Exact,
        SearchBox? box = null, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        if (dispatch == Dispatch.WhenMade)
            return Solve(scenario, ratio ?? 1, reading, box, progress, cancellation);

        if (reading != Reading.Exact)
        {
            throw new InvalidInputException(
                "dispatch: shipping when needed is not in the paper's model. Use the exact reading.");
        }
        return Choose(dispatch, ratio, box, progress, Search, cancellation);

        Result Search(ShipmentRatio? asked, SearchBox within, IProgress<double>? told, CancellationToken stop) =>
            asked is { } whenMade
                ? Solve(scenario, whenMade, reading, within, told, stop)
                : SolveWhenNeeded(scenario, within, told, stop);
    }

    /// <summary>
    /// Runs the search of the policy that is asked for, or both. A search with no ratio ships when needed.
    /// </summary>
    internal static Result Choose(
        Dispatch dispatch, ShipmentRatio? ratio, SearchBox? box, IProgress<double>? progress,
        Func<ShipmentRatio?, SearchBox, IProgress<double>?, CancellationToken, Result> search,
        CancellationToken cancellation)
    {
        RequireSearchable(dispatch, ratio);
        box ??= SearchBox.Default;
        box.RequireOrdered();
        progress ??= Supervision.Progress;
        cancellation = Supervision.Or(cancellation);
        if (dispatch != Dispatch.Best)
            return search(dispatch == Dispatch.WhenMade ? ratio ?? 1 : null, box, progress, cancellation);

        // A box with a minimum, or a limit of one's own, can leave either policy with no feasible plan.
        NoPlanException? refusal = null;
        Result? IfFeasible(ShipmentRatio? asked, IProgress<double>? told)
        {
            try
            {
                return search(asked, box, told, cancellation);
            }
            catch (NoPlanException none) when (none.IsInfeasible)
            {
                refusal ??= none;
                return null;
            }
        }

        // Only one of the two searches reports, so that the share done never goes back.
        var needed = IfFeasible(null, told: null);
        var made = IfFeasible(ratio ?? ShipmentRatio.Optimal, progress);
        if (needed is null || made is null)
            return needed ?? made ?? throw refusal!;
        var tie = ExactModel.Tolerance * Math.Abs(made.Value);
        return needed.Value < made.Value - tie ? needed : made;
    }

    private static void RequireSearchable(Dispatch dispatch, ShipmentRatio? ratio)
    {
        if (dispatch == Dispatch.Scheduled)
            throw new InvalidInputException("dispatch: a schedule is given, and not searched for. Evaluate it.");
        if (dispatch == Dispatch.WhenNeeded && ratio is not null)
        {
            throw new InvalidInputException(
                "ratio: shipping when needed has feeds and no ratio. "
                + "Leave the ratio out, or dispatch when-made or best.");
        }
    }

    private static Result SolveWhenNeeded(
        Scenario scenario, SearchBox box, IProgress<double>? progress, CancellationToken cancellation)
    {
        var plan = BestPlan(scenario, box, () => new WhenNeededSearch(scenario, box, cancellation).Run(progress));
        return Settled(scenario, plan).FoundIn(box, ratioIsFree: false);
    }

    private static Result Settled(Scenario scenario, Plan winner) =>
        FlatMinimum.Settle(winner, plan => ExactModel.Evaluate(scenario, plan));

    /// <summary>Runs a search and gives its winner, or throws the reason why there is none.</summary>
    private static Plan BestPlan(Scenario scenario, SearchBox box, Func<BestPlans> search)
    {
        if (Obstacles.BeforeSearch(scenario, box) is { } foreseen)
            throw new NoPlanException(foreseen);
        var bestPlans = Obstacles.UnlessOverflowing(search);
        if (Obstacles.AfterSearch(scenario, box, bestPlans) is { } found)
            throw new NoPlanException(found);
        return bestPlans.Winner!;
    }
}
