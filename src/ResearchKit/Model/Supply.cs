namespace ResearchKit;

/// <summary>
/// All that the way of shipping decides: the run, and the warehouse's stock-time, losses and extremes.
/// </summary>
internal sealed record Supply(ProductionRun Run, double StockTime, double Decayed, double Trough, double Peak)
{
    /// <summary>That of a plan with equal transfers, which last this long.</summary>
    /// <exception cref="NoPlanException">The vendor cannot make the shipments.</exception>
    public static Supply Of(Scenario scenario, Plan plan, double interval) => plan.Feeds is { } feeds
        ? WhenNeeded(scenario, plan, feeds, interval)
        : WhenMade(scenario, plan, interval);

    /// <summary>That of a run which has been sized for the warehouse.</summary>
    public static Supply Of(Scenario scenario, Vendor vendor, in Warehouse warehouse)
    {
        var (trough, peak) = warehouse.Extremes(vendor);
        var decayed = scenario.WarehouseDecay * warehouse.StockTime(vendor);
        var stockTime = warehouse.SettledStockTime(vendor, trough);
        return new(ProductionRun.Of(vendor, scenario), stockTime, decayed, trough, peak);
    }

    /// <summary>That of a run which has been laid out for some feeds.</summary>
    public static Supply Of(Scenario scenario, HeldRun run)
    {
        var decayed = scenario.WarehouseDecay * run.WarehouseStockTime;
        return new(ProductionRun.Of(run), run.WarehouseStockTime, decayed, Trough: 0, run.WarehousePeak);
    }

    /// <summary>That of a schedule, whose transfers leave at these times.</summary>
    /// <exception cref="NoPlanException">The vendor cannot make the shipments.</exception>
    public static Supply Of(Scenario scenario, Schedule schedule, Transfer[] transfers, double cycleTime)
    {
        var warehouse = new ScheduledWarehouse(scenario.WarehouseDecay, schedule, transfers, cycleTime);
        var run = new HeldRun(scenario, schedule.Arrivals.Count);
        run.LayOut(warehouse.Shipments, schedule.Arrivals, cycleTime);
        RequireCanMake(run, "Try smaller transfers, or more shipments.");

        var (trough, peak) = warehouse.Extremes();
        var stockTime = warehouse.StockTime();
        var runsShort = trough < -ExactModel.Tolerance * schedule.TransferSizes.Sum();
        var settled = runsShort ? stockTime : Math.Max(stockTime, 0);
        return new(ProductionRun.Of(run), settled, scenario.WarehouseDecay * stockTime, trough, peak);
    }

    private static Supply WhenMade(Scenario scenario, Plan plan, double interval)
    {
        var warehouse = new Warehouse(scenario.WarehouseDecay, plan.Transfers, plan.TransferSize, interval);
        var vendor = new Vendor(scenario, plan.Shipments).Divide(plan.Shipments, plan.Ratio);
        vendor.Supply(warehouse.Requirement);
        if (!vendor.CanMake)
        {
            throw new NoPlanException(
                "This plan has no cost: no first shipment closes the cycle, because goods decay as fast as the vendor "
                + "can make them. Try smaller or fewer transfers, or more shipments.");
        }
        return Of(scenario, vendor, warehouse);
    }

    private static Supply WhenNeeded(Scenario scenario, Plan plan, Feeds feeds, double interval)
    {
        if (plan.Shipments != feeds.Count || plan.Transfers != feeds.Sum() || plan.Ratio != 1)
        {
            throw new InvalidInputException(
                $"feeds: {feeds} settle the shipments and the transfers, and have no ratio. Use Plan.WhenNeeded.");
        }

        var run = new HeldRun(scenario, feeds.Count);
        run.LayOut(feeds.Span, plan.TransferSize, interval);
        RequireCanMake(run, "Try smaller transfers, or smaller feeds.");
        return Of(scenario, run);
    }

    private static void RequireCanMake(HeldRun run, string advice)
    {
        if (!run.CanMake)
        {
            throw new NoPlanException(
                "This plan has no cost: however early the run starts, goods decay as fast as the vendor can make them. "
                + advice);
        }
    }
}
