namespace ResearchKit;

/// <summary>
/// The vendor when it ships as needed: one unbroken run, started as late as will cover every shipment, whose goods wait
/// until they leave. Amounts and times are "grown" by e^(α₁t), which lets units of different ages be added. It is a
/// workspace that a search refills for each plan.
/// </summary>
internal sealed class HeldRun(Scenario scenario, int maxShipments)
{
    private readonly double rate = scenario.ProductionRate, α = scenario.VendorDecay, β = scenario.WarehouseDecay;
    private readonly double[] sizes = new double[maxShipments], departures = new double[maxShipments];
    private readonly double[] grownTimes = new double[maxShipments], grownTotals = new double[maxShipments];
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
    public bool CanMake => α * Lead < 1 && double.IsFinite(StockTime);

    public void LayOut(ReadOnlySpan<int> feeds, double q, double interval)
    {
        double b = β * interval, waiting = 0, shipped = 0, delayed = 0, lead = 0, largest = q, perUnit = 1 / rate;
        var (gone, feed, waits) = (0, 1, 0.0);
        for (var i = 0; i < feeds.Length; gone += feeds[i++])
        {
            if (feeds[i] != feed)
                (feed, waits) = (feeds[i], Warehouse.Waiting(feeds[i], b));
            var size = sizes[i] = q * (feed + b * waits);
            grownTimes[i] = Grown(departures[i] = gone * interval);
            (waiting, shipped, delayed) = (waiting + waits, shipped + size, delayed + size * grownTimes[i]);
            grownTotals[i] = shipped + α * delayed;
            lead = double.MaxNative(lead, grownTotals[i] * perUnit - grownTimes[i]);
            largest = double.MaxNative(largest, size);
        }
        (shipments, Transfers, cycle, Lead) = (feeds.Length, gone, gone * interval, lead);
        (WarehouseStockTime, WarehousePeak) = (q * interval * waiting, largest - q);
        (Start, End) = (Ungrown(-lead), Ungrown(grownTotals[shipments - 1] * perUnit - lead));
        // V = (P(e − s) − ΣQ_i)/α₁, in whichever of its two forms keeps its digits.
        StockTime = α * departures[shipments - 1] > 1
            ? (rate * (End - Start) - shipped) / α
            : delayed - rate * (End * End * Stable.Exp2(α * End) - Start * Start * Stable.Exp2(α * Start));
    }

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

    private double StockAt(double time, double grown, int gone)
    {
        var made = double.MinNative(rate * (grown + Lead), grownTotals[shipments - 1]);
        return double.MaxNative(made - GrownShipped(gone), 0) / (1 + α * grown) + MadeForLaterCycles(time);
    }

    /// <summary>The next cycle's run may have begun. In a plan that breaks the production rule, so may any number more.</summary>
    private double MadeForLaterCycles(double time)
    {
        if (time - Start <= cycle)
            return 0;
        var runs = Math.Floor((time - Start) / cycle);
        var youngest = time - Start - runs * cycle;
        return rate * (runs * youngest * Stable.Exp1(-α * youngest) + Math.Exp(-α * youngest) * cycle * Warehouse.Waiting(runs, -α * cycle));
    }

    /// <summary>In grown time. It is often time 0, and then must not show as a rounding error.</summary>
    private double Begun(int shipment) =>
        GrownShipped(shipment) / rate - Lead is var grown && Math.Abs(grown) > 1e-14 * Lead ? grown : 0;

    private double GrownShipped(int gone) => gone == 0 ? 0 : grownTotals[gone - 1];

    /// <summary>(e^(α₁t) − 1)/α₁.</summary>
    private double Grown(double time) => time * Stable.Exp1(α * time);

    private double Ungrown(double grown) => grown * Stable.Log1(α * grown);
}
