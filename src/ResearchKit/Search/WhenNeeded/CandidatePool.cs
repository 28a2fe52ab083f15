namespace ResearchKit;

/// <summary>
/// Remembers the feeds that a search has tried. It keeps the best of each pair (m, n), from which later stages start,
/// and the finalists: all that are too close to the best to be told from it until they are worked out exactly.
/// </summary>
internal sealed class CandidatePool(Scenario scenario, IFeedSizer sizer, SizeGrid grid, CancellationToken cancellation)
{
    /// <summary>
    /// How far an appraisal is taken to be from the truth at a kink, as a share of <see cref="Scale"/>. More keeps more
    /// finalists to work out, and less risks dropping the true best.
    /// </summary>
    private const double AppraisalError = 2e-3;

    /// <summary>A new best by this share of the scale is checked at once. A smaller share costs more checks.</summary>
    private const double LeadWorthChecking = AppraisalError / 10;

    /// <summary>The scale includes this share of the value, so that it is not zero where nothing is fixed.</summary>
    private const double ShareOfValueInScale = 1e-6;

    /// <summary>A polynomial hash, whose prime is larger than any feed.</summary>
    private const long HashSeed = 17, HashPrime = 1_000_003;

    private readonly Objective objective = new(scenario);
    private readonly Dictionary<long, Appraisal> appraisalsByHash = [];
    private readonly Dictionary<(int Shipments, int Transfers), Candidate> bestOfPair = [];
    private readonly List<Candidate> onceFinalists = [];

    public IFeedSizer Sizer => sizer;

    /// <summary>The least value appraised so far.</summary>
    public double BestValue { get; private set; } = double.PositiveInfinity;

    /// <summary>
    /// The best plan's fixed cost a year. The other costs balance it, so it says what difference in value is large,
    /// which the value itself cannot where it is a profit near zero.
    /// </summary>
    public double Scale { get; private set; }

    /// <summary>The greatest appraised value that could still turn out to be the best.</summary>
    public double Cutoff => BestValue + AppraisalError * Scale;

    public IEnumerable<Candidate> Finalists => onceFinalists.Where(candidate => candidate.Value <= Cutoff);

    /// <summary>The best feeds of each of the best pairs (m, n), from the best down.</summary>
    public Candidate[] BestOfPairs(int count) => [.. Ranked().Take(count)];

    /// <summary>
    /// The best feeds of each of the best regions, from the best down. A region is one m and a doubling of n. The best
    /// pairs are often all neighbours, and these are not.
    /// </summary>
    public Candidate[] BestOfRegions(int count)
    {
        var leaders = Ranked().DistinctBy(candidate => (candidate.Pair.Shipments, int.Log2(candidate.Pair.Transfers)));
        return [.. leaders.Take(count)];
    }

    /// <summary>Appraises some feeds, unless they were met before. It copies any that it keeps.</summary>
    /// <param name="feeds">The plan's feeds.</param>
    /// <param name="startNode">The point of the grid from which to look for their best q.</param>
    /// <param name="minima">Whether to look beyond the minimum nearest that point.</param>
    public Appraisal Appraise(ReadOnlySpan<int> feeds, int startNode, Minima minima)
    {
        cancellation.ThrowIfCancellationRequested();
        var hash = Hash(feeds);
        if (appraisalsByHash.TryGetValue(hash, out var known))
            return known;

        var appraisal = minima == Minima.Both
            ? Sizer.AppraiseBothMinima(feeds, startNode, Cutoff)
            : Sizer.AppraiseNearestMinimum(feeds, startNode);
        if (NeedsChecking(appraisal))
        {
            var exact = Sizer.Refine([.. feeds], appraisal.Node);
            appraisal = new Appraisal(exact.Value, appraisal.Node);
        }
        Keep(feeds, appraisal);
        appraisalsByHash[hash] = appraisal;
        return appraisal;
    }

    private IEnumerable<Candidate> Ranked() => bestOfPair.Values
        .OrderBy(candidate => candidate.Value)
        .ThenBy(candidate => candidate.Feeds.Length);

    /// <summary>Sixty-four bits stand for the feeds, which in a large box would take far more room.</summary>
    private static long Hash(ReadOnlySpan<int> feeds)
    {
        var hash = HashSeed;
        foreach (var feed in feeds)
            hash = unchecked(hash * HashPrime + feed);
        return hash;
    }

    /// <summary>
    /// A rough appraisal that might win is worked out exactly. So is any clear new best: beside a sharp kink it could
    /// be false, and would push the true best out of the finalists.
    /// </summary>
    private bool NeedsChecking(Appraisal appraisal)
    {
        if (appraisal.PossibleGain > 0)
            return appraisal.ValueAtBest < Cutoff;
        return appraisal.Value < BestValue - LeadWorthChecking * Scale;
    }

    private void Keep(ReadOnlySpan<int> feeds, Appraisal appraisal)
    {
        var transfers = 0;
        foreach (var feed in feeds)
            transfers += feed;

        var pair = (feeds.Length, transfers);
        var bestValueOfPair = bestOfPair.GetValueOrDefault(pair)?.Value ?? double.PositiveInfinity;
        if (appraisal.Value < bestValueOfPair)
            bestOfPair[pair] = new Candidate([.. feeds], appraisal);

        if (appraisal.Value < BestValue)
        {
            var fixedCostPerCycle = objective.FixedCost(feeds.Length, transfers);
            var fixedCostPerYear = fixedCostPerCycle * grid[appraisal.Node].Frequency / transfers;
            BestValue = appraisal.Value;
            Scale = fixedCostPerYear + ShareOfValueInScale * Math.Abs(appraisal.Value);
        }

        if (appraisal.Value <= Cutoff && double.IsFinite(appraisal.Value))
            onceFinalists.Add(new Candidate([.. feeds], appraisal));
    }
}
