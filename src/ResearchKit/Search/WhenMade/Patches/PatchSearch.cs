namespace ResearchKit;

/// <summary>
/// Finds the best λ and size of one (m, n): trim a patch, solve the λ in the middle of what is left, and halve it
/// [docs/method.md, "A free ratio"].
/// </summary>
internal sealed class PatchSearch(
    PatchTrimmer trimmer, PlanKeeper keeper, BestPlans bestPlans, CancellationToken cancellation)
{
    /// <summary>
    /// A guard against a patch that can neither be dismissed nor yield a plan, as along an edge that only rounding
    /// decides. Halving would follow such an edge for ever.
    /// </summary>
    private const int MostTrims = 5000;

    private int trims;

    /// <summary>Looks for plans that beat the best so far by more than this share of its value.</summary>
    public void Run(in Patch patch, double gap)
    {
        trims = 0;
        Explore(patch, gap);
    }

    private void Explore(in Patch whole, double gap)
    {
        cancellation.ThrowIfCancellationRequested();
        if (whole.IsTooLargeToTrim)
        {
            ExploreHalves(new Trimmed(whole, whole.Ratios.Low, whole.Lengths.High), gap);
            return;
        }
        trims++;
        if (trims > MostTrims || trimmer.Trim(whole, bestPlans.BetterBy(gap)) is not { } trimmed)
            return;

        var patch = trimmed.Patch;
        keeper.KeepBest(patch.FamilyAt(0), patch.Lengths, bestPlans.Best);
        if (patch.Ratios.Width > LogRange.Rounding)
            ExploreHalves(trimmed, gap);
    }

    private void ExploreHalves(in Trimmed trimmed, double gap)
    {
        var (nearer, farther) = trimmed.Patch.Halves(trimmed.BestRatio, trimmed.BestLength);
        Explore(nearer, gap);
        Explore(farther, gap);
    }
}
