namespace ResearchKit;

/// <summary>
/// Finds the best feasible plan of one (m, n, λ). The value is smooth in the run's length and only the rules jump, so
/// it goes to each local minimum of the value and takes an <see cref="UphillWalk"/> from there. It works in cells,
/// within which it takes the value to turn at most once and the ends of each window not at all [docs/method.md, step
/// 3].
/// </summary>
internal sealed class SizeSearch(IPlanEvaluator evaluator)
{
    /// <summary>A cell is at most 19% wide. Wider ones take fewer trials, and could hide a second turn.</summary>
    public const double CellFactor = 1.19;

    /// <summary>
    /// How closely a minimum is found, as a share of its cell. The value is flat there, so more steps would gain only
    /// about the square of this.
    /// </summary>
    private const double MinimumAccuracy = 1e-7;

    /// <summary>
    /// A slope is the change in value over this share of L. A shorter step loses digits to rounding, and a longer one
    /// feels the curve.
    /// </summary>
    private const double SlopeStep = 1e-5;

    /// <summary>A guard against a root finder that stalls. Plain halving would reach the accuracy in 24.</summary>
    private const int MostSteps = 60;

    private readonly TrialPlan oneEdge = new();
    private readonly TrialPlan otherEdge = new();
    private readonly TrialPlan bottom = new();
    private readonly UphillWalk walk = new(evaluator);
    private readonly SizeRootFinder<ScaledSlope> rootFinder = new(MinimumAccuracy, MostSteps);

    /// <summary>The best feasible plan with a length in this range, if its value is at most the cutoff.</summary>
    public SizeAndValue? Best(in PlanFamily family, LogRange lengths, double cutoff)
    {
        var left = oneEdge;
        var right = otherEdge;
        SizeAndValue? best = null;
        double? rightSlope = null;

        evaluator.Evaluate(family, lengths.Low, right);
        while (right.Length < lengths.High && !right.IsTooLong)
        {
            // The right edge of the last cell is the left edge of this one.
            (left, right) = (right, left);
            evaluator.Evaluate(family, Math.Min(left.Length * CellFactor, lengths.High), right);
            if (right.HasOverflowed)
                break;
            if (left.LongestBreach(right) is { } breach && !right.Clears(breach))
            {
                // One breach lasts through the whole cell.
                rightSlope = null;
                continue;
            }

            var leftSlope = rightSlope ?? Slope(evaluator, family, left.Length, left.Value);
            rightSlope = Slope(evaluator, family, right.Length, right.Value);
            best = BestInCell(family, new(left, leftSlope), new(right, rightSlope.Value), best?.Value ?? cutoff) ?? best;
        }
        return best;
    }

    private SizeAndValue? BestInCell(in PlanFamily family, Edge left, Edge right, double cutoff)
    {
        SizeAndValue? best = null;
        if (left.Slope < 0 && right.Slope > 0)
        {
            if (LeastByTangents(left, right) > cutoff)
                return null;
            evaluator.Evaluate(family, LengthAtMinimum(family, left, right), bottom);
            best = walk.FirstFeasible(family, bottom, left.Plan, cutoff);
            return walk.FirstFeasible(family, bottom, right.Plan, best?.Value ?? cutoff) ?? best;
        }

        // With no minimum inside, the value is least at an edge from which it rises into the cell.
        if (left.Slope >= 0)
            best = walk.FirstFeasible(family, left.Plan, right.Plan, cutoff);
        if (right.Slope <= 0)
            best = walk.FirstFeasible(family, right.Plan, left.Plan, best?.Value ?? cutoff) ?? best;
        return best;
    }

    /// <summary>The slope of the value just above a length at which it is known, or else just below.</summary>
    private static double Slope(IPlanEvaluator evaluator, in PlanFamily family, double length, double value)
    {
        var rise = evaluator.Evaluate(family, length * (1 + SlopeStep)) - value;
        if (!double.IsFinite(rise))
            rise = value - evaluator.Evaluate(family, length * (1 - SlopeStep));
        return rise / (length * SlopeStep);
    }

    /// <summary>Around a minimum the value is convex, so it stays above the tangent at either edge.</summary>
    private static double LeastByTangents(Edge left, Edge right)
    {
        var width = right.Plan.Length - left.Plan.Length;
        return Math.Max(left.Plan.Value + left.Slope * width, right.Plan.Value - right.Slope * width);
    }

    private double LengthAtMinimum(in PlanFamily family, Edge left, Edge right)
    {
        var scale = right.Slope - left.Slope;
        var bracket = new Bracket(left.Plan.Length, right.Plan.Length, left.Slope / scale, right.Slope / scale);
        var level = rootFinder.Find(new ScaledSlope(evaluator, family, scale), bracket);
        // A slope is taken over a step forward, so where it is zero the minimum lies half a step on.
        return Math.Min(level * (1 + SlopeStep / 2), right.Plan.Length);
    }

    /// <summary>The plan at one edge of a cell, and the slope of the value there.</summary>
    private readonly record struct Edge(TrialPlan Plan, double Slope);

    /// <summary>The slope over its change across the cell, so that no unit of money moves the root found.</summary>
    private readonly struct ScaledSlope(IPlanEvaluator evaluator, PlanFamily family, double scale) : ISizeFunction
    {
        public double At(double length) =>
            Slope(evaluator, family, length, evaluator.Evaluate(family, length)) / scale;
    }
}
