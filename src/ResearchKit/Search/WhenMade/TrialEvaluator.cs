namespace ResearchKit;

/// <summary>
/// Works out the value and the rules of a plan from its run's length L, without allocating. The model goes the other
/// way, from q to the run, but near P/α₁ the run's timing then hangs on the last digits of q [docs/method.md, "Plans
/// by the length of their run"].
/// </summary>
internal sealed class TrialEvaluator(
    Scenario scenario, Objective objective, Limits limits, SizeGrid grid, int maxShipments)
{
    /// <summary>
    /// A slope is the change in value over this share of L. A shorter step loses digits to rounding, and a longer one
    /// feels the curve.
    /// </summary>
    public const double SlopeStep = 1e-5;

    private readonly Vendor vendor = new(scenario, maxShipments);
    private readonly TransferSizer sizer = new(scenario);

    /// <summary>
    /// The value at this length. If a trial is given, the plan is written to it by <see cref="TrialPlan.Set"/>.
    /// </summary>
    public double Evaluate(
        in PlanFamily family, double length, TrialPlan? trial = null, int mostShipments = int.MaxValue)
    {
        var n = family.Transfers;
        vendor.Divide(family.Shipments, family.Ratio).RunFor(length);
        var size = sizer.SizeFor(n, vendor.Supplied);
        if (double.IsNaN(size))
        {
            trial?.SetOverflowed(length);
            return double.PositiveInfinity;
        }

        var refill = grid.At(size);
        var warehouse = family.WarehouseAt(refill, scenario);
        var value = objective.Value(family.Shipments, n, vendor.StockTime, warehouse.StockTime(vendor), refill);
        trial?.Set(length, value, vendor, warehouse, limits, mostShipments);
        return value;
    }

    /// <summary>The slope of the value just above a length at which the value is known.</summary>
    public double Slope(in PlanFamily family, double length, double value)
    {
        var rise = Evaluate(family, length * (1 + SlopeStep)) - value;
        return rise / (length * SlopeStep);
    }
}
