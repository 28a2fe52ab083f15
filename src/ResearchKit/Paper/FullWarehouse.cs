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
    private double size, interval, lastExcess;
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
        Begin(shipments, n);
        if (n < shipments + 1 || !Bracket()) // Every n_i ≥ 1 and K ≥ 1 need n ≥ m + 1.
            return null;
        if (!Brent.TryFindRoot(excess, 1, above.Size / below.Size, 1e-13, 100, out var multiple))
            return null;
        Excess(multiple * below.Size);
        return IsAllowed() ? Cycle : null;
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
        return lastExcess = Cycle.W / capacity - 1;
    }

    private bool IsAllowed()
    {
        const double Nearly = 1 - ExactModel.Tolerance;
        var shortestGap = Math.Min(Vendor.Duration(1), Vendor.Duration(Vendor.Shipments - 1));
        return Vendor.CanMake
            && shortestGap >= Nearly * interval
            && Vendor.Size(0) >= Nearly * size
            && Cycle.K >= Nearly
            && Nearly * Vendor.ProductionTime <= transfers * interval;
    }
}
