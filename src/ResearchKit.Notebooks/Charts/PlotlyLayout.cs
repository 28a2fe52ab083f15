using XPlot.Plotly;
using static ResearchKit.Notebooks.PlotlyNumbers;

namespace ResearchKit.Notebooks;

/// <summary>Describes to plotly.js what surrounds a chart's data: its titles, margins, legend and axes.</summary>
internal static class PlotlyLayout
{
    /// <summary>
    /// In pixels: room above the plot for the title and the toolbar, and below it for the axis and a legend.
    /// </summary>
    private const int TopMargin = 30, AxisHeight = 46, AxisAndLegendHeight = 100;

    /// <summary>In pixels: room beside the plot for the axes' labels. More of it leaves the plot less width.</summary>
    private const int LeftMargin = 68, RightMargin = 14;

    /// <summary>
    /// Between these spans plotly.js would also label the digits between powers of ten, so it is told not to.
    /// </summary>
    private const double FewDecades = 1.5, ManyDecades = 9;

    public static Layout.Layout Of(Chart chart, int height)
    {
        var bottom = chart.HasLegend ? AxisAndLegendHeight : AxisHeight;
        var plotHeight = height - TopMargin - bottom;
        // The title is centred on the plot, so it can reach as far past each end as the top margin allows.
        var yTitleLines = new Lettering(chart.YTitle, plotHeight + 2 * TopMargin).Lines;
        var yTitle = string.Join("<br>", yTitleLines.Select(Markup.Html));
        var layout = new Layout.Layout
        {
            title = chart.Title == "" ? "" : $"<b>{Markup.Html(chart.Title)}</b>",
            titlefont = new() { size = 14 },
            height = height,
            font = new() { family = LineLook.Font, size = 12, color = LineLook.Ink },
            margin = new() { l = LeftMargin, r = RightMargin, t = TopMargin, b = bottom },
            hovermode = "closest",
            showlegend = chart.HasLegend,
            legend = new()
            {
                x = 0.5,
                xanchor = "center",
                y = -(double)AxisHeight / plotHeight,
                yanchor = "top",
                font = new() { size = 11 },
            },
            xaxis = new() { title = Markup.Html(chart.XTitle), type = chart.LogX ? "log" : "linear" },
            yaxis = new() { title = yTitle, type = chart.LogY ? "log" : "linear" },
            annotations = [.. chart.Marks.SelectMany(mark => PlotlyMarks.Annotations(mark, chart))],
            shapes = [.. chart.Marks.Select(PlotlyMarks.ShapeOf)],
        };
        SetRanges(layout, chart);
        NameRows(layout, chart.Rows.Labels);
        SetLogTicks(layout, chart);
        return layout;
    }

    private static void SetRanges(Layout.Layout layout, Chart chart)
    {
        if (ChartRanges.Upward(chart) is var (min, max))
            layout.yaxis.range = Range(min, max, chart.LogY);
        if (ChartRanges.Across(chart) is var (left, right))
            layout.xaxis.range = Range(left, right, chart.LogX);
    }

    private static void NameRows(Layout.Layout layout, string[] rows)
    {
        if (rows is [])
            return;
        layout.yaxis.tickvals = rows.Select((_, row) => -row).ToArray();
        layout.yaxis.ticktext = rows.Select(label => Markup.Html(label) + " ").ToArray();
        layout.yaxis.showgrid = false;
    }

    private static void SetLogTicks(Layout.Layout layout, Chart chart)
    {
        var across = chart.Curves.SelectMany(curve => curve.X).Concat(chart.Marks.Select(mark => mark.From.X));
        var upward = chart.Curves.SelectMany(curve => curve.Y).Concat(chart.Marks.Select(mark => mark.From.Y));
        if (chart.LogX && Decades(across) is > FewDecades and < ManyDecades)
            layout.xaxis.dtick = 1;
        if (chart.LogY && Decades(upward) is > FewDecades and < ManyDecades)
            layout.yaxis.dtick = 1;
    }

    /// <summary>plotly.js takes the ends of a log axis as exponents.</summary>
    private static double?[] Range(double min, double max, bool isLog) =>
        Short(isLog ? [Math.Log10(min), Math.Log10(max)] : [min, max]);

    private static double Decades(IEnumerable<double> values)
    {
        double[] shown = [.. values.Where(value => AxisRange.CanShow(value, isLog: true))];
        return shown is [] ? 0 : Math.Log10(shown.Max() / shown.Min());
    }
}
