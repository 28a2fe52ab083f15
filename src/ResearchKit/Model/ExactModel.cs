namespace ResearchKit;

/// <summary>
/// The physical system: vendor, warehouse and display, with no approximation. Its formulas and rules are in
/// docs/model.md, "The exact reading" and "Shipping when needed".
/// </summary>
public static class ExactModel
{
    /// <summary>Relative slack in the rules, in the timing of events, and between plans that tie.</summary>
    internal const double Tolerance = 1e-9;

    /// <summary>
    /// The rounding error of the warehouse's peak, as a share of nq. A capacity of 0 leaves no relative slack, so the
    /// peak is allowed this too.
    /// </summary>
    private const double PeakRounding = 1e-13;

    /// <summary>
    /// Costs a plan of either policy. One that breaks a rule is costed all the same, and its violations are listed.
    /// </summary>
    /// <exception cref="NoPlanException">The vendor cannot make the shipments, so the plan has no cost.</exception>
    public static Result Evaluate(Scenario scenario, Plan plan)
    {
        Supervision.ThrowIfStopped();
        var n = plan.Transfers;
        var q = plan.TransferSize;
        var display = new DisplayArea(scenario);
        var interval = display.TimeToSell(q);
        var supply = SupplyOf(scenario, plan, interval);

        var shown = n * display.StockTime(q);
        var decayedOnDisplay = scenario.DisplayDecay * shown;
        var buyerDecayed = supply.Decayed + decayedOnDisplay;
        var sold = n * q - decayedOnDisplay;
        Violation[] violations = [.. BrokenRules(scenario, plan, supply, interval)];

        // A shipment that is late within the tolerance leaves the stock below zero for a moment, where decay would
        // add goods. Those were never made, so they come off the sales, and the units still balance.
        if (buyerDecayed < 0 && !violations.Contains(Violation.Shortage))
        {
            sold += buyerDecayed;
            buyerDecayed = 0;
        }

        var totals = new CycleTotals(
            plan.Shipments, n, interval, supply.Run.StockTime, supply.StockTime, shown,
            VendorDecayed: scenario.VendorDecay * supply.Run.StockTime,
            BuyerDecayed: buyerDecayed,
            Sold: Math.Max(sold, 0)); // Only rounding takes it below 0, where nearly all of a transfer decays.
        return new Result(Reading.Exact, scenario, plan, supply.Run, totals, supply.Peak, violations);
    }

    /// <summary>Whether <see cref="Evaluate"/> would find no violation, without costing the plan.</summary>
    internal static bool IsFeasible(Scenario scenario, Plan plan)
    {
        var interval = new DisplayArea(scenario).TimeToSell(plan.TransferSize);
        var supply = SupplyOf(scenario, plan, interval);
        return !BrokenRules(scenario, plan, supply, interval).Any();
    }

    private static Supply SupplyOf(Scenario scenario, Plan plan, double interval) => plan.Feeds is { } feeds
        ? WhenNeeded(scenario, plan, feeds, interval)
        : WhenMade(scenario, plan, interval);

    private static IEnumerable<Violation> BrokenRules(Scenario scenario, Plan plan, Supply supply, double interval)
    {
        var n = plan.Transfers;
        var q = plan.TransferSize;
        if (supply.Trough < -Tolerance * n * q)
            yield return Violation.Shortage;
        if (Exceeds(supply.Run.Duration, n * interval))
            yield return Violation.Production;
        if (Exceeds(supply.Peak, scenario.WarehouseCapacity) && supply.Peak > PeakRounding * n * q)
            yield return Violation.WarehouseCapacity;
        if (Exceeds(supply.Run.Peak, scenario.VendorCapacity))
            yield return Violation.VendorCapacity;
        if (Exceeds(q + scenario.DisplayBuffer, scenario.DisplayCapacity))
            yield return Violation.DisplayCapacity;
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
        var stockTime = warehouse.SettledStockTime(vendor, trough);
        return new(ProductionRun.Of(vendor, scenario), stockTime, decayed, trough, peak);
    }

    private static Supply WhenNeeded(Scenario scenario, Plan plan, Feeds feeds, double interval)
    {
        if (plan.Shipments != feeds.Count || plan.Transfers != feeds.Sum() || plan.Ratio != 1)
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
        var decayed = scenario.WarehouseDecay * run.WarehouseStockTime;
        return new(ProductionRun.Of(run), run.WarehouseStockTime, decayed, Trough: 0, run.WarehousePeak);
    }

    private static bool Exceeds(double amount, double? limit) => amount > limit * (1 + Tolerance);

    /// <summary>All that the policy decides: the run, and the warehouse's stock-time, losses and extremes.</summary>
    private sealed record Supply(ProductionRun Run, double StockTime, double Decayed, double Trough, double Peak);
}
