namespace ResearchKit;

/// <summary>The parabola through three values, at −1, 0 and 1.</summary>
internal static class Parabola
{
    /// <summary>Where it is lowest, or NaN if it has no such place.</summary>
    public static double Lowest(double below, double middle, double above)
    {
        var curvature = below - 2 * middle + above;
        return curvature > 0 ? (below - above) / (2 * curvature) : double.NaN;
    }
}
