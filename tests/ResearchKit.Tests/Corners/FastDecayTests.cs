namespace ResearchKit.Tests;

/// <summary>
/// Shipping when made, for goods that spoil in days. The first three scenarios came with the specification.
/// </summary>
public class FastDecayTests
{
    private static readonly Scenario NearSaturation = new()
    {
        ProductionRate = 500,
        VendorDecay = 5,
        WarehouseDecay = 0,
        DisplayDecay = 0,
        VendorHolding = 0,
        WarehouseHolding = 1,
        DisplayHolding = 1,
        DisplayBuffer = 0,
        OrderCost = 0,
        SetupCost = 1000,
        DecayCost = 1,
        DemandScale = 100,
        DemandElasticity = 0,
        DisplayCapacity = 7,
        ShipmentCost = 500,
        TransferCost = 5,
    };

    private static readonly Scenario TinyDisplay = new()
    {
        ProductionRate = 123.868,
        VendorDecay = 40.9,
        WarehouseDecay = 0.5,
        DisplayDecay = 0.0158,
        VendorHolding = 38.6,
        WarehouseHolding = 2.06,
        DisplayHolding = 0.379,
        DisplayBuffer = 15.8,
        OrderCost = 0,
        SetupCost = 2980,
        DecayCost = 0.96,
        DemandScale = 11.3,
        DemandElasticity = 0.33,
        DisplayCapacity = 15.845,
        TransferCost = 3.17,
        Price = 30.4,
        UnitCost = 25.8,
    };

    private static readonly Scenario WarmWarehouse = new()
    {
        ProductionRate = 31073.2,
        VendorDecay = 1.06,
        WarehouseDecay = 18.1,
        DisplayDecay = 4.9,
        VendorHolding = 16.5,
        WarehouseHolding = 29,
        DisplayHolding = 0,
        DisplayBuffer = 27.2,
        OrderCost = 11.7,
        SetupCost = 2180,
        DecayCost = 0.272,
        DemandScale = 10400,
        DemandElasticity = 0,
        ShipmentCost = 48.4,
    };

    [Fact]
    public void A_best_plan_just_short_of_saturation_is_found()
    {
        var known = ExactModel.Evaluate(NearSaturation, new Plan(shipments: 7, transfers: 93, transferSize: 7));

        Assert.Empty(known.Violations);
        Near.AtMost(known.AverageCost, Optimizer.Solve(NearSaturation).AverageCost, 1e-9);
    }

    [Fact]
    public void A_larger_box_is_no_worse_near_saturation()
    {
        var larger = new SearchBox { MaxShipments = 11, MaxTransfers = 110 };

        var best = Optimizer.Solve(TinyDisplay, 0.254);

        Near.AtMost(Draw.Value(best), Draw.Value(Optimizer.Solve(TinyDisplay, 0.254, box: larger)), 1e-9);
    }

    [Fact]
    public void A_free_ratio_is_found_where_the_warehouse_decays_fast()
    {
        var free = Optimizer.Solve(WarmWarehouse, ShipmentRatio.Optimal);

        foreach (var ratio in new[] { 0.5, 0.9, 1, 1.1, 2 })
            Near.AtMost(Optimizer.Solve(WarmWarehouse, ratio).AverageCost, free.AverageCost, 1e-5);
    }

    [Fact]
    public void A_plan_that_stores_nothing_may_be_of_any_length()
    {
        var unstored = Scenario.Paper with { WarehouseCapacity = 0 };

        var best = Optimizer.Solve(unstored with { WarehouseDecay = 1000 });

        Near.Equal(Optimizer.Solve(unstored).AverageCost, best.AverageCost, 1e-9);
    }

    [Fact]
    public void With_no_warehouse_and_fast_decay_each_shipment_arrives_for_its_transfer()
    {
        // The vendor is so slow that it can work without a break, and only one q then leaves nothing to store.
        var scenario = Scenario.Paper with { WarehouseCapacity = 0, WarehouseDecay = 35, ProductionRate = 450 };

        var plan = Optimizer.Solve(scenario).Plan;

        Assert.Equal((10, 10), (plan.Shipments, plan.Transfers));
    }
}
