using System.Text;
using static System.FormattableString;

namespace ResearchKit.Notebooks;

/// <summary>One set of axes that holds the stock of many plans, and each plan's curves on it as short SVG paths.</summary>
internal sealed class StockAxes(IEnumerable<Result> plans)
{
    /// <summary>The grid that points are rounded to.</summary>
    public const int Width = 2000, Height = 500;

    public double Years { get; } = Math.Ceiling(2 * plans.Max(plan => plan.CycleTime)) / 2;

    /// <summary>The top of all three axes, which share a scale so that the places can be compared.</summary>
    public double Units { get; } = 200 * Math.Ceiling(plans.Max(plan =>
        Math.Max(Math.Max(plan.PeakVendorStock, plan.PeakWarehouseStock), plan.Plan.TransferSize + plan.Scenario.DisplayBuffer)) / 200);

    public int X(double time) => (int)Math.Round(time / Years * Width);

    /// <summary>One cycle at the vendor, in the warehouse and on display.</summary>
    public string[] Paths(Result plan)
    {
        var points = CycleFigure.Times(plan, start: 0, evenPoints: 8)
            .Select(time => (X: X(time), Stock: plan.StockAt(time))).ToArray();
        Func<Stock, double>[] places = [stock => stock.Vendor, stock => stock.Warehouse, stock => stock.Display];
        return [.. places.Select(place => Path([.. points.Select(point => (point.X, (int)Math.Round(place(point.Stock) / Units * Height)))]))];
    }

    /// <summary>In relative steps, with those along one axis run together.</summary>
    private static string Path((int X, int Y)[] points)
    {
        List<(int X, int Y)> steps = [];
        foreach (var (x, y) in points.Zip(points.Skip(1), (from, to) => (to.X - from.X, to.Y - from.Y)).Where(step => step != (0, 0)))
        {
            if (steps is [.., (var run, 0)] && y == 0)
                steps[^1] = (run + x, 0);
            else
                steps.Add((x, y));
        }
        var path = new StringBuilder(Invariant($"M0 {points[0].Y}"));
        foreach (var (x, y) in steps)
            path.Append(y == 0 ? Invariant($"h{x}") : x == 0 ? Invariant($"v{y}") : Invariant($"l{x} {y}"));
        return path.Append(Invariant($"V{points[0].Y}")).ToString(); // The next cycle's first jump.
    }
}
