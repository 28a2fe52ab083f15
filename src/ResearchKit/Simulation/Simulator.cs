using MathNet.Numerics.Random;
using MathNet.Numerics.Statistics;
using static System.FormattableString;

namespace ResearchKit;

/// <summary>
/// Runs a stock plan in whole units, with random sales and decay, to show what it costs when the smooth flows of the
/// model (docs/model.md, "The exact reading") are only averages. Goods go from a vendor (<see cref="RandomVendor"/>) by
/// shipments to a warehouse, and from there by transfers to a display (<see cref="RandomBuyer"/>). This class runs
/// those cycle after cycle, and costs each cycle. <see cref="TimeToSell"/> runs a display alone.
/// </summary>
/// <remarks>
/// <para>
/// Units sell and decay at random times (Poisson processes), at the model's rates for the stock that is really there.
/// An empty display sells nothing, and is charged no penalty. All else happens at the plan's own times, so the display
/// is refilled by the clock, whatever it holds.
/// </para>
/// <para>
/// What is made for each shipment, and each transfer, is rounded to whole units, and the fraction is carried to the
/// next, also from cycle to cycle. A shipment takes what survives of the goods made for it, so the vendor keeps none.
/// A transfer takes its planned size, or all there is, and a shortfall is not made up. Any transfer that is planned to
/// empty the warehouse takes all that is left. Units that overflow the warehouse are kept, and the cycle records its
/// largest excess.
/// </para>
/// <para>
/// Each cycle's counts and cost are a <see cref="SimulatedCycle"/>. Those of a whole run are a <see cref="Simulated"/>,
/// which gives any mean with its standard error, as a <see cref="Measured"/>. How the errors are found is in
/// docs/method.md, "The simulator".
/// </para>
/// </remarks>
public sealed class Simulator
{
    /// <summary>
    /// The most cycles of <see cref="Run"/>, or trials of <see cref="TimeToSell"/>. Each is kept, so this round number
    /// limits memory and time.
    /// </summary>
    internal const int MostCycles = 1_000_000;

    /// <summary>
    /// The shortest simulation whose standard errors docs/method.md checks.
    /// </summary>
    private const int FewestCycles = 100;

    /// <summary>Each unit takes its own random draws, so this round number limits the time of one cycle.</summary>
    private const int MostUnits = 10_000_000;

    /// <summary>
    /// Cycles that are not counted, since the first finds the display at its rounded buffer, and later ones need not.
    /// The number is a judgement: more would let a display that drains slowly forget its start better, and cost time.
    /// </summary>
    private const int WarmUpCycles = 20;

    /// <summary>The plan as the model works it out, which gives the time and size of every event.</summary>
    private readonly Result planned;
    private readonly RandomVendor vendor;
    private readonly RandomBuyer buyer;

    /// <summary>Draws the seeds of each cycle's own streams, or generators, of random numbers.</summary>
    private readonly Random seeds;

    private Simulator(Result planned, int seed)
    {
        this.planned = planned;
        vendor = new(planned);
        buyer = new(planned);
        seeds = Stream(seed);
    }

    /// <summary>
    /// Simulates cycles one after another, after 20 that are not counted. One seed gives every plan the same random
    /// numbers.
    /// </summary>
    /// <param name="scenario">The item's rates, costs and limits.</param>
    /// <param name="plan">
    /// What to run. It need not be this scenario's best: one made for a smaller warehouse leaves spare room.
    /// </param>
    /// <param name="cycles">From 100 to 1,000,000.</param>
    /// <param name="seed">Chooses the random numbers.</param>
    /// <exception cref="NoPlanException">The vendor cannot make a cycle's goods within a cycle.</exception>
    public static Simulated Run(Scenario scenario, Plan plan, int cycles, int seed)
    {
        if (cycles is < FewestCycles or > MostCycles)
        {
            throw new InvalidInputException(
                Invariant($"cycles: {cycles} is out of range. Give from {FewestCycles} to {MostCycles:N0}."));
        }
        RequireKnownToSimulator(plan);
        var planned = ExactModel.Evaluate(scenario, plan);
        RequireTimeToProduce(planned);
        var unitsMade = scenario.ProductionRate * planned.ProductionTime;
        var openingStock = scenario.DisplayBuffer;
        RequireFewEnough(unitsMade + openingStock, "A cycle");

        var simulator = new Simulator(planned, seed);
        var all = new List<SimulatedCycle>();
        while (all.Count < WarmUpCycles + cycles)
        {
            // Supervision links a long computation to a notebook's Stop button and progress bar.
            Supervision.ThrowIfStopped();
            all.Add(simulator.NextCycle());
            Supervision.Progress?.Report((double)all.Count / (WarmUpCycles + cycles));
        }

        // One cycle hands its stock to the next, so the errors depend on how many cycles an unusual stock takes to fade
        // back to the mean: the relaxation time. That is worked out as if all the stock were on display. Only a plan
        // that runs short, with a shipment after its last transfer, leaves any in the warehouse. For it the time is
        // approximate.
        var counted = all[WarmUpCycles..];
        var usualStock = counted.Average(cycle => cycle.Left);
        var relaxationTime = Relaxation.OfDisplay(scenario, plan, usualStock);
        return new Simulated(counted) { DisplayRelaxation = relaxationTime };
    }

    /// <summary>
    /// The mean years that the display takes to fall from a refill to its buffer, which is rounded to whole units.
    /// It is the random counterpart of <see cref="DisplayArea.TimeToSell"/> [T_d in docs/model.md].
    /// </summary>
    /// <param name="scenario">Supplies the display's demand, decay and buffer.</param>
    /// <param name="transferSize">The units of a refill [q].</param>
    /// <param name="trials">How many refills to time, from 1 to 1,000,000. A standard error needs two.</param>
    /// <param name="seed">Chooses the random numbers.</param>
    public static Measured TimeToSell(Scenario scenario, int transferSize, int trials, int seed)
    {
        Require.Count(trials, MostCycles, nameof(trials));
        Require.Count(transferSize, MostUnits, nameof(transferSize));
        RequireFewEnough(scenario.DisplayBuffer + transferSize, "The display, with displayBuffer and transferSize,");

        var display = RandomStock.DisplayOf(scenario);
        var buffer = (int)Math.Round(scenario.DisplayBuffer);
        var random = Stream(seed);
        var times = new double[trials];
        for (var i = 0; i < trials; i++)
        {
            Supervision.ThrowIfStopped();
            display.Units = buffer + transferSize;

            // Lets time pass, with no limit, until the stock is down to the buffer, and returns how long that took.
            times[i] = display.Pass(time: double.MaxValue, random, downTo: buffer);
        }

        // The trials are independent, unlike cycles, so the usual standard error of a mean holds.
        var error = times.StandardDeviation() / Math.Sqrt(trials);
        return new Measured(times.Mean(), error);
    }

    /// <summary>A stream of random numbers. This generator has little state, so a new one is cheap.</summary>
    private static Xoshiro256StarStar Stream(int seed) => new(seed, threadSafe: false);

    private static void RequireKnownToSimulator(Plan plan)
    {
        if (plan.Schedule is not null)
            throw new InvalidInputException("The simulator needs equal transfers, and cannot run a Plan.Scheduled.");
        if (plan.Origin.Model?.OwnLaws is [_, ..] laws)
        {
            throw new InvalidInputException(
                $"The simulator does not know the {string.Join(" or ", laws)} of the CustomModel that this plan came "
                + "from. To simulate the plan under the scenario alone, write it out as a new Plan.");
        }
    }

    /// <summary>Of the model's violations only this one is refused: a cycle's production overlaps the next's.</summary>
    private static void RequireTimeToProduce(Result planned)
    {
        if (!planned.Violations.Contains(Violation.Production))
            return;

        var rate = planned.Scenario.ProductionRate;
        var needed = rate * planned.ProductionTime;
        var possible = rate * planned.CycleTime;
        throw new NoPlanException(
            Invariant($"This plan cannot be produced: a cycle needs {needed:G6} units, and has time to make ")
            + Invariant($"{possible:G6} at a productionRate of {rate}. Try smaller transfers, or a higher rate."));
    }

    private static void RequireFewEnough(double units, string holder)
    {
        if (units > MostUnits)
        {
            throw new InvalidInputException(Invariant(
                $"{holder} has more than the limit of {MostUnits:N0} units to simulate. Count the goods in cases."));
        }
    }

    private SimulatedCycle NextCycle()
    {
        // Each place draws from its own stream, begun afresh in each cycle. Two plans with one seed then meet the same
        // luck in each cycle, however many numbers each has used before, and their difference is less noisy.
        var atVendor = Stream(seeds.Next());
        var inWarehouse = Stream(seeds.Next());
        var onDisplay = Stream(seeds.Next());

        var output = vendor.Produce(atVendor);
        buyer.RunCycle(output.Shipped, inWarehouse, onDisplay);
        return Account(output);
    }

    /// <summary>
    /// Costs the cycle that has just run, by averageCost and averageProfit of docs/model.md. The counts stand in for
    /// the model's integrals, and start afresh in each cycle. A stock-time is the unit-years held in a place over the
    /// whole cycle, so the display's stands for the model's nH.
    /// </summary>
    private SimulatedCycle Account(RandomVendor.Output output)
    {
        var scenario = planned.Scenario;
        var warehouse = buyer.Warehouse;
        var display = buyer.Display;
        var buyerDecayed = warehouse.Decayed + display.Decayed;
        var totals = new CycleTotals(
            Shipments: planned.Plan.Shipments,
            Transfers: planned.Plan.Transfers,
            TransferInterval: planned.TransferInterval,
            VendorStockTime: output.StockTime,
            WarehouseStockTime: warehouse.StockTime,
            DisplayStockTime: display.StockTime,
            VendorDecayed: output.Decayed,
            BuyerDecayed: buyerDecayed,
            Sold: display.Sold);

        var costPerYear = new Costs(scenario, totals).Total;
        var revenue = scenario.Price * display.Sold;
        var costOfGoods = scenario.UnitCost * output.Made;
        var profitPerYear = (revenue - costOfGoods) / totals.CycleTime - costPerYear;
        var hasPrice = scenario.Price > 0;
        var warehouseCapacity = scenario.WarehouseCapacity ?? double.PositiveInfinity;
        return new SimulatedCycle(
            Made: output.Made,
            Sold: display.Sold,
            Decayed: output.Decayed + buyerDecayed,
            Left: warehouse.Units + display.Units,
            Cost: costPerYear,
            Profit: hasPrice ? profitPerYear : null,
            EmptyShare: display.TimeEmpty / totals.CycleTime,
            Overflow: Math.Max(buyer.WarehousePeak - warehouseCapacity, 0));
    }
}
