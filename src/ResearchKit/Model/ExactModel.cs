namespace ResearchKit;

/// <summary>The physical system: vendor, warehouse and display, with no approximation.</summary>
public static class ExactModel
{
    /// <summary>Relative slack in the rules, in the timing of events, and between plans that tie.</summary>
    internal const double Tolerance = 1e-9;

    /// <summary>Costs a plan. One that breaks a rule is costed all the same, and its violations are listed.</summary>
    /// <exception cref="NoPlanException">No first shipment closes the cycle, so the plan has no cost.</exception>
    public static Result Evaluate(Scenario scenario, Plan plan)
    {
        Supervision.ThrowIfStopped();
        var (n, q) = (plan.Transfers, plan.TransferSize);
        var display = new DisplayArea(scenario);
        var interval = display.TimeToSell(q);
        var warehouse = new Warehouse(scenario.WarehouseDecay, n, q, interval);
        var vendor = new Vendor(scenario, plan.Shipments).Divide(plan.Shipments, plan.Ratio);
        vendor.Supply(warehouse.Requirement);
        if (!vendor.CanMake)
        {
            throw new NoPlanException(
                "This plan has no cost: no first shipment closes the cycle, because goods decay as fast as the vendor "
                + "can make them. Try smaller or fewer transfers, or more shipments.");
        }

        var (trough, peak) = warehouse.Extremes(vendor);
        var (stored, shown) = (warehouse.StockTime(vendor), n * display.StockTime(q));
        var totals = new CycleTotals(
            plan.Shipments, n, interval, vendor.StockTime, stored, shown,
            VendorDecayed: scenario.VendorDecay * vendor.StockTime,
            BuyerDecayed: scenario.WarehouseDecay * stored + scenario.DisplayDecay * shown,
            Sold: n * q - scenario.DisplayDecay * shown);

        // A capacity of 0 leaves no relative slack, so the peak is also allowed its own rounding error.
        (Violation Rule, bool Broken)[] rules =
        [
            (Violation.Shortage, trough < -Tolerance * n * q),
            (Violation.Production, Exceeds(vendor.ProductionTime, n * interval)),
            (Violation.WarehouseCapacity, Exceeds(peak, scenario.WarehouseCapacity) && peak > 1e-13 * n * q),
            (Violation.VendorCapacity, Exceeds(vendor.Largest, scenario.VendorCapacity)),
            (Violation.DisplayCapacity, Exceeds(q + scenario.DisplayBuffer, scenario.DisplayCapacity)),
        ];
        return new Result(Reading.Exact, scenario, plan, vendor, totals, peak, [.. rules.Where(r => r.Broken).Select(r => r.Rule)]);
    }

    private static bool Exceeds(double amount, double? limit) => amount > limit * (1 + Tolerance);
}
