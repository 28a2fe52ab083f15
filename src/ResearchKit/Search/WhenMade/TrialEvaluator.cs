namespace ResearchKit;

/// <summary>
/// Works out the value and the rules of a plan from its run's length L, without allocating. The model goes the other
/// way, from q to the run, but near P/α₁ the run's timing then hangs on the last digits of q [docs/method.md, "Plans
/// by the length of their run"].
/// </summary>
internal sealed class TrialEvaluator(
    Scenario scenario, Objective objective, Limits limits, SizeGrid grid, int maxShipments) : IPlanEvaluator
{
    private readonly TransferSizer sizer = new(scenario, grid);

    /// <summary>The run of the last plan.</summary>
    public Vendor Vendor { get; } = new(scenario, maxShipments);

    /// <summary>Its refill, unless its numbers overflowed.</summary>
    public Refill Refill { get; private set; }

    public double Evaluate(
        in PlanFamily family, double length, TrialPlan? trial = null, int mostShipments = int.MaxValue)
    {
        var n = family.Transfers;
        Vendor.Divide(family.Shipments, family.Ratio).RunFor(length);
        var size = sizer.SizeFor(n, Vendor.Supplied);
        if (double.IsNaN(size))
        {
            trial?.SetOverflowed(length);
            return double.PositiveInfinity;
        }

        Refill = grid.At(size);
        var warehouse = family.WarehouseAt(Refill, scenario);
        var value = objective.Value(family.Shipments, n, Vendor.StockTime, warehouse.StockTime(Vendor), Refill);
        trial?.Set(length, value, Vendor, warehouse, limits, mostShipments);
        return value;
    }
}
