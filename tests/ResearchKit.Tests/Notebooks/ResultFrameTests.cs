using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

public class ResultFrameTests
{
    private static readonly Result Paper = Optimizer.Solve(Scenario.Paper);

    [Fact]
    public void Sales_a_year_are_a_transfer_less_its_decay_over_the_time_it_lasts()
    {
        var decayed = Paper.Scenario.DisplayDecay * Paper.DisplayStockTime / Paper.Plan.Transfers;

        Near.Equal((Paper.Plan.TransferSize - decayed) / Paper.TransferInterval, Paper.SalesPerYear, 1e-12);
    }

    [Fact]
    public void A_sweep_has_the_released_columns_in_their_places_and_then_sales_a_year()
    {
        const string Released = "productionRate,warehouseCapacity,warehouseHolding,displayHolding,"
            + "reading,shipments,transfers,ratio,transferSize,firstShipment,"
            + "transferInterval,cycleTime,productionTime,peakWarehouseStock,vendorStockTime,warehouseStockTime,"
            + "displayStockTime,unitsSold,unitsDecayed,averageCost,vendorCost,buyerCost,atBound,status,message,"
            + "dispatch,peakVendorStock,productionStart";

        var sweep = Sweep.From(Scenario.Paper).Vary(s => s.ProductionRate, [Scenario.Paper.ProductionRate, 10]).Solve();

        Assert.StartsWith($"{Released},salesPerYear,setupPerYear,", sweep.ToCsv().Split('\n')[0]);
        Assert.Equal([Paper.SalesPerYear, null], sweep["salesPerYear"].Cast<double?>());
    }

    [Fact]
    public void A_frame_of_results_has_the_fields_that_any_scenario_sets()
    {
        var priced = ExactModel.Evaluate(Scenario.Paper with { Price = 30 }, Plan.WhenNeeded([1, 4], 30));

        var frame = new[] { Paper, priced }.ToResultFrame();

        Assert.Equal([0, 30], frame.Numbers("price"));
        Assert.Equal([null, priced.AverageProfit], frame["averageProfit"].Cast<double?>());
        Assert.Equal(["", "1 4"], frame.Texts("feeds"));
        Assert.Equal([Paper.SalesPerYear, priced.SalesPerYear], frame.Numbers("salesPerYear"));
        Assert.Equal("salesPerYear", frame.Columns[^1].Name);
    }

    [Theory]
    [InlineData("price")]
    [InlineData("averageProfit")]
    [InlineData("vendorCapacity")]
    public void A_field_that_no_scenario_sets_is_left_out(string field) =>
        Assert.DoesNotContain(new[] { Paper }.ToResultFrame().Columns, column => column.Name == field);
}
