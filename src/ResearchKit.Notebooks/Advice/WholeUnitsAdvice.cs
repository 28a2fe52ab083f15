using static System.FormattableString;
using static ResearchKit.Notebooks.Rounded;

namespace ResearchKit.Notebooks;

/// <summary>What a report says of a plan that moves so few units at a time that their fractions matter.</summary>
/// <param name="result">The plan that is reported.</param>
/// <param name="box">The limits for a plan in whole units.</param>
/// <param name="howToType">A sentence that gives a plan in a form that the reader can type.</param>
internal sealed class WholeUnitsAdvice(Result result, SearchBox box, Func<Plan, string> howToType)
{
    /// <summary>From this size on, rounding to the nearest unit changes a move by 5% at most.</summary>
    private const double FewUnits = 10;

    /// <summary>None, if every shipment and transfer is of more than a few units.</summary>
    public IEnumerable<string> Sentences()
    {
        var smallest = Math.Min(
            result.TransferSchedule.Min(transfer => transfer.Size),
            result.ShipmentSchedule.Min(shipment => shipment.Size));
        if (smallest >= FewUnits)
            return [];
        var fluid = $"This plan moves as little as {Counted(Units(smallest), "unit")} at a time, "
            + "and the model treats goods as a fluid: any fraction of a unit can move, sell or decay.";
        return [fluid, .. Remedy()];
    }

    private static string WhatIsWhole(Result whole)
    {
        if (WholePlanSearch.ShipsWholeUnits(whole))
            return "Its transfers and its shipments are all whole units.";
        var decay = whole.Scenario.WarehouseDecay > 0 ? ", and include what will decay in the warehouse" : "";
        return $"Its transfers are whole units. Its shipments are not all whole{decay}.";
    }

    private static string Moves(Result whole)
    {
        var plan = whole.Plan;
        var least = Units(whole.ShipmentSchedule.Min(shipment => shipment.Size));
        var most = Units(whole.ShipmentSchedule.Max(shipment => shipment.Size));
        var sizes = least == most ? Counted(least, "unit") : $"{least} to {most} units";
        var about = WholePlanSearch.ShipsWholeUnits(whole) ? "" : "about ";
        var shipments = Counted(Invariant($"{plan.Shipments}"), "shipment");
        var transfers = Counted(Invariant($"{plan.Transfers}"), "transfer");
        var when = plan.Dispatch == Dispatch.WhenMade ? "when made" : "when needed";
        return $"{transfers} of {Counted(Invariant($"{plan.TransferSize}"), "unit")}, "
            + $"from {shipments} of {about}{sizes}, sent {when}";
    }

    private string[] Remedy()
    {
        if (result.Reading != Reading.Exact)
            return ["In this reading the paper's equations fix the sizes. The exact reading can look for whole units."];
        if (result.Model is not null || result.Plan.Schedule is not null)
            return ["A plan in whole units is not looked for under a CustomModel or a schedule."];
        if (WholePlanSearch.Qualifies(result))
            return [WhatIsWhole(result)];
        if (new WholePlanSearch(result, box).Find() is not { } whole)
            return ["No feasible plan in whole units was found nearby. The search was short, so one may still exist."];
        return
        [
            $"A nearby feasible plan makes {Moves(whole)}.",
            WhatIsWhole(whole),
            Outcome(whole),
            howToType(whole.Plan),
        ];
    }

    private string Outcome(Result whole)
    {
        var money = whole.AverageProfit is { } profit && result.AverageProfit is { } before
            ? $"earns a profit of {Money(profit)} a year against {Money(before)}"
            : $"costs {Money(whole.AverageCost)} a year against {Money(result.AverageCost)}";
        return $"It {money}, and sells {Units(whole.SalesPerYear)} units a year against {Units(result.SalesPerYear)}.";
    }
}
