namespace ResearchKit.Tests;

public class ProductionLineTests
{
    [Theory]
    [InlineData(0.05)]
    [InlineData(3)]
    public void It_solves_the_vendor_s_equation(double decay)
    {
        var line = new ProductionLine(Scenario.Paper with { ProductionRate = 3500, VendorDecay = decay });

        var time = line.TimeToMake(800);

        Assert.Equal(800, 3500 * (1 - Math.Exp(-decay * time)) / decay, precision: 8);
        Assert.Equal(3500 * time - 800, decay * line.StockTime(800), precision: 8);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-13)]
    public void With_no_decay_the_stock_rises_in_a_straight_line(double decay)
    {
        var line = new ProductionLine(Scenario.Paper with { ProductionRate = 2000, VendorDecay = decay });

        Assert.Equal(0.25, line.TimeToMake(500), precision: 12);
        Assert.Equal(62.5, line.StockTime(500), precision: 10);
        Assert.Equal((0, 0), (line.TimeToMake(0), line.StockTime(0)));
    }

    [Fact]
    public void Its_shipments_add_up_to_the_model_s_run()
    {
        var scenario = Scenario.Paper with { VendorDecay = 2 };
        var line = new ProductionLine(scenario);

        var result = ExactModel.Evaluate(scenario, new Plan(4, 10, 40, ratio: 1.5));

        var sizes = result.ShipmentSchedule.Select(shipment => shipment.Size).ToArray();
        Assert.Equal(result.ProductionTime, sizes.Sum(line.TimeToMake), precision: 12);
        Assert.Equal(result.VendorStockTime, sizes.Sum(line.StockTime), precision: 10);
    }

    [Fact]
    public void A_size_that_cannot_be_made_is_refused()
    {
        var line = new ProductionLine(Scenario.Paper with { ProductionRate = 1000, VendorDecay = 2 });

        Assert.Contains("holds 500", Assert.Throws<NoPlanException>(() => line.TimeToMake(500)).Message);
        Assert.Contains("holds 500", Assert.Throws<NoPlanException>(() => line.StockTime(600)).Message);
        Assert.StartsWith("size: -1", Assert.Throws<InvalidInputException>(() => line.TimeToMake(-1)).Message);
        Assert.Throws<InvalidInputException>(() => line.StockTime(double.NaN));
    }
}
