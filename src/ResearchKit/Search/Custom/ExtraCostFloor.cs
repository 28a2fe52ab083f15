namespace ResearchKit;

/// <summary>
/// A smooth floor under an extra cost that may jump, over a patch: its tangent plane at the centre, lowered until no
/// sample lies under it. Under steps that is the lowest step. Under a smooth cost it closes in with the square of the
/// patch's size [docs/own-model.md, "How it searches"].
/// </summary>
internal readonly record struct ExtraCostFloor(
    double Centre, double Ratio, double PerRatio, double Length, double PerLength)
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
        double Slope(double ratioStep, double lengthStep)
        {
            var step = ratioStep + lengthStep;
            if (step == 0)
                return 0;
            var rise = extraCost(family with { Ratio = family.Ratio + ratioStep }, length + lengthStep) - centre;
            return double.IsNaN(rise) ? 0 : rise / step;
        }

        var perLength = Slope(ratioStep: 0, lengthStep: Nudge * (lengths.High - lengths.Low));
        var perRatio = Slope(ratioStep: Nudge * (families[^1].Ratio - families[0].Ratio), lengthStep: 0);
        var tangent = new ExtraCostFloor(Centre: 0, family.Ratio, perRatio, length, perLength);

        // A step can rise with λ and another fall, which leaves a low wedge between them. It is wider at shorter
        // lengths.
        var shorter = lengths.Low * families[0].Ratio / families[^1].Ratio;
        ReadOnlySpan<double> ends =
            families.Length == 1 ? [lengths.Low, lengths.High] : [shorter, lengths.Low, lengths.High];
        var lowest = centre;
        foreach (var sampled in families)
        {
            foreach (var end in ends)
                lowest = double.MinNumber(lowest, extraCost(sampled, end) - tangent.At(sampled.Ratio, end));
        }
        return tangent with { Centre = double.IsNaN(lowest) ? 0 : lowest };
    }

    public double At(double ratio, double length) => Centre + PerRatio * (ratio - Ratio) + PerLength * (length - Length);
}
