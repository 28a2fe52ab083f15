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
    /// Costs a plan of either policy, or a schedule. One that breaks a rule is costed all the same, and its violations
    /// are listed.
    /// </summary>
    /// <exception cref="NoPlanException">The vendor cannot make the shipments, so the plan has no cost.</exception>
    public static Result Evaluate(Scenario scenario, Plan plan) => Evaluate(scenario, plan, new PlainDisplay(scenario));

    internal static Result Evaluate(Scenario scenario, Plan plan, IDisplay display)
    {
        Supervision.ThrowIfStopped();
        if (plan.Schedule is not { } schedule)
        {
            var refill = display.RefillOf(plan.TransferSize);
            return Account(scenario, plan, new Refills(display, refill), Supply.Of(scenario, plan, refill.Interval));
        }

        if (plan != Plan.Of(schedule))
        {
            throw new InvalidInputException(
                "schedule: it settles the shipments, the transfers and their sizes. Use Plan.Scheduled to change them.");
        }
        var refills = Refills.Of(display, schedule.TransferSizes);
        var supply = Supply.Of(scenario, schedule, refills.Unequal!, plan.Transfers * refills.Mean.Interval);
        return Account(scenario, plan, refills, supply);
    }

    /// <summary>Adds up a cycle whose parts are known.</summary>
    internal static Result Account(Scenario scenario, Plan plan, Refills refills, Supply supply)
    {
        var n = plan.Transfers;
        var mean = refills.Mean;
        var lostOnDisplay = n * mean.Lost;
        var buyerDecayed = supply.Decayed + lostOnDisplay;
        var sold = n * mean.Size - lostOnDisplay;
        var violations = BrokenRules(scenario, plan, supply, mean.Interval);

        // A shipment that is late within the tolerance leaves the stock below zero for a moment, where decay would
        // add goods. Those were never made, so they come off the sales, and the units still balance.
        if (buyerDecayed < 0 && !violations.Contains(Violation.Shortage))
        {
            sold += buyerDecayed;
            buyerDecayed = 0;
        }

        var totals = new CycleTotals(
            plan.Shipments, n, mean.Interval, supply.Run.StockTime, supply.StockTime, n * mean.StockTime,
            VendorDecayed: scenario.VendorDecay * supply.Run.StockTime,
            BuyerDecayed: buyerDecayed,
            Sold: Math.Max(sold, 0)); // Only rounding takes it below 0, where nearly all of a transfer decays.
        return new Result(Reading.Exact, scenario, plan, supply.Run, totals, supply.Peak, violations, refills);
    }

    /// <summary>Whether a plan with equal transfers breaks no rule, without costing it.</summary>
    internal static bool IsFeasible(Scenario scenario, Plan plan)
    {
        var interval = new DisplayArea(scenario).TimeToSell(plan.TransferSize);
        return BrokenRules(scenario, plan, Supply.Of(scenario, plan, interval), interval).Length == 0;
    }

    private static Violation[] BrokenRules(Scenario scenario, Plan plan, Supply supply, double meanInterval)
    {
        var transferred = plan.Transfers * plan.TransferSize;
        var usage = new Usage(
            supply.Run.Duration,
            CycleTime: plan.Transfers * meanInterval,
            WarehousePeak: supply.Peak > PeakRounding * transferred ? supply.Peak : 0,
            supply.Run.Peak,
            LargestTransfer: plan.Schedule?.TransferSizes.Max() ?? plan.TransferSize);

        Violation[] broken = supply.Trough < -Tolerance * transferred ? [Violation.Shortage] : [];
        foreach (var rule in Rule.All)
        {
            if (rule.IsBrokenBy(usage, scenario))
                broken = [.. broken, rule.Violation];
        }
        return broken;
    }
}
