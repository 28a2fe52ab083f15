using System.Runtime.CompilerServices;
using MathNet.Numerics.RootFinding;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace ResearchKit;

/// <summary>
/// One production run: the sizes and times of its shipments. It is a workspace that a search refills for each plan,
/// since a fresh one costs up to 30% more time. <see cref="Divide"/> gives it a shape, and <see cref="Supply"/> or
/// <see cref="RunFor"/> a size. Shipments are counted from 0. The formulas are in docs/model.md, "The exact reading".
/// </summary>
internal sealed class Vendor
{
    /// <summary>
    /// The vendor's stock levels off at P/α₁, so no shipment can reach that size. Past this share of it the time a unit
    /// takes is held constant, which gives the root finders a continuous function; <see cref="CanMake"/> is false
    /// there.
    /// </summary>
    private const double Saturation = 1 - 1e-12;

    /// <summary>
    /// Newton's method gives way to Brent's after this many steps. Fewer would call on Brent's more often.
    /// </summary>
    private const int MostNewtonSteps = 12;

    /// <summary>Newton's method stops when ΣQ_i is within this share of its root: about ten rounding errors.</summary>
    private const double NewtonAccuracy = 2e-15;

    /// <summary>
    /// The share of ΣQ_i that is taken to be uncertain once it has been found from q, with room to spare.
    /// </summary>
    private const double SizeRounding = 1e-14;

    /// <summary>The guess is nearly an upper bound, so a step to this multiple of it has gone astray.</summary>
    private const double StrayMultiple = 2;

    /// <summary>
    /// Brent's method looks between these logarithms of ΣQ_i over the guess: from a run too small to tell from none, to
    /// a little above the guess.
    /// </summary>
    private const double LeastLogMultiple = -40, MostLogMultiple = 0.1;

    /// <summary>Brent's method goes on to rounding error. It is seldom needed, so its steps are not spared.</summary>
    private const double BrentAccuracy = 1e-15;
    private const int MostBrentSteps = 300;

    /// <summary>Above the logarithm of any double. It stands for a run so large that its supply overflows.</summary>
    private const double OverflowExcess = 1000;

    /// <summary>About where the two bounds of <see cref="MostShippedShare"/> change places as the tighter.</summary>
    private const double LongDelay = 5;

    private readonly double rate, yearsPerUnit, decay, warehouseDecay;
    private readonly double[] shares, arrivals, growths;
    private readonly Making[] makings;
    private double lag;

    /// <summary>ΣQ_i over the guess, last time. A search tries similar plans in a row, so it is a good start.</summary>
    private double lastMultiple = 1;

    public Vendor(Scenario scenario, int maxShipments)
    {
        rate = scenario.ProductionRate;
        yearsPerUnit = 1 / rate;
        decay = scenario.VendorDecay;
        warehouseDecay = scenario.WarehouseDecay;
        shares = new double[maxShipments];
        arrivals = new double[maxShipments];
        growths = new double[maxShipments];
        makings = new Making[maxShipments];
    }

    public int Shipments { get; private set; }

    public double Ratio { get; private set; }

    /// <summary>ΣQ_i.</summary>
    public double Shipped { get; private set; }

    /// <summary>Σt_i.</summary>
    public double ProductionTime { get; private set; }

    /// <summary>V = Σ(P t_i − Q_i)/α₁.</summary>
    public double StockTime { get; private set; }

    /// <summary>
    /// ΣQ_i (e^(βτ_i) − 1)/β: the warehouse stock-time saved because shipments do not all arrive at time 0.
    /// </summary>
    public double StockTimeSaved { get; private set; }

    /// <summary>ΣQ_i e^(βτ_i): the requirement of the warehouse that this run meets.</summary>
    public double Supplied => Shipped + warehouseDecay * StockTimeSaved;

    /// <summary>
    /// The years by which rounding in ΣQ_i may move the end of the run. Near P/α₁ that is more than the model's
    /// tolerance, since one more unit takes very long to make.
    /// </summary>
    public double TimingError { get; private set; }

    /// <summary>The years that the largest shipment takes to make.</summary>
    public double LongestMaking => makings[LargestShipment].Duration;

    /// <summary>The largest shipment's share of ΣQ_i.</summary>
    public double LargestShare { get; private set; }

    public double Largest => Shipped * LargestShare;

    public double LastArrival => arrivals[Shipments - 1];

    public bool CanMake => decay * Largest < Saturation * rate && double.IsFinite(StockTimeSaved);

    /// <summary>The last of growing shipments, and otherwise the first.</summary>
    private int LargestShipment => Ratio > 1 ? Shipments - 1 : 0;

    /// <summary>
    /// A little more than the root s of s·e^(as) = 1. With a = β·Lag·R/P, at most this share of the warehouse's
    /// requirement R is ever shipped, by Jensen's inequality.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static double MostShippedShare(double a) => a switch
    {
        0 => 1,
        < LongDelay => 2 / (1 + Math.Sqrt(1 + 4 * a)),
        _ => Stable.Log1(a),
    };

    /// <summary>Q_i.</summary>
    public double Size(int shipment) => Shipped * shares[shipment];

    /// <summary>τ_i.</summary>
    public double Arrival(int shipment) => arrivals[shipment];

    /// <summary>e^(βτ_i).</summary>
    public double Growth(int shipment) => growths[shipment];

    /// <summary>t_i.</summary>
    public double Duration(int shipment) => TimeToMake(Size(shipment), rate, decay);

    /// <summary>−ln(1 − α₁Q_i/P)/α₁ [eq. 4.2].</summary>
    public static double TimeToMake(double size, double rate, double decay) =>
        size / rate * Stable.Log1(-decay * size / rate);

    /// <summary>Divides the run into shipments that each are <paramref name="ratio"/> times the one before.</summary>
    public Vendor Divide(int shipments, double ratio)
    {
        if (shipments == Shipments && ratio == Ratio)
            return this;

        Shipments = shipments;
        Ratio = ratio;
        var shape = RunShape.Of(shipments, ratio);
        lag = shape.Lag;
        LargestShare = shape.Largest;

        // From the largest share down, so that no power of the ratio overflows.
        var share = LargestShare;
        var step = Math.Min(ratio, 1 / ratio);
        for (var rank = 0; rank < shipments; rank++)
        {
            var shipment = ratio > 1 ? shipments - 1 - rank : rank;
            shares[shipment] = share;
            share *= step;
        }
        return this;
    }

    /// <summary>Sizes the run so that ΣQ_i e^(βτ_i) equals what the warehouse requires.</summary>
    public void Supply(double requirement)
    {
        var delay = warehouseDecay * lag * requirement / rate;
        var guess = requirement * MostShippedShare(delay);
        if (delay == 0)
            LayOut(guess);
        else if (!TrySizeByNewton(requirement, guess))
            SizeByBrent(requirement, guess);
    }

    /// <summary>
    /// Sizes the run by its length L: the years that it would take if all of it were made as slowly as its largest
    /// shipment. Unlike ΣQ_i, that keeps its digits near P/α₁.
    /// </summary>
    public void RunFor(double length)
    {
        var largest = MakingIn(length * LargestShare);
        LayOut(largest.Size / LargestShare, largest);
    }

    /// <summary>
    /// Newton's method, from the multiple of the guess that served last time. Math.NET's would lay out the run twice
    /// more than is needed, and that is most of a search's time.
    /// </summary>
    private bool TrySizeByNewton(double requirement, double guess)
    {
        var shipped = guess * lastMultiple;
        for (var step = 0; step < MostNewtonSteps && shipped < StrayMultiple * guess; step++)
        {
            var (supply, logSlope) = LayOut(shipped);
            var gap = supply / requirement - 1;
            if (Math.Abs(gap) < NewtonAccuracy * shipped * logSlope && double.IsFinite(logSlope))
            {
                lastMultiple = shipped / guess;
                return true;
            }
            var logGap = gap * Stable.Log1(gap);
            shipped *= Math.Exp(-logGap / (logSlope * shipped));
        }
        lastMultiple = 1;
        return false;
    }

    /// <summary>Slower and surer. Where there is no root the run is NaN, and <see cref="CanMake"/> is false.</summary>
    private void SizeByBrent(double requirement, double guess)
    {
        double LogExcess(double logMultiple)
        {
            var supply = LayOut(Math.Exp(logMultiple) * guess).Supply;
            return double.MinNumber(Math.Log(supply / requirement), OverflowExcess);
        }

        var isFound = Brent.TryFindRoot(
            LogExcess, LeastLogMultiple, MostLogMultiple, BrentAccuracy, MostBrentSteps, out var root);
        LayOut(isFound ? Math.Exp(root) * guess : double.NaN);
    }

    /// <summary>
    /// Times the shipments of a run of this size. Returns the supply ΣQ_i e^(βτ_i), and the derivative of its logarithm
    /// by ΣQ_i.
    /// </summary>
    private (double Supply, double LogSlope) LayOut(double shipped) =>
        LayOut(shipped, MakingOf(shipped * LargestShare));

    [MethodImpl(AggressiveOptimization)]
    private (double Supply, double LogSlope) LayOut(double shipped, in Making largest)
    {
        // Equal shipments are worked out once.
        var different = Ratio == 1 ? 1 : Shipments;
        for (var i = 0; i < different; i++)
            makings[i] = i == LargestShipment ? largest : MakingOf(shipped * shares[i]);

        // Sums over the shipments so far.
        double time = 0, stockTime = 0, saved = 0, supplySlope = 0;
        double arrival = 0, arrivalSlope = 0, grownArrival = 0, growth = 1;
        for (var i = 0; i < Shipments; i++)
        {
            ref readonly var making = ref makings[Math.Min(i, different - 1)];
            time += making.Duration;
            stockTime += making.StockTime;
            if (i > 0)
            {
                arrival += making.Duration;
                arrivalSlope += making.DurationSlope;
                grownArrival += growth * making.GrownDuration;
            }
            growth = 1 + warehouseDecay * grownArrival;
            arrivals[i] = arrival;
            growths[i] = growth;
            saved += making.Size * grownArrival;
            supplySlope += shares[i] * growth * (1 + warehouseDecay * arrivalSlope);
        }

        Shipped = shipped;
        ProductionTime = time;
        StockTime = stockTime;
        StockTimeSaved = saved;
        TimingError = SizeRounding * (makings[0].DurationSlope + arrivalSlope);
        return (Supplied, supplySlope / Supplied);
    }

    [MethodImpl(AggressiveInlining)]
    private Making MakingOf(double size)
    {
        var undecayed = size * yearsPerUnit;
        var saturation = double.MinNative(decay * undecayed, Saturation);

        // (P t_i − Q_i)/α₁ over Q_i²/P, which is ½ with no decay. It gives t_i [eq. 4.2] too.
        var heldShare = Stable.Log2(-saturation);
        var duration = undecayed * (1 + saturation * heldShare);
        return new Making(
            size,
            StockTime: size * undecayed * heldShare,
            duration,
            DurationSlope: saturation < Saturation ? undecayed / (1 - saturation) : duration,
            GrownDuration: duration * Stable.Exp1(warehouseDecay * duration));
    }

    /// <summary>The shipment that takes this long: P(1 − e^(−α₁t))/α₁ units [eq. 4.1].</summary>
    [MethodImpl(AggressiveInlining)]
    private Making MakingIn(double duration)
    {
        var undecayed = duration * Stable.Exp1(-decay * duration);
        var saturation = double.MinNative(decay * undecayed, Limits.MostSaturation);
        return new Making(
            Size: rate * undecayed,
            StockTime: rate * duration * duration * Stable.Exp2(-decay * duration),
            duration,
            DurationSlope: undecayed / (1 - saturation),
            GrownDuration: duration * Stable.Exp1(warehouseDecay * duration));
    }

    /// <summary>
    /// The making of one shipment. The slope of a time t is its derivative by ln ΣQ_i, and its grown form is
    /// (e^(βt) − 1)/β.
    /// </summary>
    private readonly record struct Making(
        double Size, double StockTime, double Duration, double DurationSlope, double GrownDuration);
}
