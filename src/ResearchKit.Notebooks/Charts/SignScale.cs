using OxyPlot;

namespace ResearchKit.Notebooks;

/// <summary>
/// A colour scale that is blue below zero, grey at zero and orange above: hues that colour-blind readers tell apart.
/// Each side starts with a clear tint, so that a small value shows its sign, and both darken at the same rate.
/// </summary>
/// <param name="Low">The value at the bottom of the first band.</param>
/// <param name="High">The value at the top of the last.</param>
/// <param name="Bands">The colours of equally wide bands, from the bottom up. One is centred on zero.</param>
internal sealed record SignScale(double Low, double High, OxyColor[] Bands)
{
    /// <summary>About how many bands there are. More make the grey one narrower, and the picture larger.</summary>
    private const int BandCount = 128;

    private static readonly OxyColor Grey = OxyColor.Parse("#eeeeee");
    private static readonly OxyColor PaleBlue = OxyColor.Parse("#b3d3ea"), DarkBlue = OxyColor.Parse("#08458a");
    private static readonly OxyColor PaleOrange = OxyColor.Parse("#fdb863"), DarkOrange = OxyColor.Parse("#8c3b04");

    /// <summary>The scale that reaches zero and every finite value.</summary>
    public static SignScale Over(IEnumerable<double> values)
    {
        double[] reached = [0, .. values.Where(double.IsFinite)];
        var range = reached.Max() - reached.Min();
        var width = range > 0 ? range / BandCount : 1;
        var below = (int)Math.Ceiling(-reached.Min() / width);
        var above = (int)Math.Ceiling(reached.Max() / width);
        double furthest = Math.Max(below, above);

        OxyColor ColourOf(int band) => band switch
        {
            < 0 => OxyColor.Interpolate(PaleBlue, DarkBlue, -band / furthest),
            > 0 => OxyColor.Interpolate(PaleOrange, DarkOrange, band / furthest),
            0 => Grey,
        };
        var bands = Enumerable.Range(-below, below + 1 + above).Select(ColourOf);
        return new SignScale(-(below + 0.5) * width, (above + 0.5) * width, [.. bands]);
    }
}
