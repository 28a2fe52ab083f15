using Newtonsoft.Json.Linq;
using static ResearchKit.Notebooks.XPlotAttributes;

namespace ResearchKit.Notebooks;

/// <summary>A trace of an XPlot chart, with its points placed on the axes.</summary>
/// <param name="Settings">Its attributes.</param>
/// <param name="Points">Its name, look and values.</param>
internal sealed record XPlotTrace(JObject Settings, Curve Points)
{
    /// <summary>Unless it is told, plotly.js marks the points of a line that has fewer than this.</summary>
    private const int FewestUnmarked = 20;

    public bool IsBars => Text(Settings["type"]) == "bar";

    /// <summary>Bars lie down when they are told to, or have only x.</summary>
    public bool IsHorizontal =>
        Settings["orientation"] is { } orientation ? Text(orientation) == "h" : Settings["y"] is null;

    /// <summary>Where its bars stand.</summary>
    public IReadOnlyList<double> Positions => IsHorizontal ? Points.Y : Points.X;

    /// <summary>How long its bars are.</summary>
    public IReadOnlyList<double> Sizes => IsHorizontal ? Points.X : Points.Y;

    /// <summary>The number of its points: the shorter of x and y sets it.</summary>
    public static int Length(JObject trace)
    {
        JToken?[] coordinates = [trace["x"], trace["y"]];
        var counts = coordinates.OfType<JArray>().Select(values => values.Count);
        return counts.DefaultIfEmpty().Min();
    }

    /// <summary>Its line and its markers. They are apart, since the corners of a step have no markers.</summary>
    public IEnumerable<Curve> Curves()
    {
        var defaultMode = Points.X.Count < FewestUnmarked ? "lines+markers" : "lines";
        var mode = Text(Settings["mode"] ?? defaultMode);
        var hasLine = mode.Contains("lines", StringComparison.Ordinal);
        if (hasLine)
        {
            var corners = Corners().ToArray();
            double[] x = [.. corners.Select(corner => corner.X)];
            double[] y = [.. corners.Select(corner => corner.Y)];
            yield return Points with { X = x, Y = y, ShowsMarkers = false };
        }
        if (mode.Contains("markers", StringComparison.Ordinal))
            yield return Points with { IsJoined = false, IsListed = Points.IsListed && !hasLine, IsEcho = hasLine };
    }

    private static bool IsPoint((double X, double Y) point) => double.IsFinite(point.X) && double.IsFinite(point.Y);

    /// <summary>The points of its line, with one more between each two if the line goes in steps.</summary>
    private IEnumerable<(double X, double Y)> Corners()
    {
        var skipsGaps = Text(Settings["connectgaps"]) == "true";
        var shape = Text(Settings.SelectToken("line.shape"));
        var hasSteps = shape is "hv" or "vh";
        (double X, double Y) last = (double.NaN, double.NaN);
        foreach (var (x, y) in Points.X.Zip(Points.Y).Where(point => IsPoint(point) || !skipsGaps))
        {
            if (hasSteps && IsPoint(last) && IsPoint((x, y)))
                yield return shape == "hv" ? (x, last.Y) : (last.X, y);
            last = (x, y);
            yield return last;
        }
    }
}
