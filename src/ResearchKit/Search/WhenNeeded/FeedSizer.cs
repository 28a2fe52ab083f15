namespace ResearchKit;

/// <summary>
/// Finds the best q for given feeds, quickly (an appraisal) or thoroughly (a <see cref="SizeScan"/>). An appraisal
/// takes the value to fall and then rise with q, and perhaps to fall again as the run comes to fill the cycle: goods
/// then leave as fast as they are made. See "The best q for given feeds" in docs/feed-search.md.
/// </summary>
internal sealed class FeedSizer(Scenario scenario, SizeGrid grid, int maxShipments) : IFeedSizer
{
    /// <summary>The point of the grid from which to look when nothing is known yet: q = 1.</summary>
    public const int FirstGuess = SizeGrid.Last / 2;

    /// <summary>
    /// A minimum whose run takes over 80% of the cycle may be the second one, so the first is looked for below it. A
    /// lower share would look more often.
    /// </summary>
    private const double LongRunExcess = -0.2;

    /// <summary>
    /// That look starts at a quarter of the q, which is taken to lie below the hump between the two minima. A lower
    /// start would be safer, and take more strides.
    /// </summary>
    private const int NodesToClearHump = 2 * SizeGrid.StepsPerDoubling;

    private readonly FeedEvaluator evaluator = new(scenario, maxShipments);
    private readonly double longRunBound = LongRunBound.Of(scenario, grid);

    /// <summary>Each set of feeds is like the one before, so that one's ceiling is a good guess.</summary>
    private int lastCeiling = FirstGuess;

    public Appraisal AppraiseNearestMinimum(ReadOnlySpan<int> feeds, int startNode)
    {
        var curve = new SizeCurve(feeds, evaluator, grid);
        return curve.MinimumFrom(startNode, GridStrides.Doubling);
    }

    public Appraisal AppraiseBothMinima(ReadOnlySpan<int> feeds, int startNode, double cutoff)
    {
        var curve = new SizeCurve(feeds, evaluator, grid);
        var nearest = curve.MinimumFrom(startNode, GridStrides.Doubling);
        var best = nearest;

        var isLongRun = curve.At(nearest.Node).ProductionExcess > LongRunExcess;
        if (isLongRun && SmallerSizeCouldReach(feeds, nearest.Node, cutoff))
        {
            var beforeHump = curve.MinimumFrom(nearest.Node - NodesToClearHump, GridStrides.Short);
            best = MorePromising(best, beforeHump);
        }

        // Only a minimum at which the run fills the cycle has a possible gain.
        var stopsShortOfFullRun = nearest.PossibleGain == 0;
        if (stopsShortOfFullRun && longRunBound < cutoff)
            best = MorePromising(best, LongRunMinimum(ref curve, nearest));
        return best;
    }

    public SizedValue Refine(int[] feeds, int node) =>
        new SizeRefiner(feeds, evaluator, grid).BestBetween(node - 1, node + 1);

    public SizedValue BestBelow(int[] feeds, double toBeat)
    {
        var scan = new SizeScan(feeds, evaluator, grid);
        if (double.IsFinite(toBeat))
            return scan.BestBelow(toBeat);

        // With nothing to beat, the scan's bound would drop nothing.
        var nearest = Refine(feeds, AppraiseNearestMinimum(feeds, FirstGuess).Node);
        return SizedValue.Better(nearest, scan.BestBelow(nearest.Value));
    }

    public double Slack(ReadOnlySpan<int> feeds, in Refill refill) => evaluator.Slack(feeds, refill);

    /// <summary>A minimum between the nearest one and the ceiling, or else the nearest one.</summary>
    private Appraisal LongRunMinimum(ref SizeCurve curve, Appraisal nearest)
    {
        lastCeiling = curve.Ceiling(lastCeiling);
        var falling = curve.LongRunDescent(lastCeiling, nearest.Node);
        return falling is { } node ? curve.MinimumFrom(node, GridStrides.Doubling) : nearest;
    }

    /// <summary>Whether (N6) leaves room for a value below the cutoff, at some q up to this point.</summary>
    private bool SmallerSizeCouldReach(ReadOnlySpan<int> feeds, int node, double cutoff) =>
        evaluator.LeastOtherValue(feeds, grid[0], grid[node]) < cutoff;

    private static Appraisal MorePromising(Appraisal one, Appraisal other) =>
        other.ValueAtBest < one.ValueAtBest ? other : one;
}
