using System.Text.Json;
using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

/// <summary>
/// A best plan often has a shipment that arrives a moment after its transfer, within the model's tolerance. The stock
/// is below zero for that moment, and no amount may show it.
/// </summary>
public class NegativeAmountTests
{
    private const int Scenarios = 300;

    /// <summary>The share of the units made that may be unaccounted for.</summary>
    private const double Rounding = 1e-12;

    private static readonly SearchBox SmallBox = new() { MaxShipments = 3, MaxTransfers = 6 };

    /// <summary>Goods decay only in the warehouse, and the best plan keeps none there.</summary>
    private static readonly Scenario PassingThrough = new()
    {
        DemandScale = 1240,
        DemandElasticity = 0.44,
        DisplayBuffer = 8.46,
        VendorDecay = 0,
        WarehouseDecay = 0.822,
        DisplayDecay = 0,
        ProductionRate = 42835,
        VendorHolding = 2.1,
        WarehouseHolding = 0.0851,
        DisplayHolding = 0,
        OrderCost = 0,
        SetupCost = 8560,
        DecayCost = 3.47,
        ShipmentCost = 22.1,
    };

    [Fact]
    public void Goods_that_pass_straight_through_the_warehouse_lose_nothing()
    {
        var best = Optimizer.Solve(PassingThrough);

        Assert.Equal(0, best.UnitsDecayed);
        AssertNothingNegative(best);
        AssertBalanced(best);
    }

    [Theory]
    [InlineData(Dispatch.WhenMade)]
    [InlineData(Dispatch.WhenNeeded)]
    public void No_amount_of_a_best_plan_is_negative(Dispatch dispatch)
    {
        var plans = Enumerable.Range(0, Scenarios).Select(seed => Best(dispatch, seed)).OfType<Result>().ToList();

        Assert.True(plans.Count > Scenarios / 2, $"Only {plans.Count} scenarios have a plan.");
        Assert.All(plans, AssertNothingNegative);
        Assert.All(plans, AssertBalanced);
    }

    [Fact]
    public void The_stock_is_known_where_a_cycle_is_very_long_beside_the_life_of_the_goods()
    {
        var scenario = Scenario.Paper with { WarehouseDecay = 1e5 };

        AssertNothingNegative(ExactModel.Evaluate(scenario, Plan.WhenNeeded([1], 20)));
    }

    [Fact]
    public void A_shortage_still_shows_as_negative_stock()
    {
        var late = ExactModel.Evaluate(Scenario.Paper with { ProductionRate = 300 }, new Plan(2, 10, 20));

        Assert.Contains(Violation.Shortage, late.Violations);
        Assert.Contains(late.TransferSchedule, transfer => late.StockAt(transfer.Time).Warehouse < 0);
    }

    [Theory]
    [InlineData(-0.0, "0.00")]
    [InlineData(-0.004, "0.00")]
    [InlineData(-0.006, "-0.01")]
    [InlineData(-100, "-100.00")]
    public void A_number_that_rounds_to_zero_has_no_sign(double value, string expected) =>
        Assert.Equal(expected, Rounded.ToDecimals(value, 2));

    [Fact]
    public void A_table_shows_zero_without_a_sign()
    {
        var frame = new[] { -0.0, 1.5 }.ToFrame();

        Assert.DoesNotContain("-0", new Table(frame).ToText() + frame.ToCsv());
    }

    private static Result Best(Dispatch dispatch, int seed)
    {
        var draw = new Draw(seed);
        var scenario = WideScenario.Draw(draw);
        var ratio = dispatch == Dispatch.WhenMade ? draw.Ratio() : (ShipmentRatio?)null;
        try
        {
            return Optimizer.SolveWith(dispatch, scenario, ratio, box: SmallBox);
        }
        catch (NoPlanException)
        {
            return null;
        }
    }

    private static void AssertNothingNegative(Result result)
    {
        // IsNegative is true of −0 too.
        foreach (var (name, amount) in Amounts(result))
        {
            var isWrong = double.IsNegative(amount) || double.IsNaN(amount);
            Assert.False(isWrong, $"{name} is {amount} for {result.Plan} of {result.Scenario}");
        }

        var row = new[] { result }.ToResultFrame().ToCsv();
        string[] texts = [new PlanReport(result).ToText(), new GoodsPath(result).ToText(), ResultJson.Of(result), row];
        Assert.All(texts, text => Assert.DoesNotMatch(@"-0(\.0+)?(?![\d.])", text));
    }

    private static void AssertBalanced(Result result)
    {
        var made = result.Scenario.ProductionRate * result.ProductionTime;
        Near.Equal(made, result.UnitsSold + result.UnitsDecayed, Rounding, $"{result.Plan} of {result.Scenario}");
    }

    /// <summary>All but the profit and the starts of production, which may rightly be negative.</summary>
    private static IEnumerable<(string Name, double Amount)> Amounts(Result result)
    {
        var json = JsonDocument.Parse(ResultJson.Of(result)).RootElement;
        var fields = json.EnumerateObject().Concat(json.GetProperty("costs").EnumerateObject());
        foreach (var field in fields.Where(field => field.Value.ValueKind == JsonValueKind.Number))
        {
            if (field.Name is not ("averageProfit" or "productionStart"))
                yield return (field.Name, field.Value.GetDouble());
        }

        var events = result.ShipmentSchedule.Select(shipment => shipment.Arrival)
            .Concat(result.TransferSchedule.Select(transfer => transfer.Time));
        var moment = 2 * ExactModel.Tolerance * result.CycleTime;
        foreach (var time in events.SelectMany(time => new[] { time - moment, time, time + moment }))
        {
            var stock = result.StockAt(time);
            yield return ("the vendor's stock", stock.Vendor);
            yield return ("the warehouse's stock", stock.Warehouse);
            yield return ("the display's stock", stock.Display);
        }
    }
}
