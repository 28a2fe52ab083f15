using MathNet.Numerics.RootFinding;

namespace ResearchKit;

/// <summary>Solves the paper's two equations for Q and q: the warehouse is full at the last shipment and empty at the end.</summary>
internal sealed class FullWarehouse
{
    private readonly Scenario scenario;
    private readonly DisplayArea display;
    private readonly double capacity, ratio;
    private readonly Func<double, double> excess;
    private int transfers;
    private double size, interval, lastExcess, elasticity;
    private (double Last, double Before, double Earliest) trail;
    private (double Size, double Excess) below, above;

    public FullWarehouse(Scenario scenario, double ratio, int maxShipments)
    {
        (this.scenario, this.ratio, capacity) = (scenario, ratio, scenario.WarehouseCapacity.GetValueOrDefault());
        display = new DisplayArea(scenario);
        Vendor = new Vendor(scenario, maxShipments);
        excess = multiple => multiple == 1 ? below.Excess : multiple == above.Size / below.Size ? above.Excess : Excess(multiple * below.Size);
    }

    public Vendor Vendor { get; }

    private PaperCycle Cycle => new(scenario, display, Vendor, transfers, size, interval);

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
    public PaperCycle? Solve(int shipments, int n)
    {
        if ((shipments, n) != (Vendor.Shipments, transfers + 1))
            trail = default;
        Begin(shipments, n);
        // Every n_i ≥ 1 and K ≥ 1 need n ≥ m + 1.
        var isFull = n >= shipments + 1 && (FollowTrail() || Search());
        trail = isFull ? (1 / size, trail.Last, trail.Before) : default;
        return isFull && IsAllowed() ? Cycle : null;
    }

    /// <summary>1/q is nearly linear in n, so the last three solutions foretell the next, and a few secant steps reach it.</summary>
    private bool FollowTrail()
    {
        if (trail.Earliest == 0)
            return false;
        var q = 1 / (3 * (trail.Last - trail.Before) + trail.Earliest);
        var gap = q > 0 && q < capacity ? Excess(q) : double.NaN;
        // On the least q the stock rises with q. Anything else is left to the full search.
        for (var step = 0; step < 6 && Math.Abs(gap) is > 1e-13 and < 0.01 && elasticity > 0.2; step++)
        {
            var share = -gap / elasticity;
            var next = Excess(q *= 1 + share);
            (elasticity, gap) = (Math.Abs(share) > 1e-9 ? (next - gap) / share : elasticity, next);
        }
        return Math.Abs(gap) <= 1e-13;
    }

    private bool Search()
    {
        elasticity = 1;
        return Bracket() && Brent.TryFindRoot(excess, 1, above.Size / below.Size, 1e-13, 100, out var multiple)
            && double.IsFinite(Excess(multiple * below.Size));
    }

    private void Begin(int shipments, int n)
    {
        Vendor.Divide(shipments, ratio);
        (transfers, size) = (n, double.NaN);
    }

    /// <summary>Steps q up, from a size that cannot fill the warehouse, until it does. K ≥ 1 means q ≤ W.</summary>
    private bool Bracket()
    {
        var q = capacity / transfers;
        while (q > 0 && q * Stable.GeometricSum(transfers, scenario.WarehouseDecay * display.TimeToSell(q)) > 1.2 * capacity)
            q /= 2;
        while (q > 0 && Excess(q) >= 0)
            q /= 2;
        while (q > 0 && q < capacity && lastExcess > -1)
        {
            below = (q, lastExcess);
            q = Math.Min(q * Math.Min(1.02 / (1 + lastExcess), 1.3), capacity);
            above = (q, Excess(q));
            if (above.Excess >= 0)
                return true;
        }
        return false;
    }

    private double Excess(double q)
    {
        if (q == size)
            return lastExcess;
        (size, interval) = (q, display.TimeToSell(q));
        Vendor.Supply(new Warehouse(scenario.WarehouseDecay, transfers, q, interval).Requirement);
        return lastExcess = PaperCycle.StockAfterLastShipment(q, TransfersLeft, scenario.WarehouseDecay * interval) / capacity - 1;
    }

    private bool IsAllowed()
    {
        const double Nearly = 1 - ExactModel.Tolerance;
        var shortestGap = Math.Min(Vendor.Duration(1), Vendor.Duration(Vendor.Shipments - 1));
        return Vendor.CanMake
            && shortestGap >= Nearly * interval
            && Vendor.Size(0) >= Nearly * size
            && TransfersLeft >= Nearly
            && Nearly * Vendor.ProductionTime <= transfers * interval;
    }
}
