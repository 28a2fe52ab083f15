using MathNet.Numerics.RootFinding;

namespace ResearchKit;

/// <summary>
/// One production run: the sizes and times of its shipments. It is a workspace that a search refills for each plan,
/// so that trying a plan allocates nothing. Shipments are counted from 0.
/// </summary>
internal sealed class Vendor
{
    /// <summary>
    /// The vendor's stock levels off at P/α₁, so no shipment can reach that size. Past this share of it the time a unit
    /// takes is held constant, which gives the root finders a continuous function; <see cref="CanMake"/> is false there.
    /// </summary>
    private const double Saturation = 1 - 1e-12;

    private readonly double rate, decay, warehouseDecay;
    private readonly double[] shares, arrivals, growths;
    private readonly Func<double, double> excessOfLog;
    private double lag, largestShare, required, guess, slope, multiple = 1;

    public Vendor(Scenario scenario, int maxShipments)
    {
        (rate, decay, warehouseDecay) = (scenario.ProductionRate, scenario.VendorDecay, scenario.WarehouseDecay);
        (shares, arrivals, growths) = (new double[maxShipments], new double[maxShipments], new double[maxShipments]);
        // A run so large that its supply overflows is simply too large.
        excessOfLog = logMultiple => double.MinNumber(Math.Log(LayOut(Math.Exp(logMultiple) * guess) / required), 1000);
    }

    public int Shipments { get; private set; }

    public double Ratio { get; private set; }

    /// <summary>ΣQ_i.</summary>
    public double Shipped { get; private set; }

    /// <summary>Σt_i.</summary>
    public double ProductionTime { get; private set; }

    /// <summary>V = Σ(P t_i − Q_i)/α₁.</summary>
    public double StockTime { get; private set; }

    /// <summary>ΣQ_i (e^(βτ_i) − 1)/β: the warehouse stock-time saved because shipments do not all arrive at time 0.</summary>
    public double StockTimeSaved { get; private set; }

    public double Largest => Shipped * largestShare;

    public double LastArrival => arrivals[Shipments - 1];

    public bool CanMake => decay * Largest < Saturation * rate && double.IsFinite(StockTimeSaved);

    /// <summary>
    /// A little more than the root s of s·e^(as) = 1. With a = β·Lag·R/P, at most this share of the warehouse's
    /// requirement R is ever shipped, by Jensen's inequality.
    /// </summary>
    public static double MostShippedShare(double a) => a < 5 ? 2 / (1 + Math.Sqrt(1 + 4 * a)) : Stable.Log1(a);

    /// <summary>Q_i.</summary>
    public double Size(int shipment) => Shipped * shares[shipment];

    /// <summary>τ_i.</summary>
    public double Arrival(int shipment) => arrivals[shipment];

    /// <summary>e^(βτ_i).</summary>
    public double Growth(int shipment) => growths[shipment];

    /// <summary>t_i.</summary>
    public double Duration(int shipment) => TimeToMake(Size(shipment), rate, decay);

    /// <summary>−ln(1 − α₁Q_i/P)/α₁ [eq. 4.2].</summary>
    public static double TimeToMake(double size, double rate, double decay) => size / rate * Stable.Log1(-decay * size / rate);

    /// <summary>Divides the run into shipments that each are <paramref name="ratio"/> times the one before.</summary>
    public Vendor Divide(int shipments, double ratio)
    {
        if ((shipments, ratio) == (Shipments, Ratio))
            return this;
        (Shipments, Ratio) = (shipments, ratio);
        var shape = RunShape.Of(shipments, ratio);
        (lag, largestShare) = (shape.Lag, shape.Largest);
        // From the largest share down, so that no power of the ratio overflows.
        var (share, step) = (largestShare, Math.Min(ratio, 1 / ratio));
        for (var i = 0; i < shipments; i++, share *= step)
            shares[ratio > 1 ? shipments - 1 - i : i] = share;
        return this;
    }

    /// <summary>Sizes the run so that ΣQ_i e^(βτ_i) equals what the warehouse requires.</summary>
    public void Supply(double requirement)
    {
        required = requirement;
        var delay = warehouseDecay * lag * required / rate;
        guess = required * MostShippedShare(delay);
        if (delay == 0)
            LayOut(guess);
        else if (!Converges())
            LayOut(Brent.TryFindRoot(excessOfLog, -40, 0.1, 1e-15, 300, out var log) ? Math.Exp(log) * guess : double.NaN);
    }

    /// <summary>
    /// Newton's method, from the multiple of the guess that served last time. Math.NET's would lay out the run twice more
    /// than is needed, and that is most of a search's time.
    /// </summary>
    private bool Converges()
    {
        var shipped = guess * multiple;
        for (var step = 0; step < 12 && shipped > 0 && shipped < 2 * guess; step++)
        {
            var gap = LayOut(shipped) / required - 1;
            if (Math.Abs(gap) < 2e-15)
            {
                multiple = shipped / guess;
                return true;
            }
            shipped -= gap * Stable.Log1(gap) / slope;
        }
        multiple = 1;
        return false;
    }

    /// <summary>Times the shipments of a run of this size, and returns ΣQ_i e^(βτ_i).</summary>
    private double LayOut(double shipped)
    {
        double time = 0, stockTime = 0, saved = 0, arrival = 0, arrivalSlope = 0, supplySlope = 0, wait = 0, perUnit = 1 / rate;
        double size = 0, duration = 0, held = 0, durationSlope = 0, grownDuration = 0;
        for (var i = 0; i < Shipments; i++)
        {
            if (i == 0 || Ratio != 1)
            {
                size = shipped * shares[i];
                var undecayed = size * perUnit;
                var saturation = double.MinNative(decay * undecayed, Saturation);
                var meanStock = Stable.Log2(-saturation);
                (duration, held) = (undecayed * (1 + saturation * meanStock), size * undecayed * meanStock);
                durationSlope = saturation < Saturation ? undecayed / (1 - saturation) : duration;
                grownDuration = duration * Stable.Exp1(warehouseDecay * duration);
            }
            (time, stockTime) = (time + duration, stockTime + held);
            if (i > 0)
                (arrival, arrivalSlope, wait) = (arrival + duration, arrivalSlope + durationSlope, wait + growths[i - 1] * grownDuration);
            (arrivals[i], growths[i]) = (arrival, 1 + warehouseDecay * wait);
            saved += size * wait;
            supplySlope += shares[i] * growths[i] * (1 + warehouseDecay * arrivalSlope);
        }
        (Shipped, ProductionTime, StockTime, StockTimeSaved) = (shipped, time, stockTime, saved);
        var supply = shipped + warehouseDecay * saved;
        slope = supplySlope / supply;
        return supply;
    }
}
