namespace ResearchKit;

/// <summary>What is left of a patch, and the λ and the length at which its value looks least.</summary>
internal readonly record struct Trimmed(Patch Patch, double BestRatio, double BestLength);

/// <summary>
/// Cuts from a patch the plans that are too dear or break a rule. It tries nine plans, and lays a <see cref="Plane"/>
/// under the value and under each window's ends, so that every cut is a straight line. What it leaves in doubt shrinks
/// with the square of the patch's size [docs/method.md, "A free ratio"].
/// </summary>
internal sealed class PatchTrimmer(IPlanEvaluator evaluator, Objective objective)
{
    /// <summary>Tuned for speed: a higher share cuts more often, and leaves fewer ranges of m to be halved.</summary>
    private const double ShareWorthCuttingAgain = 0.75;

    private readonly TrialPlan[] trials = [.. Plane.Places.Select(_ => new TrialPlan())];
    private readonly Polygon kept = new();

    /// <summary>
    /// Under the logarithm of the value, which bends less than the value: its terms each grow like a power.
    /// </summary>
    private Plane logValue;

    /// <summary>The least patch around the plans that might be feasible at or below the cutoff; null if none.</summary>
    public Trimmed? Trim(in Patch patch, double cutoff)
    {
        Cut([patch.FamilyAt(-1), patch.FamilyAt(0), patch.FamilyAt(1)], patch.Lengths, cutoff);
        if (kept.IsEmpty)
            return null;
        var best = kept.Lowest(logValue);
        var (low, high) = kept.Extent();
        return new Trimmed(patch.Part(low, high), patch.FamilyAt(best.X).Ratio, patch.Lengths.At(best.Y));
    }

    /// <summary>
    /// Whether a plan of these three families, or of one between them, might be feasible at or below the cutoff. Their
    /// m may differ, if it does not fall from the first to the last.
    /// </summary>
    public bool IsPromising(ReadOnlySpan<PlanFamily> families, LogRange lengths, double cutoff)
    {
        Cut(families, lengths, cutoff);
        if (kept.IsEmpty)
            return false;

        // A shorter range has closer planes, so it is worth cutting again while the cuts take much.
        var (low, high) = kept.Extent();
        var hasShrunk = (high.Y - low.Y) / 2 < ShareWorthCuttingAgain && lengths.Width > LogRange.Rounding;
        return !hasShrunk || IsPromising(families, new(lengths.At(low.Y), lengths.At(high.Y)), cutoff);
    }

    private void Cut(ReadOnlySpan<PlanFamily> families, LogRange lengths, double cutoff)
    {
        var least = cutoff;
        for (var sample = 0; sample < Plane.Samples; sample++)
        {
            var place = Plane.Places[sample];
            var family = families[(int)place.X + 1];
            var value = evaluator.Evaluate(family, lengths.At(place.Y), trials[sample], families[0].Shipments);
            least = Math.Min(least, value);
        }

        // An infeasible plan, or one with a rebate, can lie under the objective's floor.
        var floor = Math.Min(objective.Floor, 2 * least);
        Span<double> logValues = stackalloc double[Plane.Samples];
        for (var sample = 0; sample < Plane.Samples; sample++)
            logValues[sample] = Math.Log(trials[sample].Value - floor);
        logValue = Plane.Under(logValues);

        kept.CoverPatch();
        if (Array.TrueForAll(trials, trial => trial.IsTooLong))
            kept.Clear();
        if (Array.Exists(trials, trial => trial.HasOverflowed))
            return;
        kept.KeepAtMost(logValue, Math.Log(cutoff - floor));
        for (var rule = 0; rule < trials[0].Windows.Length && !kept.IsEmpty; rule++)
            KeepWithinWindow(rule, slack: Limits.Slack * families[0].Transfers);
    }

    private void KeepWithinWindow(int rule, double slack)
    {
        // A plane under minus a function is one over the function.
        Span<double> lows = stackalloc double[Plane.Samples];
        Span<double> negatedHighs = stackalloc double[Plane.Samples];
        Span<double> negatedRooms = stackalloc double[Plane.Samples];
        for (var sample = 0; sample < Plane.Samples; sample++)
        {
            var window = trials[sample].Windows[rule];
            lows[sample] = window.Low;
            negatedHighs[sample] = -window.High;
            negatedRooms[sample] = -window.Room;
        }

        kept.KeepAtMost(Plane.Under(negatedRooms), slack);
        if (kept.IsEmpty || trials[0].Windows[rule].IsPlain)
            return;

        // Whichever whole number the window holds, it lies between these two.
        var low = Plane.Under(lows);
        var negatedHigh = Plane.Under(negatedHighs);
        var leastWhole = Math.Ceiling(low.At(kept.Lowest(low)) - slack);
        var greatestWhole = Math.Floor(slack - negatedHigh.At(kept.Lowest(negatedHigh)));
        kept.KeepAtMost(low, greatestWhole + slack);
        kept.KeepAtMost(negatedHigh, slack - leastWhole);
    }
}
