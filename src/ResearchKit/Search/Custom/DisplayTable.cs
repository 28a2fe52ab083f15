namespace ResearchKit;

/// <summary>
/// A slow display, made quick enough to search: it is worked out at sizes 4% apart as they are needed, and a cubic goes
/// through the nearest four. That is right to about one part in 10⁷, and to less beside a kink.
/// </summary>
/// <param name="display">The display itself.</param>
/// <param name="largest">No larger size is put to it. Beyond this, each quantity goes on as a power of q.</param>
internal sealed class DisplayTable(IDisplay display, double largest) : IDisplay
{
    /// <summary>A finer table is closer, and takes more solutions of the display's equation.</summary>
    private const double RowsPerDoubling = 16;

    /// <summary>The share of q over which the slope of T_d is taken.</summary>
    private const double SlopeStep = 1e-4;

    private readonly Dictionary<int, Row> rows = [];

    /// <summary>If so, the table serves only beyond the largest size.</summary>
    public bool IsExact { get; init; }

    /// <summary>The display that a search of this model should use. The scenario's own is quick as it is.</summary>
    public static IDisplay For(CustomModel model, bool isExact)
    {
        var limits = new Limits(model.Scenario);
        var largest = Math.Min(Math.Min(limits.Transfer, limits.Shipment), 1 / SizeGrid.Smallest);
        return model.HasOwnDisplay ? new DisplayTable(model.Display, largest) { IsExact = isExact } : model.Display;
    }

    public Refill RefillOf(double size)
    {
        if (IsExact && size <= largest)
            return display.RefillOf(size);
        var row = At(size);
        return new Refill(size, Math.Exp(row.LogInterval), Math.Exp(row.LogStockTime), row.ShareLost * size);
    }

    public (double Interval, double Slope) TimingOf(double size)
    {
        if (IsExact && size <= largest)
            return display.TimingOf(size);
        var logInterval = At(size).LogInterval;
        var power = (logInterval - At(size * (1 - SlopeStep)).LogInterval) / SlopeStep;
        var interval = Math.Exp(logInterval);
        return (interval, Math.Max(power, 0) * interval / size);
    }

    public double StockAt(double size, double time) => display.StockAt(size, time);

    /// <summary>Rows are numbered down from the largest size, which is row 0.</summary>
    private Row At(double size)
    {
        var position = Math.Log2(largest / size) * RowsPerDoubling;
        if (position < 0)
            return RowAt(0).Times(1 - position).Plus(RowAt(1).Times(position)) with { ShareLost = RowAt(0).ShareLost };

        // Lagrange's cubic through the rows at −1, 0, 1 and 2.
        var nearest = Math.Max((int)position, 1);
        var x = position - nearest;
        return RowAt(nearest - 1).Times(-x * (x - 1) * (x - 2) / 6)
            .Plus(RowAt(nearest).Times((x + 1) * (x - 1) * (x - 2) / 2))
            .Plus(RowAt(nearest + 1).Times(-(x + 1) * x * (x - 2) / 2))
            .Plus(RowAt(nearest + 2).Times((x + 1) * x * (x - 1) / 6));
    }

    private Row RowAt(int number)
    {
        if (rows.TryGetValue(number, out var known))
            return known;
        var refill = display.RefillOf(largest * double.Exp2(-number / RowsPerDoubling));
        return rows[number] = new(Math.Log(refill.Interval), Math.Log(refill.StockTime), refill.Lost / refill.Size);
    }

    private readonly record struct Row(double LogInterval, double LogStockTime, double ShareLost)
    {
        public Row Times(double factor) => new(factor * LogInterval, factor * LogStockTime, factor * ShareLost);

        public Row Plus(Row other) =>
            new(LogInterval + other.LogInterval, LogStockTime + other.LogStockTime, ShareLost + other.ShareLost);
    }
}
