using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace ResearchKit;

/// <summary>
/// The warehouse, which gives up q units every T_d years, decays at rate β in between, and is empty after the last
/// transfer. Quantities "at time 0" are grown by e^(βt), which lets units that move at different times be added.
/// The formulas are those of docs/model.md, "The exact reading", with b = βT_d and G(k) = 1 + eᵇ + … + e^((k−1)b).
/// </summary>
internal readonly struct Warehouse
{
    private readonly double n, q, interval, β, b;

    /// <summary>(eᵇ − 1)/b.</summary>
    private readonly double stepGrowth;

    /// <summary>What B would be if every shipment arrived at time 0.</summary>
    private readonly double stockTimeIfFilledAtOnce;

    public Warehouse(double decay, int transfers, double transferSize, double transferInterval)
    {
        n = transfers;
        q = transferSize;
        interval = transferInterval;
        β = decay;
        b = decay * transferInterval;
        stepGrowth = Stable.Exp1(b);
        stockTimeIfFilledAtOnce = q * interval * Waiting(transfers, b);
    }

    public double Transfers => n;

    public double TransferSize => q;

    public double Interval => interval;

    /// <summary>β times the time of the last transfer.</summary>
    public double DecayToLastTransfer => Math.Max(n - 1, 1) * b;

    /// <summary>
    /// (1 − e⁻ᵇ)/b: how far <see cref="TransfersFedBy"/> falls below a whole number, when the last of those transfers
    /// lacks a small share of q, over that share.
    /// </summary>
    public double FedPerShareShort => stepGrowth / (1 + b * stepGrowth);

    /// <summary>q·G(n): the stock at time 0 that would feed every transfer.</summary>
    public double Requirement => n * q + β * stockTimeIfFilledAtOnce;

    /// <summary>
    /// (G(n) − n)/b: the stock-time of a warehouse filled once, in units of q·T_d. It is n(n − 1)/2 with no decay.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public static double Waiting(double transfers, double b) => transfers == 1 || b == 0
        ? transfers * (transfers - 1) / 2
        : transfers * (transfers * Stable.Exp2(transfers * b) - Stable.Exp2(b)) / Stable.Exp1(b);

    /// <summary>B = (ΣQ_i − nq)/β, in whichever of its two forms keeps its digits.</summary>
    public double StockTime(Vendor vendor) =>
        n * b > 1 ? (vendor.Shipped - n * q) / β : stockTimeIfFilledAtOnce - vendor.StockTimeSaved;

    /// <summary>
    /// B, with a shipment that counts as simultaneous with a transfer costed as arriving at that moment. Unless the
    /// warehouse runs short, what is still below zero is rounding.
    /// </summary>
    public double SettledStockTime(Vendor vendor, double trough)
    {
        var stockTime = StockTime(vendor);
        for (var i = 1; i < vendor.Shipments; i++)
        {
            var late = Math.IEEERemainder(vendor.Arrival(i), interval);
            if (Math.Abs(late) <= ExactModel.Tolerance * n * interval)
                stockTime += vendor.Size(i) * late;
        }
        var runsShort = trough < -ExactModel.Tolerance * n * q;
        return runsShort ? stockTime : Math.Max(stockTime, 0);
    }

    /// <summary>How many transfers a stock at time 0 feeds, as a real number: the inverse of q·G.</summary>
    public double TransfersFedBy(double stock)
    {
        var undecayed = stock / q * stepGrowth;
        return stock > 0 ? undecayed * Stable.Log1(b * undecayed) : undecayed;
    }

    /// <summary>
    /// What the transfers would have taken by a time, counted in intervals, if they were spread into a steady flow:
    /// q·G(k)·e^(−kb), which is in units of that time and not of time 0.
    /// </summary>
    public double TakenSteadily(double intervals) => q * intervals * Stable.Exp1(-b * intervals) / stepGrowth;

    /// <summary>
    /// The lowest and highest stock of the cycle: at the last transfer before some shipment, and just after some
    /// shipment. Events within the tolerance of each other count as one.
    /// </summary>
    public (double Trough, double Peak) Extremes(Vendor vendor)
    {
        var slack = ExactModel.Tolerance * n;
        var received = 0.0;
        var trough = 0.0;
        var peak = 0.0;
        for (var i = 0; i < vendor.Shipments; i++)
        {
            var arrivalInIntervals = vendor.Arrival(i) / interval;
            var transfersBefore = Math.Min(Math.Ceiling(arrivalInIntervals - slack), n);
            if (transfersBefore > 0)
            {
                var leftAtTimeZero = received - q * Stable.GeometricSum(transfersBefore, b);
                trough = Math.Min(trough, leftAtTimeZero * Math.Exp(-b * (transfersBefore - 1)));
            }

            received += vendor.Size(i) * vendor.Growth(i);
            var transfersGone = Math.Min(Math.Floor(arrivalInIntervals + slack) + 1, n);
            var heldAtTimeZero = received - q * Stable.GeometricSum(transfersGone, b);
            peak = Math.Max(peak, heldAtTimeZero / vendor.Growth(i));
        }
        return (trough, peak);
    }
}
