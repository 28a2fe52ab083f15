namespace ResearchKit.Tests;

/// <summary>
/// One test for each step of docs/bounds.md. A bound that builds on others is given the plan's true values in their
/// place, so that their slack cannot hide a fault in it. Each test first shows that the step is sound, and then that it
/// cuts: it rules out what it should, or comes near the truth for some plan.
/// </summary>
public class InequalityTests
{
    /// <summary>Allowed for rounding: the model's own tolerance, as a share of the larger side or of 1.</summary>
    private const double Rounding = ExactModel.Tolerance;

    /// <summary>A test must meet at least this many plans, so that none passes for want of cases.</summary>
    private const int EnoughPlans = 50;

    /// <summary>How near the true value a bound must come, as a share of it. Some steps are rough by design.</summary>
    private const double Close = 0.01, Rough = 0.25;

    /// <summary>The chord of step 17 only has work to do where S is overestimated, as by this factor.</summary>
    private const double Overestimate = 1.2;

    [Fact]
    public void The_plans_reach_fast_decay_and_the_largest_shipments_that_can_be_made()
    {
        Assert.True(BoundedPlan.All.Count(p => p.Scenario.VendorDecay > 50) >= EnoughPlans);
        Assert.True(BoundedPlan.All.Count(p => p.Scenario.WarehouseDecay > 50) >= EnoughPlans);
        Assert.True(BoundedPlan.All.Count(p => p.Saturation > 0.99) >= EnoughPlans);
    }

    [Fact]
    public void Step_01_the_interval_outflow_and_mean_stock_rise_with_the_size()
    {
        ForPlans(p =>
        {
            Ascending(p, p.Low.Refill.Interval, p.Interval, p.High.Refill.Interval);
            Ascending(p, p.Low.Outflow, p.Size / p.Interval, p.High.Outflow);
            Ascending(p, p.Low.MeanStock, p.Result.DisplayStockTime / p.Result.CycleTime, p.High.MeanStock);
        });

        IsTight(p => (p.Low.Refill.Interval, p.Interval), where: IsWide);
        IsTight(p => (p.Low.Outflow, p.Size / p.Interval), where: IsWide);
        IsTight(p => (p.Low.MeanStock, p.Result.DisplayStockTime / p.Result.CycleTime), where: IsWide);
    }

    [Fact]
    public void Step_02_the_shares_have_a_shape_between_those_of_the_corners()
    {
        ForPlans(p =>
        {
            var (least, most) = p.Region.Shapes();
            var shares = Shares(p);
            Ascending(p, least.First, shares[0], most.First);
            Ascending(p, least.Largest, shares.Max(), most.Largest);
            Ascending(p, least.Squares, shares.Sum(share => share * share), most.Squares);
            Ascending(p, least.Lag, MomentOfDelay(shares, power: 1), most.Lag);
        });

        Func<RunShape, double>[] parts = [s => s.First, s => s.Largest, s => s.Squares, s => s.Lag];
        foreach (var part in parts)
        {
            IsTight(p => (part(p.Region.Shapes().Least), part(Shape(p))), where: HasRangeOfRuns);
            IsTight(p => (part(p.Region.Shapes().Most), part(Shape(p))), where: HasRangeOfRuns);
        }
    }

    [Fact]
    public void Step_03_the_first_shipment_lasts_until_the_second()
    {
        ForPlans(p => Assert.True(p.Run.FirstShipmentLasts(p.Low), $"{p}"));

        ForPlans(
            p =>
            {
                var tooSteep = (1 + Close) * p.Scenario.ProductionRate / p.Low.Outflow;
                var region = p.Region with { MinRatio = tooSteep, MaxRatio = tooSteep };
                Assert.False(p.RunIn(region).FirstShipmentLasts(p.Low), $"{p}");
            },
            where: p => p.Region.MinShipments > 1);
    }

    [Fact]
    public void Step_04_the_first_shipment_covers_the_first_transfer()
    {
        ForPlans(p => Assert.True(p.Run.FirstShipmentCoversFirstTransfer(p.Shipped), $"{p}"));

        ForPlans(
            p => Assert.False(p.Run.FirstShipmentCoversFirstTransfer((1 - Close) / Shares(p)[0]), $"{p}"),
            where: IsOneRun);
    }

    [Fact]
    public void Step_05_no_more_is_shipped_than_a_cycle_can_make()
    {
        ForPlans(p =>
        {
            Ascending(p, p.Shipped, p.Run.MostMadeInCycle(p.Low));
            Ascending(p, p.Size / p.Interval, p.Block.MostOutflow(p.High));
        });

        IsTight(p => (p.Run.MostMadeInCycle(p.Low), p.Shipped));
        ForSomePlan(p => p.Block.MostOutflow(p.High) < (1 - Close) * p.High.Outflow);
    }

    [Fact]
    public void Step_06_no_more_is_shipped_than_the_warehouse_needs()
    {
        ForPlans(p => Ascending(p, p.Shipped, p.Run.MostNeeded(p.Low, p.High)));

        IsTight(p => (p.Run.MostNeeded(p.Low, p.High), p.Shipped), where: p => p.Shipped < 0.9 * Requirement(p));
    }

    [Fact]
    public void Step_07_no_shipment_is_made_more_slowly_than_the_pace()
    {
        ForPlans(p => Ascending(p, p.Pace, p.Run.SlowestPace(p.High, p.Shipped)));

        IsTight(p => (p.Run.SlowestPace(p.High, p.Shipped), p.Pace), where: p => p.Saturation > 0.5);
    }

    [Fact]
    public void Step_08_the_last_arrival_is_no_later_than_the_run_allows()
    {
        ForPlans(p => Ascending(p, p.Arrivals[^1], p.Run.LatestEndOfRun(p.Shipped, p.Pace)));

        IsTight(
            p => (p.Run.LatestEndOfRun(p.Shipped, p.Pace), p.Arrivals[^1]),
            where: p => p.Arrivals[^1] < 0.5 * (p.Transfers - 1));
        ForSomePlan(p => p.Transfers > 1 && p.Run.LatestEndOfRun(p.Shipped, p.Pace) == p.Transfers - 1);
    }

    [Fact]
    public void Step_09_the_last_arrival_is_no_later_than_a_steady_flow_would_end()
    {
        ForPlans(
            p => Ascending(p, p.Arrivals[^1], p.Run.LatestEndOfSteadyFlow(p.High, p.Pace)),
            where: p => p.Scenario.WarehouseDecay > 0 && p.Pace < 1);

        ForSomePlan(
            p => p.Run.LatestArrival(p.High, p.Shipped, p.Pace) < 0.9 * p.Run.LatestEndOfRun(p.Shipped, p.Pace));
    }

    [Fact]
    public void Step_10_the_run_takes_at_least_its_least_time()
    {
        ForPlans(
            p => Ascending(p, p.Run.LeastRunTime(p.Low) / p.Result.ProductionTime, 1),
            where: p => p.Scenario.WarehouseDecay > 0);

        IsTight(
            p => (p.Run.LeastRunTime(p.Low), p.Result.ProductionTime),
            where: p => p.Scenario.WarehouseDecay > 0,
            within: Rough);
    }

    [Fact]
    public void Step_11_the_vendor_holds_at_least_its_least_stock_time()
    {
        ForPlans(p => Ascending(p, p.Run.LeastVendorStockTime(p.Low, p.Shipped) ?? 0, p.VendorStockTime));

        IsTight(
            p => (p.Run.LeastVendorStockTime(p.Low, p.Shipped) ?? 0, p.VendorStockTime),
            where: p => p.Saturation > 0.5 && HasSeveralShipments(p));
    }

    [Fact]
    public void Step_12_what_a_feasible_plan_ships_can_be_made_within_the_cycle()
    {
        ForPlans(p => Assert.True(p.Run.LeastVendorStockTime(p.Low, p.Shipped) is not null, $"{p}"));

        bool IsRefused(BoundedPlan p, double shipped) => p.Run.LeastVendorStockTime(p.Low, shipped) is null;
        ForPlans(p => Assert.True(IsRefused(p, (1 + Close) * p.Run.MostMadeInCycle(p.Low)), $"{p}"));

        // Decay at the vendor rules out amounts that step 5 allows.
        ForSomePlan(p => IsRefused(p, 1.1 * p.Shipped) && 1.1 * p.Shipped < p.Run.MostMadeInCycle(p.Low));
    }

    [Fact]
    public void Step_13_the_warehouse_holds_what_follows_the_last_arrival()
    {
        ForPlans(p =>
        {
            var (stockTime, peak) = p.Warehouse.AfterLastArrival(p.Low, p.Arrivals[^1]);
            Ascending(p, stockTime, p.WarehouseStockTime);
            Ascending(p, peak, p.Peak);
        });

        (double StockTime, double Peak) Bound(BoundedPlan p) => p.Warehouse.AfterLastArrival(p.Low, p.Arrivals[^1]);
        IsTight(p => (Bound(p).StockTime, p.WarehouseStockTime), where: HoldsStockFromSeveralShipments);
        IsTight(p => (Bound(p).Peak, p.Peak), where: HoldsStockFromSeveralShipments);
    }

    [Fact]
    public void Step_14_the_warehouse_holds_the_batches_between_arrivals()
    {
        ForPlans(p => Ascending(p, p.Warehouse.BetweenArrivals(), p.WarehouseStockTime));

        IsTight(
            p => (p.Warehouse.BetweenArrivals(), p.WarehouseStockTime),
            where: HoldsStockFromSeveralShipments,
            within: Rough);
    }

    [Fact]
    public void Step_15_late_arrivals_save_no_more_than_the_polynomial()
    {
        ForPlans(p => Ascending(p, Saved(p), MostSaved(p)));

        IsTight(p => (MostSaved(p), Saved(p)), where: p => p.Scenario.WarehouseDecay * p.Result.CycleTime > 1);
    }

    [Fact]
    public void Step_16_the_spread_is_at_most_its_bound()
    {
        ForPlans(p => Ascending(p, MomentOfDelay(Shares(p), power: 2), WarehouseBounds.MostSpread(p.Region.Shapes())));

        IsTight(
            p => (WarehouseBounds.MostSpread(p.Region.Shapes()), MomentOfDelay(Shares(p), power: 2)),
            where: HasSeveralShipments,
            within: Rough);
    }

    [Fact]
    public void Step_17_the_chord_stays_below_the_stock_time()
    {
        ForPlans(p => Ascending(p, WithChord(p), p.WarehouseStockTime));

        ForSomePlan(p =>
        {
            var shipped = Overestimate * p.Shipped;
            var saving = p.Warehouse.MostSaving(p.High, shipped, p.Pace, p.Arrivals[^1]);
            var withoutChord = p.Low.Waiting(p.Transfers) - saving.At(shipped);
            return withoutChord > 1 && WithChord(p) > 1.1 * withoutChord;
        });
    }

    [Fact]
    public void Step_18_the_display_costs_at_least_its_bound()
    {
        ForPlans(p => Ascending(p, p.Block.LeastDisplayCost(p.Low, p.High), DisplayCost(p)));

        IsTight(p => (p.Block.LeastDisplayCost(p.Low, p.High), DisplayCost(p)), where: p => DisplayCost(p) > 0);
        IsTight(p => (p.Block.LeastDisplayCost(p.Low, p.High), DisplayCost(p)), where: p => DisplayCost(p) < 0);
    }

    [Fact]
    public void Step_19_holding_costs_at_least_what_is_lost()
    {
        ForPlans(
            p => Ascending(p, p.Block.LeastCostOfLosses(p.Low, p.High), HoldingCost(p)),
            where: p => p.Block.LeastCostOfLosses(p.Low, p.High) > 0);

        IsTight(p => (p.Block.LeastCostOfLosses(p.Low, p.High), HoldingCost(p)), within: Rough);
    }

    [Fact]
    public void Step_19_a_run_is_no_longer_than_its_holding_cost_affords()
    {
        static double Run(BoundedPlan p) => p.Result.ProductionTime / p.Result.CycleTime;
        static double Longest(BoundedPlan p) => p.Block.LongestAffordableRun(p.High, budget: HoldingCost(p));

        ForPlans(p => Ascending(p, Run(p), Longest(p)));

        IsTight(p => (Longest(p), Run(p)), where: p => Run(p) < 0.5 && p.Result.UnitsDecayed > p.Result.UnitsSold);
    }

    [Fact]
    public void Step_20_a_size_that_just_fits_is_allowed()
    {
        ForPlans(p => Ascending(p, p.Size, p.Block.MostSizeThatFits(p.Shipped, p.Peak)));

        Func<Scenario, Scenario>[] oneCapacity =
        [
            s => BoundedPlan.WithoutCapacities(s) with { DisplayCapacity = s.DisplayCapacity },
            s => BoundedPlan.WithoutCapacities(s) with { VendorCapacity = s.VendorCapacity },
            s => BoundedPlan.WithoutCapacities(s) with { WarehouseCapacity = s.WarehouseCapacity },
        ];
        foreach (var keep in oneCapacity)
        {
            IsTight(
                p => (p.BlockOf(keep(p.Scenario)).MostSizeThatFits(p.Shipped, p.Peak), p.Size),
                where: p => p.Saturation < 0.5 && p.Peak > 2 * p.Amounts.Max());
        }

        // With nothing known of the peak, the warehouse must still take in the largest shipment.
        IsTight(
            p => (p.BlockOf(oneCapacity[^1](p.Scenario)).MostSizeThatFits(p.Shipped, leastPeak: 0), p.Size),
            where: p => p.Saturation < 0.5);
    }

    [Fact]
    public void Step_21_fixed_and_holding_costs_are_at_least_those_of_the_economic_interval()
    {
        ForPlans(p => Ascending(p, LeastFixedAndHolding(p), FixedAndHolding(p)));

        IsTight(p => (LeastFixedAndHolding(p), FixedAndHolding(p)), where: IsWide);
    }

    [Fact]
    public void Step_22_a_block_is_promising_at_the_value_of_a_plan_in_it()
    {
        ForPlans(p =>
        {
            var value = Draw.Value(p.Result);
            Assert.True(p.Block.IsPromising(p.Low, p.High, value + Rounding * Math.Abs(value)), $"{p}");
        });

        ForSomePlan(p =>
        {
            // The cutoff is above all that the quick tests count, so only the whole chain can dismiss the block.
            var cutoff = Draw.Value(p.Result) - Close * HoldingCost(p);
            var isChainNeeded = HoldingCost(p) > 1 && p.Block.LeastCostOfLosses(p.Low, p.High) == 0;
            return isChainNeeded && HasSeveralShipments(p) && !p.Block.IsPromising(p.Low, p.High, cutoff);
        });
    }

    [Fact]
    public void A_block_of_one_plan_with_one_shipment_is_dismissed_just_below_its_value() => ForPlans(
        p =>
        {
            var value = Draw.Value(p.Result);
            Assert.False(p.Block.IsPromising(p.Low, p.High, value - 1e-6 * Math.Abs(value)), $"{p}");
        },
        where: p => p.Region.MaxShipments == 1 && p.Low == p.High);

    private static void ForPlans(Action<BoundedPlan> check, Func<BoundedPlan, bool> where = null)
    {
        var plans = BoundedPlan.All.Where(where ?? (_ => true)).ToList();
        Assert.True(plans.Count >= EnoughPlans, $"Only {plans.Count} plans were drawn.");
        plans.ForEach(check);
    }

    private static void ForSomePlan(Func<BoundedPlan, bool> cuts) =>
        Assert.True(BoundedPlan.All.Any(cuts), "The step cuts nothing.");

    /// <summary>For some plan, the bound is within a share of a true value that is not 0.</summary>
    private static void IsTight(
        Func<BoundedPlan, (double Bound, double Truth)> measure, Func<BoundedPlan, bool> where = null,
        double within = Close)
    {
        var leastGap = BoundedPlan.All.Where(where ?? (_ => true))
            .Select(measure)
            .Select(pair => Math.Abs(pair.Bound / pair.Truth - 1))
            .Where(double.IsFinite)
            .DefaultIfEmpty(double.PositiveInfinity)
            .Min();
        Assert.True(leastGap <= within, $"At best the bound misses the true value by {leastGap:P1}.");
    }

    private static bool IsWide(BoundedPlan p) => p.Low != p.High;

    private static bool IsOneRun(BoundedPlan p) =>
        p.Region.MinShipments == p.Region.MaxShipments && p.Region.MinRatio == p.Region.MaxRatio;

    /// <summary>One shipment is left out, since each part of its shape is 0 or 1.</summary>
    private static bool HasRangeOfRuns(BoundedPlan p) => !IsOneRun(p) && p.Region.MinShipments > 1;

    private static bool HasSeveralShipments(BoundedPlan p) => p.Result.Plan.Shipments > 1;

    private static bool HoldsStockFromSeveralShipments(BoundedPlan p) => HasSeveralShipments(p) && p.Peak > 1;

    private static void Ascending(BoundedPlan plan, params double[] values)
    {
        foreach (var (lower, upper) in values.Zip(values.Skip(1)))
        {
            if (!(lower <= upper + Rounding * Math.Max(Math.Abs(upper), 1)))
                Assert.Fail($"{lower:R} is above {upper:R} for {plan}");
        }
    }

    private static double[] Shares(BoundedPlan p)
    {
        var shipped = p.Shipped;
        return [.. p.Amounts.Select(amount => amount / shipped)];
    }

    /// <summary>Σs_i·c_i^power, with c_i = s₂ + … + s_i.</summary>
    private static double MomentOfDelay(double[] shares, int power) =>
        shares.Select((share, i) => share * Math.Pow(shares[1..(i + 1)].Sum(), power)).Sum();

    private static RunShape Shape(BoundedPlan p) => RunShape.Of(p.Result.Plan.Shipments, p.Result.Plan.Ratio);

    /// <summary>G(n).</summary>
    private static double Requirement(BoundedPlan p) =>
        Stable.GeometricSum(p.Transfers, p.Scenario.WarehouseDecay * p.Interval);

    /// <summary>The stock-time that shipments save by arriving after time 0.</summary>
    private static double Saved(BoundedPlan p)
    {
        var b = p.Scenario.WarehouseDecay * p.Interval;
        return p.Amounts.Zip(p.Arrivals, (amount, arrival) => amount * arrival * Stable.Exp1(b * arrival)).Sum();
    }

    private static double MostSaved(BoundedPlan p) =>
        p.Warehouse.MostSaving(p.High, p.Shipped, p.Pace, p.Arrivals[^1]).At(p.Shipped);

    private static double WithChord(BoundedPlan p) =>
        p.Warehouse.FilledAtOnceLessSaved(p.Low, p.High, Overestimate * p.Shipped, p.Pace, p.Arrivals[^1]);

    private static double LeastFixedAndHolding(BoundedPlan p) =>
        p.Block.LeastFixedAndHolding(p.Low, p.High, p.VendorStockTime, p.WarehouseStockTime, p.Size);

    private static double FixedAndHolding(BoundedPlan p)
    {
        var fixedCost = new Objective(p.Scenario).FixedCost(p.Result.Plan.Shipments, p.Transfers);
        return fixedCost / p.Result.CycleTime + HoldingCost(p);
    }

    private static double DisplayCost(BoundedPlan p)
    {
        var objective = new Objective(p.Scenario);
        var perCycle = objective.DisplayWeight * p.Result.DisplayStockTime - objective.Margin * p.Transfers * p.Size;
        return perCycle / p.Result.CycleTime;
    }

    private static double HoldingCost(BoundedPlan p)
    {
        var objective = new Objective(p.Scenario);
        var atVendor = objective.VendorWeight * p.Result.VendorStockTime;
        var inWarehouse = objective.WarehouseWeight * p.Result.WarehouseStockTime;
        return (atVendor + inWarehouse) / p.Result.CycleTime;
    }
}
