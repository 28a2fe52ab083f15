namespace ResearchKit;

/// <summary>The physical system: vendor, warehouse and display, with no approximation.</summary>
public static class ExactModel
{
    /// <summary>Relative slack in the rules, in the timing of events, and between plans that tie.</summary>
    internal const double Tolerance = 1e-9;

    /// <summary>Costs a plan of either policy. One that breaks a rule is costed all the same, and its violations are listed.</summary>
    /// <exception cref="NoPlanException">The vendor cannot make the shipments, so the plan has no cost.</exception>
    public static Result Evaluate(Scenario scenario, Plan plan)
    {
        Supervision.ThrowIfStopped();
        var (n, q) = (plan.Transfers, plan.TransferSize);
        var display = new DisplayArea(scenario);
        var interval = display.TimeToSell(q);
        var supply = plan.Feeds is { } feeds ? WhenNeeded(scenario, plan, feeds, interval) : WhenMade(scenario, plan, interval);

        var shown = n * display.StockTime(q);
        var totals = new CycleTotals(
            plan.Shipments, n, interval, supply.Run.StockTime, supply.StockTime, shown,
            VendorDecayed: scenario.VendorDecay * supply.Run.StockTime,
            BuyerDecayed: supply.Decayed + scenario.DisplayDecay * shown,
            Sold: n * q - scenario.DisplayDecay * shown);

        // A capacity of 0 leaves no relative slack, so the peak is also allowed its own rounding error.
        (Violation Rule, bool Broken)[] rules =
        [
            (Violation.Shortage, supply.Trough < -Tolerance * n * q),
            (Violation.Production, Exceeds(supply.Run.Duration, n * interval)),
            (Violation.WarehouseCapacity, Exceeds(supply.Peak, scenario.WarehouseCapacity) && supply.Peak > 1e-13 * n * q),
            (Violation.VendorCapacity, Exceeds(supply.Run.Peak, scenario.VendorCapacity)),
            (Violation.DisplayCapacity, Exceeds(q + scenario.DisplayBuffer, scenario.DisplayCapacity)),
        ];
        return new Result(Reading.Exact, scenario, plan, supply.Run, totals, supply.Peak, [.. rules.Where(r => r.Broken).Select(r => r.Rule)]);
    }

    private static Supply WhenMade(Scenario scenario, Plan plan, double interval)
    {
        var warehouse = new Warehouse(scenario.WarehouseDecay, plan.Transfers, plan.TransferSize, interval);
        var vendor = new Vendor(scenario, plan.Shipments).Divide(plan.Shipments, plan.Ratio);
        vendor.Supply(warehouse.Requirement);
        if (!vendor.CanMake)
        {
            throw new NoPlanException(
                "This plan has no cost: no first shipment closes the cycle, because goods decay as fast as the vendor "
                + "can make them. Try smaller or fewer transfers, or more shipments.");
        }
        var (trough, peak) = warehouse.Extremes(vendor);
        var decayed = scenario.WarehouseDecay * warehouse.StockTime(vendor);
        return new(ProductionRun.Of(vendor, scenario), warehouse.SettledStockTime(vendor, trough), decayed, trough, peak);
    }

    private static Supply WhenNeeded(Scenario scenario, Plan plan, Feeds feeds, double interval)
    {
        if ((plan.Shipments, plan.Transfers, plan.Ratio) != (feeds.Count, feeds.Sum(), 1))
        {
            throw new InvalidInputException(
                $"feeds: {feeds} settle the shipments and the transfers, and have no ratio. Use Plan.WhenNeeded.");
        }

        var run = new HeldRun(scenario, feeds.Count);
        run.LayOut(feeds.Span, plan.TransferSize, interval);
        if (!run.CanMake)
        {
            throw new NoPlanException(
                "This plan has no cost: however early the run starts, goods decay as fast as the vendor can make them. "
                + "Try smaller transfers, or smaller feeds.");
        }
        return new(ProductionRun.Of(run), run.WarehouseStockTime, scenario.WarehouseDecay * run.WarehouseStockTime, Trough: 0, run.WarehousePeak);
    }

    private static bool Exceeds(double amount, double? limit) => amount > limit * (1 + Tolerance);

    /// <summary>All that the policy decides: the run, and the warehouse's stock-time, losses and extremes.</summary>
    private sealed record Supply(ProductionRun Run, double StockTime, double Decayed, double Trough, double Peak);
}
