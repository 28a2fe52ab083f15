using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace ResearchKit.Notebooks;

/// <summary>
/// A chart made directly with XPlot. Where scripts run, plotly.js draws it as it was made. Elsewhere it is a picture of
/// its lines, points and bars; a picture has no other kind of trace, and says so.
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
        JToken Assigned(int line) => JsonConvert.DeserializeObject<JToken>(
            lines[line].Split('=', 2)[1].TrimEnd(';', '\r'), new JsonSerializerSettings { DateParseHandling = DateParseHandling.None })!;
        (traces, layout) = ((JArray)Assigned(0), Assigned(1) as JObject ?? []);
        layout["height"] ??= Height;
    }

    /// <inheritdoc/>
    public string ToHtml()
    {
        var plot = JsonConvert.SerializeObject(new { data = traces, layout, asMade = true }, PlotlyChart.Settings);
        return $"<figure class=\"rk-figure\" style=\"margin:.5em 0;max-width:{Width}px\">"
            + $"{Figure.Html(Picture(), Width, Height, plot)}</figure>{Figure.Script}";
    }

    /// <inheritdoc/>
    public string ToText() => Picture().ToText();

    private static bool IsDrawable(JToken trace) => Kind(trace) is "scatter" or "scattergl" or "bar" && trace["y"] is JArray y
        && y.All(value => value.Type != JTokenType.String || (string?)value is "NaN" or "Infinity" or "-Infinity");

    private static string Kind(JToken trace) => (string?)trace["type"] ?? "scatter";

    private static double Number(JToken value) => value.Type is JTokenType.Integer or JTokenType.Float ? (double)value : double.NaN;

    private static Curve CurveOf(JToken trace, List<string> categories)
    {
        double[] y = [.. trace["y"]!.Select(Number)];
        var x = trace["x"]?.Select(value => categories.Count > 0 ? categories.IndexOf(value.ToString()) : Number(value)).ToArray()
            ?? [.. y.Select((_, i) => (double)i)];
        return new((string?)trace["name"] ?? "", [.. x.Take(y.Length)], [.. y.Take(x.Length)])
        {
            IsBars = Kind(trace) == "bar",
            IsJoined = ((string?)trace["mode"] ?? "lines").Contains("lines", StringComparison.Ordinal),
        };
    }

    private Chart Picture()
    {
        string Setting(string path) => (string?)layout.SelectToken(path) ?? "";
        var positions = traces.Where(IsDrawable).SelectMany(trace => trace["x"] as JArray ?? []).ToArray();
        List<string> categories = positions.Any(x => x.Type == JTokenType.String)
            ? [.. positions.Select(x => x.ToString()).Distinct()]
            : [];
        var missing = string.Join(", ", traces.Where(trace => !IsDrawable(trace)).Select(Kind).Distinct());
        var empty = new Chart(Setting("xaxis.title"), Setting("yaxis.title"))
        {
            Title = $"{Setting("title")}{(missing == "" ? "" : $" (its {missing} needs scripts)")}".Trim(),
            LogX = Setting("xaxis.type") == "log",
            LogY = Setting("yaxis.type") == "log",
            Categories = categories.Count > 0 ? categories : null,
        };
        return traces.Where(IsDrawable).Aggregate(empty, (chart, trace) => chart.Add(CurveOf(trace, categories)));
    }
}
