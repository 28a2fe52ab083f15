namespace ResearchKit;

/// <summary>
/// Branch and bound over m, n and λ for the exact model: dismiss a region by its <see cref="LowerBound"/>, or else
/// halve it, down to one (m, n) for the <see cref="SizeSearch"/> [docs/method.md, "Shipping when made"]. An instance
/// serves one solve and shares nothing. The width of a range of λ is the logarithm of the ratio of its ends.
/// </summary>
internal sealed class WhenMadeSearch
{
    /// <summary>
    /// A range of λ is left alone unless it could beat the best plan by this share. A smaller gap finds a closer λ, and
    /// takes more halvings for every (m, n) that is near the best.
    /// </summary>
    private const double WideGap = 1e-5;

    /// <summary>The gap for the best (m, n) alone, where more halvings cost little.</summary>
    private const double FinalGap = 1e-7;

    /// <summary>
    /// A range of λ this wide is halved before the range of m is. Tuned for speed: wide ranges of λ give weak bounds,
    /// and each halving repeats the work on m.
    /// </summary>
    private const double WideRatios = 0.4;

    /// <summary>
    /// The widest range of λ (22%) that is judged by its ends. A wider one would save halvings, and could hide a better
    /// plan inside.
    /// </summary>
    private const double WidestJudgedByEnds = 0.2;

    /// <summary>A range of λ this narrow is not halved again, since its ends differ by little but rounding.</summary>
    private const double NarrowestRatios = 1e-12;

    /// <summary>
    /// A range of q wider than this (a factor of 256) is halved, and bounded again, before its cells are searched.
    /// Tuned for speed: it trades bounds against cells.
    /// </summary>
    private const int WideSizes = 8 * SizeGrid.StepsPerDoubling;

    /// <summary>
    /// Above this m, a range of shrinking shipments is judged by its ends, which is faster than trying each m and
    /// assumes more. The default box stops here, so it does not rely on that.
    /// </summary>
    private const int ManyShipments = 10;

    /// <summary>
    /// The share of P/α₁ from which a shipment counts as near saturation. A higher share judges more ranges of m by
    /// their ends, with less reason to trust them.
    /// </summary>
    private const double NearSaturation = 0.5;

    private readonly Scenario scenario;
    private readonly SearchBox box;
    private readonly CancellationToken cancellation;
    private readonly Limits limits;
    private readonly SizeGrid grid;
    private readonly LowerBound bound;
    private readonly SizeSearch sizes;
    private readonly BestPlans bestPlans = new();

    public WhenMadeSearch(Scenario scenario, SearchBox box, CancellationToken cancellation)
    {
        this.scenario = scenario;
        this.box = box;
        this.cancellation = cancellation;
        limits = new Limits(scenario);
        grid = new SizeGrid(scenario);
        var objective = new Objective(scenario);
        bound = new LowerBound(scenario, objective, limits, grid);
        var evaluator = new TrialEvaluator(scenario, objective, limits, box.MaxShipments);
        sizes = new SizeSearch(grid, evaluator, box.MaxShipments);
    }

    public BestPlans Run(ShipmentRatio ratio, IProgress<double>? progress)
    {
        var passes = SearchOrder.Passes(ratio, box);
        var regions = passes.Count * (box.MaxTransfers - box.MinTransfers + 1);
        var done = 0;
        foreach (var pass in passes)
        {
            foreach (var n in SearchOrder.Transfers(box))
            {
                Explore(new Region(n, pass.MinShipments, box.MaxShipments, pass.MinRatio, pass.MaxRatio), WideGap);
                done++;
                progress?.Report((double)done / regions);
            }
        }
        RefineBestRatio(passes);
        return bestPlans;
    }

    private void RefineBestRatio(List<RatioPass> passes)
    {
        if (bestPlans.Incumbent is not { Shipments: > 1 } best)
            return;
        foreach (var pass in passes.FindAll(pass => pass.MinRatio < pass.MaxRatio))
            Explore(new Region(best.Transfers, best.Shipments, best.Shipments, pass.MinRatio, pass.MaxRatio), FinalGap);
    }

    private void Explore(Region whole, double gap)
    {
        cancellation.ThrowIfCancellationRequested();
        var spansRatios = whole.MinRatio < whole.MaxRatio;
        var cutoff = spansRatios ? ValueWorthRefining(gap) : bestPlans.Cutoff;
        if (bound.Narrow(whole, cutoff) is not { } region)
            return;
        if (!spansRatios && EndsSpeakForShipments(region) && sizes.Best(region, cutoff) is null)
            return;

        if (region.MinShipments < region.MaxShipments && region.RatioWidth < WideRatios)
            SplitShipments(region, gap);
        else if (spansRatios)
            SplitRatios(region, gap);
        else if (HasWideSizes(region))
            SplitSizes(region, gap);
        else
            KeepBestSize(region, cutoff);
    }

    /// <summary>The value that a range of λ must be able to reach: the best so far, less the gap.</summary>
    private double ValueWorthRefining(double gap)
    {
        var best = bestPlans.Best;
        return double.IsFinite(best) ? best - gap * Math.Abs(best) : best;
    }

    private void SplitShipments(Region region, double gap)
    {
        // Each further shrinking shipment matters less than the last, so a long range is split at its geometric mean.
        var middle = region is { MaxRatio: < 1, MaxShipments: > ManyShipments }
            ? (int)Math.Sqrt(region.MinShipments * region.MaxShipments)
            : (region.MinShipments + region.MaxShipments) / 2;
        var lower = region with { MaxShipments = middle };
        var upper = region with { MinShipments = middle + 1 };
        ExploreBoth(lower, upper, upperFirst: bestPlans.Incumbent?.Shipments > middle, gap);
    }

    private void SplitRatios(Region region, double gap)
    {
        var middle = region.MiddleRatio;
        if (region.MinShipments == region.MaxShipments && EndsSpeakForRatios(region))
        {
            if (sizes.Best(region, ValueWorthRefining(gap)) is null)
                return;
            KeepBestSize(region with { MinRatio = middle, MaxRatio = middle }, bestPlans.Best);
            if (region.RatioWidth < NarrowestRatios)
                return;
        }
        var lower = region with { MaxRatio = middle };
        var upper = region with { MinRatio = middle };
        ExploreBoth(lower, upper, upperFirst: bestPlans.Incumbent?.Ratio > middle, gap);
    }

    private void SplitSizes(Region region, double gap)
    {
        var middle = (region.FirstSize + region.LastSize) / 2;
        var lower = region with { LastSize = middle };
        var upper = region with { FirstSize = middle };
        // Until a plan is known, no small size can be dismissed. A large one gives that plan soonest.
        ExploreBoth(lower, upper, upperFirst: true, gap);
    }

    private void ExploreBoth(Region lower, Region upper, bool upperFirst, double gap)
    {
        Explore(upperFirst ? upper : lower, gap);
        Explore(upperFirst ? lower : upper, gap);
    }

    private static bool HasWideSizes(in Region region) => region.LastSize - region.FirstSize > WideSizes;

    /// <summary>
    /// Whether a range of m can be judged by its two ends: so it can when the last of many shrinking shipments carry
    /// next to nothing, unless the vendor is near saturation, where fewer shipments can come later.
    /// </summary>
    private bool EndsSpeakForShipments(in Region region)
    {
        var hasManyShrinking = region is { MaxRatio: < 1, MinShipments: > ManyShipments };
        var hasInside = region.MaxShipments - region.MinShipments >= 2;
        if (!hasManyShrinking || !hasInside || HasWideSizes(region))
            return false;

        // No run is larger than the stock that would feed every transfer of the largest q from time 0.
        var top = grid[region.LastSize];
        var largestRun = top.Refill.Size * (region.Transfers + top.DecayPerInterval * top.Waiting(region.Transfers));
        var largestShipment = largestRun * RunShape.Of(region.MinShipments, region.MinRatio).Largest;
        return scenario.VendorDecay * largestShipment < NearSaturation * scenario.ProductionRate;
    }

    /// <summary>
    /// Whether a range of λ is narrow beside the scale on which the shipments' shares change. That scale is 1/m near
    /// λ = 1 and |ln λ| away from it. The factors of 2 were tuned, and trade as <see cref="WidestJudgedByEnds"/> does.
    /// </summary>
    private static bool EndsSpeakForRatios(in Region region)
    {
        var nearOne = 2.0 / region.MaxShipments;
        var awayFromOne = Math.Abs(Math.Log(region.MiddleRatio)) / 2;
        return region.RatioWidth < Math.Min(WidestJudgedByEnds, Math.Max(nearOne, awayFromOne));
    }

    /// <summary>Keeps the best plan of a region with one m and one λ, if its value is at most the cutoff.</summary>
    private void KeepBestSize(in Region region, double cutoff)
    {
        if (sizes.Best(region, cutoff) is not { } best)
            return;
        var size = Math.Min(best.Size, limits.Transfer);
        var plan = new Plan(region.MinShipments, region.Transfers, size, region.MinRatio);
        Result.RequireFinite(best.Value);
        // The model has the last word on every plan that is kept.
        if (ExactModel.IsFeasible(scenario, plan))
            bestPlans.Add(plan, best.Value);
    }
}
