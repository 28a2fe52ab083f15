namespace ResearchKit;

/// <summary>
/// A value that no plan can beat if its run takes half the cycle or more. Such a plan pays for its display, and loses
/// all that it makes and does not transfer. This is (N5) of docs/feed-search.md.
/// </summary>
internal static class LongRunBound
{
    /// <summary>A run that takes this share of the cycle, or more, is long.</summary>
    public const double LeastRunShare = 0.5;

    /// <summary>The bound is taken over ranges of q 41% wide. Narrower ones would be tighter, and more.</summary>
    private const int NodesPerRange = SizeGrid.StepsPerDoubling / 2;

    public static double Of(Scenario scenario, SizeGrid grid)
    {
        var objective = new Objective(scenario);
        var limits = new Limits(scenario);
        var largestSize = Math.Min(limits.Transfer, limits.Shipment);
        var least = double.PositiveInfinity;
        for (var node = 0; node < SizeGrid.Last; node += NodesPerRange)
        {
            var low = grid[node];
            var high = grid[node + NodesPerRange];
            if (low.Outflow > scenario.ProductionRate || low.Refill.Size > largestSize)
                break;

            // The mean stock and the outflow rise with q, so each term is least at one end of the range.
            var displayCost = objective.DisplayWeight * low.MeanStock;
            var bestOutflow = objective.Margin > 0 ? high.Outflow : low.Outflow;
            var earnings = objective.Margin * bestOutflow;
            var unitsLost = LeastRunShare * scenario.ProductionRate - high.Outflow;
            var costOfLoss = unitsLost > 0 ? objective.LeastCostPerUnitLost * unitsLost : 0;
            least = double.MinNumber(least, displayCost - earnings + costOfLoss);
        }
        return least;
    }
}
