using MathNet.Numerics.RootFinding;

namespace ResearchKit;

/// <summary>About the best that some feeds can do, and the point of the <see cref="SizeGrid"/> next to their best q.</summary>
internal readonly record struct Appraisal(double Value, int Node);

/// <summary>
/// Finds the best q for given feeds. No rule jumps under this policy: each is a ceiling on q. Below the lowest ceiling
/// the value is taken to fall and then rise.
/// </summary>
internal sealed class FeedSizer(Scenario scenario, SizeGrid grid, int maxShipments)
{
    private const int Remembered = 8;

    private readonly Objective objective = new(scenario);
    private readonly Limits limits = new(scenario);
    private readonly HeldRun run = new(scenario, maxShipments);
    private readonly int[] knownNodes = new int[Remembered];
    private readonly Trial[] known = new Trial[Remembered];

    /// <summary>Reads the best value off the grid by interpolation, which is close unless the value has a kink there.</summary>
    /// <param name="feeds">The plan's feeds.</param>
    /// <param name="hint">A point of the grid to start from.</param>
    public Appraisal Appraise(ReadOnlySpan<int> feeds, int hint)
    {
        Array.Fill(knownNodes, -1);
        var node = LastImprovement(feeds, Math.Clamp(hint, 1, SizeGrid.Last - 1));
        var (here, above) = (At(feeds, node), At(feeds, node + 1));
        if (!here.IsFeasible)
            return new(double.PositiveInfinity, hint);
        if (!double.IsFinite(above.Value))
            return new(here.Value, node);

        // A parabola through the three points, followed no further than the ceiling.
        var below = At(feeds, node - 1).Value;
        var (slope, bend) = ((above.Value - below) / 2, above.Value - 2 * here.Value + below);
        var step = Math.Clamp(bend > 0 ? -slope / bend : 1, -1, here.ShareOfWayTo(above));
        return new(double.MinNumber(here.Value, here.Value + step * (slope + step * bend / 2)), node);
    }

    /// <summary>The best q near an appraisal's point, and its value, to rounding error.</summary>
    public (double Size, double Value) Settle(int[] feeds, int node)
    {
        var start = grid[node - 1].Refill;
        Trial Sized(double size) => Measure(feeds, grid.Above(start, size));
        double low = start.Size, middle = grid[node].Refill.Size, high = grid[node + 1].Refill.Size;
        if (!Sized(high).IsFeasible)
        {
            // Brent's tolerance is absolute, so q is scaled. Past the point where no run exists, the excess is simply 1.
            double Excess(double multiple) => double.MinNumber(Sized(multiple * middle).Excess, 1);
            var found = Brent.TryFindRoot(Excess, 1, high / middle, 1e-14, 200, out var ceiling) && Sized(ceiling * middle).IsFeasible;
            high = found ? ceiling * middle : middle;
        }
        if (Sized(high).Value is var atCeiling && atCeiling <= Sized(high * (1 - 1e-7)).Value)
            return (high, atCeiling);

        // The value has a kink where another shipment comes to decide the start, so the turn is found by bisection.
        for (var step = 0; step < 24; step++)
        {
            var half = (low + high) / 2;
            (low, high) = Sized(half * (1 + 1e-9)).Value < Sized(half).Value ? (half, high) : (low, half);
        }
        return (high, Sized(high).Value);
    }

    /// <summary>How long before time 0 the run of these feeds starts, as <see cref="HeldRun.Lead"/> has it.</summary>
    public double Lead(ReadOnlySpan<int> feeds, in Refill refill)
    {
        run.LayOut(feeds, refill.Size, refill.Interval);
        return run.Lead;
    }

    /// <summary>The last point of the grid that is feasible and better than the one below, by doubling steps and then halving.</summary>
    private int LastImprovement(ReadOnlySpan<int> feeds, int hint)
    {
        var (low, high) = (1, SizeGrid.Last);
        var (node, stride, direction) = (hint, 1, 0);
        while (high - low > 1)
        {
            var improves = At(feeds, node) is { IsFeasible: true } here && here.Value < At(feeds, node - 1).Value;
            (low, high) = improves ? (node, high) : (low, node);
            if (direction == 0)
                direction = improves ? 1 : -1;
            else
                stride = Math.Min(2 * stride, SizeGrid.Last);
            node += direction * stride;
            if (node <= low || node >= high)
                node = (low + high) / 2;
        }
        return low;
    }

    private Trial At(ReadOnlySpan<int> feeds, int node)
    {
        var slot = node % Remembered;
        if (knownNodes[slot] != node)
            (knownNodes[slot], known[slot]) = (node, Measure(feeds, grid[node].Refill));
        return known[slot];
    }

    private Trial Measure(ReadOnlySpan<int> feeds, in Refill refill)
    {
        run.LayOut(feeds, refill.Size, refill.Interval);
        if (!run.CanMake)
            return new(double.PositiveInfinity, 1, 1, 1, 1);
        return new(
            objective.Value(feeds.Length, run.Transfers, run.StockTime, run.WarehouseStockTime, refill),
            Production: (run.End - run.Start) / (run.Transfers * refill.Interval) - 1,
            Warehouse: run.WarehousePeak > 0 ? Math.Min(run.WarehousePeak / limits.Warehouse - 1, 1) : -1,
            Vendor: scenario.VendorCapacity is { } capacity ? run.Peak() / capacity - 1 : -1,
            Display: refill.Size / limits.Transfer - 1);
    }

    /// <summary>A plan's value, and the share by which it exceeds each limit.</summary>
    private readonly record struct Trial(double Value, double Production, double Warehouse, double Vendor, double Display)
    {
        public double Excess => Math.Max(Math.Max(Production, Warehouse), Math.Max(Vendor, Display));

        public bool IsFeasible => Excess <= Probe.Slack;

        /// <summary>How far toward a larger plan the rules still hold.</summary>
        public double ShareOfWayTo(in Trial other)
        {
            static double Share(double from, double to) => to > Probe.Slack ? Math.Max(from / (from - to), 0) : 1;
            return Math.Min(
                Math.Min(Share(Production, other.Production), Share(Warehouse, other.Warehouse)),
                Math.Min(Share(Vendor, other.Vendor), Share(Display, other.Display)));
        }
    }
}
