using XPlot.Plotly;
using static ResearchKit.Notebooks.PlotlyNumbers;

namespace ResearchKit.Notebooks;

/// <summary>Describes a chart's marks to plotly.js: a shape for each line, and annotations for the rest.</summary>
internal static class PlotlyMarks
{
    public static Shape ShapeOf(Mark mark) => new()
    {
        type = "line",
        xref = mark.IsLevel ? "paper" : "x",
        x0 = mark.IsLevel ? 0 : Short(mark.From.X),
        x1 = mark.IsLevel ? 1 : Short(mark.To.X),
        yref = mark.IsGuide ? "paper" : "y",
        y0 = mark.IsGuide ? 0 : Short(mark.From.Y),
        y1 = mark.IsGuide ? 1 : Short(mark.To.Y),
        line = new() { color = LineLook.Ink, width = 1, dash = mark.IsLevel || mark.IsGuide ? "dash" : "solid" },
    };

    /// <summary>A mark's label, and an arrowhead at each end if it measures a distance.</summary>
    public static Annotation[] Annotations(Mark mark, Chart chart) => mark.IsLevel || mark.IsGuide || mark.IsLabel
        ? [LabelOf(mark, chart)]
        : [LabelOf(mark, chart), Arrowhead(mark.From, mark.To), Arrowhead(mark.To, mark.From)];

    /// <summary>A "paper" coordinate is a share of the plot's width or height.</summary>
    private static Annotation LabelOf(Mark mark, Chart chart)
    {
        // plotly.js places text on a log axis by its exponent.
        var x = chart.LogX ? Math.Log10(mark.Middle.X) : mark.Middle.X;
        var y = chart.LogY ? Math.Log10(mark.Middle.Y) : mark.Middle.Y;
        var label = new Annotation
        {
            text = Markup.Html(mark.Label),
            showarrow = false,
            xref = "x",
            x = Short(x),
            yref = "y",
            y = Short(y),
            xanchor = "center",
            yanchor = "bottom",
        };
        if (mark.IsUpright && !mark.IsLabel)
        {
            label.xanchor = mark.IsGuide && IsNearRightEdge(mark.From.X, chart) ? "right" : "left";
            label.yanchor = "middle";
        }
        if (mark.IsLevel)
        {
            label.xref = "paper";
            label.x = chart.LabelsLevelsOnRight ? 1.0 : 0.0;
            label.xanchor = chart.LabelsLevelsOnRight ? "right" : "left";
        }
        if (mark.IsGuide)
        {
            label.yref = "paper";
            label.y = 1.0;
            label.yanchor = "top";
        }
        return label;
    }

    private static Annotation Arrowhead((double X, double Y) tip, (double X, double Y) tail)
    {
        const int PixelsLong = 8;
        return new()
        {
            text = "",
            x = Short(tip.X),
            y = Short(tip.Y),
            ax = PixelsLong * Math.Sign(tail.X - tip.X),
            ay = PixelsLong * Math.Sign(tip.Y - tail.Y),
            arrowhead = 2,
            arrowwidth = 1,
            arrowsize = 1.3,
            arrowcolor = LineLook.Ink,
        };
    }

    /// <summary>There a label has room only on the left of its guide.</summary>
    private static bool IsNearRightEdge(double x, Chart chart)
    {
        // As a share of the axis. A larger one keeps more labels on the right, where a long one is cut off.
        const double NearEdge = 0.8;
        if (ChartRanges.Across(chart) is not var (left, right))
            return false;
        double Place(double value) => chart.LogX ? Math.Log10(value) : value;
        var fromLeft = Place(x) - Place(left);
        var axisLength = Place(right) - Place(left);
        return fromLeft > NearEdge * axisLength;
    }
}
