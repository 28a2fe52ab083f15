namespace ResearchKit.Notebooks;

/// <summary>What a line does. Gaps are passed over.</summary>
public static class CurveShape
{
    /// <summary>The largest step against a trend that is put down to m and n being whole.</summary>
    internal const double Tooth = 0.01;

    /// <summary>The first x whose value is within a share of the least. NaN if the line has no point.</summary>
    public static double LeastAt(this Curve line, double within = 0)
    {
        var least = Values(line).DefaultIfEmpty(double.NaN).Min();
        return line.X.Where((_, i) => line.Y[i] <= least + within * Math.Abs(least)).FirstOrDefault(double.NaN);
    }

    /// <summary>
    /// The x at which a line that starts below another passes it for good, by linear interpolation. Null if it does not
    /// start below, or does not end above. The two must have the same x.
    /// </summary>
    public static double? GivesWayTo(this Curve early, Curve late)
    {
        var gaps = early.X.Select((x, i) => (X: x, Gap: early.Y[i] - late.Y[i])).Where(point => double.IsFinite(point.Gap)).ToArray();
        if (gaps is not [{ Gap: < 0 }, .., { Gap: > 0 }])
            return null;
        var last = Array.FindLastIndex(gaps, point => point.Gap <= 0);
        var (before, after) = (gaps[last], gaps[last + 1]);
        return before.X + (after.X - before.X) * before.Gap / (before.Gap - after.Gap);
    }

    internal static double[] Values(Curve line) => [.. line.Y.Where(double.IsFinite)];

    internal static bool HasTrend(double[] values, int direction) =>
        values.Length > 1 && direction * Change(values[0], values[^1]) > 0.001
        && values.Zip(values.Skip(1), Change).All(step => direction * step >= -Tooth);

    internal static double Change(double from, double to) => (to - from) / Math.Abs(from);
}
