namespace ResearchKit.Notebooks;

/// <summary>
/// The tests of a line's shape behind the verdicts. Whole m and n make lines jagged, so each test has an allowance;
/// change one to see which verdicts turn on it.
/// </summary>
public sealed record Yardstick
{
    /// <summary>A trend must move its line by more than this share of where it starts.</summary>
    public double LeastMove { get; init; } = 0.001;

    /// <summary>Between any two points, a trend may give back this share of its whole move.</summary>
    public double GiveBack { get; init; } = 0.1;

    /// <summary>In one step, a trend may give back this share of the line's height.</summary>
    public double StepBack { get; init; } = double.PositiveInfinity;

    /// <summary>A convex line may lie above its convex hull by this share of its range.</summary>
    public double Bulge { get; init; } = 0.1;

    /// <summary>
    /// Two costs that differ by no more than this percent are tied, so that rounding makes no switch.
    /// </summary>
    public double Tie { get; init; } = 1e-4;

    /// <summary>Which lines rise. The effect is the change from end to end.</summary>
    public Score Rise(IEnumerable<Curve> lines) =>
        Score.Of(lines.Select(CurveShape.Values), y => HasTrend(y, +1), CurveShape.EndToEnd);

    /// <summary>Which lines fall. The effect is the change from end to end.</summary>
    public Score Fall(IEnumerable<Curve> lines) =>
        Score.Of(lines.Select(CurveShape.Values), y => HasTrend(y, -1), CurveShape.EndToEnd);

    /// <summary>
    /// Which lines are convex, with their best point inside. The effect is the change from the first point to the
    /// least.
    /// </summary>
    /// <param name="lines">Costs.</param>
    /// <param name="mayLevelOff">
    /// Whether a line that comes close enough to its least before its end need not rise again.
    /// </param>
    public Score HaveBestInside(IEnumerable<Curve> lines, bool mayLevelOff)
    {
        bool Passes(Curve line)
        {
            var values = CurveShape.Values(line);
            if (values is not [var first, _, .., var last])
                return false;
            var least = values.Min();
            var fallsFirst = CurveShape.Change(least, first) > LeastMove;
            var bottomsOutInside = mayLevelOff
                ? line.LeastAt(LeastMove) < line.X[^1]
                : CurveShape.Change(least, last) > LeastMove;
            return fallsFirst && bottomsOutInside && line.BulgeShare() <= Bulge;
        }
        static double FallToLeast(Curve line)
        {
            var values = CurveShape.Values(line);
            return values is [] ? double.NaN : CurveShape.Change(values[0], values.Min());
        }
        return Score.Of(lines, Passes, FallToLeast);
    }

    /// <summary>
    /// Which lines rise through zero at a place that is claimed, and never turn back. A line that rises through zero
    /// elsewhere, or turns back, is a near miss. The effect is the line's mean.
    /// </summary>
    /// <param name="gaps">
    /// The percent by which the policy said to win first costs more than the one said to take over.
    /// </param>
    /// <param name="isWhereClaimed">Whether a switch at this x is the one claimed.</param>
    public Score SwitchForGood(IEnumerable<Curve> gaps, Func<double, bool> isWhereClaimed)
    {
        Curve[] lines = [.. gaps];
        Crossing[] FromFirstSwitch(Curve gap) => [.. gap.Crossings(Tie).SkipWhile(crossing => !crossing.IsUpward)];
        bool Passes(Curve gap) => FromFirstSwitch(gap) is [var only] && isWhereClaimed(only.X);
        double MeanShare(Curve gap) => CurveShape.Values(gap).DefaultIfEmpty(double.NaN).Average() / 100;

        var anySwitches = lines.Any(gap => FromFirstSwitch(gap).Length > 0);
        return Score.Of(lines, Passes, MeanShare) with { HasNearMiss = anySwitches };
    }

    private bool HasTrend(double[] values, int direction)
    {
        var movesEnough = direction * CurveShape.EndToEnd(values) > LeastMove;
        if (!movesEnough)
            return false;
        var furthest = direction * values[0];
        var givenBack = 0.0;
        foreach (var height in values.Select(value => direction * value))
        {
            furthest = Math.Max(furthest, height);
            givenBack = Math.Max(givenBack, furthest - height);
        }
        return givenBack <= GiveBack * Math.Abs(values[^1] - values[0])
            && CurveShape.Steps(values).All(step => direction * step >= -StepBack);
    }
}
