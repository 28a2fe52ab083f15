using System.Runtime.CompilerServices;

namespace ResearchKit;

/// <summary>
/// The value of one set of feeds along the grid of q, worked out only at the points that a search visits. It lives on
/// the stack, since a solve makes thousands. "The best q for given feeds" in docs/feed-search.md has more.
/// </summary>
internal ref struct SizeCurve
{
    /// <summary>A search ends among neighbouring points, so a few slots spare most repeats and clear quickly.</summary>
    private const int Slots = 8;

    private const int NoNode = -1;

    private readonly ReadOnlySpan<int> feeds;
    private readonly FeedEvaluator evaluator;
    private readonly SizeGrid grid;
    private PerSlot<int> knownNodes;
    private PerSlot<SizeTrial> knownTrials;

    public SizeCurve(ReadOnlySpan<int> feeds, FeedEvaluator evaluator, SizeGrid grid)
    {
        this.feeds = feeds;
        this.evaluator = evaluator;
        this.grid = grid;
        Span<int> nodes = knownNodes;
        nodes.Fill(NoNode);
    }

    /// <summary>What holds at every point up to the one that is sought, and not just after it.</summary>
    private enum Condition
    {
        FeasibleAndFalling,
        UnderCeiling,
    }

    public SizeTrial At(int node)
    {
        var slot = node % Slots;
        if (knownNodes[slot] != node)
        {
            knownTrials[slot] = evaluator.Evaluate(feeds, grid[node].Refill);
            knownNodes[slot] = node;
        }
        return knownTrials[slot];
    }

    /// <summary>The last point at which the run fits the cycle, and the goods the warehouse and the display.</summary>
    public int Ceiling(int startNode) => LastNodeThatIs(Condition.UnderCeiling, startNode, GridStrides.Doubling);

    /// <summary>
    /// Strides down from the ceiling to a feasible point at which the value falls, so that a minimum lies above it. It
    /// is null if the strides first reach a short run, or a minimum that is known.
    /// </summary>
    public int? LongRunDescent(int ceiling, int knownMinimum)
    {
        var node = ceiling;
        for (var stride = 1; node > knownMinimum && At(node).RunShare >= LongRunBound.LeastRunShare; stride *= 2)
        {
            if (Holds(Condition.FeasibleAndFalling, node))
                return node;
            node -= stride;
        }
        return null;
    }

    /// <summary>Reads a minimum off the grid by interpolation, which is close unless the value has a kink.</summary>
    public Appraisal MinimumFrom(int startNode, GridStrides strides)
    {
        var node = LastNodeThatIs(Condition.FeasibleAndFalling, startNode, strides);
        var here = At(node);
        var above = At(node + 1);
        if (!here.IsFeasible)
            return new Appraisal(double.PositiveInfinity, startNode);

        // As the run comes to fill the cycle, its start moves too abruptly to interpolate. The value is then taken to
        // fall by no more than it did over the last step.
        var below = At(node - 1);
        if (!double.IsFinite(above.Value) || above.ProductionExcess > Limits.Slack)
            return new Appraisal(here.Value, node, PossibleGain: below.Value - here.Value);

        // A parabola through the three points, followed no further than the rules hold [N4].
        var slope = (above.Value - below.Value) / 2;
        var bend = above.Value - 2 * here.Value + below.Value;
        var stepToLowest = bend > 0 ? -slope / bend : 1;
        var step = Math.Clamp(stepToLowest, -1, here.FeasibleShareOfWayTo(above));
        var interpolated = here.Value + step * (slope + step * bend / 2);
        return new Appraisal(double.MinNumber(here.Value, interpolated), node);
    }

    /// <summary>Strides from the start until it has passed the point, and then halves the range that is left.</summary>
    private int LastNodeThatIs(Condition condition, int startNode, GridStrides strides)
    {
        var low = 1;
        var high = SizeGrid.Last;
        var node = Math.Clamp(startNode, 1, SizeGrid.Last - 1);
        var stride = strides.First;
        var direction = 0;
        while (high - low > 1)
        {
            var holds = Holds(condition, node);
            if (holds)
                low = node;
            else
                high = node;

            if (direction == 0)
            {
                direction = holds ? 1 : -1;
            }
            else
            {
                var longest = direction > 0 ? strides.LongestUp : SizeGrid.Last;
                stride = Math.Min(2 * stride, longest);
            }

            node += direction * stride;
            if (node <= low || node >= high)
                node = (low + high) / 2;
        }
        return low;
    }

    private bool Holds(Condition condition, int node)
    {
        var here = At(node);
        if (condition == Condition.UnderCeiling)
            return here.IsUnderCeiling;
        return here.IsFeasible && here.Value < At(node - 1).Value;
    }

    [InlineArray(Slots)]
    private struct PerSlot<T>
    {
        private T first;
    }
}
