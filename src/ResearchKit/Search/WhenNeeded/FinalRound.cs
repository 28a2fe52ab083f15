namespace ResearchKit;

/// <summary>
/// Turns a pool's finalists into plans, each with its exact best q, and then looks among the plans that tie for the one
/// that <see cref="BestPlans"/> prefers. It is stage 6 of docs/feed-search.md.
/// </summary>
internal sealed class FinalRound(
    Scenario scenario, SearchBox box, SizeGrid grid, CandidatePool pool, CheckedPlans plans,
    CancellationToken cancellation)
{
    /// <summary>More would cost an exact sizing each, and guard against more appraisals being out of order.</summary>
    private const int MostFinalists = 48;

    /// <summary>Appraisals that agree to this many decimals of the pool's scale are taken to be one value.</summary>
    private const int DecimalsOfTie = 10;

    public void Run()
    {
        foreach (var finalist in DistinctFinalists().Take(MostFinalists))
            Consider(finalist.Feeds, finalist.Appraisal.Node);
        ScanWinner();
        if (plans.Best.Winner is { Feeds: { } feeds } winner)
            ConsiderSteepFeedsTimedLike(winner, feeds);
    }

    /// <summary>Fewer shipments, then fewer transfers, then the first in dictionary order.</summary>
    private static Candidate Preferred(Candidate one, Candidate other)
    {
        var order = other.Pair.CompareTo(one.Pair);
        if (order == 0)
            order = other.Feeds.AsSpan().SequenceCompareTo(one.Feeds);
        return order < 0 ? other : one;
    }

    /// <summary>An appraisal can settle on the wrong minimum, so the winning feeds are tried at every q.</summary>
    private void ScanWinner()
    {
        if (plans.Best.Winner?.Feeds is not { } winningFeeds)
            return;
        int[] feeds = [.. winningFeeds];
        var clearlyBetter = plans.Best.Best - ExactModel.Tolerance * Math.Abs(plans.Best.Best);
        plans.TryAdd(feeds, pool.Sizer.BestBelow(feeds, clearlyBetter));
    }

    /// <summary>From the best down. Of those that tie, the preferred one speaks for all.</summary>
    private IEnumerable<Candidate> DistinctFinalists() => pool.Finalists
        .GroupBy(finalist => Math.Round((finalist.Value - pool.BestValue) / pool.Scale, DecimalsOfTie))
        .OrderBy(tied => tied.Key)
        .Select(tied => tied.Aggregate(Preferred));

    /// <summary>
    /// Where the vendor and the warehouse cost alike, only the run's timing matters, and many feeds tie. Steep ones
    /// then need the fewest shipments, and come first in dictionary order.
    /// </summary>
    private void ConsiderSteepFeedsTimedLike(Plan winner, Feeds winningFeeds)
    {
        var node = SizeGrid.NodeBelow(winner.TransferSize);
        var refill = grid.Above(grid[node].Refill, winner.TransferSize);
        var slack = pool.Sizer.Slack(winningFeeds.Span, refill);
        var shapes = new FeedShapes(scenario, refill);

        // The winner may change on the way, and nothing with more shipments can then tie its way past it.
        for (var m = box.MinShipments; m <= plans.Best.Winner!.Shipments; m++)
        {
            var feeds = new int[m];
            shapes.Steep(feeds, winner.Transfers, slack);
            if (!box.Holds(feeds))
                continue;
            var appraisal = pool.Sizer.AppraiseNearestMinimum(feeds, node);
            if (appraisal.Value <= pool.Cutoff)
                Consider(feeds, appraisal.Node);
        }
    }

    /// <summary>Finds the exact best q of these feeds, and keeps the plan if it wins or ties.</summary>
    private void Consider(int[] feeds, int node)
    {
        cancellation.ThrowIfCancellationRequested();
        plans.TryAdd(feeds, pool.Sizer.Refine(feeds, node));
    }
}
