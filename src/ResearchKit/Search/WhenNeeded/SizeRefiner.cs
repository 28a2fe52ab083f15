using MathNet.Numerics.RootFinding;

namespace ResearchKit;

/// <summary>
/// Finds the best q of some feeds in a cell: a range of q so narrow that the value and the vendor's peak are each taken
/// to turn at most once in it. See "The best q for given feeds" in docs/feed-search.md.
/// </summary>
internal sealed class SizeRefiner(int[] feeds, FeedEvaluator evaluator, SizeGrid grid)
{
    /// <summary>A limit is located almost to rounding error.</summary>
    private const double RootAccuracy = 1e-14;

    /// <summary>Enough for a smooth excess. One that needs more is at a cliff, and is left to bisection.</summary>
    private const int MostRootSteps = 12;

    /// <summary>
    /// The share of q over which a slope is judged. A smaller share sees a turn more sharply, and more of the rounding
    /// error.
    /// </summary>
    private const double SlopeStep = 1e-7;

    /// <summary>The share of q within which a turn is located. At a kink the value is about as close.</summary>
    private const double TurnAccuracy = 1e-10;

    /// <summary>The best feasible q between two points of the grid.</summary>
    public SizedValue BestBetween(int lowNode, int highNode)
    {
        var low = AtNode(lowNode);
        var high = AtNode(highNode);
        if (!low.Trial.IsUnderCeiling)
            return SizedValue.None;
        if (!high.Trial.IsUnderCeiling)
            high = LastWithin(trial => trial.CeilingExcess, inside: low, outside: high);

        // The vendor's peak can dip under its capacity between ends that are both over it, and the other way round.
        var turn = (low.Trial.KeepsMendableRules, high.Trial.KeepsMendableRules) switch
        {
            (false, false) => Dip(trial => trial.MendableExcess, low, high),
            (true, true) when evaluator.HasMendableRule => Dip(trial => -trial.MendableExcess, low, high),
            _ => null,
        };
        if (turn is not { } middle)
            return BestThatKeepsRules(low, high);
        return SizedValue.Better(BestThatKeepsRules(low, middle), BestThatKeepsRules(middle, high));
    }

    /// <summary>The best q of a range under the ceiling, which crosses the vendor's capacity at most once.</summary>
    private SizedValue BestThatKeepsRules(Point low, Point high)
    {
        if (!low.Trial.KeepsMendableRules && !high.Trial.KeepsMendableRules)
            return SizedValue.None;
        if (!low.Trial.KeepsMendableRules)
            low = LastWithin(trial => trial.MendableExcess, inside: high, outside: low);
        else if (!high.Trial.KeepsMendableRules)
            high = LastWithin(trial => trial.MendableExcess, inside: low, outside: high);

        var betterEnd = SizedValue.Better(high.IfFeasible, low.IfFeasible);
        var dip = Dip(trial => trial.Value, low, high);
        return SizedValue.Better(betterEnd, dip?.IfFeasible ?? SizedValue.None);
    }

    /// <summary>The lowest point of a measure that falls away from both ends, or null if it does not.</summary>
    private Point? Dip(Func<SizeTrial, double> measure, Point low, Point high)
    {
        // Under one turn, a measure that falls away from the lower of its ends falls away from the other too.
        var step = Math.Min(SlopeStep * low.Size, (high.Size - low.Size) / 2);
        var lowIsLower = measure(low.Trial) <= measure(high.Trial);
        var lowerEnd = lowIsLower ? low : high;
        var justInside = At(lowIsLower ? low.Size + step : high.Size - step);
        var fallsInward = measure(justInside.Trial) < measure(lowerEnd.Trial);
        if (!fallsInward)
            return null;

        // There is a kink where another shipment comes to set the start.
        return At(GoldenSection.Lowest(size => measure(At(size).Trial), low.Size, high.Size, TurnAccuracy));
    }

    /// <summary>The last point within a limit, on the way from one that is within it to one that is not.</summary>
    private Point LastWithin(Func<SizeTrial, double> excess, Point inside, Point outside)
    {
        if (excess(inside.Trial) >= 0)
            return inside;
        if (SmoothRoot(excess, inside.Size, outside.Size) is { } root)
            return root;

        // As a shipment nears P/α₁ the run lengthens too abruptly for a root finder.
        while (Math.Abs(outside.Size - inside.Size) > RootAccuracy * inside.Size)
        {
            var middle = At((inside.Size + outside.Size) / 2);
            if (excess(middle.Trial) <= 0)
                inside = middle;
            else
                outside = middle;
        }
        return inside;
    }

    /// <summary>Where an excess is zero, or null if Brent's method does not soon find that.</summary>
    private Point? SmoothRoot(Func<SizeTrial, double> excess, double oneSize, double otherSize)
    {
        // Brent's accuracy is absolute, so it works on multiples of the lesser q.
        var unit = Math.Min(oneSize, otherSize);
        var greatestMultiple = Math.Max(oneSize, otherSize) / unit;
        double Excess(double multiple) => double.MinNumber(excess(At(multiple * unit).Trial), SizeTrial.FarOver);
        if (!Brent.TryFindRoot(Excess, 1, greatestMultiple, RootAccuracy, MostRootSteps, out var multipleAtRoot))
            return null;
        var root = At(multipleAtRoot * unit);
        return Math.Abs(excess(root.Trial)) <= Limits.Slack ? root : null;
    }

    private Point AtNode(int node) => At(grid[node].Refill);

    private Point At(double size) => At(grid.Above(grid[SizeGrid.NodeBelow(size)].Refill, size));

    private Point At(in Refill refill) => new(refill.Size, evaluator.Evaluate(feeds, refill));

    private readonly record struct Point(double Size, SizeTrial Trial)
    {
        public SizedValue IfFeasible => Trial.IsFeasible ? new SizedValue(Size, Trial.Value) : SizedValue.None;
    }
}
