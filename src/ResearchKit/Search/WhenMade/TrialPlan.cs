using System.Runtime.InteropServices;

namespace ResearchKit;

/// <summary>
/// A plan as the searches see it: its run's length, its q, its value, and each rule as a <see cref="Window"/>. An
/// instance is overwritten for each plan, so that trying a plan allocates nothing.
/// </summary>
internal sealed class TrialPlan
{
    /// <summary>
    /// The part of the model's tolerance in timing that the search may use. Where production barely outruns demand it
    /// is worth a few millionths of the cost. With <see cref="Limits.Slack"/> it stays short of the whole.
    /// </summary>
    private const double Leeway = 0.95 * ExactModel.Tolerance;

    /// <summary>
    /// Takes nearly all of <see cref="Limits.Slack"/> back from the ends of a window that count goods. Under fast
    /// decay, or with a capacity of 0, it would stand for more of them than the model overlooks.
    /// </summary>
    private const double Caution = 0.995 * Limits.Slack;

    private readonly List<Window> windows = [];

    /// <summary>The number of transfers. Windows are measured in transfers, and tolerances are shares of n.</summary>
    private double n;

    /// <summary>The length of the run [L].</summary>
    public double Length { get; private set; }

    /// <summary>The size of a transfer [q].</summary>
    public double Size { get; private set; }

    /// <summary>The value of the <see cref="Objective"/>. It is infinite for a plan whose numbers overflow.</summary>
    public double Value { get; set; }

    /// <summary>If so, the plan has no windows.</summary>
    public bool HasOverflowed => Value == double.PositiveInfinity;

    /// <summary>Whether the cycle is longer than <see cref="Limits.CycleDecay"/> allows.</summary>
    public bool IsTooLong { get; private set; }

    /// <summary>Plans with one m have the same rules, in the same order.</summary>
    public ReadOnlySpan<Window> Windows => CollectionsMarshal.AsSpan(windows);

    /// <summary>
    /// Writes a plan. Of a run with more than <paramref name="mostShipments"/> it takes the rules of the first few and
    /// of the last, so that they pair off with those of a run of that many.
    /// </summary>
    public void Set(
        double length, double value, Vendor vendor, in Warehouse warehouse, Limits limits, int mostShipments)
    {
        Begin(length, value, warehouse.TransferSize, warehouse.Transfers);
        IsTooLong = warehouse.DecayToLastTransfer > Limits.CycleDecay;

        var leeway = n * Leeway - vendor.TimingError / warehouse.Interval;
        var runTime = vendor.ProductionTime - leeway * warehouse.Interval;
        AddRules(new Usage(runTime, n * warehouse.Interval, WarehousePeak: double.NaN, vendor.Largest, Size), limits);

        // The edges of what is searched.
        AddLimit(vendor.LongestMaking, limits.Making);
        AddLimit(SizeGrid.Smallest, Size);
        AddLimit(warehouse.DecayToLastTransfer, Limits.CycleDecay);

        // R_i = ΣQ_j e^(βτ_j), over the shipments so far.
        var received = 0.0;
        for (var i = 0; i < vendor.Shipments; i++)
        {
            var receivedBefore = received;
            received += vendor.Size(i) * vendor.Growth(i);
            var isPassedOver = i >= mostShipments - 1 && i < vendor.Shipments - 1;
            if (isPassedOver)
                continue;

            var arrival = vendor.Arrival(i) / warehouse.Interval;
            if (i > 0)
                AddNoShortage(warehouse, receivedBefore, arrival, leeway);
            if (double.IsFinite(limits.Warehouse))
                AddNoOverflow(warehouse, limits.Warehouse, received / vendor.Growth(i), arrival, i > 0 ? leeway : 0);
        }
    }

    /// <summary>Writes a plan that ships when needed, none of whose rules jumps. Its q serves as its length.</summary>
    public void Set(double value, int transfers, in Usage usage, Limits limits)
    {
        Begin(usage.LargestTransfer, value, usage.LargestTransfer, transfers);
        AddRules(usage, limits);
    }

    /// <summary>
    /// Adds a reader's own limit, whose excess is in units of its own and must not be above 0 at all.
    /// </summary>
    public void AddOwnLimit(double excess)
    {
        // The step at 0 takes back the slack, and gives a root finder an edge even where the excess is 0 throughout.
        var step = 2 * n * Limits.Slack;
        Add(Window.OfExcess(excess > 0 ? excess + step : excess - step));
    }

    /// <summary>A run so long that its numbers overflow.</summary>
    public void SetOverflowed(double length)
    {
        Length = length;
        Value = double.PositiveInfinity;
        IsTooLong = true;
    }

    /// <summary>Negative while the breach lasts, and never negative where its rule holds. It is continuous.</summary>
    public double Clearance(Breach breach)
    {
        var (low, high, _) = windows[breach.Rule];
        if (breach.Floor is not { } floor)
            return (high - low) / n;

        var reachBelow = floor - low;
        var reachAbove = high - floor - 1;
        return Math.Max(reachBelow, reachAbove) / n;
    }

    /// <summary>Whether this plan is free of the breach, but for rounding.</summary>
    public bool Clears(Breach breach) => IsClear(Clearance(breach));

    /// <summary>The breach that looks to last longest on the way to another plan; null if no rule is broken.</summary>
    public Breach? LongestBreach(TrialPlan toward)
    {
        Breach? longest = null;
        var longestShare = -1.0;
        var slack = Limits.Slack * n;
        for (var rule = 0; rule < windows.Count; rule++)
        {
            var floor = Math.Floor(windows[rule].High + slack);
            var holdsWholeNumber = floor >= windows[rule].Low - slack;
            if (holdsWholeNumber)
                continue;

            ReadOnlySpan<Breach> breaches = [new(rule, floor), new(rule, Floor: null)];
            foreach (var breach in breaches)
            {
                var here = Clearance(breach);
                if (IsClear(here))
                    continue;
                var there = toward.Clearance(breach);
                if (!IsClear(there))
                    return breach;

                // Where the clearance would reach zero if it changed along a straight line.
                var shareOfTheWay = here / (here - there);
                if (shareOfTheWay > longestShare)
                {
                    longest = breach;
                    longestShare = shareOfTheWay;
                }
            }
        }
        return longest;
    }

    private static bool IsClear(double clearance) => clearance >= -Limits.Slack;

    /// <summary>A shipment arrives by some transfer k, and earlier ones feed the k before that one [(S2)].</summary>
    private void AddNoShortage(in Warehouse warehouse, double receivedBefore, double arrival, double leeway)
    {
        var overlooked = n * Leeway * warehouse.FedPerShareShort;
        var fed = warehouse.TransfersFedBy(receivedBefore) + overlooked - n * Caution;
        Add(Window.Between(low: arrival - leeway, high: fed));
    }

    /// <summary>
    /// Some transfer k has left when a shipment arrives, and by then enough has gone for it to fit [(S3)].
    /// </summary>
    private void AddNoOverflow(in Warehouse warehouse, double capacity, double received, double arrival, double leeway)
    {
        var stock = received - warehouse.TakenSteadily(arrival);
        var low = arrival + warehouse.TransfersFedBy(stock - capacity) - 1 + n * Caution;
        Add(new Window(low, High: arrival + leeway, Room: -Excess(stock, capacity + Size)));
    }

    private void Begin(double length, double value, double size, double transfers)
    {
        Length = length;
        Value = value;
        Size = size;
        n = transfers;
        IsTooLong = false;
        windows.Clear();
    }

    /// <summary>Every rule whose amount is known.</summary>
    private void AddRules(in Usage usage, Limits limits)
    {
        foreach (var (rule, room) in limits.Rules)
        {
            var amount = rule.Amount(usage);
            if (!double.IsNaN(amount))
                AddLimit(amount, room);
        }
    }

    private void AddLimit(double amount, double limit) => Add(Window.OfExcess(Excess(amount, limit)));

    /// <summary>
    /// Near the limit this is n times the share by which it is passed. Far from it the excess levels off, so that a
    /// root finder or a plane is not misled by an amount a million times too large.
    /// </summary>
    private double Excess(double amount, double limit)
    {
        var multiple = amount == 0 ? 0 : double.MinNative(amount / limit, double.MaxValue);
        return 2 * n * ((multiple - 1) / (Math.Abs(multiple) + 1));
    }

    private void Add(Window window) => windows.Add(window);
}
