namespace ResearchKit;

/// <summary>
/// Finds the best feeds for shipping when needed. A small box is tried in full. In any other, each pair (m, n) gets a few
/// <see cref="FeedShapes"/>, the best pairs get many, and the best of those are improved a step at a time.
/// docs/method.md says what that proves. An instance serves one solve.
/// </summary>
internal sealed class FeedSearch
{
    private readonly Scenario scenario;
    private readonly SearchBox box;
    private readonly SizeGrid grid;
    private readonly FeedSizer sizer;
    private readonly CancellationToken cancellation;
    private readonly Dictionary<(int Shipments, int Transfers), Candidate> bestOfPair = [];
    private readonly List<Candidate> finalists = [];
    private double best = double.PositiveInfinity, doubt;
    private int hint = SizeGrid.Last / 2;

    public FeedSearch(Scenario scenario, SearchBox box, CancellationToken cancellation)
    {
        (this.scenario, this.box, this.cancellation, grid) = (scenario, box, cancellation, new SizeGrid(scenario));
        sizer = new FeedSizer(scenario, grid, box.MaxShipments);
    }

    /// <summary>The most feeds that are tried one by one: in a whole box, or else shared among its best pairs.</summary>
    public int Patience { get; init; } = 20_000;

    private IEnumerable<Candidate> Ranked =>
        bestOfPair.Values.OrderBy(candidate => candidate.Value).ThenBy(candidate => candidate.Feeds.Length);

    public Leaders Run(IProgress<double>? progress)
    {
        var pairs = (from n in Spread(box.MinTransfers, box.MaxTransfers, allUpTo: 100)
                     from m in Spread(box.MinShipments, box.MaxShipments, allUpTo: 10)
                     where m <= n
                     select (Shipments: m, Transfers: n)).ToArray();
        var isSmall = box is { MaxShipments: <= 10, MaxTransfers: <= 100 }
            && pairs.Sum(p => Compositions.Count(p.Shipments, p.Transfers)) <= Patience;
        foreach (var (index, (m, n)) in pairs.Index())
        {
            if (isSmall)
                TryAll(m, n);
            else if (IsWorthALook(m, n))
                TryShapes(m, n, thoroughly: false);
            progress?.Report(0.5 * index / pairs.Length);
        }
        if (!isSmall)
            Deepen(progress);
        var leaders = Settle();
        progress?.Report(1);
        return leaders;
    }

    /// <summary>Every number up to a point, and then steps that grow with the number. The climb reaches those in between.</summary>
    private static IEnumerable<int> Spread(int min, int max, int allUpTo)
    {
        for (var number = min; number < max; number += number < allUpTo ? 1 : 1 + number / allUpTo)
            yield return number;
        yield return max;
    }

    /// <summary>Once two more shipments have each made things clearly worse, further ones are left to the climb.</summary>
    private bool IsWorthALook(int m, int n)
    {
        double ValueAt(int shipments) => bestOfPair.TryGetValue((shipments, n), out var found) ? found.Value : double.NaN;
        bool Worsened(int shipments) => ValueAt(shipments) > ValueAt(shipments - 1) + doubt;
        var hasStopped = double.IsNaN(ValueAt(m - 1)) && double.IsFinite(ValueAt(box.MinShipments));
        var isPastTheBest = m > box.MinShipments + 2 && m <= 10 && (hasStopped || (Worsened(m - 1) && Worsened(m - 2)));
        return !isPastTheBest || scenario.VendorCapacity is not null;
    }

    private void Deepen(IProgress<double>? progress)
    {
        // A vendor's capacity makes odd shapes pay, and the two that we know are then a poor guide.
        var isRugged = scenario.VendorCapacity is not null;
        var (allowance, climbs) = isRugged ? (Patience, 40) : (Patience / 20.0, 5);
        foreach (var (m, n) in Ranked.Take(isRugged ? 300 : 60).Select(c => (c.Feeds.Length, c.Feeds.Sum())).ToArray())
        {
            if (Compositions.Count(m, n) is var count && count <= allowance / 4)
            {
                allowance -= count;
                TryAll(m, n);
            }
            else
            {
                TryShapes(m, n, thoroughly: true);
            }
        }
        HashSet<Candidate> climbed = [];
        foreach (var (index, start) in Ranked.Take(climbs).ToArray().Index())
        {
            Climb(start, climbed);
            progress?.Report(0.5 + 0.5 * index / climbs);
        }
    }

    private void TryAll(int m, int n)
    {
        foreach (var feeds in Compositions.All(m, n))
            Try(feeds);
    }

    /// <summary>Tries both shapes with earlier and earlier starts, until that stops paying.</summary>
    private void TryShapes(int m, int n, bool thoroughly)
    {
        var feeds = new int[m];
        if (bestOfPair.TryGetValue((m, n), out var known) || bestOfPair.TryGetValue((m, n - 1), out known))
            hint = known.Node;
        var shapes = new FeedShapes(scenario, grid[hint].Refill);
        var most = Math.Max(shapes.MostThatFit, (n + m - 1) / m);

        var streak = new Streak(thoroughly ? 12 : 1);
        for (var (headStart, tries) = (1.0, 0); double.IsFinite(headStart) && tries < 200; tries++)
        {
            var next = shapes.Level(feeds, n, headStart);
            if (streak.EndsWith(Try(feeds)))
                break;
            headStart = Math.Max(next, thoroughly ? 1.005 * headStart : shapes.Load(2 * feeds[0]));
        }

        for (var limit = Math.Max(most - (thoroughly ? 1 : 0), 1); limit <= most + (thoroughly ? 2 : 0) && m > 1; limit++)
        {
            streak = new Streak(thoroughly ? 4 : 1);
            for (var first = 1.0; first <= n; first += thoroughly ? Math.Max(0.5, Math.Floor(first / 10)) : first)
            {
                shapes.Steep(feeds, n, first, limit);
                if (streak.EndsWith(Try(feeds)))
                    break;
            }
            if (limit >= n)
                break;
        }
    }

    /// <summary>Moves to the best neighbour while there is a better one, in long strides first where the feeds are large.</summary>
    private void Climb(Candidate here, HashSet<Candidate> climbed)
    {
        var stride = Math.Max(1, here.Feeds.Max() / 32);
        for (var steps = 0; stride > 0 && steps < 100 && (stride > 1 || climbed.Add(here)); steps++)
        {
            var start = here;
            foreach (var feeds in Compositions.Near(start.Feeds, stride).Where(IsInBox))
            {
                hint = start.Node;
                if (Try(feeds) is var value && value < here.Value - 1e-6 * doubt)
                {
                    here = bestOfPair[(feeds.Length, feeds.Sum())] is var known && known.Feeds.AsSpan().SequenceEqual(feeds)
                        ? known
                        : new([.. feeds], value, hint);
                }
            }
            if (here == start)
                stride /= 2;
        }
    }

    private bool IsInBox(int[] feeds) =>
        feeds.Length >= box.MinShipments && feeds.Length <= box.MaxShipments && feeds.Min() >= 1
        && feeds.Sum() is var n && n >= box.MinTransfers && n <= box.MaxTransfers;

    private double Try(int[] feeds)
    {
        cancellation.ThrowIfCancellationRequested();
        var (value, node) = sizer.Appraise(feeds, hint);
        (hint, var pair) = (node, (feeds.Length, feeds.Sum()));
        var leadsPair = value < (bestOfPair.GetValueOrDefault(pair)?.Value ?? double.PositiveInfinity);
        if (!leadsPair && !(value < best + doubt))
            return value;
        var candidate = new Candidate([.. feeds], value, node);
        if (leadsPair)
            bestOfPair[pair] = candidate;
        if (value < best)
            (best, doubt) = (value, Doubt(candidate));
        if (value <= best + doubt)
            finalists.Add(candidate);
        return value;
    }

    /// <summary>
    /// How far an appraisal may be from the truth, at a kink. It goes with the fixed cost a year, which the other costs
    /// balance.
    /// </summary>
    private double Doubt(Candidate candidate)
    {
        var (m, n) = (candidate.Feeds.Length, candidate.Feeds.Sum());
        var fixedCost = new Objective(scenario).FixedCost(m, n) / (n * grid[candidate.Node].Refill.Interval);
        return 1e-9 * Math.Abs(candidate.Value) + 2e-3 * fixedCost;
    }

    /// <summary>Works out the finalists exactly, and then looks among the plans that tie for the one that the rule prefers.</summary>
    private Leaders Settle()
    {
        var leaders = new Leaders();
        void Enter(int[] feeds, int node)
        {
            cancellation.ThrowIfCancellationRequested();
            var (size, value) = sizer.Settle(feeds, node);
            // The model has the last word on every plan that is kept.
            if (value <= leaders.Cutoff && Plan.WhenNeeded(feeds, size) is var plan && ExactModel.Evaluate(scenario, plan).Violations.Count == 0)
                leaders.Add(plan, value);
        }

        // Of those whose appraisals agree to the last digits, one speaks for all.
        var distinct = finalists.Where(c => c.Value <= best + doubt).GroupBy(c => Math.Round((c.Value - best) / doubt, 7))
            .OrderBy(tied => tied.Key).Select(tied => tied.Aggregate((a, b) => b.IsPreferredTo(a) ? b : a));
        foreach (var finalist in distinct.Take(48))
            Enter(finalist.Feeds, finalist.Node);
        if (leaders.Winner is not { Feeds: { } winning } winner)
            return leaders;

        // Where the two places cost alike, only the start matters. Steep feeds then are fewest, and come first in order.
        var refill = grid.Above(grid[SizeGrid.NodeBelow(winner.TransferSize)].Refill, winner.TransferSize);
        var shapes = new FeedShapes(scenario, refill);
        var headStart = shapes.HeadStart(sizer.Lead(winning.Span, refill));
        for (var m = box.MinShipments; m <= winner.Shipments && leaders.Winner!.Shipments >= m; m++)
        {
            var feeds = new int[m];
            shapes.Steep(feeds, winner.Transfers, headStart, shapes.MostThatFit);
            if (sizer.Appraise(feeds, hint) is var appraisal && appraisal.Value <= best + doubt)
                Enter(feeds, appraisal.Node);
        }
        return leaders;
    }

    private sealed class Candidate(int[] feeds, double value, int node)
    {
        public int[] Feeds => feeds;

        public double Value => value;

        public int Node => node;

        public bool IsPreferredTo(Candidate other) => (Feeds.Length, Feeds.Sum())
            .CompareTo((other.Feeds.Length, other.Feeds.Sum())) is var order
            && (order == 0 ? Feeds.AsSpan().SequenceCompareTo(other.Feeds) : order) < 0;
    }

    /// <summary>Counts tries since the last improvement.</summary>
    private struct Streak(int patience)
    {
        private double least = double.PositiveInfinity;
        private int misses;

        public bool EndsWith(double value)
        {
            (least, misses) = value < least ? (value, 0) : (least, misses + 1);
            return misses >= patience;
        }
    }
}
