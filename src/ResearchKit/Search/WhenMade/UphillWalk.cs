namespace ResearchKit;

/// <summary>A plan of some family: its run's length, its transfer size and its value.</summary>
internal readonly record struct SizeAndValue(double Length, double Size, double Value);

/// <summary>
/// Finds the first feasible plan on the way from one plan to another, along which the value rises. It goes to the end
/// of one breach after another, so it lands on feasible intervals too narrow for any grid [docs/method.md, step 3].
/// </summary>
internal sealed class UphillWalk(IPlanEvaluator evaluator)
{
    /// <summary>
    /// How closely the end of a breach is found. It is far inside <see cref="Limits.Slack"/>, so that the plan there
    /// counts as clear, and still some hundreds of times the rounding of a double.
    /// </summary>
    private const double Accuracy = 1e-13;

    /// <summary>A guard against a root finder that stalls. Plain halving would reach the accuracy in 44.</summary>
    private const int MostSteps = 100;

    private readonly TrialPlan scratch = new();
    private readonly SizeRootFinder<ClearanceOfBreach> rootFinder = new(Accuracy, MostSteps);

    /// <summary>The first feasible plan, or null if the value passes the cutoff or the way ends before one.</summary>
    public SizeAndValue? FirstFeasible(in PlanFamily family, TrialPlan start, TrialPlan end, double cutoff)
    {
        var here = start;
        while (here.Value <= cutoff)
        {
            if (here.LongestBreach(end) is not { } breach)
                return new SizeAndValue(here.Length, here.Size, here.Value);
            if (!end.Clears(breach))
                return null;

            var way = new Bracket(here.Length, end.Length, here.Clearance(breach), end.Clearance(breach));
            var length = EndOfBreach(family, breach, way, cutoff);
            var hasReachedEnd = (way.End - length) * (way.End - way.Start) <= 0;
            if (hasReachedEnd)
            {
                here = end;
            }
            else
            {
                evaluator.Evaluate(family, length, scratch);
                here = scratch;
            }
        }
        return null;
    }

    private double EndOfBreach(in PlanFamily family, Breach breach, in Bracket way, double cutoff)
    {
        // An end that is clear only within the slack has no root before it.
        var length = way.AtEnd > 0
            ? rootFinder.Find(new ClearanceOfBreach(evaluator, family, breach, cutoff, scratch), way)
            : way.End;

        // Where a window moves so fast that no representable length clears it exactly, step over.
        if (length == way.Start)
            length += Math.CopySign(Accuracy * length, way.End - length);
        return length;
    }

    private readonly struct ClearanceOfBreach(
        IPlanEvaluator evaluator, PlanFamily family, Breach breach, double cutoff, TrialPlan scratch) : ISizeFunction
    {
        public double At(double length)
        {
            evaluator.Evaluate(family, length, scratch);
            var clearance = scratch.Clearance(breach);
            // Still in breach and already too dear: the rest of the way is dearer, so a zero stops the root finder.
            return clearance < 0 && scratch.Value > cutoff ? 0 : clearance;
        }
    }
}
