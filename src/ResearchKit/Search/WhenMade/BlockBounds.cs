using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace ResearchKit;

/// <summary>
/// Says whether a set of stock plans might hold a feasible one whose value (its yearly cost, or minus its profit) is at
/// most a cutoff, which is the best value known. It works out the cost of what <see cref="RunBounds"/> and
/// <see cref="WarehouseBounds"/> know of such plans, taking each quantity at the end of its range that flatters the
/// plan. Its caller drops a set that cannot, and halves the range of q of one that might, to ask again.
/// </summary>
/// <remarks>
/// A plan sends m shipments, each λ times the last, from a vendor to a warehouse, and from there n transfers of q units
/// to a display, one every T_d years. The set is a block: a region (one n, and a range each of m and λ) with q from
/// <c>low</c> to <c>high</c>. Those two are points of a grid of q, with all that q alone decides.
/// A number in brackets is a step of docs/bounds.md. Its opening has the rules that a feasible plan keeps, the symbols,
/// and which of them each name in the code stands for.
/// As there, amounts are in transfers, and stock-times (areas under a curve of stock) in units of q·T_d.
/// MinNative and MaxNative are Min and Max without their care for NaN, which makes them quicker.
/// The MethodImpl attributes change only speed: see docs/speed.md, "From a cold start".
/// </remarks>
/// <param name="scenario">The item's rates, costs and capacities.</param>
/// <param name="objective">The coefficients of a plan's value.</param>
/// <param name="limits">The largest transfer, shipment and warehouse stock allowed. Each may be infinite.</param>
/// <param name="region">The block's n, and its ranges of m and λ.</param>
/// <param name="shapes">The extremes, over the region, of four numbers that describe the shipments' shares [2].</param>
internal readonly struct BlockBounds(
    Scenario scenario, Objective objective, Limits limits, in Region region, in ShapeRange shapes)
{
    /// <summary>
    /// Keeps a plan that meets a rule exactly from being dismissed by rounding. The model lets a plan miss a rule by
    /// one part in 10⁹, its tolerance, and this allows ten times that. More would only weaken the bounds.
    /// </summary>
    public const double Slack = 1 + 1e-8;

    /// <summary>
    /// A block whose greatest q is over this many times its least is spared <see cref="LeastSupplyCost"/>, which is
    /// slow and seldom dismisses it. It is tuned for speed alone: a lower number spends less on each block, and leaves
    /// more of them to be halved. Anything from 8 to 128 does about as well.
    /// </summary>
    private const double WidestForFullBound = 32;

    /// <summary>
    /// The βT (the warehouse's decay over a cycle) above which the cost of decayed goods is bounded too [19]. It is
    /// tuned for speed alone: a lower number spends two logarithms on more blocks, in which little decays.
    /// A higher one is the worse mistake: 16 costs up to a fifth more time, and 1 about 3%.
    /// </summary>
    private const double HeavyCycleDecay = 4;

    private readonly int n = region.Transfers;
    private readonly double productionRate = scenario.ProductionRate;
    private readonly double fixedPerTransfer =
        objective.FixedCost(region.MinShipments, region.Transfers) / region.Transfers;

    private readonly double leastLargestShare = shapes.Least.Largest;
    private readonly RunBounds run = new(scenario, limits, region, shapes);
    private readonly WarehouseBounds warehouse = new(region, shapes);

    /// <summary>
    /// False only if no plan of the block both keeps the rules and has a value at or below the cutoff. A plan beyond
    /// <see cref="Limits.CycleDecay"/> or <see cref="Limits.Shipment"/> counts as breaking a rule. True means only that
    /// the block is not ruled out. The quick tests come first [22].
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public bool IsPromising(SizeGrid.Node low, SizeGrid.Node high, double cutoff)
    {
        if (!run.FirstShipmentLasts(low)) // [3]
            return false;
        if ((n - 1) * low.DecayPerInterval > Limits.CycleDecay)
            return false;

        var display = LeastDisplayCost(low, high);
        var displayAndFixed = display + fixedPerTransfer * high.Frequency;
        if (displayAndFixed > cutoff || low.Refill.Size > limits.Transfer * Slack)
            return false;
        if (displayAndFixed + LeastCostOfLosses(low, high) > cutoff)
            return false;
        if (high.Refill.Size > WidestForFullBound * low.Refill.Size)
            return true;

        var longestRun = LongestAffordableRun(high, budget: cutoff - displayAndFixed);
        var bound = display + LeastSupplyCost(low, high, longestRun);

        // An infinite bound means that no plan is feasible, which must count even before there is a finite cutoff.
        return bound <= cutoff && bound < double.PositiveInfinity;
    }

    /// <summary>d rises with q, and cannot pass P [5].</summary>
    [MethodImpl(AggressiveInlining)]
    public double MostOutflow(SizeGrid.Node high) => double.MinNative(high.Outflow, productionRate * Slack);

    /// <summary>The yearly cost of the display's stock, less the margin on what flows through it [18].</summary>
    [MethodImpl(AggressiveInlining)]
    public double LeastDisplayCost(SizeGrid.Node low, SizeGrid.Node high)
    {
        var bestOutflow = objective.Margin > 0 ? MostOutflow(high) : low.Outflow;
        return objective.DisplayWeight * low.MeanStock - objective.Margin * bestOutflow;
    }

    /// <summary>All that is made and not transferred is lost, which bounds the yearly cost of V and B [19].</summary>
    [MethodImpl(AggressiveInlining)]
    public double LeastCostOfLosses(SizeGrid.Node low, SizeGrid.Node high)
    {
        if (n * low.DecayPerInterval <= HeavyCycleDecay)
            return 0;

        // The warehouse has decay here, so the cost of a unit lost is finite.
        var madePerYear = productionRate * run.LeastRunTime(low) / n * high.Frequency;
        return objective.LeastCostPerUnitLost * (madePerYear - MostOutflow(high));
    }

    /// <summary>
    /// The greatest share of the cycle that the run can take, if V and B may cost only so much a year: the longer the
    /// run, the more is made, and so lost [19].
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public double LongestAffordableRun(SizeGrid.Node high, double budget)
    {
        var mostMadePerYear = MostOutflow(high) + budget / objective.LeastCostPerUnitLost;
        return Slack * double.MinNumber(mostMadePerYear / productionRate, 1);
    }

    /// <summary>The greatest q at which the display, the vendor and the warehouse fit what they hold [20].</summary>
    [MethodImpl(AggressiveInlining)]
    public double MostSizeThatFits(double leastShipped, double leastPeak)
    {
        var largestShipment = leastShipped * leastLargestShare;
        var fitsAtVendor = limits.Shipment / largestShipment;

        // The warehouse takes in the largest shipment, less a transfer that may leave at the same moment.
        // The model's tolerance is allowed for on the generous side, as that share of the cycle's n transfers.
        var peak = double.MaxNative(leastPeak, largestShipment - 1) - ExactModel.Tolerance * n;
        var fitsInWarehouse = peak > 0 ? limits.Warehouse / peak : double.PositiveInfinity;
        return Slack * double.MinNative(double.MinNative(limits.Transfer, fitsAtVendor), fitsInWarehouse);
    }

    /// <summary>fixed/T_d + holding·T_d is least at the economic interval, or as near it as T_d can be [21].</summary>
    [MethodImpl(AggressiveInlining)]
    public double LeastFixedAndHolding(
        SizeGrid.Node low, SizeGrid.Node high, double vendorStockTime, double warehouseStockTime, double mostSize)
    {
        var weighted = objective.VendorWeight * vendorStockTime + objective.WarehouseWeight * warehouseStockTime;
        var holding = low.Outflow / n * weighted;
        var shortest = low.Refill.Interval;
        var longest = double.MinNative(high.Refill.Interval, mostSize / low.Outflow);

        // The economic interval is √(fixed/holding). It seldom lies within a block, so the root is taken last.
        if (holding * shortest * shortest > fixedPerTransfer)
            return fixedPerTransfer * low.Frequency + holding * shortest;
        if (holding * longest * longest <= fixedPerTransfer)
            return fixedPerTransfer / longest + holding * longest;
        return 2 * Math.Sqrt(fixedPerTransfer * holding);
    }

    /// <summary>
    /// The yearly fixed costs, and those of stock at the vendor and in the warehouse; infinite if no plan of the block
    /// is feasible. Each bound feeds the next [22].
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private double LeastSupplyCost(SizeGrid.Node low, SizeGrid.Node high, double longestRun)
    {
        var mostMade = longestRun * run.MostMadeInCycle(low); // [5, 19]
        var mostShipped = double.MinNative(mostMade, run.MostNeeded(low, high)); // [6]
        if (!run.FirstShipmentCoversFirstTransfer(mostShipped)) // [4]
            return double.PositiveInfinity;
        var pace = run.SlowestPace(high, mostShipped); // [7]
        var latestArrival = double.MinNative(run.LatestArrival(high, mostShipped, pace), longestRun * n); // [8, 9, 19]

        var (afterLastArrival, leastPeak) = warehouse.AfterLastArrival(low, latestArrival); // [13]
        var ofWaitingTransfers = double.MaxNative(afterLastArrival, warehouse.BetweenArrivals()); // [14]
        var ofWholeCycle = warehouse.FilledAtOnceLessSaved(low, high, mostShipped, pace, latestArrival); // [15–17]

        // ofWholeCycle is NaN where the block's greatest q overflows e^(βT). MaxNumber then takes the other.
        var warehouseStockTime = double.MaxNumber(ofWaitingTransfers, ofWholeCycle);

        var leastShipped = n + low.DecayPerInterval * warehouseStockTime;

        // The vendor's stock-time [11] is null if so much cannot be made within the cycle [12].
        if (run.LeastVendorStockTime(low, leastShipped) is not { } vendorStockTime)
            return double.PositiveInfinity;

        var mostSize = MostSizeThatFits(leastShipped, leastPeak);
        return mostSize >= low.Refill.Size
            ? LeastFixedAndHolding(low, high, vendorStockTime, warehouseStockTime, mostSize)
            : double.PositiveInfinity;
    }
}
