using System.Collections.Immutable;

namespace ResearchKit.Notebooks;

/// <summary>
/// Describes what a chart shows, and draws nothing itself. Each method returns a copy with one more thing on it, so
/// calls chain: <c>new Chart("Year", "Cost").Line("ours", [1, 2], [40, 50]).Points("theirs", [1], [45])</c>. A notebook
/// cell that ends in a chart shows it, which is what <see cref="IExhibit"/> means.
/// </summary>
/// <remarks>
/// Other classes read the description. <see cref="ChartRanges"/> chooses the ends of the axes. <see cref="SvgChart"/>
/// draws a still picture with the library OxyPlot, and <see cref="PlotlyChart"/> an interactive one with the library
/// Plotly. <see cref="ChartSummary"/> puts it in words. Besides lines, bars and coloured areas, a chart can have marks:
/// levels (horizontal rules), guides (vertical ones), labels (text at a point) and spans (arrows with text).
/// </remarks>
/// <param name="XTitle">The name and unit of the horizontal axis.</param>
/// <param name="YTitle">The name and unit of the vertical axis.</param>
public sealed record Chart(string XTitle, string YTitle) : IExhibit
{
    /// <summary>
    /// The share of a line's points that come before its label. It was chosen by eye: lines often start together, and a
    /// label at the very end would run off the chart.
    /// </summary>
    private const double LabelShareOfLine = 0.75;

    /// <summary>The coordinate of a mark that runs the whole length of an axis. No real place is NaN.</summary>
    private const double WholeAxis = double.NaN;

    /// <summary>A heading above the chart.</summary>
    public string Title { get; init; } = "";

    /// <summary>Whether the horizontal axis is logarithmic.</summary>
    public bool LogX { get; init; }

    /// <summary>Whether the vertical axis is logarithmic.</summary>
    public bool LogY { get; init; }

    /// <summary>Whether it is drawn small, to stand beside text.</summary>
    public bool IsSmall { get; init; }

    /// <summary>The lines, and the sets of points that are not joined, in the order in which they were added.</summary>
    internal ImmutableList<Curve> Curves { get; private init; } = [];

    private ImmutableList<Mark> AllMarks { get; init; } = [];

    /// <summary>The marks that have a place on the axes. A logarithmic axis has none for zero, for example.</summary>
    internal ImmutableList<Mark> Marks => AllMarks.FindAll(mark => mark.CanShow(LogX, LogY));

    /// <summary>The values of the <see cref="HeatMap"/>, if there is one.</summary>
    internal Surface? Surface { get; private init; }

    /// <summary>The horizontal <see cref="Bars"/>.</summary>
    internal BarRows Rows { get; private init; } = BarRows.None;

    /// <summary>The named <see cref="Regions"/> of the plane, if there are any.</summary>
    internal RegionMap? Map { get; private init; }

    /// <summary>The filled areas. A patch is the rectangles of one region, or of one call of Bars.</summary>
    internal Patch[] Patches
    {
        get
        {
            var regions = Map?.Patches ?? [];

            // A logarithmic axis has no zero, so there the bars start at its left end, if it has been chosen.
            var logRange = LogX ? ChartRanges.Across(this) : null;
            var barStart = logRange?.Min ?? 0;
            return [.. regions, .. Rows.Patches(barStart)];
        }
    }

    /// <summary>The ends of the horizontal axis, if the library code that built the chart has set them.</summary>
    internal (double Min, double Max)? GivenXRange { get; init; }

    /// <summary>The same for the vertical axis, which then does not grow to reach a level.</summary>
    internal (double Min, double Max)? GivenYRange { get; init; }

    /// <summary>Whether the horizontal axis has dates, as the numbers of days that OxyPlot takes for them.</summary>
    internal bool HasDates { get; init; }

    /// <summary>
    /// Levels are labelled on the left, or on the right where the horizontal range is given. Code that gives one must
    /// leave room there.
    /// </summary>
    internal bool LabelsLevelsOnRight => GivenXRange is not null;

    /// <summary>The legend: the patches that have a name, and then the curves, which by default need one too.</summary>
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

    /// <summary>The names down the vertical axis, from the top. There are none where it has numbers.</summary>
    internal string[] RowNames => RowCategories ?? Rows.Labels;

    /// <summary>
    /// Each curve's look, which is its colour and dashes. Unless it has its own, a name that recurs between charts gets
    /// the same look in all, and a line over coloured areas gets one that shows against them.
    /// </summary>
    internal LineLook[] Looks
    {
        get
        {
            var names = Curves.Select(curve => curve.Name);
            var byName = LineLook.Of(names, overHeatMap: Surface is not null, overPatches: Patches is not []);
            return [.. Curves.Zip(byName, (curve, look) => curve.Look ?? look)];
        }
    }

    /// <summary>Each set of points takes the next shape, so that they differ in print. Lines have circles.</summary>
    internal IEnumerable<PointShape> Shapes
    {
        get
        {
            var shapes = Enum.GetValues<PointShape>();
            var pointSets = 0;
            foreach (var curve in Curves)
                yield return curve.IsJoined ? PointShape.Circle : shapes[pointSets++ % shapes.Length];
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
    public Chart Line(string name, IEnumerable<double> x, IEnumerable<double> y) =>
        Add(new Curve(name, [.. x], [.. y]));

    /// <summary>Adds the graph of a function.</summary>
    public Chart Line(string name, IEnumerable<double> x, Func<double, double> y) => Line(name, x, x.Select(y));

    /// <summary>Adds points that are not joined. Up to four sets of them differ in shape.</summary>
    public Chart Points(string name, IEnumerable<double> x, IEnumerable<double> y) =>
        Add(new Curve(name, [.. x], [.. y]) { IsJoined = false });

    /// <summary>
    /// Adds horizontal bars from zero, a row for each label, with the first on top. Bars with the same label share
    /// a row, where those of a later call are drawn narrower, over the earlier ones.
    /// </summary>
    public Chart Bars(string name, IEnumerable<string> labels, IEnumerable<double> values) =>
        this with { Rows = Rows.Add(name, [.. labels], [.. values]) };

    /// <summary>
    /// Colours the plane by the name of the region that each point is in. An empty name leaves it blank.
    /// A second call replaces the first.
    /// </summary>
    /// <param name="x">Where to ask for the name, across.</param>
    /// <param name="y">Where to ask for the name, upward.</param>
    /// <param name="region">The name at x and y, for the legend. There are eight colours, so eight at most.</param>
    public Chart Regions(IEnumerable<double> x, IEnumerable<double> y, Func<double, double, string> region) =>
        this with { Map = new(x, y, region) };

    /// <summary>Adds a labelled horizontal rule. The axis grows to reach it.</summary>
    public Chart Level(string label, double y) =>
        this with { AllMarks = AllMarks.Add(new Mark(label, (WholeAxis, y), (WholeAxis, y))) };

    /// <summary>Adds a labelled vertical rule. The axis grows to reach it.</summary>
    public Chart Guide(string label, double x) =>
        this with { AllMarks = AllMarks.Add(new Mark(label, (x, WholeAxis), (x, WholeAxis))) };

    /// <summary>Writes a label just above the line with this name.</summary>
    public Chart Label(string line, string label)
    {
        var curve = Curves.Find(curve => curve.Name == line)
            ?? throw new InvalidInputException($"The chart has no line \"{line}\".");
        if (curve.X.Count == 0)
            throw new InvalidInputException($"Line \"{line}\" has no points, so there is no place for a label.");
        var index = (int)(curve.X.Count * LabelShareOfLine);
        var place = (curve.X[index], curve.Y[index]);

        // A span of no length is drawn as its label alone.
        return Span(label, place, place);
    }

    /// <summary>Adds a labelled double arrow that measures the distance between two points.</summary>
    public Chart Span(string label, (double X, double Y) from, (double X, double Y) to) =>
        this with { AllMarks = AllMarks.Add(new Mark(label, from, to)) };

    /// <summary>
    /// Colours the plane by a function, on evenly spaced x and y. It is blank where the function is NaN or infinite.
    /// A second call replaces the first.
    /// </summary>
    /// <param name="title">The name and unit of the colour scale.</param>
    /// <param name="x">Centres of the columns.</param>
    /// <param name="y">Centres of the rows.</param>
    /// <param name="value">The function of x and y.</param>
    /// <param name="contour">A value of the function, along which a line is drawn.</param>
    public Chart HeatMap(
        string title, IEnumerable<double> x, IEnumerable<double> y, Func<double, double, double> value,
        double? contour = null)
    {
        double[] columns = [.. x];
        double[] rows = [.. y];
        double ValueAt(double column, double row)
        {
            // The function may be slow, so the notebook's Stop button is heeded at every cell of the grid.
            Supervision.ThrowIfStopped();
            return value(column, row);
        }
        double[][] values = [.. rows.Select(row => columns.Select(column => ValueAt(column, row)).ToArray())];
        return this with { Surface = new Surface(title, columns, rows, values, contour) };
    }

    /// <summary>
    /// A <see cref="HeatMap"/> for a function whose sign matters: blue below zero, orange above, and a line between.
    /// </summary>
    public Chart SignMap(string title, IEnumerable<double> x, IEnumerable<double> y, Func<double, double, double> value)
    {
        var surface = HeatMap(title, x, y, value, contour: 0).Surface!;
        var signs = SignScale.Over(surface.Values.SelectMany(row => row));
        return this with { Surface = surface with { Signs = signs } };
    }

    /// <summary>HTML that needs no network: that of a <see cref="Figure"/> with this chart alone in it.</summary>
    public string ToHtml() => Figure.Row(this).ToHtml();

    /// <summary>The chart in a few lines of plain text, for viewers that show no pictures.</summary>
    public string ToText() => ChartSummary.Of(this);

    /// <summary>Writes the chart as SVG for a paper, as <see cref="PrintedFigure.SaveSvg"/> does a figure.</summary>
    public void SaveSvg(
        string path, double widthMm, double heightMm, string? font = null,
        double fontPoints = PrintedFigure.UsualPoints) =>
        Figure.Row(this).SaveSvg(path, widthMm, heightMm, font, fontPoints);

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
