namespace ResearchKit.Notebooks;

/// <summary>The ends of an axis that shows given values.</summary>
internal static class AxisRange
{
    /// <summary>The blank at each end, as a share of the values' spread.</summary>
    private const double Margin = 0.06;

    /// <summary>Values whose spread is within this share of their size differ by rounding alone.</summary>
    private const double Rounding = 1e-12;

    /// <summary>The blank for such values, as a share of their size: wide enough that they look alike.</summary>
    private const double FlatMargin = 1e-6;

    /// <summary>Whether the axis has a place for this value.</summary>
    public static bool CanShow(double value, bool isLog) => double.IsFinite(value) && (value > 0 || !isLog);

    /// <summary>The values that can be shown, with a margin; null if there are none.</summary>
    public static (double Min, double Max)? Around(IEnumerable<double> values, bool isLog)
    {
        var shown = values.Where(value => CanShow(value, isLog));
        double[] places = [.. isLog ? shown.Select(Math.Log10) : shown];
        if (places is [])
            return null;
        var spread = places.Max() - places.Min();
        var size = places.Max(Math.Abs);
        var margin = spread > Rounding * size ? Margin * spread : Math.Max(1, FlatMargin * size);
        var min = places.Min() - margin;
        var max = places.Max() + margin;
        return isLog ? (Math.Pow(10, min), Math.Pow(10, max)) : (min, max);
    }

    /// <summary>A range that is widened only if a guide lies outside it.</summary>
    /// <param name="range">Null if it is left to the renderer, which looks at the data alone.</param>
    /// <param name="data">What the chart plots along this axis.</param>
    /// <param name="guides">Where its guides cross this axis.</param>
    /// <param name="isLog">Whether the axis is logarithmic.</param>
    public static (double Min, double Max)? Reaching(
        (double Min, double Max)? range, IEnumerable<double> data, IEnumerable<double> guides, bool isLog)
    {
        double[] shown = range is var (min, max) ? [min, max] : [.. data.Where(value => CanShow(value, isLog))];
        var areInside = guides.All(guide => shown is not [] && shown.Min() <= guide && guide <= shown.Max());
        return areInside ? range : Around(shown.Concat(guides), isLog);
    }
}
