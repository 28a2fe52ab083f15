using Xunit.Abstractions;

namespace ResearchKit.Tests;

public class FeedSearchTests(ITestOutputHelper output)
{
    private const double Tolerance = 1e-6;

    private static readonly bool AllSeeds = Environment.GetEnvironmentVariable("RESEARCHKIT_DENSE") == "all";

    public static TheoryData<int> References => FirstSeeds.Take(ReferenceCases.Load("needed-optima").Count);

    public static TheoryData<int> Seeds => FirstSeeds.Take(AllSeeds ? 300 : 8);

    [Theory]
    [MemberData(nameof(References))]
    public void It_is_no_worse_than_the_reference(int index)
    {
        var item = ReferenceCases.Load("needed-optima")[index];
        var box = new SearchBox
        {
            MaxShipments = (int)item["maxShipments"],
            MaxTransfers = (int)item["maxTransfers"],
        };
        var known = item["bestKnown"];
        var knownValue = -(double?)known["averageProfit"] ?? (double)known["averageCost"];

        var result = Optimizer.SolveWith(Dispatch.WhenNeeded, ReferenceCases.ScenarioOf(item), box: box);

        Assert.Empty(result.Violations);
        Near.AtMost(knownValue, Draw.Value(result), Tolerance);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void It_is_no_worse_than_trying_every_composition(int seed)
    {
        var scenario = SometimesCramped(seed);
        var box = new SearchBox { MaxShipments = 4, MaxTransfers = 10 };
        var plain = AllFeeds([], box).Min(feeds => BestByScanning(scenario, feeds));

        var inStages = BestInStages(scenario, box);
        var solved = Optimizer.SolveWith(Dispatch.WhenNeeded, scenario, box: box);

        Near.AtMost(plain, inStages, Tolerance, $"{scenario}");
        Near.AtMost(plain, Draw.Value(solved), Tolerance, $"{scenario}");
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void In_a_larger_box_the_search_finds_what_trying_all_feeds_does(int seed)
    {
        var scenario = new Draw(seed).AnyScenario();
        var box = new SearchBox { MaxShipments = 5, MaxTransfers = 22 };
        var inFull = new WhenNeededSearch(scenario, box, default) { MostFeedSetsInFull = int.MaxValue };

        Near.AtMost(inFull.Run(null).Best, BestInStages(scenario, box), Tolerance, $"{scenario}");
    }

    [Theory]
    [InlineData(159, "1 1 1 1 1 1 1 1 1 1")] // No warehouse is needed, which nine shipments cannot say.
    [InlineData(402, "1 1 1 1 1 1 1 1 1 1")] // The cost has a second, lower minimum where the run fills the cycle.
    [InlineData(754, "1 1 1 1 1 1 1 1 1 1")] // So has the loss.
    [InlineData(199, "1 1 1 1 1 1 1 1 1 1")] // The production rule binds, too abruptly to interpolate.
    [InlineData(23, "10 10 10 10 10 10 10 10 10 10")] // A kink makes other feeds look better than they are.
    [InlineData(234, "7 20 56")] // Each shipment is only just made in time, at unequal rates of decay.
    [InlineData(243, "1 3 18 78")]
    public void It_finds_plans_that_are_easy_to_miss(int seed, string feeds)
    {
        var scenario = new Draw(seed).AnyScenario();

        var result = Optimizer.SolveWith(Dispatch.WhenNeeded, scenario);

        var known = BestByScanning(scenario, [.. feeds.Split(' ').Select(int.Parse)]);
        Near.AtMost(known, Draw.Value(result), Tolerance);
    }

    [Theory]
    [InlineData(445, 3, 6, "2 2 2")] // The best q lies at a cliff, where a shipment nears P/α₁.
    [InlineData(4132, 3, 6, "1 2 3")]
    [InlineData(368, 10, 100, "5 12 15 16 16 8 7 7 6 6")] // The pairs that look best all lie far from this one.
    [InlineData(672, 10, 100, "1 2 3 3 2 2 2 1 1 1")]
    public void It_finds_such_plans_in_wide_scenarios(int seed, int shipments, int transfers, string feeds)
    {
        var scenario = WideScenario.Draw(new Draw(seed));
        var box = new SearchBox { MaxShipments = shipments, MaxTransfers = transfers };

        var result = Optimizer.SolveWith(Dispatch.WhenNeeded, scenario, box: box);

        var known = BestByScanning(scenario, [.. feeds.Split(' ').Select(int.Parse)]);
        Near.AtMost(known, Draw.Value(result), Tolerance);
    }

    [Fact]
    public void A_scan_looks_beyond_sizes_that_break_the_vendors_capacity()
    {
        // The vendor's peak rises with q, and falls again as the run comes to fill the cycle.
        var scenario = Scenario.Paper with { ProductionRate = 450, VendorCapacity = 110 };
        int[] feeds = [.. Enumerable.Repeat(1, 20)];
        var sizer = new FeedSizer(scenario, new SizeGrid(scenario), feeds.Length);
        Result At(double size) => ExactModel.Evaluate(scenario, Plan.WhenNeeded(feeds, size));

        var best = sizer.BestBelow(feeds, double.PositiveInfinity);

        Assert.Empty(At(best.Size).Violations);
        Assert.Equal([Violation.VendorCapacity], At(best.Size * 0.7).Violations);
    }

    [Fact]
    public void In_wide_scenarios_a_small_box_is_no_worse_than_a_plain_scan()
    {
        var box = new SearchBox { MaxShipments = 3, MaxTransfers = 6 };
        foreach (var (seed, scenario) in WideWithBestPlan(AllSeeds ? 600 : 8))
        {
            var plain = AllFeeds([], box).Min(feeds => BestByScanning(scenario, feeds));
            Near.AtMost(plain, BestIn(scenario, box), Tolerance, $"Seed {seed}");
        }
    }

    [Fact]
    public void In_wide_scenarios_a_part_of_the_default_box_seldom_does_better()
    {
        SearchBox[] parts =
        [
            new() { MaxTransfers = 11 },
            new() { MaxTransfers = 35 },
            new() { MaxShipments = 3, MaxTransfers = 25 },
            new() { MaxShipments = 6 },
        ];
        double GainOfParts(Scenario scenario)
        {
            var found = BestIn(scenario, SearchBox.Default);
            var bestOfParts = parts.Min(part => BestIn(scenario, part));
            return (found - bestOfParts) / Math.Abs(found);
        }

        var gaps = WideWithBestPlan(AllSeeds ? 600 : 8).Select(wide => GainOfParts(wide.Scenario)).ToArray();

        var beaten = gaps.Count(gap => gap > Tolerance);
        output.WriteLine($"Beaten in {beaten} of {gaps.Length}, by at most {gaps.Max():P3}.");
        Assert.InRange(beaten, 0, gaps.Length / 50);
        Assert.True(gaps.Max() <= 0.01);
    }

    [Fact]
    public void In_the_default_box_far_longer_annealing_seldom_does_better()
    {
        var seeds = Enumerable.Range(2000, AllSeeds ? 1500 : 8);

        var gaps = seeds.AsParallel().Select(SometimesCramped).Select(GainOfLongAnnealing).ToArray();

        var beaten = gaps.Count(gap => gap > Tolerance);
        output.WriteLine($"Beaten in {beaten} of {gaps.Length}, by at most {gaps.Max():P3}.");
        Assert.InRange(beaten, 0, gaps.Length / 50);
        Assert.InRange(gaps.Max(), -Tolerance, 0.01);
    }

    [Fact]
    public void Among_ties_the_fewest_shipments_win_and_then_the_first_feeds_in_order() =>
        Assert.Equal([1, 4, 39, 56], Optimizer.SolveWith(Dispatch.WhenNeeded, Scenario.Paper).Plan.Feeds);

    [Fact]
    public void The_largest_box_reports_progress_and_can_be_stopped()
    {
        using var stop = new CancellationTokenSource();
        var box = new SearchBox { MaxShipments = 200, MaxTransfers = 5000 };
        var stopAtFirstReport = new Told(_ => stop.Cancel());

        Assert.ThrowsAny<OperationCanceledException>(() => Optimizer.SolveWith(
            Dispatch.WhenNeeded, Scenario.Paper, box: box, progress: stopAtFirstReport, cancellation: stop.Token));
    }

    [Fact]
    public void Events_that_count_as_simultaneous_leave_no_negative_stock_time()
    {
        var classic = TextbookTests.Classic(400, 0, 1, 9, 1000, 1100);
        var scenario = classic with { DisplayHolding = 1, DemandElasticity = 0.1, DemandScale = 700 };

        var best = Optimizer.Solve(scenario, box: SearchBox.Exactly(10, 10));

        Near.Equal(best.CycleTime, best.ProductionTime, 1e-8);
        Assert.InRange(best.WarehouseStockTime, 0, 1e-9);
    }

    /// <summary>Every fourth scenario gets a vendor too small for what would be its best plan.</summary>
    private static Scenario SometimesCramped(int seed)
    {
        var draw = new Draw(seed);
        var scenario = draw.AnyScenario();
        if (seed % 4 != 1)
            return scenario;
        var peak = Optimizer.SolveWith(Dispatch.WhenNeeded, scenario).PeakVendorStock;
        return scenario with { VendorCapacity = peak * draw.Between(0.3, 0.9) };
    }

    /// <summary>The first wide scenarios that have a best plan.</summary>
    private static IEnumerable<(int Seed, Scenario Scenario)> WideWithBestPlan(int count) =>
        Enumerable.Range(0, int.MaxValue)
            .Select(seed => (Seed: seed, Scenario: WideScenario.Draw(new Draw(seed))))
            .Where(wide => HasBestPlan(wide.Scenario))
            .Take(count);

    private static bool HasBestPlan(Scenario scenario)
    {
        try
        {
            Optimizer.Solve(scenario, box: SearchBox.Exactly(1, 1));
            return true;
        }
        catch (NoPlanException)
        {
            return false;
        }
    }

    private static double BestIn(Scenario scenario, SearchBox box) =>
        Draw.Value(Optimizer.SolveWith(Dispatch.WhenNeeded, scenario, box: box));

    /// <summary>Makes the search rely on its shapes and its local search, as it does in a large box.</summary>
    private static double BestInStages(Scenario scenario, SearchBox box) =>
        new WhenNeededSearch(scenario, box, default) { MostFeedSetsInFull = 0 }.Run(null).Best;

    private static double GainOfLongAnnealing(Scenario scenario)
    {
        var result = Optimizer.SolveWith(Dispatch.WhenNeeded, scenario);
        var found = Draw.Value(result);
        var annealed = BestByAnnealing(scenario, [.. result.Plan.Feeds]);
        return (found - annealed) / Math.Abs(found);
    }

    /// <summary>Twelve walks of 20,000 steps: from the plan found, and from equal feeds of every kind.</summary>
    private static double BestByAnnealing(Scenario scenario, int[] found)
    {
        var box = SearchBox.Default;
        var grid = new SizeGrid(scenario);
        var pool = new CandidatePool(scenario, new FeedSizer(scenario, grid, box.MaxShipments), grid, default);
        var annealer = new Annealer(box, pool, seed: 2);
        var equalFeeds =
            from m in (int[])[2, 5, 10]
            from feed in (int[])[1, 3, 10]
            select Enumerable.Repeat(feed, m).ToArray();
        foreach (var feeds in Enumerable.Repeat(found, 3).Concat(equalFeeds))
        {
            var appraisal = pool.Appraise(feeds, FeedSizer.FirstGuess, Minima.Both);
            annealer.Walk(new Candidate(feeds, appraisal), steps: 20_000, heat: 0.02);
        }
        var plans = new CheckedPlans(plan => ExactModel.IsFeasible(scenario, plan));
        new FinalRound(scenario, box, grid, pool, plans, default).Run();
        return plans.Best.Best;
    }

    /// <summary>All the feeds of the box that go on from the given ones.</summary>
    private static IEnumerable<int[]> AllFeeds(int[] start, SearchBox box)
    {
        if (start.Length == box.MaxShipments)
            yield break;
        for (var feed = 1; feed <= box.MaxTransfers - start.Sum(); feed++)
        {
            int[] feeds = [.. start, feed];
            yield return feeds;
            foreach (var longer in AllFeeds(feeds, box))
                yield return longer;
        }
    }

    /// <summary>
    /// Scans q = 2^power in steps of 19%, and then ever more finely around every dip. It shares nothing with the
    /// search.
    /// </summary>
    private static double BestByScanning(Scenario scenario, int[] feeds)
    {
        Result Evaluate(double power)
        {
            try
            {
                return ExactModel.Evaluate(scenario, Plan.WhenNeeded(feeds, Math.Pow(2, power)));
            }
            catch (NoPlanException)
            {
                return null;
            }
        }

        bool RunFitsCycle(double power) => Evaluate(power)?.Violations.Contains(Violation.Production) == false;

        // A plan must keep these two rules, and not just come within the model's tolerance of them. Beside a large
        // buffer, or with a profit near zero, that tolerance alone can be worth more than one part in a million.
        bool LeansOnTolerance(Result result) =>
            result.Plan.TransferSize > scenario.DisplayCapacity - scenario.DisplayBuffer
            || result.ProductionTime > result.CycleTime * (1 + Limits.Slack);

        double Value(double power) => Evaluate(power) is { Violations: [] } result && !LeansOnTolerance(result)
            ? Draw.Value(result)
            : double.MaxValue;

        double Refined(double power)
        {
            for (var step = 0.125; step > 1e-8; step /= 2)
                power = new[] { power, power + step, power - step }.MinBy(Value);
            return Value(power);
        }

        var powers = Enumerable.Range(-64, 140).Select(quarter => quarter / 4.0).TakeWhile(RunFitsCycle).ToArray();
        double[] padded = [double.MaxValue, .. powers.Select(Value), double.MaxValue];
        var dips = powers.Where((_, i) => padded[i + 1] < padded[i] && padded[i + 1] <= padded[i + 2]);
        return dips.Select(Refined).Append(double.MaxValue).Min();
    }
}
