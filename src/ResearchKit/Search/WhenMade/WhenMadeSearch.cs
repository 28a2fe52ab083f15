namespace ResearchKit;

/// <summary>
/// Branch and bound over m, n and λ for the exact model: dismiss a region by its <see cref="LowerBound"/>, or else
/// halve it. What is left of one (m, n) goes to the <see cref="SizeSearch"/> if λ is given, and otherwise to the
/// <see cref="PatchSearch"/> [docs/method.md]. An instance serves one solve and shares nothing.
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
    /// A range of ln λ wider than this is halved, and bounded again, before the range of m is. Tuned for speed: a
    /// narrower one has tighter bounds, and leaves more patches where the bound dismisses nothing.
    /// </summary>
    private const double WideRatios = 0.35;

    /// <summary>
    /// Until a plan is known, a range of q wider than this (a factor of 4) is halved, so that the first plan found can
    /// dismiss most of the rest. Tuned for speed.
    /// </summary>
    private const int WideSizes = 2 * SizeGrid.StepsPerDoubling;

    /// <summary>
    /// Above this m, a range of shrinking shipments is judged by samples, which is faster than trying each m and
    /// assumes more. The default box stops here, so it does not rely on that.
    /// </summary>
    private const int ManyShipments = 10;

    private readonly double vendorDecay;
    private readonly SearchBox box;
    private readonly CancellationToken cancellation;
    private readonly LowerBound bound;
    private readonly RunLengths lengths;
    private readonly Lazy<PatchTrimmer> trimmer;
    private readonly BestPlans bestPlans = new();
    private readonly SizeSearch sizes;
    private readonly PlanKeeper keeper;

    public WhenMadeSearch(Scenario scenario, SearchBox box, CancellationToken cancellation)
    {
        vendorDecay = scenario.VendorDecay;
        this.box = box;
        this.cancellation = cancellation;
        var limits = new Limits(scenario);
        var grid = new SizeGrid(scenario);
        var objective = new Objective(scenario);
        var evaluator = new TrialEvaluator(scenario, objective, limits, grid, box.MaxShipments);
        bound = new LowerBound(scenario, objective, limits, grid);
        lengths = new RunLengths(scenario, limits, grid, box.MaxShipments);
        sizes = new SizeSearch(evaluator);
        keeper = new PlanKeeper(scenario, limits, sizes, bestPlans);
        trimmer = new(() => new PatchTrimmer(evaluator, objective));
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
        Region Over(double least, double most) => new(best.Transfers, best.Shipments, best.Shipments, least, most);
        var ranges = passes.FindAll(pass => pass.MinRatio < pass.MaxRatio);
        if (ranges is [])
            return;
        foreach (var pass in ranges)
            Explore(Over(pass.MinRatio, pass.MaxRatio), FinalGap);

        var lowest = FlatRatio.LowestNear(bestPlans.Incumbent.Ratio, ratio => NearlyBestValue(Over(ratio, ratio)));
        if (lowest is { } found && found >= box.MinRatio && found <= box.MaxRatio)
            Explore(Over(found, found), FinalGap);
    }

    /// <summary>The least value of one (m, n, λ), or NaN if that is worse than the best by over the wide gap.</summary>
    private double NearlyBestValue(Region whole)
    {
        var cutoff = bestPlans.BetterBy(-WideGap);
        if (bound.Narrow(whole, cutoff) is not { } region)
            return double.NaN;
        return sizes.Best(region.First, lengths.Of(region, region.First), cutoff)?.Value ?? double.NaN;
    }

    private void Explore(Region whole, double gap)
    {
        cancellation.ThrowIfCancellationRequested();
        var spansRatios = whole.MinRatio < whole.MaxRatio;
        var cutoff = spansRatios ? bestPlans.BetterBy(gap) : bestPlans.Cutoff;
        if (bound.Narrow(whole, cutoff) is not { } region)
            return;
        if (!spansRatios && HasManyShrinking(region) && !SamplesArePromising(region, cutoff))
            return;

        if (spansRatios && region.Ratios.Width > WideRatios)
            SplitRatios(region, gap);
        else if (region.MinShipments < region.MaxShipments)
            SplitShipments(region, gap);
        else if (spansRatios)
            SearchPatch(region, gap);
        else if (bestPlans.Incumbent is null && region.LastSize - region.FirstSize > WideSizes)
            SplitSizes(region, gap);
        else
            keeper.KeepBest(region.First, lengths.Of(region, region.First), cutoff);
    }

    /// <summary>
    /// The last of many shrinking shipments carry next to nothing. So neighbouring m cost too nearly alike for the
    /// bound to tell them apart, and a few can speak for a range.
    /// </summary>
    private static bool HasManyShrinking(in Region region) =>
        region is { MaxRatio: < 1, MinShipments: > ManyShipments } && region.MaxShipments - region.MinShipments > 2;

    private bool SamplesArePromising(in Region region, double cutoff)
    {
        // The plans change evenly with λ^m, which is about the share of the run that further shipments would carry.
        var ratio = region.MinRatio;
        var further = region.MaxShipments - region.MinShipments;
        var halfway = (int)Math.Round(Math.Log((1 + Math.Pow(ratio, further)) / 2, ratio));
        var middle = region.First with { Shipments = region.MinShipments + halfway };
        ReadOnlySpan<PlanFamily> families = [region.First, middle, region.Last];
        var range = lengths.Of(region, region.First, region.Last);
        return range.Width > Patch.LongestSide || trimmer.Value.IsPromising(families, range, cutoff);
    }

    private void SearchPatch(in Region region, double gap)
    {
        var range = lengths.Of(region, region.First, region.Middle, region.Last);
        var search = new PatchSearch(
            trim: patch => trimmer.Value.Trim(patch, bestPlans.BetterBy(gap)),
            solve: (family, within) => keeper.KeepBest(family, within, bestPlans.Best),
            cancellation);
        search.Explore(new Patch(region.MinShipments, region.Transfers, region.Ratios, range, vendorDecay));
    }

    private void SplitShipments(Region region, double gap)
    {
        // Each further shrinking shipment matters less than the last, so a long range is split at its geometric mean.
        var middle = region is { MaxRatio: < 1, MaxShipments: > ManyShipments }
            ? region.Middle.Shipments
            : (region.MinShipments + region.MaxShipments) / 2;
        var lower = region with { MaxShipments = middle };
        var upper = region with { MinShipments = middle + 1 };
        ExploreBoth(lower, upper, upperFirst: bestPlans.Incumbent?.Shipments > middle, gap);
    }

    private void SplitRatios(Region region, double gap)
    {
        var middle = region.Ratios.Middle;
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
}
