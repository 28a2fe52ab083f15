using Microsoft.Data.Analysis;

namespace ResearchKit.Notebooks;

/// <summary>Plots the columns of a frame.</summary>
public static class FramePlots
{
    /// <summary>Fields of scenarios and results. For a column of your own, set the title with <see cref="Figure.Each"/>.</summary>
    private static readonly Dictionary<string, (string Symbol, string Title)> Labels = new()
    {
        ["productionRate"] = ("P", "Production rate P (units a year)"),
        ["warehouseCapacity"] = ("W", "Warehouse capacity W (units)"),
        ["vendorCapacity"] = ("vendor capacity", "Vendor capacity (units)"),
        ["displayCapacity"] = ("display capacity", "Display capacity (units)"),
        ["displayBuffer"] = ("x", "Display buffer x (units)"),
        ["demandElasticity"] = ("β₁", "Demand elasticity β₁"),
        ["shipmentCost"] = ("shipment cost", "Cost of a shipment"),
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

    /// <summary>Column y against column x, with a line for each value of <paramref name="by"/> and a chart for each reading.</summary>
    public static Figure Plot(this DataFrame frame, string x, string y, string? by = null) => frame.PlotEach(x, [y], by);

    /// <summary>The same for several columns y, one above another.</summary>
    public static Figure PlotEach(this DataFrame frame, string x, IReadOnlyList<string> y, string? by = null)
    {
        Chart[] Charts(DataFrame rows, string? reading) =>
        [
            .. y.Select((column, i) => (by is null ? rows.Lines(x, column) : rows.Lines(x, column, by)).Aggregate(
                new Chart(Title(x), Title(column)) { Title = i == 0 ? reading ?? "" : "" },
                (chart, line) => chart.Add(line with { IsListed = line.IsListed && i == y.Count - 1 }))),
        ];
        var readings = by == "reading" || frame.Columns.IndexOf("reading") < 0 ? [] : frame.Texts("reading").Distinct().ToArray();
        return new(
            readings.Length < 2
                ? [(null, Charts(frame, null))]
                : [.. readings.Select(r => ((string?)r, Charts(frame.Only("reading", r), r)))],
            frame);
    }

    /// <summary>Column y against column x, as a line for each combination of values in the other columns named.</summary>
    public static IReadOnlyList<Curve> Lines(this DataFrame frame, string x, string y, params string[] by)
    {
        var (xs, ys, keys) = (frame.Numbers(x), frame.Numbers(y), by.Select(frame.Column).ToArray());
        string Name(int row) => string.Join(", ", keys.Select(key => key.IsNumericColumn() || Labels.ContainsKey(key.Name)
            ? $"{Labels.GetValueOrDefault(key.Name).Symbol ?? key.Name} = {Frames.Text(key[row])}"
            : Frames.Text(key[row])));
        return
        [
            .. Enumerable.Range(0, xs.Length).GroupBy(Name)
                .Select(line => (line.Key, Rows: line.OrderBy(row => xs[row]).ToArray()))
                .Select(line => new Curve(line.Key, [.. line.Rows.Select(row => xs[row])], [.. line.Rows.Select(row => ys[row])])),
        ];
    }

    private static string Title(string column) => Labels.GetValueOrDefault(column).Title ?? column;
}
