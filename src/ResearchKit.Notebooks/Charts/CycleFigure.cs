using MathNet.Numerics;

namespace ResearchKit.Notebooks;

/// <summary>Draws a plan's stock over time.</summary>
public static class CycleFigure
{
    /// <summary>The stock at vendor, warehouse and display over one cycle, with the model's symbols marked.</summary>
    public static Figure PlotCycle(this Result result)
    {
        var (shipments, cycle, interval) = (result.ShipmentSchedule, result.CycleTime, result.TransferInterval);
        var (q, x) = (result.Plan.TransferSize, result.Scenario.DisplayBuffer);
        var (start, margin) = (shipments[0].ProductionStart, 1.02 * cycle);
        var times = Times(result, start, evenPoints: 120);
        var stocks = times.Select(result.StockAt).ToArray();
        Chart Place(string name, Func<Stock, double> units) =>
            new Chart("Time (years)", $"{name} (units)").Line("", times, stocks.Select(units));

        var above = 1.1 * result.PeakVendorStock;
        var vendor = Place("Vendor", s => s.Vendor);
        if (result.Plan.Feeds is null)
        {
            vendor = vendor.Span("Q", (margin, 0), (margin, result.FirstShipment));
            foreach (var (i, shipment) in shipments.Take(4).Index().Where(s => s.Item.Arrival - s.Item.ProductionStart > cycle / 40))
                vendor = vendor.Span($"t{"₁₂₃₄"[i]}", (shipment.ProductionStart, above), (shipment.Arrival, above));
        }
        else
        {
            vendor = vendor.Span("run", (start, above), (start + result.ProductionTime, above));
        }

        var top = 1.15 * stocks.Max(s => s.Warehouse);
        var warehouse = Place("Warehouse", s => s.Warehouse);
        if (result.Scenario.WarehouseCapacity is { } capacity && capacity < 2 * top)
            (warehouse, top) = (warehouse.Level("W", capacity), Math.Max(top, 1.2 * capacity));

        var display = Place("Display", s => s.Display).Level("x", x)
            .Span("q", (margin, x), (margin, x + q)).Span("T_d", (0, x + 1.12 * q), (interval, x + 1.12 * q));
        Chart[] charts = [vendor, warehouse.Span("T", (0, top), (cycle, top)), display];
        return Figure.Stack(charts.Select(chart => chart with { XRange = (start - 0.01 * cycle, 1.07 * cycle) }));
    }

    /// <summary>An even grid with each event and the moment before it, so that jumps are upright.</summary>
    internal static double[] Times(Result result, double start, int evenPoints)
    {
        var cycle = result.CycleTime;
        var end = (1 - 1e-7) * cycle;
        var events = result.ShipmentSchedule.SelectMany(s => new[] { s.ProductionStart, s.Arrival })
            .Concat(result.TransferSchedule.Select(t => t.Time)).Append(result.ProductionStart + result.ProductionTime)
            .SelectMany(time => new[] { time - cycle, time, time + cycle })
            .SelectMany(time => new[] { time - 1e-7 * cycle, time });
        return [.. events.Concat(Generate.LinearSpaced(evenPoints, start, end)).Where(time => time >= start && time <= end).Distinct().Order()];
    }
}
