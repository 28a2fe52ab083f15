namespace ResearchKit;

/// <summary>
/// Finds the best plan of a <see cref="CustomModel"/> with the searches of the plain one, less their lower bound, which
/// holds only for its laws [docs/own-model.md, "How it searches"]. An instance serves one solve.
/// </summary>
internal sealed class CustomSearch
{
    /// <summary>
    /// The shares of the best value by which a plan must promise to beat it: at one λ, and over a range.
    /// </summary>
    private const double GivenRatioGap = 1e-7, FreeRatioGap = 1e-5;

    /// <summary>A best q within this factor of an end of the grid would go on beyond it.</summary>
    private const double EndOfGrid = 4;

    /// <summary>If a q this many times smaller is no worse, the best q is none at all.</summary>
    private const double FarSmaller = 1e6;

    private readonly CustomModel model;
    private readonly SearchBox box;
    private readonly CancellationToken cancellation;
    private readonly NearestMiss nearestMiss = new();
    private readonly BestPlans bestPlans = new();
    private readonly FamilySolver solver;
    private readonly SizeRanges ranges;
    private readonly Finalists finalists;
    private readonly PatchTrimmer trimmer;

    public CustomSearch(CustomModel model, SearchBox box, CancellationToken cancellation)
    {
        this.model = model;
        this.box = box;
        this.cancellation = cancellation;
        var limits = new Limits(model.Scenario);
        if (limits.Transfer <= 0 || limits.Shipment == 0)
            throw new NoPlanException(Obstacles.BeforeSearch(model.Scenario, box)!);

        solver = new FamilySolver(model, DisplayTable.For(model, isExact: false), box.MaxShipments, nearestMiss);
        ranges = new SizeRanges(model, solver);
        finalists = new Finalists(model, box.MaxShipments, nearestMiss);
        trimmer = new PatchTrimmer(solver.Evaluator, new Objective(model.Scenario));
    }

    public Result WhenMade(ShipmentRatio ratio, IProgress<double>? progress)
    {
        var rows = SearchOrder.Passes(ratio, box).SelectMany(pass => SearchOrder.Transfers(box).Select(n => (pass, n)));
        var count = rows.Count();
        foreach (var (index, (pass, n)) in rows.Index())
        {
            for (var m = pass.MinShipments; m <= box.MaxShipments; m++)
            {
                cancellation.ThrowIfCancellationRequested();
                var region = new Region(n, m, m, pass.MinRatio, pass.MaxRatio);
                if (pass.MinRatio < pass.MaxRatio)
                    SearchRatios(region);
                else
                    SearchSizes(region.First);
            }
            progress?.Report((index + 1.0) / count);
        }

        // One shipment has no ratio to speak of.
        var plan = Winner();
        if (ratio.IsOptimal && plan.Shipments == 1)
            plan = plan with { Ratio = 1 };
        return FlatMinimum.Settle(plan, model.Evaluate).FoundIn(box, ratio.IsOptimal);
    }

    public Result WhenNeeded(IProgress<double>? progress)
    {
        var sizer = new CustomFeedSizer(model.Scenario, solver, ranges, finalists, box.MaxShipments);
        if (PlainBest() is { } plain)
        {
            // The search for feeds can miss, so the plain model's winner is not left to chance.
            sizer.BestBelow([.. plain.Feeds!], double.PositiveInfinity);
            if (finalists.Feasible(plain) is { } result)
                bestPlans.Add(plain, result.Value);
        }
        var plans = new CheckedPlans(isFeasible: _ => true);
        new WhenNeededSearch(model.Scenario, box, solver.Evaluator.Grid, sizer, plans, cancellation).Run(progress);
        return FlatMinimum.Settle(Winner(), model.Evaluate).FoundIn(box, ratioIsFree: false);
    }

    private void SearchSizes(PlanFamily family)
    {
        double Cutoff() => finalists.BetterBy(-ExactModel.Tolerance);
        foreach (var (first, last) in ranges.Of(family, Cutoff))
            finalists.Add(family, solver.Best(family, solver.LengthsOf(first, last, family), Cutoff(), GivenRatioGap));
    }

    private void SearchRatios(Region region)
    {
        Trimmed? Trim(Patch patch)
        {
            solver.LayFloor([patch.FamilyAt(-1), patch.FamilyAt(0), patch.FamilyAt(1)], patch.Lengths);
            return trimmer.Trim(patch, finalists.BetterBy(FreeRatioGap));
        }

        void Solve(PlanFamily family, LogRange lengths) =>
            finalists.Add(family, solver.Best(family, lengths, finalists.BetterBy(0), FreeRatioGap));

        foreach (var (first, last) in ranges.Of(region.Middle, () => finalists.BetterBy(FreeRatioGap)))
        {
            var lengths = solver.LengthsOf(first, last, region.First, region.Middle, region.Last);
            var decay = model.Scenario.VendorDecay;
            var patch = new Patch(region.MinShipments, region.Transfers, region.Ratios, lengths, decay);
            new PatchSearch(Trim, Solve, cancellation).Explore(patch);
        }
    }

    private Plan? PlainBest()
    {
        try
        {
            return Optimizer.SolveWith(Dispatch.WhenNeeded, model.Scenario, box: box).Plan;
        }
        catch (NoPlanException)
        {
            return null;
        }
    }

    /// <summary>The best plan, or the reason why there is none.</summary>
    private Plan Winner()
    {
        finalists.SettleInto(bestPlans, cancellation);
        if (bestPlans.Winner is not { } plan)
            throw new NoPlanException(nearestMiss.Explain(model));
        if (plan.TransferSize * EndOfGrid > 1 / SizeGrid.Smallest)
            throw new NoPlanException("No best plan: the larger the transfer the better, without end.");
        if (finalists.Feasible(plan with { TransferSize = plan.TransferSize / FarSmaller })?.Value <= bestPlans.Cutoff)
            throw new NoPlanException("No best plan: the smaller the transfer the better, down to zero.");
        return plan;
    }
}
