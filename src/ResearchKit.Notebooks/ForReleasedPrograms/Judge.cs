using System.Globalization;
using static System.FormattableString;

namespace ResearchKit.Notebooks;

/// <summary>
/// Quick tests of lines, each with a sentence of evidence. The book's verdicts use <see cref="Yardstick"/>.
/// </summary>
public static class Judge
{
    /// <inheritdoc cref="CurveShape.CloseEnough"/>
    public const double CloseEnough = CurveShape.CloseEnough;

    /// <summary>The largest step against a trend that is put down to m and n being whole.</summary>
    private const double Tooth = 0.01;

    /// <summary>A line that moves by no more than this share from end to end is too flat to have a trend.</summary>
    private const double LeastMove = 0.001;

    /// <summary>Two costs that differ by no more than this share are taken to differ by rounding alone.</summary>
    private const double Rounding = 1e-6;

    /// <summary>The share of its least value within which a flat line stays. The evidence quotes it as 1%.</summary>
    private const double FlatRange = 0.01;

    /// <summary>Every line ends more than 0.1% above its start, with no step down of more than 1%.</summary>
    public static Finding Rising(IReadOnlyList<Curve> lines) => Trend(lines, "Rises on", +1);

    /// <summary>Every line ends more than 0.1% below its start, with no step up of more than 1%.</summary>
    public static Finding Falling(IReadOnlyList<Curve> lines) => Trend(lines, "Falls on", -1);

    /// <summary>Every line falls to its least point and rises after it, each as a trend.</summary>
    public static Finding Dipping(IReadOnlyList<Curve> lines)
    {
        var halves = lines.Select(SplitAtLeast).ToArray();
        var dips = halves.Select(half => HasTrend(half.Down, -1) && HasTrend(half.Up, +1));
        var places = Range(lines.Select(line => line.LeastAt()));
        var rises = Percents(halves.Select(half => CurveShape.EndToEnd(half.Up)));
        return Finding.Tally(dips, "Falls, then rises, on", "lines")
            .Note($"The least is at {places}; the rise after it is {rises}.");
    }

    /// <summary>
    /// Every line comes <see cref="CloseEnough"/> to its least value after its first point and before its last.
    /// </summary>
    public static Finding LevellingOff(IReadOnlyList<Curve> lines)
    {
        double[] levelFrom = [.. lines.Select(line => line.LeastAt(CloseEnough))];
        var areInside = lines.Zip(levelFrom, (line, x) => x > line.X[0] && x < line.X[^1]);
        return Finding.Tally(areInside, "Levels off inside the range on", "lines")
            .Note($"It is within 0.1% of its least from {Range(levelFrom)}.");
    }

    /// <summary>Every line first comes within a share of its least value at this x.</summary>
    public static Finding LeastAt(IReadOnlyList<Curve> lines, double x, double within = 0)
    {
        double[] bestPlaces = [.. lines.Select(line => line.LeastAt(within))];
        return Finding.Tally(bestPlaces.Select(best => best == x), Invariant($"{x} is best on"), "lines")
            .Note($"The best is {Range(bestPlaces)}.");
    }

    /// <summary>The early line gives way to the late one near this x. A switch anywhere else holds partly.</summary>
    public static Finding SwitchNear(Curve early, Curve late, double x, double within)
    {
        if (early.GivesWayTo(late) is not { } found)
            return new Finding(Verdict.Fails, "There is no switch.").Note($"{Compare([early], [late])}");
        var verdict = Math.Abs(found - x) <= within ? Verdict.Holds : Verdict.Partly;
        return new(verdict, Invariant($"The switch is at {found:F0}."));
    }

    /// <summary>Each early line gives way, at any x, to the late line in the same place.</summary>
    public static Finding Switching(IReadOnlyList<Curve> early, IReadOnlyList<Curve> late)
    {
        var switches = early.Zip(late, (first, second) => first.GivesWayTo(second) is not null);
        return Finding.Tally(switches, "A switch occurs in", "panels").Note($"{Compare(early, late)}");
    }

    /// <summary>
    /// At every point, each higher line is above its lower one by more than rounding. All must have the same x.
    /// </summary>
    public static Finding Above(params (Curve Higher, Curve Lower)[] pairs)
    {
        var margins = pairs.Select(pair => SharesAbove(pair.Higher, pair.Lower)).ToArray();
        var areAbove = margins[0].Select((_, point) => margins.All(margin => margin[point] > Rounding));
        return Finding.Tally(areAbove, "True at", "points")
            .Note($"The margins are {Percents(margins.SelectMany(margin => margin))}.");
    }

    /// <summary>Every line's range is under 1% of its least value.</summary>
    public static Finding Flat(IReadOnlyList<Curve> lines)
    {
        var ranges = lines.Select(RangeShare).ToArray();
        var percents = Range(ranges.Select(range => 100 * range), "0.00'%'");
        return Finding.Tally(ranges.Select(range => range < FlatRange), "The range is under 1% on", "lines")
            .Note($"It is {percents}.");
    }

    /// <summary>Every one of these costs is a number, which means that its point has a plan.</summary>
    public static Finding Complete(IEnumerable<double> costs) =>
        Finding.Tally(costs.Select(double.IsFinite), "There is a plan at", "points");

    /// <summary>The share by which a line lies above another, at each point.</summary>
    private static double[] SharesAbove(Curve line, Curve other) => [.. other.Y.Zip(line.Y, CurveShape.Change)];

    /// <summary>A line's range, as a share of its least value.</summary>
    private static double RangeShare(Curve line)
    {
        double[] ascending = [.. CurveShape.Values(line).Order()];
        return CurveShape.EndToEnd(ascending);
    }

    /// <summary>The values up to the least and those from it on. Both halves have the least itself.</summary>
    private static (double[] Down, double[] Up) SplitAtLeast(Curve line)
    {
        var values = CurveShape.Values(line);
        if (values is [])
            return ([], []);
        var least = Array.IndexOf(values, values.Min());
        return (values[..(least + 1)], values[least..]);
    }

    private static Finding Trend(IReadOnlyList<Curve> lines, string test, int direction)
    {
        var values = lines.Select(CurveShape.Values).ToArray();
        var finding = Finding.Tally(values.Select(y => HasTrend(y, direction)), test, "lines")
            .Note($"They change by {Percents(values.Select(CurveShape.EndToEnd))} from end to end.");
        var steps = values.SelectMany(CurveShape.Steps);
        var against = steps.Select(step => -direction * step).DefaultIfEmpty().Max();
        return against > Tooth
            ? finding.Note($"The largest step the other way is {100 * against:F2}%.")
            : finding;
    }

    private static string Compare(IReadOnlyList<Curve> early, IReadOnlyList<Curve> late)
    {
        var gaps = early.Zip(late).SelectMany(pair => SharesAbove(pair.First, pair.Second));
        return $"The first policy's cost differs from the second's by {Percents(gaps)}.";
    }

    private static string Percents(IEnumerable<double> shares) =>
        Range(shares.Select(share => 100 * share), "+0.00'%';-0.00'%';0.00'%'");

    private static string Range(IEnumerable<double> values, string format = "G6")
    {
        var sorted = values.Where(double.IsFinite).Order().DefaultIfEmpty(double.NaN).ToArray();
        var least = sorted[0].ToString(format, CultureInfo.InvariantCulture);
        var most = sorted[^1].ToString(format, CultureInfo.InvariantCulture);
        return least == most ? least : $"{least} to {most}";
    }

    /// <summary>Whether the values rise, for a direction of +1, or fall, for −1.</summary>
    private static bool HasTrend(double[] values, int direction)
    {
        var movesEnough = direction * CurveShape.EndToEnd(values) > LeastMove;
        return movesEnough && CurveShape.Steps(values).All(step => direction * step >= -Tooth);
    }
}
