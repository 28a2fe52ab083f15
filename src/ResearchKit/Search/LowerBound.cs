namespace ResearchKit;

/// <summary>
/// A value that no feasible plan in a region can beat, found without costing any of them. Each quantity is taken at the
/// end of its range that flatters the plan. S is ΣQ_i and d is q/T_d; stock-times are in units of q·T_d.
/// </summary>
internal sealed class LowerBound(Scenario scenario, Objective objective, Limits limits, SizeGrid grid)
{
    /// <summary>Keeps a plan that meets a rule exactly from being dismissed by rounding.</summary>
    private const double Slack = 1 + 1e-8;

    private readonly double perUnit = 1 / scenario.ProductionRate;
    private RunShape least, most;
    private int n, mostShipments, firstPromising;
    private double fixedCost, leastPace, cutoff;

    /// <summary>The region with the sizes cut off, at both ends, that cannot reach the cutoff; null if none can.</summary>
    public Region? Narrow(in Region region, double value)
    {
        cutoff = value + 1e-12 * Math.Abs(value);
        (least, most) = region.Shapes();
        (n, mostShipments) = (region.Transfers, region.MaxShipments);
        fixedCost = objective.FixedCost(region.MinShipments, n) / n;
        // The first shipment must last until the second is made: Q ≥ d·λQ/P.
        leastPace = region.MinShipments > 1 ? region.MinRatio * perUnit : 0;

        firstPromising = FirstPromising(region.FirstSize, region.LastSize);
        return firstPromising < 0 ? null : region with { FirstSize = firstPromising, LastSize = LastPromising(firstPromising, region.LastSize) };
    }

    private int FirstPromising(int low, int high)
    {
        if (!IsPromising(grid[low], grid[high]))
            return -1;
        if (high - low == 1)
            return low;
        var found = FirstPromising(low, (low + high) / 2);
        return found >= 0 ? found : FirstPromising((low + high) / 2, high);
    }

    private int LastPromising(int low, int high)
    {
        // The size at which the other end stopped is known to be promising, so a range that starts there is too.
        if (low != firstPromising && !IsPromising(grid[low], grid[high]))
            return -1;
        if (high - low == 1)
            return high;
        var found = LastPromising((low + high) / 2, high);
        return found >= 0 ? found : LastPromising(low, (low + high) / 2);
    }

    /// <summary>Whether a feasible plan between these two sizes might reach the cutoff.</summary>
    private bool IsPromising(SizeGrid.Node low, SizeGrid.Node high)
    {
        double q = low.Refill.Size, d = low.Outflow, b = low.DecayPerInterval;
        if (d * leastPace > Slack || n * b > Limits.CycleDecay)
            return false;

        // The display and the fixed cost alone dismiss most small sizes, and cost next to nothing to work out.
        var mostOutflow = Math.Min(high.Outflow, scenario.ProductionRate * Slack);
        var display = objective.DisplayWeight * low.MeanStock - objective.Margin * (objective.Margin > 0 ? mostOutflow : d);
        var withoutHolding = display + fixedCost / high.Refill.Interval;
        if (withoutHolding > cutoff)
            return false;

        // A long cycle needs a long run Θ, as q·G(n) ≤ PΘ·e^(βΘ); and all that is made beyond nq is lost. With
        // a = βq·G(n)/P, the root of βΘ·e^(βΘ) = a lies above ln(a/ln(1 + a)).
        var waiting = low.Waiting(n);
        var required = n + b * waiting;
        if (n * b > 1)
        {
            var run = -Math.Log(Stable.Log1(scenario.WarehouseDecay * q * required * perUnit)) / scenario.WarehouseDecay;
            var lostPerYear = scenario.ProductionRate * run / (n * high.Refill.Interval) - mostOutflow;
            if (withoutHolding + objective.LeastCostOfLoss * lostPerYear > cutoff)
                return false;
        }

        // At most: S ≤ PT. And q·G(n) ≥ S·e^(β·Lag·S/P), since a shipment takes Q_i/P or longer.
        var mostShipped = n / (d * perUnit);
        if (n * high.DecayPerInterval < Limits.CycleDecay)
        {
            var delay = scenario.WarehouseDecay * least.Lag * q * required * perUnit;
            mostShipped = Math.Min(mostShipped, (n + high.DecayPerInterval * high.Waiting(n)) * Vendor.MostShippedShare(delay));
        }
        // The first shipment must cover the first transfer.
        if (mostShipped * most.First * Slack < 1)
            return false;

        // Decay stretches a shipment's time by −ln(1 − z)/z, where z = α₁Q_i/P. That caps how late, in intervals, any arrives.
        var z = scenario.VendorDecay * Math.Min(mostShipped * high.Refill.Size * most.Largest, limits.Shipment * Slack) * perUnit;
        var pace = high.Outflow * perUnit * Stable.Log1(-z);
        var lastArrival = Math.Min((1 - least.First) * mostShipped * pace, n - 1);
        // In a long cycle this is tighter: a steady flow at the vendor's slowest rate, up to τ_m, supplies no more than q·G(n).
        if (n * b > 0.2 && pace < 1 && n * high.DecayPerInterval < Limits.CycleDecay)
            lastArrival = Math.Min(lastArrival, Math.Log(1 + pace * (Math.Exp(n * high.DecayPerInterval) - 1)) / high.DecayPerInterval);

        // The warehouse holds the transfers left after the last arrival, and what they will lose while they wait.
        var left = n - 1 - lastArrival;
        var stored = Warehouse.Waiting(left + 1, b);
        var peak = left + b * stored;
        // The m arrivals cut the transfers into batches that wait in the same way. Equal batches wait least.
        if ((double)n / mostShipments is var batch && batch > 1 && Warehouse.Waiting(batch, b) is var batchWaiting)
            (stored, peak) = (Math.Max(stored, mostShipments * batchWaiting), Math.Max(peak, batch - 1 + b * batchWaiting));
        // It also holds what it would if filled at once, less what late arrival saves.
        stored = double.MaxNumber(stored, waiting - mostShipped * most.Lag * mostShipped * pace * Stable.Exp1(high.DecayPerInterval * lastArrival));

        // At least: S = nq + βB, which must be made within the cycle. The time a unit takes and the vendor's stock-time are
        // convex in z, so they are no less than at the z of the average unit.
        var leastShipped = n + b * stored;
        var meanZ = scenario.VendorDecay * leastShipped * q * least.Squares * perUnit;
        var meanStock = Stable.Log2(-meanZ);
        if (!(meanZ < 1 && leastShipped * d * perUnit * (1 + meanZ * meanStock) <= n * Slack))
            return false;
        var atVendor = least.Squares * leastShipped * leastShipped * d * perUnit * meanStock;

        // Each place must fit what it holds. The warehouse takes in any shipment less one transfer.
        var largest = leastShipped * least.Largest;
        peak = Math.Max(peak, largest - 1) - ExactModel.Tolerance * n;
        var mostSize = Slack * Math.Min(Math.Min(limits.Transfer, limits.Shipment / largest), peak > 0 ? limits.Warehouse / peak : double.MaxValue / 2);
        if (mostSize < q)
            return false;

        // What remains is fixed/T_d + holding·T_d, least at the economic interval or at the end of the range nearest it.
        var holding = (objective.VendorWeight * atVendor + objective.WarehouseWeight * stored) * d / n;
        var longest = Math.Min(high.Refill.Interval, mostSize / d);
        var interval = holding > 0 ? Math.Max(low.Refill.Interval, Math.Min(Math.Sqrt(fixedCost / holding), longest)) : longest;
        var bound = fixedCost / interval + holding * interval + display;
        return bound <= cutoff && bound < double.PositiveInfinity;
    }
}
