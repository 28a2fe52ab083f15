namespace ResearchKit;

/// <summary>
/// Runs the stages of the search for the best plan that ships when needed, in which a vendor holds each shipment until
/// the buyer's warehouse is empty. Such a plan is the size q of a transfer from warehouse to display, and the feeds of
/// its m shipments: how many of the n transfers each supplies. Its value is its yearly cost, or minus its profit.
/// </summary>
/// <remarks>
/// <para>
/// Feeds are proposed within the box, the allowed ranges of m and n. A small box goes to the <see cref="FullSearch"/>.
/// In a larger one a <see cref="CandidatePool"/> appraises each set, which is to estimate its best q and value on a
/// grid of q with 1% steps. Stages 1 to 3 propose feeds of two regular shapes, level and steep, and stages 4 and 5
/// alter the best of those, at random (annealing) and then greedily (descent). Stage 6, the <see cref="FinalRound"/>,
/// finds the exact q of the sets near the best value. Stage 7 tries the box's smallest plans in full.
/// </para>
/// <para>docs/feed-search.md has the method, and how often it misses. An instance serves one solve.</para>
/// </remarks>
internal sealed class WhenNeededSearch
{
    /// <summary>Any seed would do. A fixed one makes every solve of a scenario give the same plan.</summary>
    private const int AnnealingSeed = 1;

    /// <summary>
    /// A box with a larger m or n than these, which are the default limits, is never tried in full. That spares
    /// counting the sets of feeds in a huge box. The price is that a narrow box with few sets, such as m ≤ 2 with
    /// n ≤ 150, goes through the stages.
    /// </summary>
    private const int MostShipmentsInFull = 10, MostTransfersInFull = 100;

    /// <summary>
    /// Whatever the box, its plans up to this m and n are tried in full. They have 162 sets of feeds, and a larger
    /// corner would slow every solve.
    /// </summary>
    private const int CornerShipments = 4, CornerTransfers = 8;

    /// <summary>How many of the best regions of (m, n) start a descent. One far behind can still win.</summary>
    private const int RegionsToDescendIn = 12;

    /// <summary>Where the shapes' and the annealing's parts of the progress bar end. They are rough.</summary>
    private const double ProgressAfterShapes = 0.5, ProgressAfterAnnealing = 0.75;

    /// <summary>
    /// For stages 4 and 5; <see cref="Effort"/>, below, explains each number. Stages 1 to 3 usually come
    /// close, so a little finishes the job.
    /// </summary>
    private static readonly Effort UsualEffort = new(Walks: 2, StepsPerWalk: 1500, Heat: 0.003, Descents: 5);

    /// <summary>
    /// With a limit on the vendor's stock the best feeds are often neither level nor steep, and are harder to find.
    /// </summary>
    private static readonly Effort VendorCapacityEffort = new(Walks: 8, StepsPerWalk: 4000, Heat: 0.01, Descents: 30);

    private readonly Scenario scenario;
    private readonly SearchBox box;
    private readonly CancellationToken cancellation;
    private readonly SizeGrid grid;
    private readonly CandidatePool pool;
    private readonly CheckedPlans plans;

    /// <summary>The search of the plain model.</summary>
    public WhenNeededSearch(Scenario scenario, SearchBox box, CancellationToken cancellation)
        : this(
            scenario, box, new SizeGrid(scenario), sizer: null,
            new CheckedPlans(plan => ExactModel.IsFeasible(scenario, plan)), cancellation)
    {
    }

    public WhenNeededSearch(
        Scenario scenario, SearchBox box, SizeGrid grid, IFeedSizer? sizer, CheckedPlans plans,
        CancellationToken cancellation)
    {
        this.scenario = scenario;
        this.box = box;
        this.grid = grid;
        this.plans = plans;
        this.cancellation = cancellation;
        pool = new CandidatePool(scenario, sizer ?? new FeedSizer(scenario, grid, box.MaxShipments), grid, cancellation);
    }

    /// <summary>
    /// A box with no more sets of feeds than this is tried in full. A higher limit spares more boxes the stages, which
    /// can miss the best, and costs a scan of q for each set. Tests set it to 0, to try the stages on a small box.
    /// </summary>
    public int MostFeedSetsInFull { get; init; } = 20_000;

    /// <summary>The smallest plans of the box. There are none if its minima lie beyond them.</summary>
    private SearchBox Corner => box with
    {
        MaxShipments = Math.Min(box.MaxShipments, CornerShipments),
        MaxTransfers = Math.Min(box.MaxTransfers, CornerTransfers),
    };

    /// <summary>The best plan found and those within one part in 10⁹ of it; none if it met no feasible feeds.</summary>
    public BestPlans Run(IProgress<double>? progress)
    {
        var inFull = new FullSearch(pool.Sizer, plans, cancellation);
        if (CanTryInFull())
        {
            inFull.Run(box);
        }
        else
        {
            SearchInStages(progress);
            new FinalRound(scenario, box, grid, pool, plans, cancellation).Run(); // Stage 6
            inFull.Run(Corner); // Stage 7
        }
        progress?.Report(1);
        return plans.Best;
    }

    private bool CanTryInFull()
    {
        if (box.MaxShipments > MostShipmentsInFull || box.MaxTransfers > MostTransfersInFull)
            return false;
        return FullSearch.CountFeedSets(box) <= MostFeedSetsInFull;
    }

    /// <summary>Stages 1 to 5. Each starts from the best that those before it have put in the pool.</summary>
    private void SearchInStages(IProgress<double>? progress)
    {
        var shapes = new ShapeSearch(scenario, box, grid, pool);
        shapes.Survey(shareDone => progress?.Report(ProgressAfterShapes * shareDone)); // Stage 1
        shapes.FillInAroundBest(); // Stage 2
        shapes.VarySizeOfBest(); // Stage 3

        var effort = scenario.VendorCapacity is null ? UsualEffort : VendorCapacityEffort;
        Anneal(effort, progress);
        Descend(effort, progress);
    }

    /// <summary>Stage 4: a random walk from the best feeds of each of the few best pairs (m, n).</summary>
    private void Anneal(Effort effort, IProgress<double>? progress)
    {
        var annealer = new Annealer(box, pool, AnnealingSeed);
        foreach (var (index, start) in pool.BestOfPairs(effort.Walks).Index())
        {
            annealer.Walk(start, effort.StepsPerWalk, effort.Heat);
            var sinceShapes = (ProgressAfterAnnealing - ProgressAfterShapes) * (index + 1) / effort.Walks;
            progress?.Report(ProgressAfterShapes + sinceShapes);
        }
    }

    /// <summary>Stage 5: from the best pairs and regions, the best change of feeds, until none is better.</summary>
    private void Descend(Effort effort, IProgress<double>? progress)
    {
        var descent = new SteepestDescent(box, pool);
        Candidate[] starts = [.. pool.BestOfPairs(effort.Descents).Union(pool.BestOfRegions(RegionsToDescendIn))];
        foreach (var (index, start) in starts.Index())
        {
            descent.DescendFrom(start);
            var sinceAnnealing = (1 - ProgressAfterAnnealing) * (index + 1) / starts.Length;
            progress?.Report(ProgressAfterAnnealing + sinceAnnealing);
        }
    }

    /// <summary>How hard stages 4 and 5 work. Each number was tuned, and trades time against missed plans.</summary>
    /// <param name="Walks">How many of the best pairs (m, n) start a walk of annealing.</param>
    /// <param name="StepsPerWalk">The length of a walk.</param>
    /// <param name="Heat">
    /// A walk's first temperature, as a share of the fixed cost a year of the pool's best plan (stage 4). A hotter walk
    /// leaves a local minimum more readily, and spends more of its steps among poor plans.
    /// </param>
    /// <param name="Descents">How many of the best pairs start a descent: the cheapest way to miss less.</param>
    private sealed record Effort(int Walks, int StepsPerWalk, double Heat, int Descents);
}
