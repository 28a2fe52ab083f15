using Microsoft.Data.Analysis;

namespace ResearchKit.Notebooks;

/// <summary>Plots the columns of a frame.</summary>
public static class FramePlots
{
    /// <summary>
    /// The fields of results. For a column of your own, set the title with <see cref="Figure.Each"/>.
    /// </summary>
    private static readonly Dictionary<string, (string Symbol, string Title)> ResultLabels = new()
    {
        ["ratio"] = ("λ", "Shipment ratio λ"),
        ["ratioAsked"] = ("λ", "Shipment ratio λ"),
        ["shipments"] = ("m", "Shipments m (a cycle)"),
        ["transfers"] = ("n", "Transfers n (a cycle)"),
        ["transferSize"] = ("q", "Transfer size q (units)"),
        ["transferInterval"] = ("T_d", "Interval T_d (years)"),
        ["cycleTime"] = ("T", "Cycle T (years)"),
        ["productionTime"] = ("Σt_i", "Run time Σt_i (years)"),
        ["peakWarehouseStock"] = ("peak", "Warehouse peak (units)"),
        ["averageCost"] = ("cost", "Cost (money a year)"),
        ["averageProfit"] = ("profit", "Profit (money a year)"),
    };

    /// <summary>
    /// Column y against column x, with a line for each value of <paramref name="by"/> and a chart for each reading.
    /// </summary>
    public static Figure Plot(this DataFrame frame, string x, string y, string? by = null) =>
        frame.PlotEach(x, [y], by);

    /// <summary>The same for several columns y, one above another.</summary>
    public static Figure PlotEach(this DataFrame frame, string x, IReadOnlyList<string> y, string? by = null)
    {
        var splitsByReading = by != "reading" && frame.Columns.IndexOf("reading") >= 0;
        string[] readings = splitsByReading ? [.. frame.Texts("reading").Distinct()] : [];
        if (readings.Length < 2)
            return new([(null, Stack(frame, x, y, by, title: ""))], frame);

        (string?, Chart[]) ColumnFor(string reading) =>
            (reading, Stack(frame.Only("reading", reading), x, y, by, title: reading));
        return new([.. readings.Select(ColumnFor)], frame);
    }

    /// <summary>
    /// Column y against column x, as a line for each combination of values in the other columns named.
    /// </summary>
    public static IReadOnlyList<Curve> Lines(this DataFrame frame, string x, string y, params string[] by)
    {
        var xs = frame.Numbers(x);
        var ys = frame.Numbers(y);
        var keys = by.Select(frame.KeyColumn).ToArray();
        string LineName(int row) => string.Join(", ", keys.Select(key => KeyName(frame, key, row)));

        List<Curve> lines = [];
        foreach (var line in Enumerable.Range(0, xs.Length).GroupBy(LineName))
        {
            var rows = line.OrderBy(row => xs[row]).ToArray();
            lines.Add(new(line.Key, [.. rows.Select(row => xs[row])], [.. rows.Select(row => ys[row])]));
        }
        return [.. lines];
    }

    /// <summary>What a legend or a heading calls the rows that share this one's value in a column.</summary>
    internal static string KeyName(DataFrame frame, DataFrameColumn key, int row) =>
        AskedRatio.StandIn(frame, key, row) ?? KeyText(key, row);

    /// <summary>A chart for each column y. The first has the title, and the last has the legend.</summary>
    private static Chart[] Stack(DataFrame rows, string x, IReadOnlyList<string> y, string? by, string title)
    {
        string[] keys = by is null ? [] : [by];
        Chart ChartOf(string column, int place)
        {
            var chart = new Chart(Title(x), Title(column)) { Title = place == 0 ? title : "" };
            var isLast = place == y.Count - 1;
            foreach (var line in rows.Lines(x, column, keys))
                chart = chart.Add(line with { IsListed = line.IsListed && isLast });
            return chart;
        }
        return [.. y.Select(ChartOf)];
    }

    /// <summary>A number needs its symbol, as in "λ = 1.2". A word speaks for itself.</summary>
    private static string KeyText(DataFrameColumn key, int row)
    {
        var value = Frames.Text(key[row]);
        if (LabelOf(key.Name) is { } label)
            return $"{label.Symbol} = {value}";
        return key.IsNumericColumn() ? $"{key.Name} = {value}" : value;
    }

    private static string Title(string column) => LabelOf(column)?.Title ?? column;

    private static (string Symbol, string Title)? LabelOf(string column) =>
        ResultLabels.TryGetValue(column, out var label)
            ? label
            : ScenarioField.All.FirstOrDefault(field => field.Name == column)?.Label;
}
