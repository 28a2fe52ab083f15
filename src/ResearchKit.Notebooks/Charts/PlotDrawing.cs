using System.Globalization;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace ResearchKit.Notebooks;

/// <summary>
/// Describes a chart's plot to OxyPlot, without any text: OxyPlot cuts what does not fit, and wraps nothing.
/// </summary>
internal static class PlotDrawing
{
    /// <summary>The most names along the horizontal axis.</summary>
    public const int MostCategories = 10;

    /// <summary>In pixels, from a heat map to its colour scale.</summary>
    public const double ScaleDistance = 14;

    /// <summary>
    /// In pixels, the room for each tick of the horizontal axis, of the vertical one and of the colour scale. Less
    /// gives more ticks to read values from, and crowds their labels.
    /// </summary>
    private const double TickSpacingAcross = 48, TickSpacingUpward = 30, TickSpacingOnScale = 40;

    /// <summary>The blank at each end of an axis, as a share of its range. It keeps lines off the frame.</summary>
    private const double EndPadding = 0.02;

    /// <summary>In pixels. Thicker lines show their colour better, and hide each other sooner.</summary>
    private const double LineWidth = 1.8;

    /// <summary>In pixels. A marker on a line must not hide its dashes, and a lone one must be seen.</summary>
    private const double MarkerRadiusOnLine = 1.8, MarkerRadiusAlone = 4;

    /// <summary>The steps of a colour scale. More look smoother, and make a larger picture.</summary>
    private const int ScaleColours = 64;

    private static readonly OxyColor Ink = OxyColor.Parse(LineLook.Ink);

    /// <summary>Its axes are the horizontal one, the vertical one, and the colour scale if there is one.</summary>
    public static PlotModel Model(Chart chart, double plotHeight)
    {
        var model = new PlotModel
        {
            Culture = CultureInfo.InvariantCulture,
            PlotAreaBorderColor = OxyColors.Gray,
            Padding = new(0),
        };
        model.Axes.Add(Across(chart));
        model.Axes.Add(Upward(chart, plotHeight));
        if (chart.Surface is { } surface)
            AddSurface(model, surface);
        foreach (var patch in chart.Patches)
            model.Series.Add(Filled(patch));
        foreach (var (curve, look, shape) in chart.Curves.Zip(chart.Looks, chart.Shapes))
            model.Series.Add(curve.Bars is null ? Line(curve, look, shape) : Bars(curve, look));
        foreach (var annotation in chart.Marks.SelectMany(Annotations))
            model.Annotations.Add(annotation);
        return model;
    }

    private static Axis Across(Chart chart)
    {
        var blank = chart.HasDates ? new DateTimeAxis() : NumberAxis(chart.LogX);
        var axis = Styled(blank, AxisPosition.Bottom, hasGrid: chart.Surface is null, ChartRanges.Across(chart));
        if (chart.Categories is { } names)
            axis.MajorStep = Math.Ceiling((double)names.Count / MostCategories);
        return axis;
    }

    private static Axis Upward(Chart chart, double plotHeight)
    {
        var range = ChartRanges.Upward(chart);
        var axis = Styled(NumberAxis(chart.LogY), AxisPosition.Left, hasGrid: chart.Surface is null, range);
        if (chart.RowNames is not [])
        {
            axis.MajorStep = 1;
            axis.MajorGridlineStyle = LineStyle.None;
        }
        else if (chart.Map is null && !chart.Marks.IsEmpty && range is var (min, max))
        {
            var topsForLabels = chart.Marks.Select(mark => TopFor(mark, min, plotHeight)).Where(double.IsFinite);
            axis.Maximum = topsForLabels.Append(max).Max();
        }
        return axis;
    }

    /// <summary>
    /// Where the vertical axis must end for a label to fit over its mark. The lower the plot, the higher that is.
    /// </summary>
    private static double TopFor(Mark mark, double min, double plotHeight)
    {
        var share = (MarkLabels.LabelOf(mark).Height + MarkLabels.Clearance) / plotHeight;
        return min + (mark.Middle.Y - min) / (1 - share);
    }

    private static Axis NumberAxis(bool isLog) => isLog ? new LogarithmicAxis() : new LinearAxis();

    /// <summary>A range that falls reverses the axis.</summary>
    private static Axis Styled(Axis axis, AxisPosition position, bool hasGrid, (double From, double To)? range)
    {
        var (from, to) = range ?? (double.NaN, double.NaN);
        axis.Position = position;
        axis.Minimum = Math.Min(from, to);
        axis.Maximum = Math.Max(from, to);
        if (from > to)
            (axis.StartPosition, axis.EndPosition) = (axis.EndPosition, axis.StartPosition);
        axis.IntervalLength = position == AxisPosition.Left ? TickSpacingUpward : TickSpacingAcross;
        axis.MajorTickSize = 5;
        axis.MinorTickSize = 0;
        axis.TicklineColor = OxyColors.Gray;
        axis.MajorGridlineStyle = hasGrid ? LineStyle.Solid : LineStyle.None;
        axis.MajorGridlineColor = OxyColor.Parse(LineLook.Grid);
        var padding = hasGrid ? EndPadding : 0;
        axis.MinimumPadding = padding;
        axis.MaximumPadding = padding;
        axis.LabelFormatter = _ => "";
        return axis;
    }

    private static RectangleBarSeries Bars(Curve curve, LineLook look)
    {
        var nameInLegend = curve.IsListed ? curve.Name : "";
        return Filled(new Patch(nameInLegend, look.Colour, curve.Bars ?? []));
    }

    /// <summary>OxyPlot leaves a gap for NaN, but would stretch a scale to reach infinity.</summary>
    private static double FiniteOrGap(double value) => double.IsFinite(value) ? value : double.NaN;

    private static RectangleBarSeries Filled(Patch patch)
    {
        var series = new RectangleBarSeries
        {
            Title = patch.Name == "" ? null : Markup.Printable(patch.Name),
            FillColor = OxyColor.Parse(patch.Colour),
            // An outline closes the seams that rounding leaves between a region's tiles.
            StrokeColor = OxyColor.Parse(patch.Colour),
            StrokeThickness = patch.IsRegion ? 1 : 0,
            LabelFormatString = null,
            EdgeRenderingMode = EdgeRenderingMode.PreferSpeed,
        };
        foreach (var tile in patch.Tiles)
            series.Items.Add(new(tile.Left, tile.Bottom, tile.Right, tile.Top));
        return series;
    }

    private static MarkerType Marker(PointShape shape) => shape switch
    {
        PointShape.Square => MarkerType.Square,
        PointShape.Diamond => MarkerType.Diamond,
        PointShape.Triangle => MarkerType.Triangle,
        _ => MarkerType.Circle,
    };

    private static LineSeries Line(Curve curve, LineLook look, PointShape shape)
    {
        var (colour, dashes) = look;
        var line = new LineSeries
        {
            Title = curve.IsListed ? Markup.Printable(curve.Name) : null,
            Color = OxyColor.Parse(colour),
            MarkerFill = OxyColor.Parse(colour),
            StrokeThickness = curve.IsJoined ? LineWidth : 0,
            Dashes = dashes.Length > 0 ? [.. dashes.Select(length => 2 * length)] : null,
            MarkerType = curve.HasMarkers ? Marker(shape) : MarkerType.None,
            MarkerSize = curve.IsJoined ? MarkerRadiusOnLine : MarkerRadiusAlone,
            MarkerStroke = curve.IsJoined ? OxyColors.Undefined : OxyColors.White,
            MinimumSegmentLength = 0,
            EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy,
        };
        line.Points.AddRange(curve.X.Zip(curve.Y, (x, y) => new DataPoint(FiniteOrGap(x), FiniteOrGap(y))));
        return line;
    }

    private static void AddSurface(PlotModel model, Surface surface)
    {
        var values = ByColumnAndRow(surface);
        model.Axes.Add(new LinearColorAxis
        {
            Position = AxisPosition.Right,
            LabelFormatter = _ => "",
            AxisDistance = ScaleDistance,
            Palette = surface.Signs is { } signs ? new OxyPalette(signs.Bands) : OxyPalettes.Viridis(ScaleColours),
            Minimum = surface.Signs?.Low ?? double.NaN,
            Maximum = surface.Signs?.High ?? double.NaN,
            InvalidNumberColor = OxyColors.White,
            MinorTickSize = 0,
            IntervalLength = TickSpacingOnScale,
        });
        model.Series.Add(new HeatMapSeries
        {
            X0 = surface.X[0],
            X1 = surface.X[^1],
            Y0 = surface.Y[0],
            Y1 = surface.Y[^1],
            Data = values,
            Interpolate = false,
        });
        if (surface.Contour is { } level)
        {
            model.Series.Add(new ContourSeries
            {
                ColumnCoordinates = surface.X,
                RowCoordinates = surface.Y,
                Data = values,
                ContourLevels = [level],
                Color = OxyColors.Black,
                StrokeThickness = 2,
                LabelStep = int.MaxValue,
                LabelBackground = OxyColors.Transparent,
            });
        }
    }

    private static double[,] ByColumnAndRow(Surface surface)
    {
        var values = new double[surface.X.Length, surface.Y.Length];
        for (var column = 0; column < surface.X.Length; column++)
        {
            for (var row = 0; row < surface.Y.Length; row++)
                values[column, row] = FiniteOrGap(surface.Values[row][column]);
        }
        return values;
    }

    private static IEnumerable<Annotation> Annotations(Mark mark)
    {
        if (mark.IsGuide)
            return [new LineAnnotation { Type = LineAnnotationType.Vertical, X = mark.From.X, Color = Ink }];
        if (mark.IsLevel)
            return [new LineAnnotation { Type = LineAnnotationType.Horizontal, Y = mark.From.Y, Color = Ink }];
        ArrowAnnotation ArrowTo((double X, double Y) tip) => new()
        {
            StartPoint = new(mark.Middle.X, mark.Middle.Y),
            EndPoint = new(tip.X, tip.Y),
            Color = Ink,
            StrokeThickness = 1,
            HeadLength = 6,
            HeadWidth = 2.5,
        };
        return mark.IsLabel ? [] : [ArrowTo(mark.From), ArrowTo(mark.To)];
    }
}
