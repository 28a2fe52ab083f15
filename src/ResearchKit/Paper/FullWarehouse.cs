using MathNet.Numerics.RootFinding;

namespace ResearchKit;

/// <summary>
/// Solves the paper's two equations for Q and q: the warehouse is full at the last shipment and empty at the end. The
/// second gives Q for any q, which leaves one root to find: the q whose excess, its stock over W less 1, is zero.
/// See docs/model.md and docs/method.md, "The paper's readings". It is a workspace that holds the last cycle tried.
/// </summary>
internal sealed class FullWarehouse
{
    /// <summary>An excess this small counts as zero. It is well inside the tolerance by which plans tie.</summary>
    private const double Accuracy = 1e-13;

    /// <summary>
    /// The trail is left after this many secant steps, at an excess this large, or where the stock answers to q this
    /// weakly. Looser limits would spare full searches, and risk a root that is not the least.
    /// </summary>
    private const int MostSecantSteps = 6;
    private const double FarExcess = 0.01, LeastElasticity = 0.2;

    /// <summary>A relative step in q below this is too short to measure a slope by.</summary>
    private const double ShortestSecant = 1e-9;

    /// <summary>Brent's method gives up after this many steps, which is more than halving alone would need.</summary>
    private const int MostBrentSteps = 100;

    /// <summary>
    /// The bracket starts where the whole cycle needs at most this multiple of W. A lower start takes more steps, and a
    /// higher one risks being past the least root.
    /// </summary>
    private const double StartingRequirement = 1.2;

    /// <summary>
    /// Each step of the bracket aims at this multiple of W, so as to cross the root, and multiplies q by at most the
    /// second number. Longer steps are fewer, and could pass over two roots at once.
    /// </summary>
    private const double Overshoot = 1.02, LongestStep = 1.3;

    private readonly Scenario scenario;
    private readonly DisplayArea display;
    private readonly double capacity, ratio;

    /// <summary>The cycle last tried: its n, q, T_d and excess.</summary>
    private int transfers;
    private double size, interval, lastExcess;

    /// <summary>1/q at the last values of n, back to the last that had no solution.</summary>
    private readonly Trail trail = new();

    /// <summary>The slope of the excess in ln q, as last measured on the trail.</summary>
    private double elasticity;

    public FullWarehouse(Scenario scenario, double ratio, int maxShipments)
    {
        this.scenario = scenario;
        this.ratio = ratio;
        capacity = scenario.WarehouseCapacity.GetValueOrDefault();
        display = new DisplayArea(scenario);
        Vendor = new Vendor(scenario, maxShipments);
    }

    public Vendor Vendor { get; }

    private PaperCycle Cycle => new(scenario, display, Vendor, transfers, size, interval);

    /// <summary>K: the transfers after the last shipment.</summary>
    private double TransfersLeft => transfers - Vendor.LastArrival / interval - 1;

    /// <summary>The cycle of any plan, whether or not it fills the warehouse.</summary>
    public PaperCycle CycleOf(Plan plan)
    {
        Begin(plan.Shipments, plan.Transfers);
        Excess(plan.TransferSize);
        return Cycle;
    }

    /// <summary>
    /// The cycle for this m and n, if the paper allows it. Where several q fill the warehouse it takes the least: the
    /// others belong to cycles so long that production barely keeps up with what leaves.
    /// </summary>
    /// <param name="shipments">m.</param>
    /// <param name="n">The transfers in a cycle.</param>
    /// <param name="leastCount">The least n_i allowed.</param>
    public PaperCycle? Solve(int shipments, int n, int leastCount)
    {
        var continuesTrail = shipments == Vendor.Shipments && n == transfers + 1;
        if (!continuesTrail)
            trail.Clear();
        Begin(shipments, n);
        // n = Σn_i + K + 1, with K ≥ 1.
        var fewestTransfers = (shipments - 1) * leastCount + 2;
        var isFull = n >= fewestTransfers && (FollowTrail() || Search());
        if (!isFull)
        {
            trail.Clear();
            return null;
        }

        // One more secant step, which need not be tried, keeps what is left of the excess out of the trail.
        trail.Add((1 + lastExcess / elasticity) / size);
        return IsAllowed(leastCount) ? Cycle : null;
    }

    /// <summary>
    /// 1/q is nearly linear in n, so the last solutions foretell the next, and a few secant steps reach it.
    /// </summary>
    private bool FollowTrail()
    {
        if (trail.Next is not { } foretold)
            return false;
        var q = 1 / foretold;
        var gap = q > 0 && q < capacity ? Excess(q) : double.NaN;
        // On the least q the stock rises with q. Anything else is left to the full search.
        for (var step = 0; step < MostSecantSteps; step++)
        {
            var isWorthAStep = Math.Abs(gap) is > Accuracy and < FarExcess && elasticity > LeastElasticity;
            if (!isWorthAStep)
                break;

            var share = -gap / elasticity;
            q *= 1 + share;
            var nextGap = Excess(q);
            if (Math.Abs(share) > ShortestSecant)
                elasticity = (nextGap - gap) / share;
            gap = nextGap;
        }
        return Math.Abs(gap) <= Accuracy;
    }

    /// <summary>Finds the least q afresh, as a multiple of the bracket's lower end.</summary>
    private bool Search()
    {
        elasticity = 1;
        if (Bracket() is not var (below, above))
            return false;

        var mostMultiple = above.Size / below.Size;
        double ExcessAt(double multiple)
        {
            // At the two ends it is known already.
            if (multiple == 1)
                return below.Excess;
            if (multiple == mostMultiple)
                return above.Excess;
            return Excess(multiple * below.Size);
        }

        var isFound = Brent.TryFindRoot(ExcessAt, 1, mostMultiple, Accuracy, MostBrentSteps, out var root);
        return isFound && double.IsFinite(Excess(root * below.Size));
    }

    private void Begin(int shipments, int n)
    {
        Vendor.Divide(shipments, ratio);
        transfers = n;
        size = double.NaN;
    }

    /// <summary>Steps q up, from a size that cannot fill the warehouse, until it does. K ≥ 1 means q ≤ W.</summary>
    private (Tried Below, Tried Above)? Bracket()
    {
        var q = capacity / transfers;
        while (q > 0 && Requirement(q) > StartingRequirement * capacity)
            q /= 2;
        while (q > 0 && Excess(q) >= 0)
            q /= 2;
        while (q > 0 && q < capacity && lastExcess > -1)
        {
            var below = new Tried(q, lastExcess);
            var step = Math.Min(Overshoot / (1 + lastExcess), LongestStep);
            q = Math.Min(q * step, capacity);
            var above = new Tried(q, Excess(q));
            if (above.Excess >= 0)
                return (below, above);
        }
        return null;
    }

    /// <summary>qΣe^(βjT_d): the stock at time 0 that would feed every transfer.</summary>
    private double Requirement(double q) =>
        q * Stable.GeometricSum(transfers, scenario.WarehouseDecay * display.TimeToSell(q));

    /// <summary>Makes the cycle with this q the current one. Returns the share by which its stock passes W.</summary>
    private double Excess(double q)
    {
        if (q == size)
            return lastExcess;

        size = q;
        interval = display.TimeToSell(q);
        Vendor.Supply(new Warehouse(scenario.WarehouseDecay, transfers, q, interval).Requirement);
        var stock = PaperCycle.StockAfterLastShipment(q, TransfersLeft, scenario.WarehouseDecay * interval);
        lastExcess = stock / capacity - 1;
        return lastExcess;
    }

    /// <summary>The paper's rules: no n_i below the least, Q ≥ q, K ≥ 1 and Σt_i ≤ T.</summary>
    private bool IsAllowed(int leastCount)
    {
        const double Nearly = 1 - ExactModel.Tolerance;
        var shortestGap = Math.Min(Vendor.Duration(1), Vendor.Duration(Vendor.Shipments - 1));
        return Vendor.CanMake
            && shortestGap >= Nearly * leastCount * interval
            && Vendor.Size(0) >= Nearly * size
            && TransfersLeft >= Nearly
            && Nearly * Vendor.ProductionTime <= transfers * interval;
    }

    /// <summary>A q, and its excess.</summary>
    private readonly record struct Tried(double Size, double Excess);
}
