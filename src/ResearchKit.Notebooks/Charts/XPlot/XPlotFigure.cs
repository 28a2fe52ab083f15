using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace ResearchKit.Notebooks;

/// <summary>
/// A chart made directly with XPlot. Where scripts run, plotly.js draws it as it was made. Elsewhere it is a picture of
/// its lines, points and bars. If a picture would differ from what plotly.js shows, a note says why there is none.
/// </summary>
public sealed class XPlotFigure : IExhibit
{
    private const int Width = 720, Height = 400;

    private readonly JObject layout;
    private readonly JArray traces;

    /// <param name="chart">As <c>XPlot.Plotly.Chart.Plot</c> and its kin return it.</param>
    public XPlotFigure(XPlot.Plotly.PlotlyChart chart)
    {
        // XPlot gives its traces away only as a script: one line for the data, and one for the layout.
        var lines = chart.GetPlottingJS().Split('\n');
        traces = AssignedValue(lines[0]) as JArray ?? [];
        layout = AssignedValue(lines[1]) as JObject ?? [];
        layout["height"] ??= Height;
        try
        {
            Picture = XPlotPicture.Of(traces, layout);
        }
        catch (NoPictureException obstacle)
        {
            var title = XPlotPicture.Words(layout["title"]);
            var heading = title == "" ? "" : $"{title}. ";
            Note = $"{heading}No picture: {obstacle.Message}. The chart shows where scripts run.";
        }
    }

    internal Chart? Picture { get; }

    /// <summary>Why there is no picture.</summary>
    private string Note { get; } = "";

    /// <inheritdoc/>
    public string ToHtml()
    {
        var plot = JsonConvert.SerializeObject(new { data = traces, layout, asMade = true }, PlotlyChart.Settings);
        var chart = Picture is null ? NoteHtml(plot) : Figure.Html(Picture, Width, Height, plot);
        return $"<figure class=\"rk-figure\" style=\"margin:.5em 0;max-width:{Width}px\">"
            + $"{chart}</figure>{Figure.Script}";
    }

    /// <inheritdoc/>
    public string ToText() => Picture?.ToText() ?? Markup.Printable($"Chart. {Note}");

    /// <summary>The JSON in a line such as <c>var data = […];</c>, with its dates left as text.</summary>
    /// <summary>Its points as they were given, with dates and names as text, and its picture if it has one.</summary>
    internal IEnumerable<Download> Downloads()
    {
        var title = XPlotPicture.Words(layout["title"]);
        var points =
            from trace in traces
            from point in Values(trace["x"]).Zip(Values(trace["y"]))
            select new[] { title, (string?)trace["name"], point.First, point.Second };
        object?[][] rows = [.. points];
        if (rows is not [])
            yield return new(".csv", ChartNumbers.Csv(rows));
        if (Picture is not null)
            yield return new(".svg", Figure.Row(Picture).WholeSvg());
    }

    private static IEnumerable<object?> Values(JToken? list) =>
        (list as JArray ?? []).Select(item => (item as JValue)?.Value);

    private static JToken? AssignedValue(string statement)
    {
        var json = statement.Split('=', 2)[1].TrimEnd(';', '\r');
        var keepingDates = new JsonSerializerSettings { DateParseHandling = DateParseHandling.None };
        return JsonConvert.DeserializeObject<JToken>(json, keepingDates);
    }

    /// <summary>The note stands in the picture's place, so that plotly.js replaces it in the same way.</summary>
    private string NoteHtml(string plot)
    {
        const int Margin = 12;
        var note = new Lettering(Note, Width - 2 * Margin, fontSize: 14);
        var elements = note.Draw(Margin, Margin, OxyPlot.HorizontalAlignment.Left);
        var svg = SvgChart.Wrap(elements, Width, (int)note.Height + 2 * Margin);
        return Figure.Html(svg, Note, plot);
    }
}

/// <summary>Says what keeps an XPlot chart from having a picture.</summary>
internal sealed class NoPictureException(string reason) : Exception(reason);
