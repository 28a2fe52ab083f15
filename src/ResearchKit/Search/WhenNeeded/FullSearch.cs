namespace ResearchKit;

/// <summary>Tries every set of feeds in a small box, each over all q. Nothing here rests on an appraisal.</summary>
internal sealed class FullSearch(IFeedSizer sizer, CheckedPlans plans, CancellationToken cancellation)
{
    /// <summary>A gain below this share of the value is rounding, and is not worth a scan of a flat curve.</summary>
    private const double LeastGain = 1e-12;

    /// <summary>There are C(n − 1, m − 1) ways to share n transfers among m shipments.</summary>
    public static double CountFeedSets(SearchBox box) =>
        Pairs(box).Sum(pair => Compositions.Count(pair.Shipments, pair.Transfers));

    /// <summary>Sets come in the order that wins ties, so each matters only if it beats all before it.</summary>
    public void Run(SearchBox box)
    {
        var toBeat = plans.Best.Cutoff;
        foreach (var (shipments, transfers) in Pairs(box))
        {
            foreach (var feeds in Compositions.All(shipments, transfers))
            {
                cancellation.ThrowIfCancellationRequested();
                var sized = sizer.BestBelow(feeds, toBeat);
                if (plans.TryAdd(feeds, sized))
                    toBeat = sized.Value - LeastGain * Math.Abs(sized.Value);
            }
        }
    }

    /// <summary>Every (m, n) of the box in which each shipment can supply a transfer.</summary>
    private static IEnumerable<(int Shipments, int Transfers)> Pairs(SearchBox box) =>
        from m in Enumerable.Range(1, box.MaxShipments)
        from n in Enumerable.Range(1, box.MaxTransfers)
        where m <= n && box.Holds(m, n)
        select (m, n);
}
