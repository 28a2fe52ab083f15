namespace ResearchKit.Tests;

/// <summary>
/// A feasible plan and a block that holds it. The plan's true quantities come from the model's result, and are given
/// in the units of docs/bounds.md: amounts in transfers, and times in intervals.
/// </summary>
internal sealed class BoundedPlan
{
    /// <summary>Wide scenarios are the more numerous, since fewer of their plans are feasible.</summary>
    private const int OrdinaryScenarios = 150, WideScenarios = 300;

    private const int PlansPerScenario = 60;

    private static readonly Lazy<List<BoundedPlan>> Drawn =
        new(() => [.. Enumerable.Range(0, OrdinaryScenarios + WideScenarios).SelectMany(DrawPlans)]);

    private BoundedPlan(Result result, Region region, SizeGrid.Node low, SizeGrid.Node high)
    {
        Result = result;
        Region = region;
        Low = low;
        High = high;
        Scenario = WithCapacitiesJustMet(result);
    }

    /// <summary>Seeded plans. Some blocks hold the plan alone, where the bounds are tightest; some are wide.</summary>
    public static IReadOnlyList<BoundedPlan> All => Drawn.Value;

    public Result Result { get; }

    public Scenario Scenario { get; }

    public Region Region { get; }

    public SizeGrid.Node Low { get; }

    public SizeGrid.Node High { get; }

    public RunBounds Run => RunIn(Region);

    public WarehouseBounds Warehouse => new(Region, Region.Shapes());

    public BlockBounds Block => BlockOf(Scenario);

    public int Transfers => Result.Plan.Transfers;

    public double Size => Result.Plan.TransferSize;

    public double Interval => Result.TransferInterval;

    public double[] Amounts => [.. Result.ShipmentSchedule.Select(shipment => shipment.Size / Size)];

    public double[] Arrivals => [.. Result.ShipmentSchedule.Select(shipment => shipment.Arrival / Interval)];

    public double Shipped => Amounts.Sum();

    public double Pace => Result.ShipmentSchedule.Max(YearsPerUnit) * Size / Interval;

    public double VendorStockTime => Result.VendorStockTime / (Size * Interval);

    public double WarehouseStockTime => Result.WarehouseStockTime / (Size * Interval);

    public double Peak => Result.PeakWarehouseStock / Size;

    /// <summary>The largest shipment, as a share of P/α₁.</summary>
    public double Saturation => Result.PeakVendorStock * Scenario.VendorDecay / Scenario.ProductionRate;

    /// <summary>Capacities that the plan meets exactly are the hardest case for the bounds that use them.</summary>
    public static Scenario WithCapacitiesJustMet(Result result) => result.Scenario with
    {
        WarehouseCapacity = result.PeakWarehouseStock,
        VendorCapacity = result.ShipmentSchedule.Max(shipment => shipment.Size),
        DisplayCapacity = result.Plan.TransferSize + result.Scenario.DisplayBuffer,
    };

    public static Scenario WithoutCapacities(Scenario scenario) =>
        scenario with { WarehouseCapacity = null, VendorCapacity = null, DisplayCapacity = null };

    public RunBounds RunIn(Region region) => new(Scenario, new(Scenario), region, region.Shapes());

    public BlockBounds BlockOf(Scenario scenario) =>
        new(scenario, new(scenario), new(scenario), Region, Region.Shapes());

    public override string ToString() => $"{Result.Plan} in {Region} of {Scenario}";

    private double YearsPerUnit(Shipment shipment) =>
        Vendor.TimeToMake(shipment.Size, Scenario.ProductionRate, Scenario.VendorDecay) / shipment.Size;

    private static IEnumerable<BoundedPlan> DrawPlans(int seed)
    {
        var draw = new Draw(seed);
        var isWide = seed >= OrdinaryScenarios;
        var scenario = WithoutCapacities(isWide ? WideScenario.Draw(draw) : OrdinaryScenario(draw));
        var grid = new SizeGrid(scenario);
        for (var i = 0; i < PlansPerScenario; i++)
        {
            var index = SizeGrid.NodeBelow(draw.Between(0.3, 1000));
            var shipments = (int)draw.Between(1, 30);
            var transfers = (int)draw.Between(1, 150);
            var plan = new Plan(shipments, transfers, grid[index].Refill.Size, draw.Ratio());
            if (isWide && scenario.VendorDecay > 0 && draw.Chance(0.5))
            {
                index = LargestFeasibleSize(scenario, plan, grid);
                plan = Resized(plan, grid[index]);
            }
            if (Feasible(scenario, plan) is not { } result)
                continue;
            var region = Around(plan, index, draw);
            if (transfers * grid[region.LastSize].DecayPerInterval < Limits.CycleDecay)
                yield return new(result, region, grid[region.FirstSize], grid[region.LastSize]);
        }
    }

    private static Scenario OrdinaryScenario(Draw draw)
    {
        var scenario = draw.AnyScenario();
        return draw.Chance(0.3) ? scenario with { WarehouseDecay = draw.Between(1, 30) } : scenario;
    }

    /// <summary>
    /// Bisects for a point of the grid where the plan stops being feasible. There a shipment is often near P/α₁.
    /// </summary>
    private static int LargestFeasibleSize(Scenario scenario, Plan plan, SizeGrid grid)
    {
        var low = SizeGrid.NodeBelow(1e-3);
        var high = SizeGrid.NodeBelow(1e7);
        while (high - low > 1)
        {
            var middle = (low + high) / 2;
            if (Feasible(scenario, Resized(plan, grid[middle])) is null)
                high = middle;
            else
                low = middle;
        }
        return low;
    }

    private static Plan Resized(Plan plan, SizeGrid.Node size) =>
        new(plan.Shipments, plan.Transfers, size.Refill.Size, plan.Ratio);

    private static Result Feasible(Scenario scenario, Plan plan)
    {
        try
        {
            var result = ExactModel.Evaluate(scenario, plan);
            var isSearched = result.ShipmentSchedule.All(shipment => shipment.Size <= new Limits(scenario).Shipment);
            return result.Violations.Count == 0 && isSearched ? result : null;
        }
        catch (NoPlanException)
        {
            return null;
        }
    }

    private static Region Around(Plan plan, int index, Draw draw)
    {
        var reach = draw.Chance(0.5) ? 0 : draw.Whole(1, 3);
        var minRatio = plan.Ratio / draw.Between(1, 1 + 0.2 * reach);
        var maxRatio = plan.Ratio * draw.Between(1, 1 + 0.2 * reach);
        return new(
            plan.Transfers,
            MinShipments: Math.Max(1, plan.Shipments - draw.Whole(0, reach)),
            MaxShipments: plan.Shipments + draw.Whole(0, reach),
            MinRatio: plan.Ratio > 1 ? Math.Max(minRatio, 1) : minRatio,
            MaxRatio: plan.Ratio > 1 ? maxRatio : Math.Min(maxRatio, 1),
            FirstSize: index - draw.Whole(0, 10 * reach * reach),
            LastSize: index + draw.Whole(0, 10 * reach * reach));
    }
}
