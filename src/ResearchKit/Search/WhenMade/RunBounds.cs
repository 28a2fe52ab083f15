using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace ResearchKit;

/// <summary>
/// What is true of the production run of every feasible plan in a region, with q from <c>low</c> to <c>high</c>.
/// A number in brackets is a step of docs/bounds.md. As there, amounts are in transfers and times in intervals T_d;
/// S is the amount shipped, d = q/T_d and b = βT_d.
/// </summary>
/// <remarks>MinNative is one instruction, where Math.Min takes several to order NaN and −0.</remarks>
internal readonly struct RunBounds(Scenario scenario, Limits limits, in Region region, in ShapeRange shapes)
{
    private const double Slack = BlockBounds.Slack;

    /// <summary>
    /// The βT above which step 9 is tried. It holds at any βT, but costs an exponential and a logarithm, and gains
    /// little in a cycle that loses little.
    /// </summary>
    private const double LongCycleDecay = 1;

    private readonly int n = region.Transfers;
    private readonly double productionRate = scenario.ProductionRate;
    private readonly double yearsPerUnit = 1 / scenario.ProductionRate;
    private readonly double α1 = scenario.VendorDecay;
    private readonly double β = scenario.WarehouseDecay;
    private readonly double shipmentLimit = limits.Shipment;
    private readonly RunShape least = shapes.Least;
    private readonly RunShape most = shapes.Most;

    /// <summary>The least λ, or 0 where the region has plans with no second shipment.</summary>
    private readonly double leastRatio = region.MinShipments > 1 ? region.MinRatio : 0;

    /// <summary>The first shipment must last until the second is made, so λd ≤ P [3].</summary>
    [MethodImpl(AggressiveInlining)]
    public bool FirstShipmentLasts(SizeGrid.Node low) => low.Outflow * leastRatio * yearsPerUnit <= Slack;

    /// <summary>The first shipment must feed the first transfer, so s₁S ≥ 1 [4].</summary>
    [MethodImpl(AggressiveInlining)]
    public bool FirstShipmentCoversFirstTransfer(double mostShipped) => mostShipped * most.First * Slack >= 1;

    /// <summary>S ≤ nP/d [5].</summary>
    [MethodImpl(AggressiveInlining)]
    public double MostMadeInCycle(SizeGrid.Node low) => n * productionRate / low.Outflow;

    /// <summary>Goods that arrive late have less time to decay, so S is only a share of G(n) [6].</summary>
    [MethodImpl(AggressiveInlining)]
    public double MostNeeded(SizeGrid.Node low, SizeGrid.Node high)
    {
        if (n * high.DecayPerInterval >= Limits.CycleDecay)
            return double.PositiveInfinity; // G(n) might overflow.
        var delay = β * least.Lag * yearsPerUnit * low.Refill.Size * Required(low);
        return Required(high) * Vendor.MostShippedShare(delay);
    }

    /// <summary>The pace ρ: the most intervals that a transfer's worth of goods takes to make [7].</summary>
    [MethodImpl(AggressiveInlining)]
    public double SlowestPace(SizeGrid.Node high, double mostShipped)
    {
        var largest = double.MinNative(high.Refill.Size * most.Largest * mostShipped, shipmentLimit * Slack);
        var stretchByDecay = Stable.Log1(-α1 * yearsPerUnit * largest);
        return high.Outflow * yearsPerUnit * stretchByDecay;
    }

    /// <summary>The latest that the last shipment can arrive [8, 9].</summary>
    [MethodImpl(AggressiveInlining)]
    public double LatestArrival(SizeGrid.Node high, double mostShipped, double pace)
    {
        var latest = LatestEndOfRun(mostShipped, pace);
        var cycleDecay = n * high.DecayPerInterval;
        var isLongCycle = cycleDecay > LongCycleDecay && cycleDecay < Limits.CycleDecay;
        return isLongCycle && pace < 1 ? double.MinNative(latest, LatestEndOfSteadyFlow(high, pace)) : latest;
    }

    /// <summary>Shipments after the first are made from time 0 on, and none follows the last transfer [8].</summary>
    [MethodImpl(AggressiveInlining)]
    public double LatestEndOfRun(double mostShipped, double pace) =>
        double.MinNative((1 - least.First) * mostShipped * pace, n - 1);

    /// <summary>A steady flow at a pace below 1, until the last arrival, supplies no more than G(n) [9].</summary>
    [MethodImpl(AggressiveInlining)]
    public double LatestEndOfSteadyFlow(SizeGrid.Node high, double pace)
    {
        var b = high.DecayPerInterval;
        return Math.Log(1 + pace * (Math.Exp(n * b) - 1)) / b;
    }

    /// <summary>The least years Θ that the run takes, from qG(n) ≤ PΘe^(βΘ). It needs β above 0 [10].</summary>
    [MethodImpl(AggressiveInlining)]
    public double LeastRunTime(SizeGrid.Node low)
    {
        var a = β * low.Refill.Size * Required(low) * yearsPerUnit;
        return -Math.Log(Stable.Log1(a)) / β;
    }

    /// <summary>The vendor's least stock-time [11], or null if so much cannot be made within the cycle [12].</summary>
    [MethodImpl(AggressiveInlining)]
    public double? LeastVendorStockTime(SizeGrid.Node low, double leastShipped)
    {
        var z = α1 * yearsPerUnit * low.Refill.Size * least.Squares * leastShipped;
        var h = Stable.Log2(-z);
        var timeWithoutDecay = low.Outflow * yearsPerUnit * leastShipped;
        var fitsInCycle = z < 1 && timeWithoutDecay * (1 + z * h) <= n * Slack;
        return fitsInCycle ? least.Squares * leastShipped * timeWithoutDecay * h : null;
    }

    /// <summary>G(n): the stock at time 0 that would feed every transfer.</summary>
    [MethodImpl(AggressiveInlining)]
    private double Required(SizeGrid.Node size) => n + size.DecayPerInterval * size.Waiting(n);
}
