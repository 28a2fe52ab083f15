namespace ResearchKit;

/// <summary>
/// The two shapes of feeds worth knowing. Given q and how early the run starts, what has been made limits the feeds one
/// after another. Within those limits, level feeds keep least in the warehouse, and steep ones keep least at the vendor.
/// </summary>
internal readonly struct FeedShapes(Scenario scenario, Refill refill)
{
    private const double Rounding = 1 + 1e-10;

    private readonly double a = scenario.VendorDecay * refill.Interval, b = scenario.WarehouseDecay * refill.Interval;

    /// <summary>Transfers' worth of goods that are made in one interval.</summary>
    private readonly double pace = scenario.ProductionRate * refill.Interval / refill.Size;

    /// <summary>The largest feed that the warehouse has room for.</summary>
    public int MostThatFit => (int)Math.Min(Fed((scenario.WarehouseCapacity ?? 1e100) / refill.Size + 1), Plan.TransferLimit);

    /// <summary>A run's lead as a head start: the transfers' worth of goods that are ready at time 0.</summary>
    public double HeadStart(double lead) => lead * scenario.ProductionRate / refill.Size;

    /// <summary>The transfers' worth of goods in a shipment [G(k)].</summary>
    public double Load(int feed) => Stable.GeometricSum(feed, b);

    /// <summary>
    /// Makes the feeds as even as the goods allow. The last takes what is left, whatever it needs. Returns the least
    /// larger head start that would change them, which is infinite once they are even.
    /// </summary>
    public double Level(Span<int> feeds, int transfers, double headStart)
    {
        double ready = headStart, growth = 1, more = double.PositiveInfinity;
        for (var i = 0; i < feeds.Length - 1; i++)
        {
            var even = transfers / (feeds.Length - i);
            var feed = feeds[i] = (int)Math.Clamp(Fed(ready), 1, even);
            if (feed < even)
                more = Math.Min(more, (Load(feed + 1) - ready) * growth);
            var grown = feed * Stable.Exp1(a * feed);
            growth *= 1 + a * grown;
            ready = (ready - Load(feed) + pace * grown) / (1 + a * grown);
            transfers -= feed;
        }
        feeds[^1] = transfers;
        return headStart + Math.Max(more, 1e-6 * headStart);
    }

    /// <summary>
    /// From the last feed back, makes each as large as it can be. The first takes what is left. What is ready by then is
    /// worked out as if goods decayed in the warehouse as they do at the vendor.
    /// </summary>
    public void Steep(Span<int> feeds, int transfers, double headStart, int most)
    {
        for (var i = feeds.Length - 1; i > 0; i--)
        {
            var grownTime = Math.Max(Stable.GeometricSum(transfers, a) / Rounding - headStart, 0) / pace;
            var earliest = Math.Ceiling(grownTime * Stable.Log1(a * grownTime));
            var before = (int)Math.Clamp(double.MaxNumber(earliest, transfers - most), i, transfers - 1);
            (feeds[i], transfers) = (transfers - before, before);
        }
        feeds[0] = transfers;
    }

    /// <summary>The inverse of <see cref="Load"/>.</summary>
    private double Fed(double load) =>
        load * Stable.Exp1(b) is > 0 and var undecayed ? Rounding * undecayed * Stable.Log1(b * undecayed) : 0;
}
