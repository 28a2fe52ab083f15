using Microsoft.Data.Analysis;
using static System.FormattableString;

namespace ResearchKit.Notebooks;

/// <summary>Charts side by side or one above another.</summary>
public sealed class Figure : IExhibit
{
    private static readonly string Script = string.Concat(
        Markup.Resource(typeof(Figure).Assembly, "interactive.js").Split('\n', StringSplitOptions.TrimEntries)
            .Where(line => !line.StartsWith("//", StringComparison.Ordinal)));

    private readonly (string? Reading, Chart[] Charts)[] columns;
    private readonly DataFrame? source;

    internal Figure((string? Reading, Chart[] Charts)[] columns, DataFrame? source = null) => (this.columns, this.source) = (columns, source);

    private string? Number { get; init; }

    private string Caption { get; init; } = "";

    /// <summary>Charts side by side.</summary>
    public static Figure Row(params IEnumerable<Chart> charts) => new([.. charts.Select(chart => ((string?)null, new[] { chart }))]);

    /// <summary>Charts one above another.</summary>
    public static Figure Stack(params IEnumerable<Chart> charts) => new([(null, [.. charts])]);

    /// <summary>
    /// This figure as a numbered panel, such as <c>3a</c>. <c>researchkit reproduce</c> writes a panel to
    /// <c>figures/</c>, once for each reading, and the frame that it was plotted from to <c>tables/</c>.
    /// </summary>
    public Figure Panel(string number, string caption) => new(columns, source) { Number = number, Caption = caption };

    /// <inheritdoc/>
    public string ToHtml()
    {
        var width = columns.Length switch { 1 => 720, 2 => 500, _ => 350 };
        string Column(Chart[] charts) => Invariant($"<div style=\"flex:1 1 300px;min-width:0;max-width:{width}px\">")
            + string.Concat(charts.Select(chart => Html(chart, width, Height(chart, charts.Length)))) + "</div>";
        var caption = Number is null ? "" : $"<figcaption><b>Figure {Markup.Escape(Number)}.</b> {Markup.Html(Caption)}</figcaption>";
        return "<figure class=\"rk-figure\" style=\"margin:.5em 0\"><div style=\"display:flex;flex-wrap:wrap;background:#fff\">"
            + string.Concat(columns.Select(column => Column(column.Charts))) + $"</div>{caption}</figure><script>{Script}</script>";
    }

    /// <inheritdoc/>
    public IEnumerable<(string Path, string Text)> Files()
    {
        if (Number is null)
            yield break;
        foreach (var group in columns.GroupBy(column => column.Reading))
            yield return ($"figures/fig-{Number}{(group.Key is null ? "" : "-" + group.Key)}.svg", Svg([.. group.SelectMany(column => column.Charts)]));
        if (source is not null)
            yield return ($"tables/fig-{Number}.csv", source.ToCsv());
    }

    private static string Html(Chart chart, int width, int height) =>
        $"<div class=\"rk-chart\" data-plot='{PlotlyChart.Json(chart, height)}'>"
        + SvgChart.Wrap(SvgChart.Draw(chart, width, height), width, height) + "</div>";

    private static int Height(Chart chart, int stacked) => (stacked > 1 ? 215 : 320) + (chart.HasLegend ? 54 : 0) + (chart.Title == "" ? 0 : 20);

    private string Svg(Chart[] charts)
    {
        const int Width = 720;
        var (caption, top) = (Markup.SvgSubscripts(Markup.Escape($"Figure {Number}. {Caption}")), 26);
        var elements = "<rect width=\"100%\" height=\"100%\" fill=\"white\"/>"
            + $"<text x=\"10\" y=\"18\" font-size=\"13\" fill=\"{LineLook.Ink}\">{caption}</text>";
        foreach (var chart in charts)
        {
            var height = Height(chart, charts.Length) + 20;
            elements += Invariant($"<g transform=\"translate(0 {top})\">{SvgChart.Draw(chart, Width, height)}</g>");
            top += height;
        }
        return SvgChart.Wrap(elements, Width, top) + "\n";
    }
}
