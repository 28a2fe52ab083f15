namespace ResearchKit.Tests;

/// <summary>
/// Values quoted by the project's specification: EOQ and EPQ from stockpyl's tests, and consignment stock from
/// z1abbasi/Consignment_Stock and from Braglia and Zavanella's closed form.
/// </summary>
public class TextbookTests
{
    public static Scenario Classic(
        double setup, double perShipment, double vendor, double buyer, double demand, double production) => new()
        {
            ProductionRate = production,
            VendorDecay = 0,
            WarehouseDecay = 0,
            DisplayDecay = 0,
            VendorHolding = vendor,
            WarehouseHolding = buyer,
            DisplayHolding = buyer,
            DisplayBuffer = 0,
            OrderCost = 0,
            SetupCost = setup,
            DecayCost = 0,
            DemandScale = demand,
            DemandElasticity = 0,
            ShipmentCost = perShipment,
        };

    [Theory]
    [InlineData(8, 0.225, 1300, 304.0467800264, 68.4105255059)]
    [InlineData(2250, 275, 182500, 1728.1098449936, 475230.2073732)]
    public void Stockpyl_economic_order_quantity(double setup, double holding, double demand, double lot, double cost)
    {
        var result = Optimizer.Solve(Classic(setup, 0, 0, holding, demand, 2 * demand), box: SearchBox.Exactly(1, 1));

        Near.Equal(lot, result.Plan.TransferSize, 1e-7);
        Near.Equal(cost, result.AverageCost, 1e-10);
    }

    [Fact]
    public void Stockpyl_economic_production_quantity_is_the_limit_of_many_shipments()
    {
        double Squared(int m) => Math.Pow(
            Optimizer.Solve(Classic(8, 0, 0.225, 0.225, 1300, 2000), box: SearchBox.Exactly(m, m)).AverageCost, 2);

        // The squared cost is linear in 1/m.
        Near.Equal(40.4722126897, Math.Sqrt(2 * Squared(200) - Squared(100)), 1e-10);
    }

    [Theory]
    [InlineData(500, 50, 5, 8, 2000, 124.721913, 2806.243040)]
    [InlineData(400, 25, 4, 5, 3200, 122.859, 2034.853)]
    public void Braglia_and_Zavanella_consignment_stock(
        double setup, double perShipment, double vendor, double buyer, double production, double shipment, double cost)
    {
        var result = Optimizer.Solve(Classic(setup, perShipment, vendor, buyer, 1000, production));

        Assert.Equal((4, 4), (result.Plan.Shipments, result.Plan.Transfers));
        Near.Equal(shipment, result.FirstShipment, 1e-6);
        Near.Equal(cost, result.AverageCost, 1e-6);
    }

    /// <summary>From wangxiaolei0721/grey4deteriorating_inventory_framework, as the specification quotes it.</summary>
    [Theory]
    [InlineData(1040.6410256410256, 0.026612930763833066, 3.9, 0.27, 1200, 976.7945450601064)]
    [InlineData(52.117170736199455, 0.1414859455923475, 5, 0.1, 300, 172.49229449917857)]
    public void Economic_order_quantity_with_decay(
        double demand, double decay, double loss, double holding, double setup, double cost)
    {
        var scenario = Classic(setup, 0, 0, holding, demand, 1e9) with { DisplayDecay = decay, DecayCost = loss };

        Assert.All([Dispatch.WhenMade, Dispatch.WhenNeeded], policy =>
            Near.Equal(cost, Optimizer.SolveWith(policy, scenario, box: SearchBox.Exactly(1, 1)).AverageCost, 1e-9));
    }

    [Fact]
    public void Lot_for_lot_is_one_shipment()
    {
        var best = Optimizer.Solve(Classic(400, 25, 4, 5, 1000, 3200), box: new() { MaxShipments = 1 });
        Assert.Equal(2304.886, best.AverageCost, 3);
    }
}
