namespace ResearchKit;

/// <summary>The plans with one m, n and λ. They differ only in size, which is given by the run's length L.</summary>
internal readonly record struct PlanFamily(int Shipments, int Transfers, double Ratio)
{
    /// <summary>If given, the plans ship when needed, and their q stands for their length.</summary>
    public int[]? Feeds { get; private init; }

    public static PlanFamily Of(int[] feeds) => new(feeds.Length, feeds.Sum(), Ratio: 1) { Feeds = feeds };

    public Plan PlanWith(double size) =>
        Feeds is null ? new Plan(Shipments, Transfers, size, Ratio) : Plan.WhenNeeded(Feeds, size);

    /// <summary>
    /// One shipment that leaves as one transfer is never stored, so no rate of decay can make it overflow.
    /// </summary>
    public Warehouse WarehouseAt(in Refill refill, Scenario scenario)
    {
        var decay = this is { Shipments: 1, Transfers: 1 } ? 0 : scenario.WarehouseDecay;
        return new Warehouse(decay, Transfers, refill.Size, refill.Interval);
    }
}
