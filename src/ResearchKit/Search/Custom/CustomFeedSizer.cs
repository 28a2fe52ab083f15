namespace ResearchKit;

/// <summary>
/// Gives the <see cref="WhenNeededSearch"/> the best q of its feeds under a <see cref="CustomModel"/>.
/// </summary>
internal sealed class CustomFeedSizer(
    Scenario scenario, FamilySolver solver, SizeRanges ranges, Finalists finalists, int maxShipments) : IFeedSizer
{
    /// <summary>
    /// Feeds that miss the best value by more than this share of it count as having none. More would rank more of the
    /// poor ones, and take longer over each.
    /// </summary>
    private const double WorthRanking = 0.1;

    /// <summary>
    /// The shares of its value within which a plan is solved: for an appraisal, and for one that may win.
    /// </summary>
    private const double RoughGap = 5e-4, FineGap = 1e-7;

    /// <summary>
    /// The nearest minimum is looked for this far each way, and as far again wherever it lies at an end.
    /// </summary>
    private const int Reach = SizeGrid.StepsPerDoubling / 4;

    private readonly FeedEvaluator evaluator = new(scenario, maxShipments);

    public Appraisal AppraiseNearestMinimum(ReadOnlySpan<int> feeds, int startNode)
    {
        var family = PlanFamily.Of([.. feeds]);
        var best = Near(family, startNode, finalists.BetterBy(-WorthRanking), RoughGap);
        while (best is { } known && Math.Abs(NodeOf(known) - startNode) >= Reach - 1)
        {
            startNode = NodeOf(known);
            best = Near(family, startNode, known.Value, RoughGap) ?? known;
        }
        return Appraised(best, startNode);
    }

    public Appraisal AppraiseBothMinima(ReadOnlySpan<int> feeds, int startNode, double cutoff) =>
        Appraised(Anywhere(PlanFamily.Of([.. feeds]), -WorthRanking, RoughGap), startNode);

    public SizedValue Refine(int[] feeds, int node) =>
        Sized(Near(PlanFamily.Of([.. feeds]), node, double.PositiveInfinity, FineGap));

    public SizedValue BestBelow(int[] feeds, double toBeat) =>
        Sized(Anywhere(PlanFamily.Of([.. feeds]), -ExactModel.Tolerance, FineGap));

    public double Slack(ReadOnlySpan<int> feeds, in Refill refill) => evaluator.Slack(feeds, refill);

    /// <summary>The shapes of a q at which their numbers overflow have feeds of 0.</summary>
    private static bool AreFeeds(in PlanFamily family) => !family.Feeds.AsSpan().Contains(0);

    private static int NodeOf(SizeAndValue plan) => Math.Min(SizeGrid.NodeBelow(plan.Size) + 1, SizeGrid.Last);

    private static Appraisal Appraised(SizeAndValue? plan, int startNode) =>
        plan is { } found ? new(found.Value, NodeOf(found)) : new(double.PositiveInfinity, startNode);

    private static SizedValue Sized(SizeAndValue? plan) =>
        plan is { } found ? new(found.Size, found.Value) : SizedValue.None;

    private SizeAndValue? Near(in PlanFamily family, int node, double cutoff, double gap)
    {
        if (!AreFeeds(family))
            return null;
        var sizes = solver.LengthsOf(Math.Max(node - Reach, 0), Math.Min(node + Reach, SizeGrid.Last), family);
        var best = solver.Best(family, sizes, cutoff, gap);
        finalists.Add(family, best);
        return best;
    }

    private SizeAndValue? Anywhere(PlanFamily family, double lead, double gap)
    {
        if (!AreFeeds(family))
            return null;
        SizeAndValue? best = null;
        double Cutoff() => best?.Value ?? finalists.BetterBy(lead);
        foreach (var (first, last) in ranges.Of(family, Cutoff))
            best = solver.Best(family, solver.LengthsOf(first, last, family), Cutoff(), gap) ?? best;
        finalists.Add(family, best);
        return best;
    }
}
