using System.Text;
using MathNet.Numerics;
using static System.FormattableString;

namespace ResearchKit.Notebooks;

/// <summary>
/// One place's stock until it repeats, as a short SVG path on a grid of its own. The page stretches the grid to fit
/// its axes, so a small tooth is drawn as finely as a large one, and plans of the same shape share a path.
/// </summary>
/// <param name="Low">The units at the bottom of the grid.</param>
/// <param name="High">The units at its top.</param>
/// <param name="Width">The grid's steps from the start of the path to its end.</param>
/// <param name="Path">It ends as high as it starts, so that copies join up.</param>
internal sealed record StockCurve(double Low, double High, int Width, string Path)
{
    /// <summary>About a step to a pixel on a projector. A finer grid makes a larger notebook.</summary>
    public const int Height = 250;

    /// <summary>As <see cref="Height"/>, for time.</summary>
    private const int LeastWidth = 1000;

    /// <summary>Points between the events, which show the bend that decay and falling demand give.</summary>
    private const int EvenPoints = 8;

    /// <summary>The share of a period by which "just before the jump" comes before it.</summary>
    private const double Moment = 1e-6;

    /// <summary>Stock under this share of a transfer is rounding, which must not be stretched into a curve.</summary>
    private const double Trace = 1e-6;

    /// <summary>The vendor's stock over a cycle.</summary>
    public static StockCurve AtVendor(Result plan)
    {
        var cycle = plan.CycleTime;
        var events = plan.ShipmentSchedule
            .SelectMany(shipment => new[] { shipment.ProductionStart, shipment.Arrival })
            .Append(plan.ProductionStart + plan.ProductionTime)
            .Select(time => time - cycle * Math.Floor(time / cycle));
        var times = Around(events, cycle, EvenPoints);
        return Traced(plan, times, cycle, LeastWidth, stock => stock.Vendor);
    }

    /// <summary>The warehouse's stock over a cycle.</summary>
    public static StockCurve InWarehouse(Result plan)
    {
        var arrivals = plan.ShipmentSchedule.Select(shipment => shipment.Arrival);
        var transfers = plan.TransferSchedule.Select(transfer => transfer.Time);
        var times = Around(arrivals.Concat(transfers), plan.CycleTime, evenPoints: 2);
        // A whole number of steps to a transfer keeps the stairs even.
        var stepsToTransfer = (int)Math.Ceiling((double)LeastWidth / plan.Plan.Transfers);
        return Traced(plan, times, plan.CycleTime, stepsToTransfer * plan.Plan.Transfers, stock => stock.Warehouse);
    }

    /// <summary>The display's stock from one transfer to the next.</summary>
    public static StockCurve OnDisplay(Result plan)
    {
        var times = Around([], plan.TransferInterval, EvenPoints);
        return Traced(plan, times, plan.TransferInterval, LeastWidth, stock => stock.Display);
    }

    /// <summary>An even grid with each event and the moment before it, so that jumps are upright.</summary>
    private static double[] Around(IEnumerable<double> events, double period, int evenPoints)
    {
        var end = (1 - Moment) * period;
        var jumps = events.SelectMany(time => new[] { time - Moment * period, time });
        var grid = Generate.LinearSpaced(evenPoints, 0, end);
        var inPeriod = jumps.Concat(grid).Where(time => time >= 0 && time <= end);
        return [.. inPeriod.Append(end).Order()];
    }

    private static StockCurve Traced(Result plan, double[] times, double period, int width, Func<Stock, double> place)
    {
        var units = times
            .Select(time => place(plan.StockAt(time)))
            .Select(stock => Math.Abs(stock) < Trace * plan.Plan.TransferSize ? 0 : stock)
            .ToArray();
        var low = units.Min();
        var high = units.Max();
        int Across(double time) => (int)Math.Round(time / period * width);
        int Up(double stock) => high > low ? (int)Math.Round((stock - low) / (high - low) * Height) : 0;
        var points = times.Zip(units, (time, stock) => (Across(time), Up(stock)));
        return new(low, high, width, PathThrough([.. points]));
    }

    /// <summary>The moves from each point to the next, with level ones run together.</summary>
    private static List<(int X, int Y)> Steps((int X, int Y)[] points)
    {
        List<(int X, int Y)> steps = [];
        var moves = points.Zip(points.Skip(1), (from, to) => (to.X - from.X, to.Y - from.Y));
        foreach (var (x, y) in moves.Where(move => move != (0, 0)))
        {
            if (steps is [.., (var run, 0)] && y == 0)
                steps[^1] = (run + x, 0);
            else
                steps.Add((x, y));
        }
        return steps;
    }

    private static string PathThrough((int X, int Y)[] points)
    {
        var path = new StringBuilder(Invariant($"M0 {points[0].Y}"));
        foreach (var step in Steps(points))
        {
            path.Append(step switch
            {
                (var x, 0) => Invariant($"h{x}"),
                (0, var y) => Invariant($"v{y}"),
                var (x, y) => Invariant($"l{x} {y}"),
            });
        }
        return path.Append(Invariant($"V{points[0].Y}")).ToString();
    }
}
