using static System.FormattableString;

namespace ResearchKit.Notebooks;

/// <summary>A chart in plain text: what it plots, and the least and greatest value of each thing on it.</summary>
internal static class ChartSummary
{
    /// <summary>The text stands in for a picture, and listing more curves would bury the rest of an output.</summary>
    private const int MostCurves = 8;

    public static string Of(Chart chart)
    {
        List<string> lines = [Markup.Printable($"Chart. {chart.Subject}.")];
        if (chart.Surface is { } surface)
            lines.Add(Range(surface.Title, surface.Values.SelectMany(row => row)));
        if (chart.Map is { } map)
            lines.Add("regions: " + Markup.Printable(string.Join("; ", map.Patches.Select(patch => patch.Name))));
        foreach (var bars in chart.Rows.All)
            lines.Add(Range(Named(bars.Name), bars.Values));
        foreach (var curve in chart.Curves.Where(curve => !curve.IsEcho).Take(MostCurves))
            lines.Add(Range(Named(curve.Name), curve.Y));
        return string.Join("\n  ", lines);
    }

    private static string Range(string name, IEnumerable<double> values)
    {
        double[] known = [.. values.Where(double.IsFinite)];
        return known is []
            ? $"{name}: no values"
            : Invariant($"{name}: between {known.Min():G5} and {known.Max():G5}");
    }

    private static string Named(string series) => series == "" ? "values" : Markup.Printable(series);
}
