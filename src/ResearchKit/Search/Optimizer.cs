namespace ResearchKit;

/// <summary>Finds the best plan. Calls share no state, so any number may run at once.</summary>
public static class Optimizer
{
    /// <summary>The cheapest feasible plan in the box, or the most profitable where the scenario has a price.</summary>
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
        (progress, cancellation) = (progress ?? Supervision.Progress, Supervision.Or(cancellation));
        if (reading != Reading.Exact)
        {
            var given = ratio.Value ?? throw new InvalidInputException("ratio: optimal needs the exact reading. The paper's readings need a number.");
            return PaperModel.Solve(scenario, reading == Reading.Corrected ? Errata.All : Errata.None, given, box, progress, cancellation);
        }

        if (Obstacles.BeforeSearch(scenario, box) is { } foreseen)
            throw new NoPlanException(foreseen);
        var search = new PlanSearch(scenario, box, cancellation);
        try
        {
            search.Run(ratio, progress);
        }
        catch (ArithmeticException)
        {
            throw new NoPlanException("No plan: the scenario's numbers overflow when multiplied. State money or goods in larger units.");
        }
        if (Obstacles.AfterSearch(scenario, box, search.Leaders) is { } found)
            throw new NoPlanException(found);

        var plan = search.Leaders.Winner!;
        if (ratio.IsOptimal && plan.Shipments == 1)
            plan = plan with { Ratio = 1 };
        return ExactModel.Evaluate(scenario, plan).FoundIn(box, ratio.IsOptimal);
    }
}
