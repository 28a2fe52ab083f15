using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using OxyPlot;
using static System.FormattableString;
using static ResearchKit.Notebooks.ChartFrame;

namespace ResearchKit.Notebooks;

/// <summary>
/// Draws a chart as SVG. The text is measured first, and OxyPlot draws the plot in the room that is left.
/// </summary>
internal sealed partial class SvgChart
{
    /// <summary>The places of the axes in <see cref="PlotDrawing.Model"/>.</summary>
    private const int XAxis = 0, YAxis = 1, ScaleAxis = 2;

    private readonly ChartFrame frame;
    private readonly PlotModel model;
    private readonly Lettering yTitle, scaleTitle;
    private readonly double plotHeight;

    private SvgChart(ChartFrame frame, double wantedPlotHeight)
    {
        this.frame = frame;
        plotHeight = frame.PlotHeight(wantedPlotHeight);
        model = PlotDrawing.Model(frame.Chart, plotHeight);
        yTitle = frame.SideTitle(frame.Chart.YTitle, plotHeight);
        scaleTitle = frame.SideTitle(frame.Chart.Surface?.Title ?? "", plotHeight);
        // A trial drawing settles the ticks, whose labels then set the margins.
        Render(Stream.Null, left: 0, right: 0);
    }

    private int Height => (int)(frame.Above + plotHeight + frame.Below);

    private Exception? Failure => model.GetLastPlotException();

    private Tick[] XTicks => Ticks(XAxis, frame.Categories);

    private Tick[] YTicks => Ticks(YAxis, frame.RowNames);

    private Tick[] ScaleTicks => Ticks(ScaleAxis);

    private double YTitleEnd => Edge + WithGap(yTitle.Height);

    private double ScaleTitleStart => frame.Width - Edge - scaleTitle.Height;

    private double LeftMargin => YTitleEnd + TickLabels.Widest(YTicks) + TickRoom;

    private double RightMargin => frame.Chart.Surface is null
        ? Edge + Math.Max(TickRoom, TickLabels.Widest(XTicks) / 2)
        : PlotDrawing.ScaleDistance + TickRoom + TickLabels.Widest(ScaleTicks) + WithGap(scaleTitle.Height) + Edge;

    /// <summary>
    /// Charts one above another, with their plots lined up and without the <c>svg</c> element around them. They take
    /// the height that is given, or more if their text needs it.
    /// </summary>
    public static (string Elements, int Height) Draw(IEnumerable<Chart> charts, int width, int height)
    {
        ChartFrame[] frames = [.. charts.Select(chart => new ChartFrame(chart, width))];
        var textHeight = frames.Sum(frame => frame.Above + frame.Below);
        var plotHeight = (height - textHeight) / frames.Length;
        SvgChart[] drawings = [.. frames.Select(frame => new SvgChart(frame, plotHeight))];
        var left = Math.Ceiling(drawings.Max(drawing => drawing.LeftMargin));
        var right = Math.Ceiling(drawings.Max(drawing => drawing.RightMargin));

        var elements = "";
        var top = 0;
        foreach (var drawing in drawings)
        {
            elements += Moved(drawing.Draw(left, right), 0, top);
            top += drawing.Height;
        }
        return (elements, Math.Max(top, height));
    }

    public static string Moved(string elements, int left, int top) =>
        Invariant($"<g transform=\"translate({left} {top})\">{elements}</g>");

    /// <summary>The <c>svg</c> element. It is shown pixel for pixel, unless it has a size in millimetres.</summary>
    public static string Wrap(
        string elements, int width, int height, (double Width, double Height)? onPaper = null,
        string font = LineLook.Font)
    {
        var size = onPaper is var (widthMm, heightMm)
            ? Invariant($"width=\"{widthMm}mm\" height=\"{heightMm}mm\"")
            : Invariant($"width=\"{width}\" height=\"{height}\"");
        return Invariant($"<svg xmlns=\"http://www.w3.org/2000/svg\" {size} viewBox=\"0 0 {width} {height}\" ")
            + $"font-family=\"{Markup.Attribute(Markup.Printable(font))}\">"
            + $"<rect width=\"100%\" height=\"100%\" fill=\"white\"/>{elements}</svg>";
    }

    private Tick[] Ticks(int axis, params Lettering[] names) =>
        Failure is null && axis < model.Axes.Count ? TickLabels.Of(model.Axes[axis], names) : [];

    private string Draw(double left, double right)
    {
        using var stream = new MemoryStream();
        Render(stream, left, right);
        if (Failure is not null)
            return new Lettering($"No picture: {Failure.Message}", frame.Width - 2 * Edge).Draw(Edge, Edge);

        var plot = Tidied(Encoding.UTF8.GetString(stream.ToArray()));
        var marks = new MarkLabels(frame.Chart, model.PlotArea, ToPixels);
        return plot + Titles() + AxisLabels() + LegendNames() + marks.Draw();
    }

    private ScreenPoint ToPixels(double x, double y) => model.Axes[XAxis].Transform(x, y, model.Axes[YAxis]);

    private string Titles()
    {
        var plot = model.PlotArea;
        // A title that is longer than the plot is high moves down, beside the ticks.
        var overhang = Math.Max(yTitle.Width, scaleTitle.Width) - plotHeight - TickRoom;
        var sideMiddle = plot.Center.Y + Math.Max(0, overhang) / 2;
        return frame.Title.Draw(Centred(frame.Title.Width), Edge)
            + frame.XTitle.Draw(Centred(frame.XTitle.Width), plot.Bottom + frame.TickRow + Gap)
            + yTitle.DrawUpward(Edge, sideMiddle)
            + scaleTitle.DrawUpward(ScaleTitleStart, sideMiddle);
    }

    private string AxisLabels()
    {
        var yLabelsEnd = model.PlotArea.Left - TickRoom;
        var scaleLabelsStart = model.PlotArea.Right + PlotDrawing.ScaleDistance + TickRoom;
        return LabelsAcross()
            + LabelsUpward(YTicks, yLabelsEnd, HorizontalAlignment.Right)
            + LabelsUpward(ScaleTicks, scaleLabelsStart, HorizontalAlignment.Left);
    }

    private string LegendNames()
    {
        var elements = "";
        foreach (var (name, corner, _) in LegendEntries())
            elements += name.Draw(corner.X, corner.Y, HorizontalAlignment.Left);
        return elements;
    }

    private void Render(Stream stream, double left, double right)
    {
        model.PlotMargins = new(left, frame.Above, right, frame.Below);
        using var context = new Wordless(stream, frame.Width, Height);
        IPlotModel drawable = model;
        drawable.Update(updateData: true);
        drawable.Render(context, new(0, 0, frame.Width, Height));
        var listed = model.Series.Where(series => series.Title is not null && Failure is null);
        foreach (var (series, entry) in listed.Zip(LegendEntries()))
            series.RenderLegend(context, entry.Symbol);
        context.Complete();
        context.Flush();
    }

    private IEnumerable<(Lettering Name, ScreenPoint Corner, OxyRect Symbol)> LegendEntries() =>
        frame.Legend.Entries(Centred, Height - Edge - frame.Legend.Height);

    /// <summary>The left of a text that is centred on the plot, as nearly as the picture allows.</summary>
    private double Centred(double width)
    {
        var centred = model.PlotArea.Center.X - width / 2;
        var rightmost = frame.Width - Edge - width;
        return Math.Max(Edge, Math.Min(centred, rightmost));
    }

    private string LabelsAcross()
    {
        double Left(Tick tick)
        {
            var centred = tick.Pixel - tick.Label.Width / 2;
            var rightmost = ScaleTitleStart - tick.Label.Width;
            return Math.Max(YTitleEnd, Math.Min(centred, rightmost));
        }
        var ticks = TickLabels.Thinned(XTicks, Left, label => label.Width + Gap);
        return string.Concat(ticks.Select(tick => tick.Label.Draw(Left(tick), model.PlotArea.Bottom + TickRoom)));
    }

    private static string LabelsUpward(Tick[] ticks, double x, HorizontalAlignment alignment)
    {
        static double Top(Tick tick) => tick.Pixel - tick.Label.Height / 2;
        double Left(Tick tick) => alignment == HorizontalAlignment.Right ? x - tick.Label.Width : x;
        var shown = TickLabels.Thinned(ticks, Top, label => label.Height);
        return string.Concat(shown.Select(tick => tick.Label.Draw(Left(tick), Top(tick), alignment)));
    }

    private static string Tidied(string document)
    {
        var svg = Wrapper().Replace(document, "");
        svg = Spacing().Replace(svg, "><");
        svg = SpareDigits().Replace(svg, "");
        svg = svg.Replace("<image ", "<image style=\"image-rendering:pixelated\" ", StringComparison.Ordinal);
        svg = svg.Replace(" xlink:href=\"", " href=\"", StringComparison.Ordinal);

        // Charts share a page, so their clip paths need names of their own.
        const int DigitsInName = 8;
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes(svg));
        var name = Convert.ToHexStringLower(hash)[..DigitsInName];
        return ClipName().Replace(svg, $"c{name}").Trim();
    }

    [GeneratedRegex(@"^[\s\S]*?<svg[^>]*>|</svg>\s*$")]
    private static partial Regex Wrapper();

    [GeneratedRegex(@">\s+<")]
    private static partial Regex Spacing();

    /// <summary>Digits of a coordinate beyond a tenth of a pixel.</summary>
    [GeneratedRegex(@"(?<=\d\.\d)\d+")]
    private static partial Regex SpareDigits();

    [GeneratedRegex("(?<=id=\"|url\\(#)clipPath")]
    private static partial Regex ClipName();

    /// <summary>Leaves out what OxyPlot writes unasked, such as the level of a contour.</summary>
    private sealed class Wordless(Stream stream, int width, int height)
        : SvgRenderContext(stream, width, height, false,
            new PdfRenderContext(1, 1, OxyColors.White), OxyColors.Undefined)
    {
        public override void DrawText(
            ScreenPoint p, string text, OxyColor c, string fontFamily, double fontSize, double fontWeight,
            double rotate, HorizontalAlignment halign, VerticalAlignment valign, OxySize? maxSize)
        {
        }
    }
}
