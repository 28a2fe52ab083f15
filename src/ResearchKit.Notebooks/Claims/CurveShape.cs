namespace ResearchKit.Notebooks;

/// <summary>What a line does. Gaps are passed over.</summary>
public static class CurveShape
{
    /// <summary>A capacity is as good as the best when its cost is within this share of the least.</summary>
    public const double CloseEnough = 0.001;

    /// <summary>The first x whose value is within a share of the least. NaN if the line has no point.</summary>
    public static double LeastAt(this Curve line, double within = 0)
    {
        var least = Values(line).DefaultIfEmpty(double.NaN).Min();
        var highestAccepted = least + within * Math.Abs(least);
        return line.X.Where((_, i) => line.Y[i] <= highestAccepted).FirstOrDefault(double.NaN);
    }

    /// <summary>
    /// The x at which a line that starts below another passes it for good, by linear interpolation. Null if it does not
    /// start below, or does not end above. The two must have the same x.
    /// </summary>
    public static double? GivesWayTo(this Curve early, Curve late)
    {
        var gaps = early.X.Select((x, i) => (X: x, Gap: early.Y[i] - late.Y[i]))
            .Where(point => double.IsFinite(point.Gap))
            .ToArray();
        if (gaps is not [{ Gap: < 0 }, .., { Gap: > 0 }])
            return null;
        var last = Array.FindLastIndex(gaps, point => point.Gap <= 0);
        var before = gaps[last];
        var after = gaps[last + 1];
        return before.X + (after.X - before.X) * before.Gap / (before.Gap - after.Gap);
    }

    /// <summary>
    /// Every place where the line changes sign, from left to right. Touching zero is not crossing it.
    /// </summary>
    /// <param name="line">Usually the gap between two costs.</param>
    /// <param name="tie">A point this close to zero is on neither side, and is passed over.</param>
    public static IReadOnlyList<Crossing> Crossings(this Curve line, double tie = 0)
    {
        (double X, double Y)[] points = [.. line.X.Zip(line.Y)];
        var sided = points.Where(point => double.IsFinite(point.Y) && Math.Abs(point.Y) > tie).ToArray();
        List<Crossing> crossings = [];
        foreach (var (before, after) in sided.Zip(sided.Skip(1)))
        {
            if (Math.Sign(before.Y) == Math.Sign(after.Y))
                continue;
            var shareOfStep = before.Y / (before.Y - after.Y);
            crossings.Add(new(double.Lerp(before.X, after.X, shareOfStep), IsUpward: after.Y > 0));
        }
        return crossings;
    }

    /// <summary>
    /// How far the line is from convex: its greatest height above its lower convex hull, as a share of its range.
    /// </summary>
    public static double BulgeShare(this Curve line)
    {
        (double X, double Y)[] points = [.. line.X.Zip(line.Y).Where(point => double.IsFinite(point.Second))];
        var aboveChords =
            from left in points
            from middle in points.Where(point => point.X > left.X)
            from right in points.Where(point => point.X > middle.X)
            select middle.Y - double.Lerp(left.Y, right.Y, (middle.X - left.X) / (right.X - left.X));
        var height = aboveChords.DefaultIfEmpty().Max();
        var values = Values(line);
        return height > 0 ? height / (values.Max() - values.Min()) : 0;
    }

    /// <summary>The percent by which the line lies above another at each point. The two must have the same x.</summary>
    public static Curve PercentAbove(this Curve line, Curve other) =>
        line with { Y = [.. other.Y.Zip(line.Y, (a, b) => 100 * Change(a, b))] };

    /// <summary>The percent by which each point lies above the line's first.</summary>
    public static Curve PercentFromStart(this Curve line) =>
        line with { Y = [.. line.Y.Select(y => 100 * Change(Values(line)[0], y))] };

    internal static double EndToEnd(double[] values) =>
        values.Length == 0 ? double.NaN : Change(values[0], values[^1]);

    /// <summary>The change from each value to the next, as a share.</summary>
    internal static IEnumerable<double> Steps(double[] values) => values.Zip(values.Skip(1), Change);

    internal static double[] Values(Curve line) => [.. line.Y.Where(double.IsFinite)];

    internal static double Change(double from, double to) => (to - from) / Math.Abs(from);
}
