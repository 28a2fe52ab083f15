namespace ResearchKit;

/// <summary>
/// The ranges of q that are worth searching under a <see cref="CustomModel"/>. It goes up from q = 1 and then down, a
/// doubling at a time, with a rough bound that holds for any display [docs/own-model.md, "How it searches"].
/// </summary>
internal sealed class SizeRanges(CustomModel model, FamilySolver solver)
{
    private const int Doubling = SizeGrid.StepsPerDoubling;

    /// <summary>It stops after this many hopeless doublings in a row. More would find a farther rebate.</summary>
    private const int HopelessToStop = 2;

    /// <summary>A rebate between two samples is taken to be at most this many times the greater of theirs.</summary>
    private const double RebateMargin = 2;

    private readonly Objective objective = new(model.Scenario);
    private readonly Limits limits = new(model.Scenario);
    private readonly double productionRate = model.Scenario.ProductionRate;
    private readonly SizeGrid grid = solver.Evaluator.Grid;

    /// <summary>
    /// Pairs of points of the grid. The cutoff is read afresh at each doubling, since a range can lower it.
    /// </summary>
    public IEnumerable<(int First, int Last)> Of(PlanFamily family, Func<double> cutoff)
    {
        var largest = Math.Min(limits.Transfer, limits.Shipment * family.Shipments / family.Transfers);
        var top = Math.Min(SizeGrid.NodeBelow(Math.Min(largest, double.MaxValue)) + 2, SizeGrid.Last);
        var start = Math.Min(SizeGrid.Last / 2, top);
        return Walk(family, cutoff, start, top).Concat(Walk(family, cutoff, start, 0));
    }

    private IEnumerable<(int First, int Last)> Walk(PlanFamily family, Func<double> cutoff, int from, int to)
    {
        var isUp = to > from;
        var opened = from;
        var hopeless = 0;
        while (from != to && hopeless < HopelessToStop)
        {
            var next = isUp ? Math.Min(from + Doubling, to) : Math.Max(from - Doubling, to);
            var (isPromising, isHopeless) = Judge(family, Math.Min(from, next), Math.Max(from, next), cutoff(), isUp);
            hopeless = isHopeless ? hopeless + 1 : 0;

            // Neighbouring doublings are searched as one, unless there is no cutoff yet to end the walk.
            var closed = isPromising ? next : from;
            var isClosing = !isPromising || next == to || !double.IsFinite(cutoff());
            if (isClosing && closed != opened)
                yield return (Math.Min(opened, closed), Math.Max(opened, closed));
            if (isClosing)
                opened = next;
            from = next;
        }
    }

    /// <summary>Whether a doubling might reach the cutoff, and whether those beyond it look worse still.</summary>
    private (bool IsPromising, bool IsHopeless) Judge(in PlanFamily family, int first, int last, double cutoff, bool isUp)
    {
        var low = grid[first];
        var high = grid[last];
        if (Math.Min(low.Outflow, high.Outflow) > productionRate * BlockBounds.Slack)
            return (false, isUp && high.Outflow >= low.Outflow);

        var fixedCost = objective.FixedCost(family.Shipments, family.Transfers) * high.Frequency / family.Transfers;
        var atLow = StockCost(family, low);
        var atHigh = StockCost(family, high);
        var bound = fixedCost + Math.Min(atLow, atHigh);
        if (bound > cutoff)
            cutoff += RebateMargin * Math.Max(Rebate(family, first), Rebate(family, last));
        if (bound <= cutoff)
            return (true, false);

        var mostEarned = Math.Max(objective.Margin, 0) * productionRate;
        return (false, isUp ? atLow > cutoff && atHigh >= atLow : fixedCost - mostEarned > cutoff);
    }

    /// <summary>
    /// The least yearly cost of all stock, less the margin: steps 11 and 14 of docs/bounds.md, with no decay.
    /// </summary>
    private double StockCost(in PlanFamily family, SizeGrid.Node size)
    {
        var n = family.Transfers;
        var squares = family.Feeds?.Sum(feed => (double)feed * feed) ?? (double)n * n / family.Shipments;
        var atVendor = squares * size.Refill.Size * size.Outflow / (2 * productionRate * n);
        var inWarehouse = Math.Max(squares - n, 0) * size.Refill.Size / (2 * n);
        return objective.VendorWeight * atVendor
            + objective.WarehouseWeight * inWarehouse
            + objective.NetCostOf(size.Refill) * size.Frequency;
    }

    /// <summary>By how much a year the extra cost is below 0.</summary>
    private double Rebate(in PlanFamily family, int size)
    {
        if (model.ExtraCost is null)
            return 0;
        var result = solver.Evaluator.Costed(family, solver.LengthsOf(size, size, family).Low);
        return Math.Max(-result?.Costs.Extra ?? 0, 0);
    }
}
