using static System.FormattableString;

namespace ResearchKit;

/// <summary>
/// Why a scenario has no best plan. One small shipment moved straight to the display needs no warehouse and next to no
/// room, so whether any plan is feasible can be told without a search. Each method gives a message, or null if it sees
/// no obstacle.
/// </summary>
internal static class Obstacles
{
    /// <summary>A best q above this is in the last doubling of the <see cref="SizeGrid"/>, and would go on.</summary>
    private const double EndlessSize = 1e19;

    private const string Endless =
        "No best plan: the larger the transfer the better, without end, because holding stock costs nothing. "
        + "Give a vendorHolding, displayHolding, vendorCapacity or displayCapacity.";

    private const string Vanishing =
        "No best plan: the smaller the transfer the better, down to zero, because there is no fixed cost to spread. "
        + "Give a setupCost, orderCost, shipmentCost or transferCost.";

    private const string BelowTheGrid =
        "No feasible plan: the production rule or a capacity leaves room only for transfers below 1e-19 units. "
        + "Raise productionRate or the capacities.";

    private const string MinimumTooHigh =
        "No feasible plan: every plan with this many shipments and transfers runs short or breaks a capacity. "
        + "Lower minShipments and minTransfers to 1.";

    /// <summary>The vendor cannot keep up with the display even at its emptiest.</summary>
    public static string? SlowProduction(Scenario scenario)
    {
        var least = new DisplayArea(scenario).LeastOutflow;
        var keepsUpExactly = IsSteady(scenario) && scenario.ProductionRate == least;
        if (scenario.ProductionRate > least || keepsUpExactly)
            return null;

        var lowerBufferHelps = scenario.DisplayBuffer > 0 && new DisplayLaw(scenario).OutflowRisesWithStock;
        return "No feasible plan: the production rule binds. "
            + Invariant($"Even at its buffer the display sells and loses {least:G6} units a year, ")
            + Invariant($"and productionRate is {scenario.ProductionRate}. Raise productionRate above {least:G6}")
            + (lowerBufferHelps ? ", or lower displayBuffer." : ".");
    }

    /// <summary>What the scenario shows by itself.</summary>
    public static string? BeforeSearch(Scenario scenario, SearchBox box)
    {
        if (scenario.DisplayCapacity <= scenario.DisplayBuffer)
        {
            return Invariant($"No feasible plan: displayCapacity {scenario.DisplayCapacity} leaves no room ")
                + Invariant($"for a transfer. Raise it above displayBuffer, which is {scenario.DisplayBuffer}.");
        }
        if (scenario.VendorCapacity == 0)
            return "No feasible plan: vendorCapacity 0 leaves no room for a shipment. Raise it above 0.";
        if (SlowProduction(scenario) is { } tooSlow)
            return tooSlow;

        // Only a steady outflow lets the vendor keep up with any q. One shipment and one transfer need no warehouse.
        var anySizeIsFeasible = IsSteady(scenario)
            && scenario is { VendorCapacity: null, DisplayCapacity: null }
            && HasNoMinimum(box);
        var holdsForFree = scenario is { VendorHolding: 0, DisplayHolding: 0 };
        return anySizeIsFeasible && holdsForFree ? Endless : null;
    }

    /// <summary>What shows only in the plans that a search found.</summary>
    public static string? AfterSearch(Scenario scenario, SearchBox box, BestPlans bestPlans)
    {
        if (bestPlans.Winner is not { } plan)
            return HasNoMinimum(box) ? BelowTheGrid : MinimumTooHigh;
        if (plan.TransferSize > EndlessSize)
            return Endless;

        // With no fixed cost, the value tends to that of a display held at its buffer as q goes to zero.
        var objective = new Objective(scenario);
        var leastOutflow = new DisplayArea(scenario).LeastOutflow;
        var valueAtZero = objective.DisplayWeight * scenario.DisplayBuffer - objective.Margin * leastOutflow;
        var hasNoFixedCost = objective.FixedCost(shipments: 1, transfers: 1) == 0;
        return hasNoFixedCost && bestPlans.Cutoff >= valueAtZero ? Vanishing : null;
    }

    /// <summary>Runs a search, and says so if a root finder meets numbers that have overflowed.</summary>
    public static T UnlessOverflowing<T>(Func<T> search)
    {
        try
        {
            return search();
        }
        catch (ArithmeticException)
        {
            throw new NoPlanException(
                "No plan: the scenario's numbers overflow when multiplied. State money or goods in larger units.");
        }
    }

    /// <summary>Whether the vendor must make the same number of units a year whatever q is.</summary>
    private static bool IsSteady(Scenario scenario) =>
        scenario.VendorDecay == 0 && !new DisplayLaw(scenario).OutflowRisesWithStock;

    private static bool HasNoMinimum(SearchBox box) => box is { MinShipments: 1, MinTransfers: 1 };
}
