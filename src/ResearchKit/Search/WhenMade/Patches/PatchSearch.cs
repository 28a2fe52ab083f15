namespace ResearchKit;

/// <summary>
/// Finds the best λ and size of one (m, n): trim a patch, solve the λ in the middle of what is left, and halve it
/// [docs/method.md, "A free ratio"].
/// </summary>
/// <param name="trim">Leaves the part of a patch that might beat the best plan so far.</param>
/// <param name="solve">Keeps the best plan of one λ, if it is the best so far.</param>
/// <param name="cancellation">Stops the search.</param>
internal sealed class PatchSearch(
    Func<Patch, Trimmed?> trim, Action<PlanFamily, LogRange> solve, CancellationToken cancellation)
{
    /// <summary>
    /// A guard against a patch that can neither be dismissed nor yield a plan, as along an edge that only rounding
    /// decides. Halving would follow such an edge for ever.
    /// </summary>
    private const int MostTrims = 5000;

    private int trims;

    /// <summary>An instance serves one patch and its parts.</summary>
    public void Explore(in Patch whole)
    {
        cancellation.ThrowIfCancellationRequested();
        if (whole.IsTooLargeToTrim)
        {
            ExploreHalves(new Trimmed(whole, whole.Ratios.Low, whole.Lengths.High));
            return;
        }
        trims++;
        if (trims > MostTrims || trim(whole) is not { } trimmed)
            return;

        var patch = trimmed.Patch;
        solve(patch.FamilyAt(0), patch.Lengths);
        if (patch.Ratios.Width > LogRange.Rounding)
            ExploreHalves(trimmed);
    }

    private void ExploreHalves(in Trimmed trimmed)
    {
        var (nearer, farther) = trimmed.Patch.Halves(trimmed.BestRatio, trimmed.BestLength);
        Explore(nearer);
        Explore(farther);
    }
}
