namespace ResearchKit;

/// <summary>
/// Costs given feeds at a given q, and measures them against the limits. It is the model's <see cref="HeldRun"/> under
/// the search's <see cref="Objective"/>, without the rest of a <see cref="Result"/>, and allocates nothing.
/// </summary>
internal sealed class FeedEvaluator(Scenario scenario, int maxShipments)
{
    /// <summary>Stands for the excess over a capacity of 0, so that interpolation stays finite.</summary>
    private const double HugeExcess = 1e6;

    private readonly Objective objective = new(scenario);
    private readonly Limits limits = new(scenario);
    private readonly HeldRun run = new(scenario, maxShipments);

    public bool HasMendableRule => Array.Exists(limits.Rules, limit => !limit.Rule.IsCeiling);

    public SizeTrial Evaluate(ReadOnlySpan<int> feeds, in Refill refill)
    {
        run.LayOut(feeds, refill.Size, refill.Interval);
        if (!run.CanMake)
            return SizeTrial.NoRun;

        var value = objective.Value(feeds.Length, run.Transfers, run.StockTime, run.WarehouseStockTime, refill);
        var usage = run.Usage(refill.Size, withVendorPeak: scenario.VendorCapacity is not null);
        var ceilingExcess = SizeTrial.Unused;
        var mendableExcess = SizeTrial.Unused;
        foreach (var (rule, room) in limits.Rules)
        {
            var amount = rule.Amount(usage);
            var excess = amount > 0 ? double.MinNative(amount / room - 1, HugeExcess) : SizeTrial.Unused;
            if (rule.IsCeiling)
                ceilingExcess = double.MaxNative(excess, ceilingExcess);
            else
                mendableExcess = double.MaxNative(excess, mendableExcess);
        }
        return new SizeTrial(value, usage.RunTime / usage.CycleTime, ceilingExcess, mendableExcess);
    }

    /// <summary>
    /// The least that stock at the vendor and in the warehouse costs a year, at this q or any larger. It is infinite if
    /// none of those is feasible [docs/feed-search.md, N6].
    /// </summary>
    public double LeastStockCostFrom(ReadOnlySpan<int> feeds, in Refill refill)
    {
        if (!Evaluate(feeds, refill).IsUnderCeiling)
            return double.PositiveInfinity;
        var largestShipment = run.WarehousePeak + refill.Size;
        if (largestShipment > scenario.VendorCapacity * (1 + Limits.Slack))
            return double.PositiveInfinity;

        var vendorCost = objective.VendorWeight * run.LeastStockTime();
        var warehouseCost = objective.WarehouseWeight * run.WarehouseStockTime;
        return (vendorCost + warehouseCost) / (run.Transfers * refill.Interval);
    }

    /// <summary>The least that the rest of the value can be between two points of the grid [N6].</summary>
    public double LeastOtherValue(ReadOnlySpan<int> feeds, SizeGrid.Node low, SizeGrid.Node high)
    {
        var transfers = 0;
        foreach (var feed in feeds)
            transfers += feed;

        var fixedCost = objective.FixedCost(feeds.Length, transfers) * high.Frequency / transfers;
        var displayCost = objective.DisplayWeight * low.MeanStock;
        var bestOutflow = objective.Margin > 0 ? high.Outflow : low.Outflow;
        return fixedCost + displayCost - objective.Margin * bestOutflow;
    }

    /// <summary>The number of intervals from the end of the run to the end of the cycle.</summary>
    public double Slack(ReadOnlySpan<int> feeds, in Refill refill)
    {
        run.LayOut(feeds, refill.Size, refill.Interval);
        return run.Transfers - run.End / refill.Interval;
    }
}
