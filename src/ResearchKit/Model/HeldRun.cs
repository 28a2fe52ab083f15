namespace ResearchKit;

/// <summary>
/// The vendor when it ships as needed: one unbroken run, started as late as will cover every shipment, whose goods wait
/// until they leave. Amounts and times are "grown" by e^(α₁t), which lets units of different ages be added. It is a
/// workspace that a search refills for each plan, since a fresh one costs a quarter more time. The policy is in
/// docs/model.md, "Shipping when needed", and notebook 16 derives the formulas.
/// </summary>
internal sealed class HeldRun(Scenario scenario, int maxShipments)
{
    /// <summary>A start within this share of the lead from time 0 is time 0, but for rounding.</summary>
    private const double StartRounding = 1e-14;

    /// <summary>
    /// A schedule may send a shipment the moment that it is made. Under fast decay, a rounding error in that time would
    /// then call for a run that starts ages earlier. This is far above such errors, and far below the tolerance.
    /// </summary>
    private const double TimingRounding = 1e-12;

    private readonly double rate = scenario.ProductionRate;
    private readonly double α1 = scenario.VendorDecay;
    private readonly double β = scenario.WarehouseDecay;
    private readonly double[] sizes = new double[maxShipments];
    private readonly double[] departures = new double[maxShipments];

    /// <summary>Each departure τ_i in grown time: (e^(α₁τ_i) − 1)/α₁.</summary>
    private readonly double[] grownTimes = new double[maxShipments];

    /// <summary>ΣQ_j e^(α₁τ_j), up to and with each shipment.</summary>
    private readonly double[] grownTotals = new double[maxShipments];

    private int shipments;
    private double cycle;

    /// <summary>How long before time 0 the run starts, in grown time: (1 − e^(α₁s))/α₁.</summary>
    public double Lead { get; private set; }

    /// <summary>n.</summary>
    public int Transfers { get; private set; }

    /// <summary>s.</summary>
    public double Start { get; private set; }

    /// <summary>e.</summary>
    public double End { get; private set; }

    /// <summary>V.</summary>
    public double StockTime { get; private set; }

    /// <summary>B, which the feeds settle too.</summary>
    public double WarehouseStockTime { get; private set; }

    /// <summary>The largest shipment, less the transfer that leaves as it arrives.</summary>
    public double WarehousePeak { get; private set; }

    /// <summary>The vendor's stock never reaches P/α₁, so some shipments cannot be covered by any start.</summary>
    public bool CanMake => α1 * Lead < 1 && double.IsFinite(StockTime);

    /// <summary>Sizes and times the shipments of these feeds, and finds the latest run that covers them.</summary>
    public void LayOut(ReadOnlySpan<int> feeds, double q, double interval)
    {
        var b = β * interval;
        var transfersGone = 0;
        var largest = q;
        var waiting = 0.0;

        // Feeds often repeat, so the last one's stock-time, in units of q·T_d, is kept.
        var feed = 1;
        var feedWaiting = 0.0;
        for (var i = 0; i < feeds.Length; i++)
        {
            if (feeds[i] != feed)
            {
                feed = feeds[i];
                feedWaiting = Warehouse.Waiting(feed, b);
            }

            // A shipment holds its transfers, and what decays while they wait.
            sizes[i] = q * (feed + b * feedWaiting);
            departures[i] = transfersGone * interval;
            waiting += feedWaiting;
            largest = double.MaxNative(largest, sizes[i]);
            transfersGone += feed;
        }

        shipments = feeds.Length;
        cycle = transfersGone * interval;
        Transfers = transfersGone;
        WarehouseStockTime = q * interval * waiting;
        WarehousePeak = largest - q;
        Cover(overlooked: 0);
    }

    /// <summary>Finds the latest run that covers any shipments. It says nothing of the warehouse.</summary>
    public void LayOut(double[] shipped, IEnumerable<double> times, double cycleTime)
    {
        shipments = shipped.Length;
        cycle = cycleTime;
        shipped.CopyTo(sizes, 0);
        times.ToArray().CopyTo(departures, 0);
        Cover(overlooked: TimingRounding);
    }

    /// <summary>ΣQ_i²/2P, a floor under V: its value if each shipment left once made, and none decayed.</summary>
    public double LeastStockTime()
    {
        double squares = 0;
        foreach (var size in sizes.AsSpan(0, shipments))
            squares += size * size;
        return squares / (2 * rate);
    }

    /// <summary>The vendor's peak is slow to find, so a search asks for it only where it is limited.</summary>
    public Usage Usage(double transferSize, bool withVendorPeak) =>
        new(End - Start, cycle, WarehousePeak, withVendorPeak ? Peak() : double.NaN, transferSize);

    /// <summary>The most that the vendor holds: just before a shipment, or as the run ends.</summary>
    public double Peak()
    {
        double peak = 0;
        for (var i = 0; i < shipments; i++)
        {
            peak = double.MaxNative(peak, StockAt(departures[i], grownTimes[i], gone: i));
            if (i > 0 && departures[i - 1] < End && End < departures[i])
                peak = Math.Max(peak, StockAt(End, Grown(End), gone: i));
        }
        return peak;
    }

    /// <summary>The stock at a time within the cycle, after any shipment within the slack of it.</summary>
    public double StockAt(double time, double slack) =>
        StockAt(time, Grown(time), gone: departures.Take(shipments).Count(leaves => leaves <= time + slack));

    /// <summary>The goods of each shipment are made after those of the one before.</summary>
    public Shipment[] Schedule() =>
        [.. Enumerable.Range(0, shipments).Select(i => new Shipment(Ungrown(Begun(i)), departures[i], sizes[i]))];

    /// <summary>Starts the run as late as it can, overlooking this share of each departure's grown time.</summary>
    private void Cover(double overlooked)
    {
        var timePerUnit = 1 / rate;
        double shipped = 0, delayed = 0, lead = 0;
        for (var i = 0; i < shipments; i++)
        {
            var grownTime = Grown(departures[i]);
            shipped += sizes[i];
            delayed += sizes[i] * grownTime;
            var grownTotal = shipped + α1 * delayed;

            // By this departure the run has made P(lead + grownTime), which must cover the total.
            lead = double.MaxNative(lead, grownTotal * timePerUnit - (1 + overlooked) * grownTime);
            grownTimes[i] = grownTime;
            grownTotals[i] = grownTotal;
        }

        Lead = lead;
        Start = Ungrown(-lead);
        End = Ungrown(grownTotals[shipments - 1] * timePerUnit - lead);

        // V = (P(e − s) − ΣQ_i)/α₁, in whichever of its two forms keeps its digits.
        StockTime = α1 * departures[shipments - 1] > 1
            ? (rate * (End - Start) - shipped) / α1
            : delayed - rate * (End * End * Stable.Exp2(α1 * End) - Start * Start * Stable.Exp2(α1 * Start));
    }

    private double StockAt(double time, double grown, int gone)
    {
        var made = double.MinNative(rate * (grown + Lead), grownTotals[shipments - 1]);
        var ofThisCycle = double.MaxNative(made - GrownShipped(gone), 0) / (1 + α1 * grown);
        return ofThisCycle + MadeForLaterCycles(time);
    }

    /// <summary>
    /// The next cycle's run may have begun. In a plan that breaks the production rule, so may any number more.
    /// </summary>
    private double MadeForLaterCycles(double time)
    {
        if (time - Start <= cycle)
            return 0;
        var runs = Math.Floor((time - Start) / cycle);
        var youngest = time - Start - runs * cycle;

        // Each run has left P(1 − e^(−α₁·age))/α₁, and their ages are youngest, youngest + T, and so on.
        var ifAllYoungest = runs * youngest * Stable.Exp1(-α1 * youngest);
        var fromEarlierStarts = Math.Exp(-α1 * youngest) * cycle * Warehouse.Waiting(runs, -α1 * cycle);
        return rate * (ifAllYoungest + fromEarlierStarts);
    }

    /// <summary>
    /// When a shipment's goods begin to be made, in grown time. It is often time 0, and then must not show as a
    /// rounding error.
    /// </summary>
    private double Begun(int shipment)
    {
        var grown = GrownShipped(shipment) / rate - Lead;
        return Math.Abs(grown) > StartRounding * Lead ? grown : 0;
    }

    private double GrownShipped(int gone) => gone == 0 ? 0 : grownTotals[gone - 1];

    /// <summary>(e^(α₁t) − 1)/α₁.</summary>
    private double Grown(double time) => time * Stable.Exp1(α1 * time);

    /// <summary>The inverse of <see cref="Grown"/>.</summary>
    private double Ungrown(double grown) => grown * Stable.Log1(α1 * grown);
}
