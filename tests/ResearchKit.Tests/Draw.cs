namespace ResearchKit.Tests;

/// <summary>Seeded random scenarios and plans, spread over the corners of the model.</summary>
internal sealed class Draw(int seed)
{
    private readonly Random random = new(seed * 7919 + 17);

    public static double Value(Result result) => -result.AverageProfit ?? result.AverageCost;

    public static Scenario InOtherUnits(Scenario s, double money = 1, double goods = 1, double time = 1) => new()
    {
        ProductionRate = s.ProductionRate * goods / time,
        VendorDecay = s.VendorDecay / time,
        WarehouseDecay = s.WarehouseDecay / time,
        DisplayDecay = s.DisplayDecay / time,
        VendorHolding = s.VendorHolding * money / goods / time,
        WarehouseHolding = s.WarehouseHolding * money / goods / time,
        DisplayHolding = s.DisplayHolding * money / goods / time,
        DisplayBuffer = s.DisplayBuffer * goods,
        OrderCost = s.OrderCost * money,
        SetupCost = s.SetupCost * money,
        DecayCost = s.DecayCost * money / goods,
        DemandScale = s.DemandScale * Math.Pow(goods, 1 - s.DemandElasticity) / time,
        DemandElasticity = s.DemandElasticity,
        WarehouseCapacity = s.WarehouseCapacity * goods,
        ShipmentCost = s.ShipmentCost * money,
        TransferCost = s.TransferCost * money,
        VendorCapacity = s.VendorCapacity * goods,
        DisplayCapacity = s.DisplayCapacity * goods,
        Price = s.Price * money / goods,
        UnitCost = s.UnitCost * money / goods,
    };

    public double Between(double low, double high) => low * Math.Pow(high / low, random.NextDouble());

    public int Whole(int low, int high) => random.Next(low, high + 1);

    public bool Chance(double probability) => random.NextDouble() < probability;

    public double Ratio() => Chance(0.4) ? 1 : Between(0.4, 3);

    public Plan Plan() => new(Whole(1, 8), Whole(1, 30), Between(1, 30), Between(0.6, 1.6));

    /// <summary>A scenario that the paper's readings accept.</summary>
    public Scenario PaperScenario() => Scenario.Paper with
    {
        ProductionRate = Between(1500, 5000),
        VendorDecay = Between(0.01, 0.3),
        WarehouseDecay = Between(0.01, 0.3),
        DisplayDecay = Between(0.01, 0.3),
        WarehouseHolding = Between(2, 10),
        DisplayBuffer = Between(20, 200),
        DemandElasticity = Between(0.1, 0.35),
        WarehouseCapacity = Between(200, 1000),
    };

    /// <summary>A scenario that has a best plan, with transfers of the order of 0.01 to 10,000 units.</summary>
    public Scenario AnyScenario()
    {
        var elasticity = Chance(0.2) ? 0 : 0.9 * random.NextDouble();
        var buffer = OrZero(0.25, 2, 200);
        var demand = Between(100, 3000);
        var scale = demand / Math.Pow(buffer > 0 ? buffer : 30, elasticity);
        var displayDecay = OrZero(0.2, 0.005, 2);
        var price = OrZero(0.7, 5, 60);
        return new()
        {
            ProductionRate =
                (demand + displayDecay * buffer) * (Chance(0.25) ? 1 + Between(0.002, 0.2) : Between(1.3, 20)),
            VendorDecay = OrZero(0.2, 0.005, 2),
            WarehouseDecay = OrZero(0.2, 0.005, 2),
            DisplayDecay = displayDecay,
            VendorHolding = Between(0.3, 15),
            WarehouseHolding = Between(0.3, 15),
            DisplayHolding = Between(0.3, 25),
            DisplayBuffer = buffer,
            OrderCost = Between(5, 100),
            SetupCost = Between(30, 6000),
            DecayCost = OrZero(0.1, 0.5, 30),
            DemandScale = scale,
            DemandElasticity = elasticity,
            WarehouseCapacity = Chance(0.25) ? null : Between(10, 1500),
            ShipmentCost = OrZero(0.3, 2, 200),
            TransferCost = OrZero(0.3, 0.1, 20),
            VendorCapacity = Chance(0.7) ? null : Between(10, 400),
            DisplayCapacity = Chance(0.7) ? null : buffer + Between(3, 300),
            Price = price,
            UnitCost = price * 0.8 * random.NextDouble(),
        };
    }

    private double OrZero(double chanceOfZero, double low, double high) =>
        Chance(chanceOfZero) ? 0 : Between(low, high);
}
