namespace ResearchKit;

/// <summary>
/// A <see cref="CustomModel"/> as the searches see it, under either policy. Its limits join the rules, and a smooth
/// <see cref="Floor"/> stands for its extra cost.
/// </summary>
internal sealed class CustomEvaluator : IPlanEvaluator
{
    private readonly CustomModel model;
    private readonly Scenario scenario;
    private readonly IDisplay display;
    private readonly Objective objective;
    private readonly Limits limits;
    private readonly TrialEvaluator whenMade;
    private readonly HeldRun whenNeeded;
    private readonly NearestMiss nearestMiss;
    private Refill refill;

    public CustomEvaluator(CustomModel model, IDisplay display, SizeGrid grid, int maxShipments, NearestMiss nearestMiss)
    {
        this.model = model;
        this.display = display;
        this.nearestMiss = nearestMiss;
        scenario = model.Scenario;
        objective = new Objective(scenario);
        limits = new Limits(scenario);
        Grid = grid;
        whenMade = new TrialEvaluator(scenario, objective, limits, grid, maxShipments);
        whenNeeded = new HeldRun(scenario, maxShipments);
    }

    public SizeGrid Grid { get; }

    /// <summary>What <see cref="Evaluate"/> charges for the extra cost.</summary>
    public ExtraCostFloor Floor { get; set; }

    public double Evaluate(
        in PlanFamily family, double length, TrialPlan? trial = null, int mostShipments = int.MaxValue)
    {
        var value = LayOut(family, length, trial);
        if (!double.IsFinite(value))
            return value;
        value += Floor.At(family.Ratio, length) / (family.Transfers * refill.Interval);
        if (trial is null)
            return value;

        trial.Value = value;
        if (model.Limits.Count > 0)
            AddLimits(family, length, trial);
        return value;
    }

    /// <summary>The plan with its true extra cost, or null if its numbers overflow.</summary>
    public Result? Costed(in PlanFamily family, double length) =>
        double.IsFinite(LayOut(family, length, trial: null)) ? Account(family) : null;

    /// <summary>Whether the family has a plan of this length, feasible or not.</summary>
    public bool HasPlan(in PlanFamily family, double length) => double.IsFinite(LayOut(family, length, trial: null));

    /// <summary>The value without the extra cost.</summary>
    private double LayOut(in PlanFamily family, double length, TrialPlan? trial)
    {
        if (family.Feeds is not { } feeds)
        {
            var made = whenMade.Evaluate(family, length, trial);
            refill = whenMade.Refill;
            return made;
        }

        refill = Grid.At(length);
        var run = whenNeeded;
        run.LayOut(feeds, refill.Size, refill.Interval);
        if (!run.CanMake)
        {
            trial?.SetOverflowed(length);
            return double.PositiveInfinity;
        }
        var value = objective.Value(feeds.Length, run.Transfers, run.StockTime, run.WarehouseStockTime, refill);
        trial?.Set(value, run.Transfers, run.Usage(refill.Size, scenario.VendorCapacity is not null), limits);
        return value;
    }

    private void AddLimits(in PlanFamily family, double length, TrialPlan trial)
    {
        if (Account(family) is not { } result)
        {
            trial.SetOverflowed(length);
            return;
        }

        var miss = default(Miss);
        foreach (var limit in model.Limits)
        {
            var excess = CustomModel.ExcessOf(limit, result);
            trial.AddOwnLimit(excess);
            miss = miss.With(excess);
        }
        nearestMiss.Consider(result, miss);
    }

    /// <summary>The result of the plan that was laid out last, or null if its cost overflows.</summary>
    private Result? Account(in PlanFamily family)
    {
        var supply = family.Feeds is null
            ? Supply.Of(scenario, whenMade.Vendor, family.WarehouseAt(refill, scenario))
            : Supply.Of(scenario, whenNeeded);
        try
        {
            var plain = ExactModel.Account(scenario, family.PlanWith(refill.Size), new Refills(display, refill), supply);
            return model.WithExtraCost(plain);
        }
        catch (NoPlanException)
        {
            return null;
        }
    }
}
