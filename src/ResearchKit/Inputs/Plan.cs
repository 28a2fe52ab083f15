namespace ResearchKit;

/// <summary>The decisions of a cycle. Everything else follows from them and the scenario.</summary>
public sealed record Plan
{
    /// <summary>The most shipments that a plan or a search box may have.</summary>
    internal const int ShipmentLimit = 200;

    /// <summary>The most transfers that a plan or a search box may have.</summary>
    internal const int TransferLimit = 5000;

    /// <summary>A plan, with equal shipments unless a ratio is given.</summary>
    public Plan(int shipments, int transfers, double transferSize, double ratio = 1)
    {
        Shipments = shipments;
        Transfers = transfers;
        TransferSize = transferSize;
        Ratio = ratio;
    }

    /// <summary>Shipments from vendor to warehouse in a cycle [m].</summary>
    public int Shipments { get; init => field = Require.Count(value, ShipmentLimit); }

    /// <summary>Transfers from warehouse to display in a cycle [n].</summary>
    public int Transfers { get; init => field = Require.Count(value, TransferLimit); }

    /// <summary>Units in each transfer [q]. Under a schedule it is their mean.</summary>
    public double TransferSize { get; init => field = Require.Positive(value); }

    /// <summary>Size of each shipment over the one before it [λ].</summary>
    public double Ratio { get; init => field = Require.Positive(value); }

    /// <summary>
    /// The feeds of a plan that ships when needed, whose ratio means nothing. Null for any other.
    /// </summary>
    public Feeds? Feeds { get; private init; }

    /// <summary>The schedule of a plan that follows no policy, whose ratio means nothing. Null for any other.</summary>
    public Schedule? Schedule { get; private init; }

    /// <summary>When its shipments leave.</summary>
    public Dispatch Dispatch => this switch
    {
        { Schedule: not null } => Dispatch.Scheduled,
        { Feeds: not null } => Dispatch.WhenNeeded,
        _ => Dispatch.WhenMade,
    };

    internal PlanOrigin Origin { get; init; }

    /// <summary>
    /// A plan that ships when needed: each shipment reaches an empty warehouse, and supplies so many transfers.
    /// </summary>
    public static Plan WhenNeeded(IEnumerable<int> feeds, double transferSize)
    {
        var checkedFeeds = new Feeds(feeds);
        return new(checkedFeeds.Count, checkedFeeds.Sum(), transferSize) { Feeds = checkedFeeds };
    }

    /// <summary>
    /// A plan with any transfers and any shipments. The vendor makes them in one run, as late as it can.
    /// </summary>
    /// <param name="transferSizes">Units in each transfer. Each leaves when the one before has sold.</param>
    /// <param name="arrivals">When each shipment arrives, in years, in order from 0.</param>
    /// <param name="shares">The shipments are in proportion to these.</param>
    public static Plan Scheduled(
        IEnumerable<double> transferSizes, IEnumerable<double> arrivals, IEnumerable<double> shares) =>
        Of(new Schedule(transferSizes, arrivals, shares));

    /// <summary>The decisions, with the ratio or the feeds; or the schedule.</summary>
    public override string ToString() => Schedule is not null
        ? $"Plan {{ {Schedule} }}"
        : $"Plan {{ Shipments = {Shipments}, Transfers = {Transfers}, TransferSize = {TransferSize}, "
            + (Feeds is null ? $"Ratio = {Ratio} }}" : $"Feeds = {Feeds} }}");

    internal static Plan Of(Schedule schedule) =>
        new(schedule.Arrivals.Count, schedule.TransferSizes.Count, schedule.TransferSizes.Average())
        {
            Schedule = schedule,
        };
}

/// <summary>
/// The reader's own model that a plan came out of, if any, so that the simulator can refuse it. It is no decision, and
/// so takes no part in a plan's equality.
/// </summary>
internal readonly record struct PlanOrigin(CustomModel? Model)
{
    public bool Equals(PlanOrigin other) => true;

    public override int GetHashCode() => 0;
}
