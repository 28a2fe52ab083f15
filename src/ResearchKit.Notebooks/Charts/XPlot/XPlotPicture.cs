using System.Net;
using System.Text.RegularExpressions;
using Newtonsoft.Json.Linq;
using static ResearchKit.Notebooks.XPlotAttributes;

namespace ResearchKit.Notebooks;

/// <summary>Describes an XPlot chart as one of ours, in our colours.</summary>
internal static partial class XPlotPicture
{
    /// <exception cref="NoPictureException">Ours would not show what plotly.js does.</exception>
    public static Chart Of(JArray data, JObject layout)
    {
        var given = data.OfType<JObject>().ToList();
        var listed = given.FindAll(trace => Text(trace["visible"]) != "false");
        var drawn = listed.FindAll(trace => Text(trace["visible"]) != "legendonly");
        drawn.ForEach(RequireKnownTrace);
        RequireKnownLayout(layout);

        var listedWithPoints = listed.FindAll(HasPoints);
        var drawnWithPoints = drawn.FindAll(HasPoints);
        var x = new XPlotAxis("x", listedWithPoints, drawnWithPoints, layout);
        var y = new XPlotAxis("y", listedWithPoints, drawnWithPoints, layout);
        var looks = LineLook.Of(given.Select(trace => Words(trace["name"])), overHeatMap: false);
        var hasLegend = Text(layout["showlegend"]) != "false";
        XPlotTrace Placed(JObject trace)
        {
            var index = given.IndexOf(trace);
            var defaultName = listedWithPoints.Count > 1 ? $"trace {index}" : "";
            var name = Words(trace["name"] ?? defaultName);
            var points = new Curve(name, x.Places(trace), y.Places(trace))
            {
                IsListed = hasLegend && name != "" && Text(trace["showlegend"]) != "false",
                Look = looks[index],
            };
            return new(trace, points);
        }
        XPlotTrace[] traces = [.. drawnWithPoints.Select(Placed)];

        var barMode = Text(layout["barmode"] ?? "group");
        var bars = Bars(traces.Where(trace => trace.IsBars), barMode, x, y);
        var lines = traces.Where(trace => !trace.IsBars).SelectMany(trace => trace.Curves());
        return Framed([.. bars, .. lines], x, y) with { Title = Words(layout["title"]) };
    }

    /// <summary>A text without the tags for bold, italics and new lines that plotly.js obeys.</summary>
    public static string Words(JToken? text)
    {
        var unstyled = StyleTag().Replace(Text(text), "");
        var oneLine = unstyled.Replace("<br>", " ", StringComparison.OrdinalIgnoreCase);
        return WebUtility.HtmlDecode(oneLine);
    }

    private static bool HasPoints(JObject trace) => XPlotTrace.Length(trace) > 0;

    /// <summary>Upright bars and horizontal ones are laid out apart.</summary>
    private static List<Curve> Bars(IEnumerable<XPlotTrace> traces, string mode, XPlotAxis x, XPlotAxis y)
    {
        List<Curve> bars = [];
        foreach (var alike in traces.GroupBy(trace => trace.IsHorizontal))
        {
            var areHorizontal = alike.Key;
            var along = areHorizontal ? y : x;
            var lengthwise = areHorizontal ? x : y;
            bars.AddRange(XPlotBars.Of([.. alike], mode, along, lengthwise));
        }
        return bars;
    }

    /// <summary>What the axes must reach: a line's points, or two opposite corners of each bar.</summary>
    private static IEnumerable<(double X, double Y)> Extent(Curve curve)
    {
        if (curve.Bars is not { } bars)
            return curve.X.Zip(curve.Y);
        return bars.SelectMany(bar => new[] { (bar.Left, bar.Bottom), (bar.Right, bar.Top) });
    }

    private static Chart Framed(Curve[] curves, XPlotAxis x, XPlotAxis y)
    {
        var points = curves.SelectMany(Extent).ToArray();
        var across = x.Range(points.Select(point => point.X));
        var upward = y.Range(points.Select(point => point.Y));

        // Our rows count down from 0 at the top, and those of plotly.js up from 0 at the bottom.
        var rows = y.Categories.Reverse().ToArray();
        var drop = Math.Max(rows.Length - 1, 0);
        // A logarithmic axis has no zero, so there a bar starts at the edge.
        double Across(double place) => x.IsLog ? Math.Max(place, Math.Min(across.From, across.To)) : place;
        double Upward(double place) => y.IsLog ? Math.Max(place, Math.Min(upward.From, upward.To)) : place - drop;
        Tile Moved(Tile bar) => new(Across(bar.Left), Across(bar.Right), Upward(bar.Bottom), Upward(bar.Top));

        var chart = new Chart(x.Title, y.Title)
        {
            LogX = x.IsLog,
            LogY = y.IsLog,
            HasDates = x.IsDate,
            Categories = x.IsCategory ? x.Categories : null,
            RowCategories = y.IsCategory ? rows : null,
            GivenXRange = across,
            GivenYRange = (upward.From - drop, upward.To - drop),
        };
        foreach (var curve in curves)
        {
            var moved = curve.Bars is { } bars
                ? curve with { Bars = [.. bars.Select(Moved)] }
                : curve with { Y = [.. curve.Y.Select(place => place - drop)] };
            chart = chart.Add(moved);
        }
        return chart;
    }

    [GeneratedRegex("</?(b|i|em)>", RegexOptions.IgnoreCase)]
    private static partial Regex StyleTag();
}
