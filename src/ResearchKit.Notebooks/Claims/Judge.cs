using System.Globalization;
using static System.FormattableString;

namespace ResearchKit.Notebooks;

/// <summary>Quick tests of lines, each with a sentence of evidence. The book's verdicts use <see cref="Yardstick"/>.</summary>
public static class Judge
{
    /// <summary>A capacity is as good as the best when its cost is within this share of the least.</summary>
    public const double CloseEnough = 0.001;

    /// <summary>Every line ends more than 0.1% above its start, with no step down of more than 1%.</summary>
    public static Finding Rising(IReadOnlyList<Curve> lines) => Trend(lines, "Rises on", +1);

    /// <summary>Every line ends more than 0.1% below its start, with no step up of more than 1%.</summary>
    public static Finding Falling(IReadOnlyList<Curve> lines) => Trend(lines, "Falls on", -1);

    /// <summary>Every line falls to its least point and rises after it, each as a trend.</summary>
    public static Finding Dipping(IReadOnlyList<Curve> lines)
    {
        var halves = lines.Select(CurveShape.Values).Select(y => (Y: y, Least: Array.IndexOf(y, y.DefaultIfEmpty().Min())))
            .Select(line => (Down: line.Y[..(line.Least + 1)], Up: line.Y[Math.Max(line.Least, 0)..])).ToArray();
        return Finding.Tally(halves.Select(h => CurveShape.HasTrend(h.Down, -1) && CurveShape.HasTrend(h.Up, +1)), "Falls, then rises, on", "lines")
            .Note($"The least is at {Range(lines.Select(line => line.LeastAt()))}; the rise after it is {Percents(halves.Select(h => CurveShape.EndToEnd(h.Up)))}.");
    }

    /// <summary>Every line comes <see cref="CloseEnough"/> to its least value after its first point and before its last.</summary>
    public static Finding LevellingOff(IReadOnlyList<Curve> lines) =>
        Finding.Tally(lines.Select(line => line.LeastAt(CloseEnough) is var x && x > line.X[0] && x < line.X[^1]), "Levels off inside the range on", "lines")
            .Note($"It is within 0.1% of its least from {Range(lines.Select(line => line.LeastAt(CloseEnough)))}.");

    /// <summary>Every line first comes within a share of its least value at this x.</summary>
    public static Finding LeastAt(IReadOnlyList<Curve> lines, double x, double within = 0) =>
        Finding.Tally(lines.Select(line => line.LeastAt(within) == x), Invariant($"{x} is best on"), "lines")
            .Note($"The best is {Range(lines.Select(line => line.LeastAt(within)))}.");

    /// <summary>The early line gives way to the late one near this x. A switch anywhere else holds partly.</summary>
    public static Finding SwitchNear(Curve early, Curve late, double x, double within) => early.GivesWayTo(late) is { } found
        ? new(Math.Abs(found - x) <= within ? Verdict.Holds : Verdict.Partly, Invariant($"The switch is at {found:F0}."))
        : new Finding(Verdict.Fails, "There is no switch.").Note($"{Compare([early], [late])}");

    /// <summary>Each early line gives way, at any x, to the late line in the same place.</summary>
    public static Finding Switching(IReadOnlyList<Curve> early, IReadOnlyList<Curve> late) =>
        Finding.Tally(early.Zip(late, (a, b) => a.GivesWayTo(b) is not null), "A switch occurs in", "panels")
            .Note($"{Compare(early, late)}");

    /// <summary>At every point, each higher line is above its lower one by more than rounding. All must have the same x.</summary>
    public static Finding Above(params (Curve Higher, Curve Lower)[] pairs)
    {
        var margins = pairs.Select(pair => pair.Lower.Y.Zip(pair.Higher.Y, CurveShape.Change).ToArray()).ToArray();
        return Finding.Tally(margins[0].Select((_, i) => margins.All(margin => margin[i] > 1e-6)), "True at", "points")
            .Note($"The margins are {Percents(margins.SelectMany(margin => margin))}.");
    }

    /// <summary>Every line's range is under 1% of its least value.</summary>
    public static Finding Flat(IReadOnlyList<Curve> lines)
    {
        var ranges = lines.Select(line => CurveShape.EndToEnd([.. CurveShape.Values(line).Order()])).ToArray();
        return Finding.Tally(ranges.Select(range => range < 0.01), "The range is under 1% on", "lines")
            .Note($"It is {Range(ranges.Select(r => 100 * r), "0.00'%'")}.");
    }

    /// <summary>Every one of these costs is a number, which means that its point has a plan.</summary>
    public static Finding Complete(IEnumerable<double> costs) =>
        Finding.Tally(costs.Select(double.IsFinite), "There is a plan at", "points");

    private static Finding Trend(IReadOnlyList<Curve> lines, string test, int direction)
    {
        var values = lines.Select(CurveShape.Values).ToArray();
        var finding = Finding.Tally(values.Select(y => CurveShape.HasTrend(y, direction)), test, "lines")
            .Note($"They change by {Percents(values.Select(CurveShape.EndToEnd))} from end to end.");
        var against = values.SelectMany(y => y.Zip(y.Skip(1), CurveShape.Change))
            .Select(step => -direction * step).DefaultIfEmpty().Max();
        return against > CurveShape.Tooth ? finding.Note($"The largest step the other way is {100 * against:F2}%.") : finding;
    }

    private static string Compare(IReadOnlyList<Curve> early, IReadOnlyList<Curve> late) =>
        "The first policy's cost differs from the second's by "
        + Percents(early.Zip(late).SelectMany(pair => pair.Second.Y.Zip(pair.First.Y, CurveShape.Change))) + ".";

    private static string Percents(IEnumerable<double> shares) =>
        Range(shares.Select(share => 100 * share), "+0.00'%';-0.00'%';0.00'%'");

    private static string Range(IEnumerable<double> values, string format = "G6")
    {
        var sorted = values.Where(double.IsFinite).Order().DefaultIfEmpty(double.NaN).ToArray();
        return string.Join(" to ",
            new[] { sorted[0], sorted[^1] }.Select(end => end.ToString(format, CultureInfo.InvariantCulture)).Distinct());
    }
}
