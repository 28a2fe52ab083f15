namespace ResearchKit;

/// <summary>
/// The two shapes of feeds worth knowing. Given q and how early the run starts, what has been made limits the feeds one
/// after another. Within those limits, level feeds keep least in the warehouse, and steep ones least at the vendor.
/// Goods are counted in transfers of q, and time in intervals of T_d. The formulas (N1) to (N3) are those of
/// docs/feed-search.md.
/// </summary>
internal readonly struct FeedShapes(Scenario scenario, Refill refill)
{
    /// <summary>Keeps a number that should be whole from being cut to the one below by a rounding error.</summary>
    private const double RoundingAllowance = 1 + 1e-10;

    /// <summary>Stands for no capacity. It is finite so that <see cref="FeedOfLoad"/> gives a number.</summary>
    private const double Unlimited = 1e100;

    /// <summary>The least step to the next timing, so that a series cannot stall on a rounding error.</summary>
    private const double LeastAdvance = 1e-6;

    /// <summary>A shipment of P/α₁ would take for ever to make. A larger one is timed as this share of that.</summary>
    private const double MostSaturation = 1 - 1e-9;

    /// <summary>In intervals. Each halving of it costs one more steep shape.</summary>
    private const double SlackPrecision = 0.01;

    /// <summary>a = α₁T_d, the vendor's decay in an interval.</summary>
    private readonly double a = scenario.VendorDecay * refill.Interval;

    /// <summary>b = βT_d, the warehouse's decay in an interval.</summary>
    private readonly double b = scenario.WarehouseDecay * refill.Interval;

    /// <summary>y = PT_d/q, the goods made in an interval.</summary>
    private readonly double pace = scenario.ProductionRate * refill.Interval / refill.Size;

    /// <summary>The goods in a shipment with this feed [G(k), N1].</summary>
    public double Load(int feed) => Stable.GeometricSum(feed, b);

    /// <summary>Makes the feeds as even as the goods allow. The last takes what is left, made or not [N2].</summary>
    /// <param name="feeds">Receives the m feeds.</param>
    /// <param name="transfers">n.</param>
    /// <param name="headStart">The vendor's stock as the first shipment leaves.</param>
    /// <returns>The least larger head start that would change the feeds. It is infinite once they are even.</returns>
    public double Level(Span<int> feeds, int transfers, double headStart)
    {
        var transfersLeft = transfers;
        var stock = headStart;
        var headStartPerUnitOfStock = 1.0;
        var extraHeadStart = double.PositiveInfinity;
        for (var i = 0; i < feeds.Length - 1; i++)
        {
            var evenShare = transfersLeft / (feeds.Length - i);
            var feed = (int)Math.Clamp(FeedOfLoad(stock), 1, evenShare);
            feeds[i] = feed;
            transfersLeft -= feed;
            if (feed < evenShare)
            {
                var shortOfLargerFeed = Load(feed + 1) - stock;
                extraHeadStart = Math.Min(extraHeadStart, shortOfLargerFeed * headStartPerUnitOfStock);
            }

            // The next shipment leaves k intervals later. These are (e^(ak) − 1)/a and e^(ak).
            var grownTime = feed * Stable.Exp1(a * feed);
            var decayFactor = 1 + a * grownTime;
            stock = (stock - Load(feed) + pace * grownTime) / decayFactor;
            headStartPerUnitOfStock *= decayFactor;
        }
        feeds[^1] = transfersLeft;
        return headStart + Math.Max(extraHeadStart, LeastAdvance * headStart);
    }

    /// <summary>
    /// From the last feed back, lets each shipment leave at the first transfer after it is made. The first takes what
    /// is left [N3].
    /// </summary>
    /// <param name="feeds">Receives the m feeds.</param>
    /// <param name="transfers">n.</param>
    /// <param name="slack">The time from the end of the run to the end of the cycle.</param>
    /// <returns>Whether every shipment is made in time, and about the least larger slack that changes a feed.</returns>
    public (bool IsInTime, double NextSlack) Steep(Span<int> feeds, int transfers, double slack)
    {
        var evenShareRoundedUp = (transfers + feeds.Length - 1) / feeds.Length;
        var largestFeed = Math.Max(LargestFeedThatFits(), evenShareRoundedUp);
        var transfersLeft = transfers;
        var isInTime = true;

        // The gap runs from when shipment i has been made to when the next one leaves.
        var gap = slack;
        var gapPerUnitOfSlack = 1.0;
        var extraSlack = double.PositiveInfinity;
        for (var i = feeds.Length - 1; i > 0; i--)
        {
            // Each of the i earlier shipments needs a transfer.
            var limit = Math.Min(largestFeed, transfersLeft - i);
            var feed = (int)Math.Clamp(RoundingAllowance * gap, 1, limit);
            feeds[i] = feed;
            transfersLeft -= feed;
            isInTime &= feed <= RoundingAllowance * gap;
            if (feed < limit)
                extraSlack = Math.Min(extraSlack, (feed + 1 - gap) / gapPerUnitOfSlack);

            var wait = Math.Max(gap - feed, 0);
            var decayFactor = 1 + a * wait * Stable.Exp1(a * wait);
            var timeWithoutDecay = Load(feed) * decayFactor / pace;
            var saturation = Math.Min(a * timeWithoutDecay, MostSaturation);
            var timeToMake = timeWithoutDecay * Stable.Log1(-saturation);
            gap = wait + timeToMake;
            gapPerUnitOfSlack /= 1 - saturation;
        }
        feeds[0] = transfersLeft;
        isInTime &= transfersLeft <= RoundingAllowance * gap;
        return (isInTime, slack + Math.Max(extraSlack, LeastAdvance));
    }

    /// <summary>The least slack at which <see cref="Steep"/> feeds are in time. It overwrites the feeds.</summary>
    public double LeastSlack(Span<int> feeds, int transfers)
    {
        var low = (double)transfers / feeds.Length;
        var high = (double)transfers;
        while (high - low > SlackPrecision)
        {
            var middle = (low + high) / 2;
            if (Steep(feeds, transfers, middle).IsInTime)
                high = middle;
            else
                low = middle;
        }
        return high;
    }

    /// <summary>Both places must have room for the shipment, but its first transfer skips the warehouse.</summary>
    private int LargestFeedThatFits()
    {
        var warehouseRoom = (scenario.WarehouseCapacity + refill.Size) ?? Unlimited;
        var vendorRoom = scenario.VendorCapacity ?? Unlimited;
        var largestLoad = Math.Min(warehouseRoom, vendorRoom) / refill.Size;
        return (int)Math.Min(FeedOfLoad(largestLoad), Plan.TransferLimit);
    }

    /// <summary>The inverse of <see cref="Load"/>: k = ln(1 + G(eᵇ − 1))/b [N1].</summary>
    private double FeedOfLoad(double load)
    {
        var scaledLoad = load * Stable.Exp1(b);
        return scaledLoad > 0 ? RoundingAllowance * scaledLoad * Stable.Log1(b * scaledLoad) : 0;
    }
}
