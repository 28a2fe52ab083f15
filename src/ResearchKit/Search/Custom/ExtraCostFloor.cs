namespace ResearchKit;

/// <summary>
/// A smooth floor under an extra cost that may jump, over a patch: its tangent plane at the centre, lowered until no
/// sample lies under it. Under steps that is the lowest step. Under a smooth cost it closes in with the square of the
/// patch's size [docs/own-model.md, "How it searches"].
/// </summary>
internal readonly record struct ExtraCostFloor(double Centre, double Ratio, double PerRatio, double Length, double PerLength)
{
    /// <summary>
    /// The share of the patch over which a slope is taken. A longer step would cross a jump more often.
    /// </summary>
    private const double Nudge = 1e-3;

    /// <param name="families">One family, or three in order of λ.</param>
    /// <param name="lengths">The range of the run's length.</param>
    /// <param name="extraCost">
    /// The cost for a cycle, given a family and a length; NaN where there is no such plan.
    /// </param>
    public static ExtraCostFloor Under(
        ReadOnlySpan<PlanFamily> families, LogRange lengths, Func<PlanFamily, double, double> extraCost)
    {
        var family = families[families.Length / 2];
        var length = lengths.Middle;
        var centre = extraCost(family, length);
        double Slope(double nudged, double step) => step > 0 && double.IsFinite(nudged - centre) ? (nudged - centre) / step : 0;

        var lengthStep = Nudge * (lengths.High - lengths.Low);
        var ratioStep = Nudge * (families[^1].Ratio - families[0].Ratio);
        var perLength = Slope(extraCost(family, length + lengthStep), lengthStep);
        var perRatio = ratioStep > 0 ? Slope(extraCost(family with { Ratio = family.Ratio + ratioStep }, length), ratioStep) : 0;
        var tangent = new ExtraCostFloor(Centre: 0, family.Ratio, perRatio, length, perLength);

        var lowest = centre;
        foreach (var sampled in families)
        {
            foreach (var end in (ReadOnlySpan<double>)[lengths.Low, lengths.High])
                lowest = double.MinNumber(lowest, extraCost(sampled, end) - tangent.At(sampled.Ratio, end));
        }
        return tangent with { Centre = double.IsNaN(lowest) ? 0 : lowest };
    }

    public double At(double ratio, double length) => Centre + PerRatio * (ratio - Ratio) + PerLength * (length - Length);
}
