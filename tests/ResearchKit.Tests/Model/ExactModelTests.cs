using MathNet.Numerics;

namespace ResearchKit.Tests;

public class ExactModelTests
{
    public static TheoryData<int> Seeds => FirstSeeds.Take(25);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Units_made_are_sold_or_decay(int seed)
    {
        var result = Optimizer.Solve(new Draw(seed).AnyScenario(), new Draw(seed).Ratio());

        var produced = result.Scenario.ProductionRate * result.ProductionTime;
        Near.Equal(produced, result.UnitsSold + result.UnitsDecayed, 1e-11);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Results_are_continuous_as_a_parameter_goes_to_zero(int seed)
    {
        var draw = new Draw(seed);
        var scenario = draw.PaperScenario();
        var plan = draw.Plan();
        string[] names = ["vendorDecay", "warehouseDecay", "displayDecay", "demandElasticity", "displayBuffer"];
        foreach (var field in ScenarioField.All.Where(f => names.Contains(f.Name)))
        {
            var atZero = ExactModel.Evaluate(field.Set(scenario, 0), plan);
            foreach (var tiny in field.Name == "displayBuffer" ? [1e-20, 1e-300] : new[] { 1e-13, 1e-17, 1e-300 })
            {
                var near = ExactModel.Evaluate(field.Set(scenario, tiny), plan);
                Near.Equal(atZero.AverageCost, near.AverageCost, 1e-11, field.Name);
                Near.Equal(atZero.VendorStockTime, near.VendorStockTime, 1e-11, field.Name);
                Near.Equal(
                    atZero.WarehouseStockTime, near.WarehouseStockTime, 1e-11, field.Name, atZero.DisplayStockTime);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Stock_over_time_integrates_to_the_stock_times(int seed)
    {
        var draw = new Draw(seed);
        var box = new SearchBox { MaxShipments = 4, MaxTransfers = 9 };
        var result = Optimizer.Solve(draw.PaperScenario(), draw.Between(0.7, 1.4), box: box);
        var cycle = result.CycleTime;
        var events = result.ShipmentSchedule.Select(s => s.Arrival).Concat(result.TransferSchedule.Select(t => t.Time))
            .Concat([cycle + result.ShipmentSchedule[0].ProductionStart, cycle]).Order().ToArray();
        double Area(Func<Stock, double> place) =>
            events.Zip(events.Skip(1), (a, b) => Integrate.GaussLegendre(t => place(result.StockAt(t)), a, b, 16))
                .Sum();

        Near.Equal(result.VendorStockTime, Area(s => s.Vendor), 1e-7);
        Near.Equal(result.WarehouseStockTime, Area(s => s.Warehouse), 1e-7, scale: 1);
        Near.Equal(result.DisplayStockTime, Area(s => s.Display), 1e-7);
        Near.Equal(result.PeakWarehouseStock, events.Max(t => result.StockAt(t).Warehouse), 1e-9, scale: 1);
    }

    [Fact]
    public void Costs_split_by_kind_and_party()
    {
        var result = ExactModel.Evaluate(Scenario.Paper with { ShipmentCost = 60, TransferCost = 4 }, new(4, 11, 43));
        var costs = result.Costs;
        var cycle = result.CycleTime;

        Near.Equal((3000 + (5 + 3 * 0.05) * result.VendorStockTime) / cycle, costs.Vendor, 1e-13);
        Near.Equal(240 / cycle, costs.Shipping, 1e-13);
        Near.Equal(44 / cycle, costs.Transferring, 1e-13);
        Near.Equal(3 * result.UnitsDecayed / cycle, costs.VendorDecay + costs.BuyerDecay, 1e-13);
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(3, 0.5)]
    public void A_cycle_that_no_shipment_closes_has_no_cost(int shipments, double ratio) =>
        Assert.Contains("no cost", Assert.Throws<NoPlanException>(
            () => ExactModel.Evaluate(
                Scenario.Paper with { VendorDecay = 50, WarehouseDecay = 0 },
                new(shipments, 10, 100, ratio))).Message);

    [Fact]
    public void Stable_quotients_equal_their_integrals_on_both_sides_of_the_switch_to_a_series()
    {
        static double Integral(Func<double, double> f) => Integrate.GaussLegendre(f, 0, 1, 32);
        foreach (var x in Generate.LogSpaced(200, -9, -0.3).SelectMany(x => new[] { x, -x }))
        {
            Near.Equal(Integral(t => Math.Exp(x * t)), Stable.Exp1(x), 1e-14);
            Near.Equal(Integral(t => 1 / (1 + x * t)), Stable.Log1(x), 1e-14);
            Near.Equal(Integral(t => (1 - t) * Math.Exp(x * t)), Stable.Exp2(x), 2e-13);
            Near.Equal(Integral(t => t / (1 + x * t)), Stable.Log2(x), 2e-13);
        }
    }
}
