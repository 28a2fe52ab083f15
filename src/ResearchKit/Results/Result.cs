namespace ResearchKit;

/// <summary>A plan with all that follows from it. Stock-times and units are per cycle; money is per year.</summary>
public sealed class Result
{
    private readonly CycleTotals totals;
    private readonly ProductionRun run;
    private readonly Refills refills;

    internal Result(
        Reading reading, Scenario scenario, Plan plan, ProductionRun run, CycleTotals totals, double peak,
        IReadOnlyList<Violation> violations, Refills refills)
    {
        this.refills = refills;
        this.run = run;
        this.totals = totals;
        Reading = reading;
        Scenario = scenario;
        Plan = plan;
        PeakWarehouseStock = peak;
        Violations = violations;
        ShipmentSchedule = run.Shipments.AsReadOnly();
        RequireFinite(AverageProfit ?? AverageCost);
    }

    /// <summary>The version of the model that gave this result.</summary>
    public Reading Reading { get; }

    /// <summary>The facts that the plan was costed with.</summary>
    public Scenario Scenario { get; }

    /// <summary>The reader's own model that costed the plan, or null for the scenario's.</summary>
    public CustomModel? Model { get; private set; }

    /// <summary>The decisions: m, n, q, and λ or the feeds; or a schedule.</summary>
    public Plan Plan { get; private set; }

    /// <summary>Units in the first shipment [Q].</summary>
    public double FirstShipment => ShipmentSchedule[0].Size;

    /// <summary>Years between transfers [T_d]. Under a schedule it is their mean.</summary>
    public double TransferInterval => totals.TransferInterval;

    /// <summary>Years in a cycle [T].</summary>
    public double CycleTime => totals.CycleTime;

    /// <summary>Years of production in a cycle [Σt_i, or e − s].</summary>
    public double ProductionTime => run.Duration;

    /// <summary>When production starts, in years from the first shipment's arrival; so it is negative [s].</summary>
    public double ProductionStart => ShipmentSchedule[0].ProductionStart;

    /// <summary>Most units at the vendor.</summary>
    public double PeakVendorStock => run.Peak;

    /// <summary>Most units in the warehouse. The paper's readings report W, which the true peak can exceed.</summary>
    public double PeakWarehouseStock { get; }

    /// <summary>Unit-years held at the vendor [V, the paper's P₁].</summary>
    public double VendorStockTime => totals.VendorStockTime;

    /// <summary>Unit-years held in the warehouse [B, the paper's W₁].</summary>
    public double WarehouseStockTime => totals.WarehouseStockTime;

    /// <summary>Unit-years held on display [nH, the paper's P₂].</summary>
    public double DisplayStockTime => totals.DisplayStockTime;

    /// <summary>Units sold [the paper's P₃].</summary>
    public double UnitsSold => totals.Sold;

    /// <summary>
    /// Units sold a year. A fuller display sells more, so compare two costs only where this is about the same.
    /// </summary>
    public double SalesPerYear => UnitsSold / CycleTime;

    /// <summary>Units charged as lost to decay, in all three places.</summary>
    public double UnitsDecayed => totals.VendorDecayed + totals.BuyerDecayed;

    /// <summary>Units lost on display [nΛ].</summary>
    public double UnitsLostOnDisplay => Plan.Transfers * refills.Mean.Lost;

    /// <summary>The cost per year, by kind and by party.</summary>
    public Costs Costs => new(Scenario, totals, ExtraPerCycle);

    /// <summary>Cost per year of vendor and buyer together [AC].</summary>
    public double AverageCost => Costs.Total;

    /// <summary>Revenue less all costs per year, or null when the scenario has no price.</summary>
    public double? AverageProfit => Scenario.Price > 0 ? SalesLessGoods / CycleTime - AverageCost : null;

    /// <summary>
    /// A cycle's revenue, less the cost of the units made in it [docs/model.md, "The exact reading"].
    /// </summary>
    private double SalesLessGoods =>
        Scenario.Price * UnitsSold - Scenario.UnitCost * Scenario.ProductionRate * ProductionTime;

    /// <summary>What <see cref="CustomModel.ExtraCost"/> charged.</summary>
    internal double ExtraPerCycle { get; private set; }

    /// <summary>What a search minimizes.</summary>
    internal double Value => -AverageProfit ?? AverageCost;

    /// <summary>The rules that the plan breaks. If there are any, its cost is nominal.</summary>
    public IReadOnlyList<Violation> Violations { get; private set; }

    /// <summary>The names of the <see cref="CustomModel.Limits"/> that it breaks.</summary>
    public IReadOnlyList<string> BrokenLimits { get; private set; } = [];

    /// <summary>The edges of the search box that a best plan sits on.</summary>
    public IReadOnlyList<Bound> AtBound { get; private set; } = [];

    /// <summary>The least and greatest λ that were searched, when λ was left to the optimizer.</summary>
    public (double Min, double Max)? RatioRange { get; private set; }

    /// <summary>The cycle's shipments, in order.</summary>
    public IReadOnlyList<Shipment> ShipmentSchedule { get; }

    /// <summary>The cycle's transfers, in order.</summary>
    public IReadOnlyList<Transfer> TransferSchedule => [.. refills.Unequal ?? EqualTransfers];

    private IEnumerable<Transfer> EqualTransfers =>
        Enumerable.Range(0, Plan.Transfers).Select(j => new Transfer(j * TransferInterval, Plan.TransferSize));

    /// <summary>
    /// The stock at each place, after any shipment or transfer at that time. The cycle repeats in both directions.
    /// </summary>
    public Stock StockAt(double time)
    {
        var slack = ExactModel.Tolerance * CycleTime;
        time -= CycleTime * Math.Floor((time + slack) / CycleTime);
        var (last, takenByThen) = LastTransferBy(time + slack);

        // What came and what went each decay from their own time until now, so that nothing overflows.
        var received = ShipmentSchedule
            .Where(shipment => shipment.Arrival <= time + slack)
            .Sum(shipment => LeftOf(shipment.Size, time - shipment.Arrival));
        var stored = received - LeftOf(takenByThen, time - last.Time);
        var shown = refills.Display.StockAt(last.Size, time - last.Time);

        // Unless the warehouse runs short, what is below zero is within the model's tolerance.
        var isNeverShort = Reading == Reading.Exact && !Violations.Contains(Violation.Shortage);
        return new(run.StockAt(time, CycleTime, slack), isNeverShort ? Math.Max(stored, 0) : stored, shown);
    }

    /// <summary>Marks a result, before it is handed out, as the best of a box.</summary>
    internal Result FoundIn(SearchBox box, bool ratioIsFree)
    {
        AtBound = box.BoundsTouchedBy(Plan, ratioIsFree);
        RatioRange = ratioIsFree ? (box.MinRatio, box.MaxRatio) : null;
        return this;
    }

    /// <summary>A copy under a reader's own model, with its extra cost for a cycle.</summary>
    internal Result Under(CustomModel model, double extraPerCycle = 0)
    {
        var copy = (Result)MemberwiseClone();
        copy.Model = model;
        copy.ExtraPerCycle = extraPerCycle;
        return copy;
    }

    /// <summary>Marks a result of a reader's own model, before it is handed out.</summary>
    internal Result Breaking(string[] limits)
    {
        Plan = Plan with { Origin = new(Model) };
        BrokenLimits = limits.AsReadOnly();
        if (limits.Length > 0)
            Violations = [.. Violations, Violation.OwnLimit];
        return this;
    }

    /// <summary>Refuses a cost or a profit that has overflowed.</summary>
    internal static void RequireFinite(double value)
    {
        if (!double.IsFinite(value))
            throw new NoPlanException("This plan has no cost: its numbers are too large or too small to compute with.");
    }

    /// <summary>
    /// The last transfer by a time in the cycle, and what the transfers so far would have left by then.
    /// </summary>
    private (Transfer Last, double Taken) LastTransferBy(double time)
    {
        if (refills.Unequal is { } transfers)
        {
            var gone = Array.FindAll(transfers, transfer => transfer.Time <= Math.Max(time, 0));
            return (gone[^1], gone.Sum(transfer => LeftOf(transfer.Size, gone[^1].Time - transfer.Time)));
        }

        var before = Math.Floor(time / TransferInterval);
        var taken = Plan.TransferSize * Stable.GeometricSum(before + 1, -Scenario.WarehouseDecay * TransferInterval);
        return (new Transfer(before * TransferInterval, Plan.TransferSize), taken);
    }

    private double LeftOf(double units, double timeInWarehouse) =>
        units * Math.Exp(-Scenario.WarehouseDecay * timeInWarehouse);
}
