namespace ResearchKit.Tests;

public class FeedSearchTests
{
    public static TheoryData<int> References => Draw.Seeds(ReferenceCases.Load("needed-optima").Count);

    public static TheoryData<int> Seeds => Draw.Seeds(Environment.GetEnvironmentVariable("RESEARCHKIT_DENSE") == "all" ? 300 : 8);

    [Theory]
    [MemberData(nameof(References))]
    public void It_is_no_worse_than_the_reference(int index)
    {
        var item = ReferenceCases.Load("needed-optima")[index];
        var box = new SearchBox { MaxShipments = (int)item["maxShipments"], MaxTransfers = (int)item["maxTransfers"] };

        var result = Optimizer.SolveWith(Dispatch.WhenNeeded, ReferenceCases.ScenarioOf(item), box: box);

        Assert.Empty(result.Violations);
        Near.AtMost(-(double?)item["bestKnown"]["averageProfit"] ?? (double)item["bestKnown"]["averageCost"], Draw.Value(result), 1e-6);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void It_is_no_worse_than_trying_every_composition(int seed)
    {
        var draw = new Draw(seed);
        var scenario = draw.AnyScenario();
        if (seed % 4 == 1)
            scenario = scenario with { VendorCapacity = Optimizer.SolveWith(Dispatch.WhenNeeded, scenario).PeakVendorStock * draw.Between(0.3, 0.9) };
        var box = new SearchBox { MaxShipments = 4, MaxTransfers = 10 };
        var plain = AllFeeds([], box).Min(feeds => BestByScanning(scenario, feeds));

        // With no patience the search must rely on its shapes and its climb, as it does in a large box.
        Near.AtMost(plain, new FeedSearch(scenario, box, default) { Patience = 0 }.Run(null).Best, 1e-6, $"{scenario}");
        Near.AtMost(plain, Draw.Value(Optimizer.SolveWith(Dispatch.WhenNeeded, scenario, box: box)), 1e-6, $"{scenario}");
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void In_a_larger_box_the_shapes_and_the_climb_find_what_trying_all_feeds_does(int seed)
    {
        var (scenario, box) = (new Draw(seed).AnyScenario(), new SearchBox { MaxShipments = 5, MaxTransfers = 22 });
        double Best(int patience) => new FeedSearch(scenario, box, default) { Patience = patience }.Run(null).Best;

        Near.AtMost(Best(int.MaxValue), Best(0), 1e-6, $"{scenario}");
    }

    [Fact]
    public void Among_ties_the_fewest_shipments_win_and_then_the_first_feeds_in_order() =>
        Assert.Equal([1, 4, 39, 56], Optimizer.SolveWith(Dispatch.WhenNeeded, Scenario.Paper).Plan.Feeds);

    [Fact]
    public void The_largest_box_reports_progress_and_can_be_stopped()
    {
        using var stop = new CancellationTokenSource();

        Assert.ThrowsAny<OperationCanceledException>(() => Optimizer.SolveWith(Dispatch.WhenNeeded, Scenario.Paper,
            box: new() { MaxShipments = 200, MaxTransfers = 5000 }, progress: new Told(_ => stop.Cancel()), cancellation: stop.Token));
    }

    [Fact]
    public void Events_that_count_as_simultaneous_leave_no_negative_stock_time()
    {
        var scenario = TextbookTests.Classic(400, 0, 1, 9, 1000, 1100) with { DisplayHolding = 1, DemandElasticity = 0.1, DemandScale = 700 };

        var best = Optimizer.Solve(scenario, box: SearchBox.Exactly(10, 10));

        Near.Equal(best.CycleTime, best.ProductionTime, 1e-8);
        Assert.InRange(best.WarehouseStockTime, 0, 1e-9);
    }

    private static IEnumerable<int[]> AllFeeds(int[] start, SearchBox box) => start.Length == box.MaxShipments ? [] :
        Enumerable.Range(1, box.MaxTransfers - start.Sum()).Select(feed => (int[])[.. start, feed]).SelectMany(feeds => AllFeeds(feeds, box).Prepend(feeds));

    /// <summary>Scans q widely, and then ever more finely around the best so far. It shares nothing with the search.</summary>
    private static double BestByScanning(Scenario scenario, int[] feeds)
    {
        double Value(double q)
        {
            try
            {
                return ExactModel.Evaluate(scenario, Plan.WhenNeeded(feeds, q)) is { Violations: [] } result ? Draw.Value(result) : double.MaxValue;
            }
            catch (NoPlanException)
            {
                return double.MaxValue;
            }
        }

        var best = Enumerable.Range(-16, 30).Select(power => Math.Pow(2, power)).MinBy(Value);
        for (var step = 0.5; step > 1e-8; step /= 2)
            best = new[] { best, best * Math.Pow(2, step), best / Math.Pow(2, step) }.MinBy(Value);
        return Value(best);
    }
}
