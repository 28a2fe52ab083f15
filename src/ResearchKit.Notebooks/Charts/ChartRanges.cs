namespace ResearchKit.Notebooks;

/// <summary>
/// Chooses the ends of a chart's axes, from what it shows. Null leaves an axis to the library that draws it.
/// </summary>
internal static class ChartRanges
{
    /// <summary>
    /// The blank below and above the lines, as a share of their spread. More of it leaves the lines less height.
    /// </summary>
    private const double YMargin = 0.06;

    /// <summary>The least blank above, as a share of the top value: a line flat to rounding must look flat.</summary>
    private const double LeastYMargin = 1e-4;

    /// <summary>The labels of marks stand above them, so the blank at the top is this many times that below.</summary>
    private const int TopFactorWithMarks = 2;

    /// <summary>For lines that are zero throughout, which give no scale.</summary>
    private static readonly (double Min, double Max) AroundZero = (-1, 1);

    /// <summary>The horizontal axis: as given, or as regions or bars need it, and widened to reach any guide.</summary>
    public static (double Min, double Max)? Across(Chart chart)
    {
        var ofLines = PlottedPoints(chart).Select(point => point.X);
        var ofBars = chart.Rows.All.SelectMany(bars => bars.Values.Append(0));
        var data = ofLines.Concat(chart.Surface?.XEdges ?? []).Concat(ofBars);
        var range = chart.GivenXRange ?? chart.Map?.XRange ?? AcrossBars(chart, data);
        var guides = chart.Marks.Where(mark => mark.IsGuide).Select(mark => mark.From.X);
        return AxisRange.Reaching(range, data, guides, chart.LogX);
    }

    /// <summary>The vertical axis: as given, or else as its contents need it, widened to reach any level.</summary>
    public static (double Min, double Max)? Upward(Chart chart)
    {
        var data = PlottedPoints(chart).Select(point => point.Y).Concat(chart.Surface?.YEdges ?? []);
        var levels = chart.Marks.Where(mark => mark.IsLevel).Select(mark => mark.From.Y);
        return chart.GivenYRange ?? AxisRange.Reaching(UpwardByContents(chart), data, levels, chart.LogY);
    }

    private static IEnumerable<(double X, double Y)> PlottedPoints(Chart chart) => chart.Curves
        .SelectMany(curve => curve.X.Zip(curve.Y))
        .Where(point => AxisRange.CanShow(point.First, chart.LogX) && AxisRange.CanShow(point.Second, chart.LogY));

    private static (double Min, double Max)? AcrossBars(Chart chart, IEnumerable<double> data)
    {
        if (chart.LogX && !chart.Rows.All.IsEmpty)
            return AxisRange.Around(data, isLog: true);
        return chart.Curves.IsEmpty ? chart.Rows.XRange() : null;
    }

    private static (double Min, double Max)? UpwardByContents(Chart chart)
    {
        if (chart.Rows.Labels is not [])
            return chart.Rows.YRange;
        if (chart.Map is not null)
            return chart.Map.YRange;
        return chart.LogY || chart.Surface is not null ? null : AroundLinesAndMarks(chart);
    }

    private static (double Min, double Max)? AroundLinesAndMarks(Chart chart)
    {
        var ofLines = chart.Curves.SelectMany(curve => curve.Y);
        var ofMarks = chart.Marks.SelectMany(mark => new[] { mark.From.Y, mark.To.Y });
        double[] heights = [.. ofLines.Concat(ofMarks).Where(double.IsFinite)];
        if (heights is [])
            return null;

        var least = heights.Min();
        var most = heights.Max();
        var topFactor = chart.Marks.IsEmpty ? 1 : TopFactorWithMarks;
        var above = Math.Max((most - least) * (topFactor * YMargin), LeastYMargin * Math.Abs(most));
        var below = above / topFactor;
        return above > 0 ? (least - below, most + above) : AroundZero;
    }
}
