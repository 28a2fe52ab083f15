using Microsoft.Data.Analysis;
using static System.FormattableString;

namespace ResearchKit.Notebooks;

/// <summary>Charts side by side or one above another.</summary>
public sealed class Figure : IExhibit
{
    /// <summary>Makes the charts on a page interactive.</summary>
    internal static readonly string Script = ScriptInOneLine();

    private readonly (string? Reading, Chart[] Charts)[] columns;
    private readonly DataFrame? source;

    internal Figure((string? Reading, Chart[] Charts)[] columns, DataFrame? source = null)
    {
        this.columns = columns;
        this.source = source;
    }

    internal int ColumnCount => columns.Length;

    private string? Number { get; init; }

    private string Caption { get; init; } = "";

    private string CaptionHtml =>
        Number is null ? "" : $"<figcaption><b>Figure {Markup.Escape(Number)}.</b> {Markup.Html(Caption)}</figcaption>";

    /// <summary>Charts side by side.</summary>
    public static Figure Row(params IEnumerable<Chart> charts) =>
        new([.. charts.Select(chart => ((string?)null, new[] { chart }))]);

    /// <summary>Charts one above another.</summary>
    public static Figure Stack(params IEnumerable<Chart> charts) => new([(null, [.. charts])]);

    /// <summary>
    /// This figure as a numbered panel, such as <c>3a</c>. <c>researchkit reproduce</c> writes a panel to
    /// <c>figures/</c>, once for each reading, and the frame that it was plotted from to <c>tables/</c>.
    /// </summary>
    public Figure Panel(string number, string caption) => new(columns, source) { Number = number, Caption = caption };

    /// <summary>
    /// This figure with the same change made to each of its charts, such as a guide or another title for an axis.
    /// </summary>
    public Figure Each(Func<Chart, Chart> change)
    {
        var changed = columns.Select(column => (column.Reading, column.Charts.Select(change).ToArray()));
        return new([.. changed], source) { Number = Number, Caption = Caption };
    }

    /// <inheritdoc/>
    public string ToHtml()
    {
        var width = ColumnWidth();
        var row = string.Concat(columns.Select(column => ColumnHtml(column.Charts, width)));
        return "<figure class=\"rk-figure\" style=\"margin:.5em 0\">"
            + $"<div style=\"display:flex;flex-wrap:wrap\">{row}</div>{CaptionHtml}</figure>{Script}";
    }

    /// <inheritdoc/>
    public string ToText()
    {
        var caption = Number is null ? "" : $"Figure {Number}. {Caption}\n";
        var charts = columns.SelectMany(column => column.Charts);
        return caption + string.Join("\n", charts.Select(chart => chart.ToText()));
    }

    /// <inheritdoc/>
    public IEnumerable<(string Path, string Text)> Files()
    {
        if (Number is null)
            yield break;
        foreach (var group in columns.GroupBy(column => column.Reading))
        {
            var suffix = group.Key is null ? "" : $"-{group.Key}";
            Chart[] charts = [.. group.SelectMany(column => column.Charts)];
            yield return ($"figures/fig-{Number}{suffix}.svg", Svg(charts));
        }
        if (source is not null)
            yield return ($"tables/fig-{Number}.csv", source.ToCsv());
    }

    /// <summary>
    /// HTML for the figure as one picture of a given size in pixels, for a slide or for paper. It is taller only if
    /// its text needs that.
    /// </summary>
    public string ToPicture(int width, int height)
    {
        if (width <= 0 || height <= 0)
            throw new InvalidInputException(Invariant($"Width {width} and height {height} must be above 0."));
        var drawn = Draw(width, height);
        var svg = SvgChart.Wrap(drawn.Elements, width, drawn.Height);
        var subject = Markup.Printable(columns[0].Charts[0].Subject);
        return $"<figure class=\"fitted\">{Markup.Picture(svg, subject)}{CaptionHtml}</figure>";
    }

    /// <summary>Each column as a figure by itself, with no caption.</summary>
    internal IEnumerable<Figure> Columns() => columns.Select(column => new Figure([column]));

    /// <summary>The figure's numbers and its picture, where <see cref="Files"/> does not have them.</summary>
    internal IEnumerable<Download> Downloads()
    {
        if (Number is null || source is null)
            yield return new(".csv", ChartNumbers.Of(columns.SelectMany(column => column.Charts)));
        if (Number is null)
            yield return new(".svg", WholeSvg());
    }

    /// <summary>All the charts in one drawing with no caption, which is taller only if their text needs that.</summary>
    internal (string Elements, int Height) Draw(int width, int height)
    {
        var across = width / columns.Length;
        var drawn = columns.Select(column => SvgChart.Draw(SharingXTitle(column.Charts), across, height)).ToArray();
        var elements = string.Concat(drawn.Select((column, i) => SvgChart.Moved(column.Elements, i * across, 0)));
        return (elements, drawn.Max(column => column.Height));
    }

    /// <summary>The picture of a chart, with what plotly.js needs to take its place.</summary>
    internal static string Html(Chart chart, int width, int height, string? plot = null)
    {
        var drawn = SvgChart.Draw([chart], width, height);
        var svg = SvgChart.Wrap(drawn.Elements, width, drawn.Height);
        return Html(svg, chart.Subject, plot ?? PlotlyChart.Json(chart, drawn.Height));
    }

    internal static string Html(string svg, string description, string plot) =>
        $"<div class=\"rk-chart\" data-plot='{plot}'>{Markup.Picture(svg, Markup.Printable(description))}</div>";

    private static string ScriptInOneLine()
    {
        var source = Markup.Resource(typeof(Figure).Assembly, "interactive.js");
        var lines = source.Split('\n', StringSplitOptions.TrimEntries);
        var code = lines.Where(line => !line.StartsWith("//", StringComparison.Ordinal));
        return $"<script>{string.Concat(code)}</script>";
    }

    private static string ColumnHtml(Chart[] stack, int width)
    {
        var charts = stack.Select(chart => Html(chart, width, Height(chart, stack.Length)));
        var style = Invariant($"flex:1 1 260px;min-width:0;max-width:{width}px");
        return $"<div class=\"rk-column\" style=\"{style}\">{string.Concat(charts)}</div>";
    }

    /// <summary>A chart leaves the title of its horizontal axis to the chart below, if that has the same.</summary>
    private static IEnumerable<Chart> SharingXTitle(Chart[] stack)
    {
        foreach (var (row, chart) in stack.Index())
        {
            var below = stack.ElementAtOrDefault(row + 1);
            yield return chart.XTitle == below?.XTitle ? chart with { XTitle = "" } : chart;
        }
    }

    /// <summary>In pixels. A taller chart shows more detail, and pushes the prose off the screen.</summary>
    private static int Height(Chart chart, int stacked)
    {
        const int FullPlot = 320, ShortPlot = 215, Row = 26, AroundRows = 70, Legend = 54, Title = 20;
        var height = stacked > 1 || chart.IsSmall ? ShortPlot : FullPlot;
        if (chart.Rows.Labels.Length > 0)
            height = AroundRows + Row * chart.Rows.Labels.Length;
        if (chart.HasLegend)
            height += Legend;
        if (chart.Title != "")
            height += Title;
        return height;
    }

    /// <summary>In pixels. The more columns share a row, the narrower each is drawn.</summary>
    private int ColumnWidth()
    {
        const int Wide = 720, Medium = 500, Narrow = 350;
        return columns switch
        {
            [{ Charts: [{ IsSmall: true }, ..] }] => Medium,
            [_] => Wide,
            [_, _] => Medium,
            _ => Narrow,
        };
    }

    internal string WholeSvg()
    {
        var width = ColumnWidth() * columns.Length;
        var height = columns.Max(column => column.Charts.Sum(chart => Height(chart, column.Charts.Length)));
        var drawn = Draw(width, height);
        return SvgChart.Wrap(drawn.Elements, width, drawn.Height) + "\n";
    }

    private string Svg(Chart[] charts)
    {
        const int Width = 720, Margin = 8;
        var caption = new Lettering($"Figure {Number}. {Caption}", Width - 2 * Margin, fontSize: 13);
        var top = (int)caption.Height + 2 * Margin;
        var height = charts.Sum(chart => Height(chart, charts.Length));
        var drawn = SvgChart.Draw(charts, Width, height);
        var elements = caption.Draw(Margin, Margin, OxyPlot.HorizontalAlignment.Left)
            + SvgChart.Moved(drawn.Elements, 0, top);
        return SvgChart.Wrap(elements, Width, top + drawn.Height) + "\n";
    }
}
