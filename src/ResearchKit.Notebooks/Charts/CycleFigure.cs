using MathNet.Numerics;

namespace ResearchKit.Notebooks;

/// <summary>Draws a plan's stock over time.</summary>
public static class CycleFigure
{
    /// <summary>Points between the events. More make smoother curves and a larger notebook.</summary>
    private const int EvenPoints = 120;

    /// <summary>How long before a jump its foot is drawn, in cycles: too short to see, too long for rounding.</summary>
    private const double Moment = 1e-7;

    /// <summary>The ends of the time axis, in cycles: before the first production run, and after time 0.</summary>
    private const double LeftMargin = 0.01, RightEdge = 1.07;

    /// <summary>Where the upright arrows stand, in cycles: just clear of the curves.</summary>
    private const double ArrowTime = 1.02;

    /// <summary>
    /// The heights of the arrows that measure time, as multiples of the vendor's peak, of the warehouse's peak and
    /// capacity, and of q over the buffer. Higher arrows are clearer of the lines, and flatten them.
    /// </summary>
    private const double OverVendor = 1.1, OverWarehouse = 1.15, OverCapacity = 1.2, OverDisplay = 1.12;

    /// <summary>
    /// A production run is marked only if fewer than this many would fill the cycle, or its label has no room.
    /// </summary>
    private const int MostLabelsInCycle = 40;

    /// <summary>
    /// The capacity is drawn if it is under this many times the height of the arrow for T. A higher limit would show it
    /// more often, and flatten the curve.
    /// </summary>
    private const double MostHeadroom = 2;

    /// <summary>Only as many production runs are marked as there are subscripts here.</summary>
    private const string RunSubscripts = "₁₂₃₄";

    /// <summary>The stock at vendor, warehouse and display over one cycle, with the model's symbols marked.</summary>
    public static Figure PlotCycle(this Result result)
    {
        var start = result.ShipmentSchedule[0].ProductionStart;
        var times = Times(result, start, EvenPoints);
        var stocks = times.Select(result.StockAt).ToArray();
        Chart Place(string name, Func<Stock, double> units) =>
            new Chart("Time (years)", $"{name} (units)").Line("", times, stocks.Select(units));

        var warehousePeak = stocks.Max(stock => stock.Warehouse);
        Chart[] charts =
        [
            MarkVendor(Place("Vendor", stock => stock.Vendor), result, start),
            MarkWarehouse(Place("Warehouse", stock => stock.Warehouse), result, warehousePeak),
            MarkDisplay(Place("Display", stock => stock.Display), result),
        ];
        var timeRange = (start - LeftMargin * result.CycleTime, RightEdge * result.CycleTime);
        return Figure.Stack(charts.Select(chart => chart with { GivenXRange = timeRange }));
    }

    /// <summary>An even grid with each event and the moment before it, so that jumps are upright.</summary>
    internal static double[] Times(Result result, double start, int evenPoints)
    {
        var cycle = result.CycleTime;
        var end = (1 - Moment) * cycle;
        var events = result.ShipmentSchedule
            .SelectMany(shipment => new[] { shipment.ProductionStart, shipment.Arrival })
            .Concat(result.TransferSchedule.Select(transfer => transfer.Time))
            .Append(result.ProductionStart + result.ProductionTime);
        var repeated = events.SelectMany(time => new[] { time - cycle, time, time + cycle });
        var jumps = repeated.SelectMany(time => new[] { time - Moment * cycle, time });
        var grid = Generate.LinearSpaced(evenPoints, start, end);
        return [.. jumps.Concat(grid).Where(time => time >= start && time <= end).Distinct().Order()];
    }

    /// <summary>
    /// Marks the first shipment Q and the first runs t_i, or else the one run of a vendor who holds goods.
    /// </summary>
    private static Chart MarkVendor(Chart chart, Result result, double start)
    {
        var height = OverVendor * result.PeakVendorStock;
        if (result.Plan.Dispatch != Dispatch.WhenMade)
            return chart.Span("run", (start, height), (start + result.ProductionTime, height));

        var beside = ArrowTime * result.CycleTime;
        chart = chart.Span("Q", (beside, 0), (beside, result.FirstShipment));
        foreach (var (shipment, subscript) in result.ShipmentSchedule.Zip(RunSubscripts))
        {
            if (shipment.Arrival - shipment.ProductionStart > result.CycleTime / MostLabelsInCycle)
                chart = chart.Span($"t{subscript}", (shipment.ProductionStart, height), (shipment.Arrival, height));
        }
        return chart;
    }

    /// <summary>Marks the cycle T, and the capacity W unless it is so high that it would flatten the curve.</summary>
    private static Chart MarkWarehouse(Chart chart, Result result, double peak)
    {
        var height = OverWarehouse * peak;
        if (result.Scenario.WarehouseCapacity is { } capacity && capacity < MostHeadroom * height)
        {
            chart = chart.Level("W", capacity);
            height = Math.Max(height, OverCapacity * capacity);
        }
        return chart.Span("T", (0, height), (result.CycleTime, height));
    }

    /// <summary>Marks the buffer x, and the size q and the interval T_d of the first transfer.</summary>
    private static Chart MarkDisplay(Chart chart, Result result)
    {
        var transfers = result.TransferSchedule;
        var q = transfers[0].Size;
        var x = result.Scenario.DisplayBuffer;
        var beside = ArrowTime * result.CycleTime;
        var height = x + OverDisplay * transfers.Max(transfer => transfer.Size);
        var interval = transfers.Count > 1 ? transfers[1].Time : result.CycleTime;
        var areEqual = transfers.All(transfer => transfer.Size == q);
        return chart.Level("x", x)
            .Span(areEqual ? "q" : "q₁", (beside, x), (beside, x + q))
            .Span("T_d", (0, height), (interval, height));
    }
}
