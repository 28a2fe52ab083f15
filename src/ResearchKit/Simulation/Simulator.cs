using MathNet.Numerics.Random;
using MathNet.Numerics.Statistics;
using static System.FormattableString;

namespace ResearchKit;

/// <summary>
/// Runs a plan of either policy in whole units, with random sales and decay. Everything happens at the plan's own times.
/// Running totals are rounded, so that the errors do not add up. A shipment takes what survives of the lot made for it. A
/// transfer takes its share, or all there is; where the plan leaves the warehouse empty, it takes all that is left.
/// Units that overflow the warehouse are counted and kept.
/// </summary>
public sealed class Simulator
{
    private const int WarmUp = 20, MostCycles = 1_000_000, MostUnits = 10_000_000;

    private readonly Scenario scenario;
    private readonly Result planned;
    private readonly RandomStock warehouse, display;
    private readonly HashSet<int> emptyingTransfers;
    private readonly Random seeds;

    private Simulator(Scenario scenario, Plan plan, int seed)
    {
        (this.scenario, planned, seeds) = (scenario, ExactModel.Evaluate(scenario, plan), new Xoshiro256StarStar(seed, threadSafe: false));
        if (scenario.ProductionRate * planned.ProductionTime + scenario.DisplayBuffer > MostUnits)
            throw new InvalidInputException(Invariant($"A cycle has more than the limit of {MostUnits:N0} units to simulate. Count the goods in cases."));
        (warehouse, display) = (new(scenario.WarehouseDecay), Display(scenario));
        display.Units = Whole(scenario.DisplayBuffer);
        emptyingTransfers = [.. plan.Feeds?.Select((_, i) => plan.Feeds.Take(i + 1).Sum() - 1) ?? [plan.Transfers - 1]];
    }

    /// <summary>
    /// Simulates cycles one after another, after 20 that are not counted. One seed gives every plan the same random
    /// numbers.
    /// </summary>
    /// <param name="scenario">The item's rates, costs and limits.</param>
    /// <param name="plan">It may have been made for other limits, to leave a margin.</param>
    /// <param name="cycles">From 100 to 1,000,000.</param>
    /// <param name="seed">Chooses the random numbers.</param>
    public static Simulated Run(Scenario scenario, Plan plan, int cycles, int seed)
    {
        if (cycles is < 100 or > MostCycles)
            throw new InvalidInputException(Invariant($"cycles: {cycles} is out of range. Give from 100 to {MostCycles:N0}."));
        var simulator = new Simulator(scenario, plan, seed);
        var all = new List<SimulatedCycle>();
        while (all.Count < WarmUp + cycles)
        {
            Supervision.ThrowIfStopped();
            all.Add(simulator.NextCycle());
            Supervision.Progress?.Report((double)all.Count / (WarmUp + cycles));
        }
        return new(all[WarmUp..]);
    }

    /// <summary>The years that the simulated display takes to fall from a refill to its buffer, rounded to whole units.</summary>
    public static Measured TimeToSell(Scenario scenario, int transferSize, int trials, int seed)
    {
        var (display, random, buffer) = (Display(scenario), new Xoshiro256StarStar(seed, threadSafe: false), Whole(scenario.DisplayBuffer));
        var times = new double[Require.Count(trials, MostCycles, nameof(trials))];
        for (var i = 0; i < trials; i++)
        {
            Supervision.ThrowIfStopped();
            display.Units = buffer + Require.Count(transferSize, MostUnits, nameof(transferSize));
            times[i] = display.Pass(double.MaxValue, random, downTo: buffer);
        }
        return new(times.Mean(), times.StandardDeviation() / Math.Sqrt(trials)); // The trials are independent.
    }

    private static RandomStock Display(Scenario s) => new(s.DisplayDecay, s.DemandScale, s.DemandElasticity);

    private static int Whole(double units) => (int)Math.Round(units);

    private SimulatedCycle NextCycle()
    {
        // Each place draws from its own stream, begun afresh in each cycle, so that two plans stay in step.
        Random Stream() => new Xoshiro256StarStar(seeds.Next(), threadSafe: false);
        var (atVendor, inWarehouse, onDisplay) = (Stream(), Stream(), Stream());
        (warehouse.Tally, display.Tally) = (default, default);
        var (lots, made, vendorStockTime) = Produce(atVendor);
        var peak = MoveGoods(lots, inWarehouse, onDisplay);

        var (s, plan, lostAtVendor) = (scenario, planned.Plan, made - lots.Sum());
        var totals = new CycleTotals(
            plan.Shipments, plan.Transfers, planned.TransferInterval, vendorStockTime, warehouse.Tally.StockTime, display.Tally.StockTime,
            lostAtVendor, BuyerDecayed: warehouse.Tally.Decayed + display.Tally.Decayed, display.Tally.Sold);
        var cost = new Costs(s, totals).Total;
        return new(
            made, display.Tally.Sold, lostAtVendor + (int)totals.BuyerDecayed, Left: warehouse.Units + display.Units, cost,
            Profit: s.Price > 0 ? (s.Price * totals.Sold - s.UnitCost * made) / totals.CycleTime - cost : null,
            EmptyShare: display.Tally.TimeEmpty / totals.CycleTime, Overflow: Math.Max(peak - s.WarehouseCapacity ?? 0, 0));
    }

    /// <summary>Makes the run a unit at a time. Each waits for its shipment, unless it decays first.</summary>
    private (int[] Lots, int Made, double StockTime) Produce(Random random)
    {
        var (shipments, rate) = (planned.ShipmentSchedule, scenario.ProductionRate);
        var (lots, made, stockTime) = (new int[shipments.Count], 0, 0.0);
        for (var i = 0; i < lots.Length; i++)
        {
            var elapsed = i + 1 < lots.Length ? shipments[i + 1].ProductionStart - planned.ProductionStart : planned.ProductionTime;
            for (var due = Whole(rate * elapsed); made < due; made++)
            {
                var wait = Math.Max(shipments[i].Arrival - planned.ProductionStart - (made + 0.5) / rate, 0);
                var life = -Math.Log(1 - random.NextDouble()) / scenario.VendorDecay;
                (lots[i], stockTime) = life < wait ? (lots[i], stockTime + life) : (lots[i] + 1, stockTime + wait);
            }
        }
        return (lots, made, stockTime);
    }

    /// <summary>Runs the buyer's cycle by the clock, and returns the warehouse's peak.</summary>
    private int MoveGoods(int[] lots, Random inWarehouse, Random onDisplay)
    {
        var (q, interval, slack) = (planned.Plan.TransferSize, planned.TransferInterval, ExactModel.Tolerance * planned.CycleTime);
        var (next, peak) = (0, 0);
        double NextArrival() =>
            next < lots.Length ? Math.Min(planned.ShipmentSchedule[next].Arrival, planned.CycleTime - 2 * slack) : double.MaxValue;
        for (var j = 0; j < planned.Plan.Transfers; j++)
        {
            var now = j * interval;
            while (NextArrival() <= now + slack)
                warehouse.Units += lots[next++];
            var moved = emptyingTransfers.Contains(j) ? warehouse.Units : Math.Min(Whole((j + 1) * q) - Whole(j * q), warehouse.Units);
            (warehouse.Units, display.Units) = (warehouse.Units - moved, display.Units + moved);
            peak = Math.Max(peak, warehouse.Units);

            for (; NextArrival() < (j + 1) * interval - slack; next++)
            {
                warehouse.Pass(NextArrival() - now, inWarehouse);
                (now, warehouse.Units) = (NextArrival(), warehouse.Units + lots[next]);
                peak = Math.Max(peak, warehouse.Units);
            }
            warehouse.Pass((j + 1) * interval - now, inWarehouse);
            display.Pass(interval, onDisplay);
        }
        return peak;
    }
}
