namespace ResearchKit;

/// <summary>
/// Chooses the pairs (m, n) and sizes q at which the two <see cref="FeedShapes"/> are tried: stages 1 to 3 of
/// docs/feed-search.md. Its counts are tuned, and each trades time against missed plans.
/// </summary>
internal sealed class ShapeSearch(Scenario scenario, SearchBox box, SizeGrid grid, CandidatePool pool)
{
    /// <summary>The survey steps m and n by one, and one more for each this many: about a tenth.</summary>
    private const int SurveyStepDivisor = 10;

    /// <summary>The survey adds every n that allows equal feeds of up to this size.</summary>
    private const int LargestEqualFeed = 10;

    /// <summary>How often the filling in starts again from the best pairs, and from how many.</summary>
    private const int FillRounds = 3, PairsToFillAround = 40;

    /// <summary>It goes this many steps of n either way. A step is one, and one more for each 200 transfers.</summary>
    private const int FillSteps = 2, FillStepDivisor = 200;

    /// <summary>How many of the best pairs get the shapes of several sizes.</summary>
    private const int PairsToVary = 30;

    /// <summary>In points of the grid. That makes seven sizes, 4% apart and up to 14% either way.</summary>
    private const int SizeReach = 12, SizeStep = 4;

    /// <summary>Ends a series of one shape that goes on gaining a little with every try.</summary>
    private const int MostTriesOfShape = 200;

    /// <summary>The least factor between a thorough series' head starts, and between a quick one's slacks.</summary>
    private const double ThoroughHeadStartGrowth = 1.005, QuickSlackGrowth = 1.01;

    private readonly HashSet<(int Shipments, int Transfers)> visited = [];

    /// <summary>Stage 1: a quick look at pairs spread over the whole box.</summary>
    public void Survey(Action<double> reportShareDone)
    {
        var node = FeedSizer.FirstGuess;
        int[] shipmentCounts = [.. Spread(box.MinShipments, box.MaxShipments)];
        foreach (var (index, m) in shipmentCounts.Index())
        {
            // Small equal feeds make the most of a small warehouse, and can be far better than their neighbours.
            var multiples = Enumerable.Range(1, LargestEqualFeed).Select(feed => feed * m);
            var transferCounts = Spread(box.MinTransfers, box.MaxTransfers).Concat(multiples).Order();
            foreach (var n in transferCounts)
                node = Visit(m, n, node);
            reportShareDone((double)index / shipmentCounts.Length);
        }
    }

    /// <summary>Stage 2: a quick look at the n that the survey stepped over, around the best pairs.</summary>
    public void FillInAroundBest()
    {
        for (var round = 0; round < FillRounds; round++)
        {
            foreach (var candidate in pool.BestOfPairs(PairsToFillAround))
            {
                var (m, n) = candidate.Pair;
                var node = candidate.Appraisal.Node;
                var stepLength = 1 + n / FillStepDivisor;
                for (var steps = -FillSteps; steps <= FillSteps; steps++)
                    node = Visit(m, n + steps * stepLength, node);
            }
        }
    }

    /// <summary>Stage 3: the shapes change with q, so the best pairs get a thorough look at several sizes.</summary>
    public void VarySizeOfBest()
    {
        foreach (var candidate in pool.BestOfPairs(PairsToVary))
        {
            var (m, n) = candidate.Pair;
            for (var shift = -SizeReach; shift <= SizeReach; shift += SizeStep)
            {
                var node = Math.Clamp(candidate.Appraisal.Node + shift, 1, SizeGrid.Last);
                TryShapes(m, n, node, Look.Thorough);
            }
        }
    }

    /// <summary>Both ends, and between them steps of about a tenth.</summary>
    private static IEnumerable<int> Spread(int min, int max)
    {
        for (var number = min; number < max; number += 1 + number / SurveyStepDivisor)
            yield return number;
        yield return max;
    }

    /// <summary>A quick look at a pair, unless it has had one or lies outside the box.</summary>
    /// <returns>The point of the grid from which to look at the next pair.</returns>
    private int Visit(int m, int n, int node)
    {
        if (m > n || !box.Holds(m, n))
            return node;
        var isNew = visited.Add((m, n));
        return isNew ? TryShapes(m, n, node, Look.Quick) : node;
    }

    /// <summary>Tries both shapes of the q at one point of the grid.</summary>
    /// <returns>The point nearest the best q of the last feeds tried, a good guess for feeds like them.</returns>
    private int TryShapes(int m, int n, int node, Look look)
    {
        var feeds = new int[m];
        var shapes = new FeedShapes(scenario, grid[node].Refill);
        var nodeAfterLevel = TryLevel(shapes, feeds, n, node, look);
        return TrySteep(shapes, feeds, n, nodeAfterLevel, look);
    }

    /// <summary>Level feeds with earlier and earlier runs, from one transfer in hand, while that pays.</summary>
    private int TryLevel(in FeedShapes shapes, int[] feeds, int n, int node, Look look)
    {
        var misses = new MissCounter();
        var headStart = 1.0;
        for (var tries = 0; tries < MostTriesOfShape && double.IsFinite(headStart); tries++)
        {
            var nextHeadStart = shapes.Level(feeds, n, headStart);
            var appraisal = pool.Appraise(feeds, node, look.Minima);
            node = appraisal.Node;
            misses.Record(appraisal.Value);
            if (misses.InARow >= look.MissesToStop)
                break;

            // A quick look skips to a head start that would cover twice the first feed.
            var leastNext = look.SkipsAhead ? shapes.Load(2 * feeds[0]) : ThoroughHeadStartGrowth * headStart;
            headStart = Math.Max(nextHeadStart, leastNext);
        }
        return node;
    }

    /// <summary>Steep feeds with earlier and earlier runs, from the latest in time, while that pays.</summary>
    private int TrySteep(in FeedShapes shapes, int[] feeds, int n, int node, Look look)
    {
        var misses = new MissCounter();
        var slack = shapes.LeastSlack(feeds, n);
        for (var tries = 0; tries < MostTriesOfShape && double.IsFinite(slack); tries++)
        {
            var nextSlack = shapes.Steep(feeds, n, slack).NextSlack;
            var appraisal = pool.Appraise(feeds, node, look.Minima);
            node = appraisal.Node;
            misses.Record(appraisal.Value);
            if (misses.InARow >= look.MissesToStop)
                break;

            var leastNext = look.SkipsAhead ? QuickSlackGrowth * slack : slack;
            slack = Math.Max(nextSlack, leastNext);
        }
        return node;
    }

    /// <summary>How a series of one shape is followed.</summary>
    /// <param name="MissesToStop">How many tries in a row may fail to improve on the series' best.</param>
    /// <param name="SkipsAhead">Whether it passes over timings of the run that are close to the last.</param>
    /// <param name="Minima">Where the best q is looked for.</param>
    private sealed record Look(int MissesToStop, bool SkipsAhead, Minima Minima)
    {
        /// <summary>For a pair that is new, whose best q may lie at either minimum.</summary>
        public static Look Quick { get; } = new(MissesToStop: 1, SkipsAhead: true, Minima.Both);

        /// <summary>For a pair that is known to be good, and at about which q.</summary>
        public static Look Thorough { get; } = new(MissesToStop: 3, SkipsAhead: false, Minima.Nearest);
    }

    /// <summary>Counts the values since the least one.</summary>
    private struct MissCounter()
    {
        private double least = double.PositiveInfinity;

        public int InARow { get; private set; }

        public void Record(double value)
        {
            if (value < least)
            {
                least = value;
                InARow = 0;
            }
            else
            {
                InARow++;
            }
        }
    }
}
