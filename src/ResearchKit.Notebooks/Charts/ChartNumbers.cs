namespace ResearchKit.Notebooks;

/// <summary>What charts show, as CSV with a row for each point.</summary>
internal static class ChartNumbers
{
    /// <summary>A heat map has a value at each point. A region is made of rectangles, which also have an end.</summary>
    private static readonly string[] Columns = ["chart", "series", "x", "y", "value", "xEnd", "yEnd"];

    private const int ColumnsOfALine = 4;

    public static string Of(IEnumerable<Chart> charts) => Csv([.. charts.SelectMany(Rows)]);

    /// <summary>Rows that fill the columns from the left. Those that no row reaches are left out.</summary>
    public static string Csv(object?[][] rows)
    {
        var width = rows.Select(row => row.Length).Append(ColumnsOfALine).Max();
        var padded = rows.Select(row => row.Concat(new object?[width - row.Length]));
        return CsvOutput.Of(Columns[..width], padded);
    }

    private static IEnumerable<object?[]> Rows(Chart chart)
    {
        var subject = chart.Subject;
        var lines =
            from curve in chart.Curves
            where !curve.IsEcho
            from point in curve.X.Zip(curve.Y)
            select Row(subject, curve.Name, point.First, point.Second);
        var bars =
            from series in chart.Rows.All
            from bar in series.Values.Zip(series.Labels)
            select Row(subject, series.Name, bar.First, bar.Second);
        var regions =
            from patch in chart.Map?.Patches ?? []
            from tile in patch.Tiles
            select Row(subject, patch.Name, tile.Left, tile.Bottom, null, tile.Right, tile.Top);
        var heights = chart.Surface is { } surface ? Rows(subject, surface) : [];
        return [.. lines, .. bars, .. regions, .. heights];
    }

    private static IEnumerable<object?[]> Rows(string subject, Surface surface) =>
        from y in surface.Y.Index()
        from x in surface.X.Index()
        select Row(subject, surface.Title, x.Item, y.Item, surface.Values[y.Index][x.Index]);

    private static object?[] Row(params object?[] cells) => cells;
}
