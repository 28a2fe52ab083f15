using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace ResearchKit;

/// <summary>
/// The least that the warehouse holds under any feasible plan in a region, with q from <c>low</c> to <c>high</c>.
/// A number in brackets is a step of docs/bounds.md. As there, amounts are in transfers and times in intervals T_d;
/// S is the amount shipped, B the warehouse's stock-time and b = βT_d.
/// </summary>
internal readonly struct WarehouseBounds(in Region region, in ShapeRange shapes)
{
    private readonly int n = region.Transfers;
    private readonly int mostShipments = region.MaxShipments;
    private readonly double mostLag = shapes.Most.Lag;
    private readonly double mostSpread = MostSpread(shapes);

    /// <summary>The spread Σs_i·c_i², with c_i = s₂ + … + s_i, is a little more than ∫c² dc [16].</summary>
    public static double MostSpread(in ShapeRange shapes)
    {
        var afterFirst = 1 - shapes.Least.First;
        var integral = afterFirst * afterFirst * afterFirst / 3;
        var excess = double.MinNative(shapes.Most.Largest * shapes.Most.Lag, shapes.Most.Squares * afterFirst);
        return integral + excess;
    }

    /// <summary>
    /// At the last arrival the warehouse holds every transfer still to come, and what they will lose while they
    /// wait. That bounds both B and the peak [13].
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public (double StockTime, double Peak) AfterLastArrival(SizeGrid.Node low, double latestArrival)
    {
        var stockTime = Warehouse.Waiting(n - latestArrival, low.DecayPerInterval);

        // The model counts a transfer just after an arrival as simultaneous. Twice its tolerance covers rounding too.
        var transfersToCome = n - 1 - Math.Floor(latestArrival + 2 * ExactModel.Tolerance * n);
        return (stockTime, transfersToCome + low.DecayPerInterval * stockTime);
    }

    /// <summary>The arrivals cut the transfers into batches that wait, and equal batches wait least [14].</summary>
    /// <remarks>Counting the batches' decay, or bounding the peak by them, saves too little time to be kept.</remarks>
    [MethodImpl(AggressiveInlining)]
    public double BetweenArrivals()
    {
        var batch = double.MaxNative((double)n / mostShipments, 1);
        return mostShipments * (batch * (batch - 1) / 2);
    }

    /// <summary>B is what it would be if all arrived at time 0, less what later arrivals save [15, 17].</summary>
    [MethodImpl(AggressiveInlining)]
    public double FilledAtOnceLessSaved(
        SizeGrid.Node low, SizeGrid.Node high, double mostShipped, double pace, double latestArrival)
    {
        var b = high.DecayPerInterval;
        var filledAtOnce = low.Waiting(n);
        var saving = MostSaving(high, mostShipped, pace, latestArrival);
        var firstBound = double.MaxNative(filledAtOnce - saving.At(mostShipped), 0);

        // So small a B means a smaller S = n + bB, which saves less. A chord takes back part of the shortfall [17].
        var saved = saving.At(n + b * firstBound);
        var shortfall = filledAtOnce - firstBound - saved;
        if (shortfall > 0)
        {
            var furtherSaved = saving.At(n + b * (firstBound + shortfall)) - saved;
            return firstBound + shortfall * shortfall / (shortfall + furtherSaved);
        }
        return firstBound;
    }

    /// <summary>The most stock-time that shipments save by arriving after time 0, for any S [15].</summary>
    [MethodImpl(AggressiveInlining)]
    public Saving MostSaving(SizeGrid.Node high, double mostShipped, double pace, double latestArrival)
    {
        var b = high.DecayPerInterval;
        var withoutDecay = mostLag * pace;
        var decayFactor = b * pace * Stable.Exp2(b * latestArrival);

        // Decay adds a term in the mean square of the arrival times. Of its two bounds, take the smaller.
        var spreadIsTighter = mostSpread * pace * mostShipped < mostLag * latestArrival;
        return spreadIsTighter
            ? new(Square: withoutDecay, Cube: decayFactor * mostSpread * pace)
            : new(Square: withoutDecay + decayFactor * mostLag * latestArrival, Cube: 0);
    }

    /// <summary>The polynomial Square·S² + Cube·S³.</summary>
    internal readonly record struct Saving(double Square, double Cube)
    {
        public double At(double shipped) => shipped * shipped * (Square + Cube * shipped);
    }
}
