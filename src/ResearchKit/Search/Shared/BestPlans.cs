namespace ResearchKit;

/// <summary>
/// The best plan so far and those that tie with it. Of these the fewest shipments win, then the fewest
/// transfers, then the feeds that come first in dictionary order (docs/model.md, "The search box").
/// </summary>
internal sealed class BestPlans
{
    private readonly List<Entry> tied = [];

    /// <summary>The least value of the <see cref="Objective"/> so far.</summary>
    public double Best { get; private set; } = double.PositiveInfinity;

    /// <summary>The plan with that value. A simpler plan that ties with it may be the <see cref="Winner"/>.</summary>
    public Plan? Incumbent { get; private set; }

    /// <summary>The greatest value that would still tie.</summary>
    public double Cutoff => Best + ExactModel.Tolerance * Math.Abs(Best);

    /// <summary>The plan to report, or null if none has been added.</summary>
    public Plan? Winner => tied.Min(Comparer<Entry>.Create(SimplerFirst))?.Plan;

    /// <summary>The value that beats the best so far by this share of it.</summary>
    public double BetterBy(double gap) => double.IsFinite(Best) ? Best - gap * Math.Abs(Best) : Best;

    /// <summary>Takes a feasible plan whose value is at most the <see cref="Cutoff"/>.</summary>
    public void Add(Plan plan, double value)
    {
        tied.Add(new(plan, value));
        if (value < Best)
        {
            Best = value;
            Incumbent = plan;
            tied.RemoveAll(entry => entry.Value > Cutoff);
        }
    }

    private static int SimplerFirst(Entry one, Entry other)
    {
        if (one.Plan.Shipments != other.Plan.Shipments)
            return one.Plan.Shipments.CompareTo(other.Plan.Shipments);
        if (one.Plan.Transfers != other.Plan.Transfers)
            return one.Plan.Transfers.CompareTo(other.Plan.Transfers);
        var byFeeds = Feeds.DictionaryOrder.Compare(one.Plan.Feeds, other.Plan.Feeds);
        return byFeeds != 0 ? byFeeds : one.Value.CompareTo(other.Value);
    }

    private sealed record Entry(Plan Plan, double Value);
}
