namespace ResearchKit.Notebooks;

/// <summary>
/// Looks near a plan for a feasible one whose transfers are whole and whose shipments are each a unit or more.
/// It tries a fixed, short list of plans, so what it finds need not be the best of that kind.
/// </summary>
/// <param name="near">A result of the exact reading.</param>
/// <param name="box">The limits on the numbers of shipments and transfers.</param>
internal sealed class WholePlanSearch(Result near, SearchBox box)
{
    /// <summary>A size this close to a whole number differs from it by rounding alone.</summary>
    private const double Rounding = 1e-7;

    /// <summary>Every number of shipments up to this is tried, and the plan's own.</summary>
    private const int FewShipments = 10;

    /// <summary>How far to step either way from the number of transfers that moves as much in a cycle.</summary>
    private const int Steps = 3;

    /// <summary>
    /// Other amounts to move in a cycle, as shares of the plan's. The small ones fit a tight capacity.
    /// </summary>
    private static readonly double[] Shares = [0, 0.25, 0.5, 0.75, 0.9, 1.1, 1.25];

    public static bool IsWhole(double units) =>
        units >= 1 - Rounding && Math.Abs(units - Math.Round(units)) <= Rounding;

    public static bool ShipsWholeUnits(Result result) =>
        result.ShipmentSchedule.All(shipment => IsWhole(shipment.Size));

    /// <summary>Whether a result is of the kind sought.</summary>
    public static bool Qualifies(Result result) =>
        result.Violations.Count == 0
        && IsWhole(result.Plan.TransferSize)
        && result.ShipmentSchedule.All(shipment => shipment.Size >= 1 - Rounding);

    /// <summary>The best plan tried under the same policy, or else under the other; null if none qualifies.</summary>
    public Result? Find() => near.Plan.Dispatch == Dispatch.WhenMade
        ? BestOf(WhenMade) ?? BestOf(WhenNeeded)
        : BestOf(WhenNeeded) ?? BestOf(WhenMade);

    private static IEnumerable<int> EvenFeeds(int transfers, int shipments) =>
        Enumerable.Range(0, shipments).Select(i => (transfers + i) / shipments);

    private Result? BestOf(Func<int, double, IEnumerable<Plan>> plansWith)
    {
        var plans = TransferSizes()
            .SelectMany(size => TransferCounts(size).SelectMany(count => plansWith(count, size)));
        var feasible = plans.Distinct().Select(Evaluate).OfType<Result>().Where(Qualifies);
        var ranked = feasible.OrderBy(result => -result.AverageProfit ?? result.AverageCost).ToArray();

        // With decay in the warehouse, only plans that store nothing there ship whole units, and those may be far off.
        var allWhole = near.Scenario.WarehouseDecay == 0 ? ranked.FirstOrDefault(ShipsWholeUnits) : null;
        return allWhole ?? ranked.FirstOrDefault();
    }

    private Result? Evaluate(Plan plan)
    {
        try
        {
            return ExactModel.Evaluate(near.Scenario, plan);
        }
        catch (NoPlanException)
        {
            return null;
        }
    }

    private IEnumerable<double> TransferSizes()
    {
        var size = near.Plan.TransferSize;
        return new[] { Math.Max(Math.Floor(size), 1), Math.Ceiling(size) }.Distinct();
    }

    private IEnumerable<int> TransferCounts(double size)
    {
        var likeCount = Math.Min(near.Plan.Transfers * near.Plan.TransferSize / size, box.MaxTransfers);
        var stepped = Enumerable.Range(-Steps, 2 * Steps + 1).Select(step => likeCount + step);
        var scaled = Shares.Select(share => share * likeCount);
        return stepped.Concat(scaled)
            .Select(count => (int)Math.Clamp(Math.Round(count), 1, box.MaxTransfers))
            .Distinct();
    }

    private IEnumerable<int> ShipmentCounts() =>
        Enumerable.Range(1, FewShipments).Append(near.Plan.Shipments).Where(count => count <= box.MaxShipments);

    private IEnumerable<Plan> WhenMade(int transfers, double size)
    {
        var shortRatio = Math.Round(near.Plan.Ratio, 2);
        foreach (var shipments in ShipmentCounts())
        {
            yield return new Plan(shipments, transfers, size);
            if (shipments > 1 && shortRatio > 0)
                yield return new Plan(shipments, transfers, size, shortRatio);
        }
    }

    private IEnumerable<Plan> WhenNeeded(int transfers, double size)
    {
        if (near.Plan.Feeds is { } feeds)
            yield return Plan.WhenNeeded(Rescaled(feeds, transfers), size);
        foreach (var shipments in ShipmentCounts().Where(count => count <= transfers))
        {
            yield return Plan.WhenNeeded(EvenFeeds(transfers, shipments), size);
            if (shipments > 1)
                yield return Plan.WhenNeeded([1, .. EvenFeeds(transfers - 1, shipments - 1)], size);
        }
    }

    /// <summary>
    /// Feeds of the same shape for another number of transfers. A shipment left with none is dropped.
    /// </summary>
    private IEnumerable<int> Rescaled(Feeds feeds, int transfers)
    {
        var fedBefore = 0;
        var fedNow = 0;
        foreach (var feed in feeds)
        {
            fedBefore += feed;
            var due = (int)Math.Ceiling((double)fedBefore * transfers / near.Plan.Transfers);
            if (due > fedNow)
                yield return due - fedNow;
            fedNow = due;
        }
    }
}
