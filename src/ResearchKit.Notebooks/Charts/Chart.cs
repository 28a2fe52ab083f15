using System.Collections.Immutable;
using static System.FormattableString;

namespace ResearchKit.Notebooks;

/// <summary>
/// The description of a chart. It is drawn twice from this: as SVG, and as an interactive Plotly chart.
/// </summary>
/// <param name="XTitle">The name and unit of the horizontal axis.</param>
/// <param name="YTitle">The name and unit of the vertical axis.</param>
public sealed record Chart(string XTitle, string YTitle) : IExhibit
{
    /// <summary>The plain text stands in for a picture, so it lists no more lines than this.</summary>
    private const int MostLinesInText = 8;

    /// <summary>
    /// The blank below and above the lines, as a share of their spread. More of it leaves the lines less height.
    /// </summary>
    private const double YMargin = 0.06;

    /// <summary>The least blank, as a share of the top value: a line that is flat to rounding must look flat.</summary>
    private const double LeastYMargin = 1e-4;

    /// <summary>A heading above the chart.</summary>
    public string Title { get; init; } = "";

    /// <summary>Whether the horizontal axis is logarithmic.</summary>
    public bool LogX { get; init; }

    /// <summary>Whether the vertical axis is logarithmic.</summary>
    public bool LogY { get; init; }

    /// <summary>Whether it is drawn small, to stand beside text.</summary>
    public bool IsSmall { get; init; }

    internal ImmutableList<Curve> Curves { get; private init; } = [];

    /// <summary>The marks that have a place on the axes.</summary>
    internal ImmutableList<Mark> Marks => AllMarks.FindAll(mark => mark.CanShow(LogX, LogY));

    private ImmutableList<Mark> AllMarks { get; init; } = [];

    internal Surface? Surface { get; private init; }

    internal BarRows Rows { get; private init; } = BarRows.None;

    internal RegionMap? Map { get; private init; }

    internal Patch[] Patches
    {
        get
        {
            var regions = Map?.Patches ?? [];
            var barStart = LogX && FixedXRange() is var (left, _) ? left : 0;
            return [.. regions, .. Rows.Patches(barStart)];
        }
    }

    /// <summary>
    /// The range of the horizontal axis, for charts that must line up; null leaves it to the renderer.
    /// </summary>
    internal (double Min, double Max)? XRange { get; init; }

    /// <summary>The bottom and the top of the vertical axis, where the chart's maker has set them.</summary>
    internal (double Min, double Max)? GivenYRange { get; init; }

    /// <summary>Whether the horizontal axis has dates, in days as OxyPlot counts them.</summary>
    internal bool HasDates { get; init; }

    /// <summary>A chart with its own range has left a margin on the right for labels.</summary>
    internal bool LabelsLevelsOnRight => XRange is not null;

    internal IEnumerable<string> LegendNames
    {
        get
        {
            var ofPatches = Patches.Select(patch => patch.Name).Where(name => name != "");
            var ofLines = Curves.Where(curve => curve.IsListed).Select(curve => curve.Name);
            return ofPatches.Concat(ofLines);
        }
    }

    internal bool HasLegend => LegendNames.Any();

    /// <summary>Names for the positions 0, 1, … of the horizontal axis, where it has names and not numbers.</summary>
    internal IReadOnlyList<string>? Categories { get; init; }

    /// <summary>Names for the heights 0, −1, … of the vertical axis, in a chart without <see cref="Rows"/>.</summary>
    internal string[]? RowCategories { get; init; }

    internal string[] RowNames => RowCategories ?? Rows.Labels;

    internal LineLook[] Looks
    {
        get
        {
            var names = Curves.Select(curve => curve.Name);
            var byName = LineLook.Of(names, overHeatMap: Surface is not null, overPatches: Patches is not []);
            return [.. Curves.Zip(byName, (curve, look) => curve.Look ?? look)];
        }
    }

    /// <summary>What the chart plots, in a phrase.</summary>
    internal string Subject
    {
        get
        {
            var heading = Title == "" ? "" : $"{Title}: ";
            var upward = YTitle == "" ? "" : $"{YTitle} against ";
            return heading + upward + XTitle;
        }
    }

    /// <summary>Adds a line. An empty name keeps it out of the legend.</summary>
    public Chart Line(string name, IEnumerable<double> x, IEnumerable<double> y) => Add(new(name, [.. x], [.. y]));

    /// <summary>Adds the graph of a function.</summary>
    public Chart Line(string name, IEnumerable<double> x, Func<double, double> y) => Line(name, x, x.Select(y));

    /// <summary>Adds points that are not joined.</summary>
    public Chart Points(string name, IEnumerable<double> x, IEnumerable<double> y) =>
        Add(new(name, [.. x], [.. y]) { IsJoined = false });

    /// <summary>
    /// Adds horizontal bars from zero, a row for each label, with the first on top. Bars with the same label share
    /// a row, where a later series is drawn narrower, over the earlier ones.
    /// </summary>
    public Chart Bars(string name, IEnumerable<string> labels, IEnumerable<double> values) =>
        this with { Rows = Rows.Add(name, [.. labels], [.. values]) };

    /// <summary>
    /// Colours the plane by the name of the region that each point is in. An empty name leaves it blank.
    /// </summary>
    /// <param name="x">Where to ask for the name, across.</param>
    /// <param name="y">Where to ask for the name, upward.</param>
    /// <param name="region">The name at x and y, for the legend. There may be up to eight.</param>
    public Chart Regions(IEnumerable<double> x, IEnumerable<double> y, Func<double, double, string> region) =>
        this with { Map = new(x, y, region) };

    /// <summary>Adds a labelled horizontal guide. The axis grows to reach it.</summary>
    public Chart Level(string label, double y) =>
        this with { AllMarks = AllMarks.Add(new(label, (double.NaN, y), (double.NaN, y))) };

    /// <summary>Adds a labelled vertical guide. The axis grows to reach it.</summary>
    public Chart Guide(string label, double x) =>
        this with { AllMarks = AllMarks.Add(new(label, (x, double.NaN), (x, double.NaN))) };

    /// <summary>Writes a label just above the line with this name.</summary>
    public Chart Label(string line, string label)
    {
        var curve = Curves.Find(curve => curve.Name == line)
            ?? throw new InvalidInputException($"The chart has no line \"{line}\".");
        var threeQuartersAlong = curve.X.Count * 3 / 4;
        var place = (curve.X[threeQuartersAlong], curve.Y[threeQuartersAlong]);
        return Span(label, place, place);
    }

    /// <summary>Adds a labelled double arrow that measures the distance between two points.</summary>
    public Chart Span(string label, (double X, double Y) from, (double X, double Y) to) =>
        this with { AllMarks = AllMarks.Add(new(label, from, to)) };

    /// <summary>
    /// Colours the plane by a function, on evenly spaced x and y. It is blank where the function is NaN or infinite.
    /// </summary>
    /// <param name="title">The name and unit of the colour scale.</param>
    /// <param name="x">Centres of the columns.</param>
    /// <param name="y">Centres of the rows.</param>
    /// <param name="value">The function of x and y.</param>
    /// <param name="contour">A level to draw as a line.</param>
    public Chart HeatMap(
        string title, IEnumerable<double> x, IEnumerable<double> y, Func<double, double, double> value,
        double? contour = null)
    {
        double[] columns = [.. x];
        double[] rows = [.. y];
        double ValueAt(double column, double row)
        {
            Supervision.ThrowIfStopped();
            return value(column, row);
        }
        double[][] values = [.. rows.Select(row => columns.Select(column => ValueAt(column, row)).ToArray())];
        return this with { Surface = new(title, columns, rows, values, contour) };
    }

    /// <inheritdoc/>
    public string ToHtml() => Figure.Row(this).ToHtml();

    /// <inheritdoc/>
    public string ToText()
    {
        static string Range(string name, IEnumerable<double> values)
        {
            double[] known = [.. values.Where(double.IsFinite)];
            return known is []
                ? $"{name}: no values"
                : Invariant($"{name}: between {known.Min():G5} and {known.Max():G5}");
        }
        static string Named(string series) => series == "" ? "values" : Markup.Printable(series);

        List<string> lines = [Markup.Printable($"Chart. {Subject}.")];
        if (Surface is not null)
            lines.Add(Range(Surface.Title, Surface.Values.SelectMany(row => row)));
        if (Map is not null)
            lines.Add("regions: " + Markup.Printable(string.Join("; ", Map.Patches.Select(patch => patch.Name))));
        foreach (var bars in Rows.All)
            lines.Add(Range(Named(bars.Name), bars.Values));
        foreach (var curve in Curves.Where(curve => !curve.IsEcho).Take(MostLinesInText))
            lines.Add(Range(Named(curve.Name), curve.Y));
        return string.Join("\n  ", lines);
    }

    /// <summary>The range of the horizontal axis, where the chart or what it shows sets one.</summary>
    internal (double Min, double Max)? FixedXRange()
    {
        var ofLines = PlottedPoints().Select(point => point.X);
        var ofBars = Rows.All.SelectMany(bars => bars.Values.Append(0));
        var data = ofLines.Concat(Surface?.XEdges ?? []).Concat(ofBars);
        var own = XRange ?? Map?.XRange ?? XRangeForBars(data);
        var guides = Marks.Where(mark => mark.IsGuide).Select(mark => mark.From.X);
        return AxisRange.Reaching(own, data, guides, LogX);
    }

    /// <summary>The range of the vertical axis, with room for the marks; null leaves it to the renderer.</summary>
    internal (double Min, double Max)? YRange()
    {
        var data = PlottedPoints().Select(point => point.Y).Concat(Surface?.YEdges ?? []);
        var levels = Marks.Where(mark => mark.IsLevel).Select(mark => mark.From.Y);
        return GivenYRange ?? AxisRange.Reaching(OwnYRange(), data, levels, LogY);
    }

    private IEnumerable<(double X, double Y)> PlottedPoints() => Curves.SelectMany(curve => curve.X.Zip(curve.Y))
        .Where(point => AxisRange.CanShow(point.First, LogX) && AxisRange.CanShow(point.Second, LogY));

    private (double Min, double Max)? XRangeForBars(IEnumerable<double> data)
    {
        if (LogX && !Rows.All.IsEmpty)
            return AxisRange.Around(data, LogX);
        return Curves.IsEmpty ? Rows.XRange() : null;
    }

    private (double Min, double Max)? OwnYRange()
    {
        if (Rows.Labels is not [])
            return Rows.YRange;
        if (Map is not null)
            return Map.YRange;
        var markHeights = Marks.SelectMany(mark => new[] { mark.From.Y, mark.To.Y });
        var values = Curves.SelectMany(curve => curve.Y).Concat(markHeights).Where(double.IsFinite).ToArray();
        if (LogY || Surface is not null || values.Length == 0)
            return null;
        var least = values.Min();
        var most = values.Max();
        // The labels of marks need room at the top, so there the margin is doubled.
        var topFactor = Marks.IsEmpty ? 1 : 2;
        var above = Math.Max((most - least) * (topFactor * YMargin), LeastYMargin * Math.Abs(most));
        var below = above / topFactor;
        return above > 0 ? (least - below, most + above) : (-1, 1);
    }

    internal Chart Add(Curve curve)
    {
        if (curve.X.Count != curve.Y.Count)
        {
            throw new InvalidInputException(
                $"Line \"{curve.Name}\" has {curve.X.Count} x values and {curve.Y.Count} y values. "
                + "Give as many of each.");
        }
        return this with { Curves = Curves.Add(curve) };
    }
}
