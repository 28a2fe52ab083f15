namespace ResearchKit;

/// <summary>
/// Costs given feeds at a given q, and measures them against the limits. It is the model's <see cref="HeldRun"/> under
/// the search's <see cref="Objective"/>, without the rest of a <see cref="Result"/>, and allocates nothing.
/// </summary>
internal sealed class FeedEvaluator(Scenario scenario, int maxShipments)
{
    private readonly Objective objective = new(scenario);
    private readonly Limits limits = new(scenario);
    private readonly HeldRun run = new(scenario, maxShipments);

    public bool HasVendorCapacity => scenario.VendorCapacity is not null;

    public SizeTrial Evaluate(ReadOnlySpan<int> feeds, in Refill refill)
    {
        run.LayOut(feeds, refill.Size, refill.Interval);
        if (!run.CanMake)
            return SizeTrial.NoRun;

        var value = objective.Value(feeds.Length, run.Transfers, run.StockTime, run.WarehouseStockTime, refill);
        var cycleTime = run.Transfers * refill.Interval;
        var productionExcess = (run.End - run.Start) / cycleTime - 1;
        var warehouseExcess = run.WarehousePeak > 0
            ? Math.Min(run.WarehousePeak / limits.Warehouse - 1, SizeTrial.FarOver)
            : SizeTrial.Unused;
        var vendorExcess = scenario.VendorCapacity is { } capacity ? run.Peak() / capacity - 1 : SizeTrial.Unused;
        var displayExcess = refill.Size / limits.Transfer - 1;
        return new SizeTrial(value, productionExcess, warehouseExcess, vendorExcess, displayExcess);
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
