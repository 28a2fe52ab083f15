namespace ResearchKit;

/// <summary>
/// Finds the best q of some feeds over the whole grid, however many minima and feasible ranges there are. It halves the
/// range of q, drops each part that a bound rules out, and hands the cells that are left to a
/// <see cref="SizeRefiner"/>. See "The best q for given feeds" in docs/feed-search.md.
/// </summary>
internal sealed class SizeScan(int[] feeds, FeedEvaluator evaluator, SizeGrid grid)
{
    /// <summary>Cells are 9% wide. Wider ones would be fewer, and more likely to hide a second turn.</summary>
    private const int NodesPerCell = SizeGrid.StepsPerDoubling / 8;

    private readonly SizeRefiner refiner = new(feeds, evaluator, grid);

    /// <summary>The best q, or <see cref="SizedValue.None"/> if none has a value below the one given.</summary>
    public SizedValue BestBelow(double toBeat) => BestBetween(0, SizeGrid.Last, StockCostFrom(0), toBeat);

    private SizedValue BestBetween(int low, int high, double leastStockCost, double toBeat)
    {
        var bound = leastStockCost + evaluator.LeastOtherValue(feeds, grid[low], grid[high]);
        if (bound >= toBeat)
            return SizedValue.None;
        if (high - low <= NodesPerCell)
        {
            var bestOfCell = refiner.BestBetween(low, high);
            return bestOfCell.Value < toBeat ? bestOfCell : SizedValue.None;
        }

        var middle = (low + high) / 2;
        var lower = BestBetween(low, middle, leastStockCost, toBeat);
        var upper = BestBetween(middle, high, StockCostFrom(middle), Math.Min(toBeat, lower.Value));
        return SizedValue.Better(lower, upper);
    }

    private double StockCostFrom(int node) => evaluator.LeastStockCostFrom(feeds, grid[node].Refill);
}
