using System.Text.Json.Nodes;
using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

public class CustomModelTests
{
    private static readonly Scenario Shop = Scenario.Paper with { ShipmentCost = 60, TransferCost = 4 };
    private static readonly Plan Given = new(shipments: 3, transfers: 10, transferSize: 40);

    private static readonly CustomModel Everything = new(Shop)
    {
        Demand = (stock, _) => 300 + stock,
        DisplayDecay = time => 4 * time,
        ExtraCost = r => 80 * r.Plan.Shipments,
        Limits = [new("sales <b>", r => 450 - r.SalesPerYear), new("cycle", r => r.CycleTime - 5)],
    };

    public static TheoryData<int> Seeds => FirstSeeds.Take(40);

    public static TheoryData<CustomModel, string> Failing => new()
    {
        { new(Shop) { Demand = (stock, _) => Math.Sqrt(100 - stock) }, @"^Demand\(stock: [\d.]+, time: 0\) returned NaN" },
        { new(Shop) { DisplayDecay = _ => -1 }, @"^DisplayDecay\(time: 0\) returned -1" },
        { new(Shop) { DisplayDecay = _ => throw new FormatException("Oh.") }, @"\(time: 0\) threw FormatException: Oh." },
        { new(Shop with { DisplayDecay = 0 }) { Demand = (_, _) => 0 }, "^Demand never empties .* transfer of" },
        { new(Shop with { DisplayBuffer = 0 }) { Demand = (stock, _) => stock }, "^Demand never empties" },
        { new(Shop) { ExtraCost = _ => double.NaN }, @"^ExtraCost, given Plan \{ Shipments = \d.* returned NaN" },
        { new(Shop) { Limits = [new("late", r => r.ShipmentSchedule[20].Size)] }, "^The limit \"late\", .* threw" },
    };

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_scenarios_own_laws_give_its_closed_forms(int seed)
    {
        var draw = new Draw(seed);
        var scenario = WideScenario.Draw(draw);
        var size = draw.Between(1e-6, 1e4);
        var plain = new DisplayArea(scenario);
        var own = OwnTerms.Restated(scenario).Display;

        var refill = own.RefillOf(size);

        Near.Equal(plain.TimeToSell(size), refill.Interval, 1e-9);
        Near.Equal(plain.StockTime(size), refill.StockTime, 1e-9);
        Near.Equal(scenario.DisplayDecay * plain.StockTime(size), refill.Lost, 1e-9, scale: size);
        Near.Equal(plain.StockAt(size, refill.Interval / 3), own.StockAt(size, refill.Interval / 3), 1e-8, scale: size);
    }

    [Fact]
    public void Decay_that_starts_late_follows_its_closed_form()
    {
        var model = new CustomModel(Shop) { Demand = (_, _) => 400, DisplayDecay = time => time > 0.05 ? 2 : 0 };

        // 20 of the 130 units sell before decay starts. Then I + 200 falls exponentially.
        Near.Equal(0.05 + Math.Log(310.0 / 290) / 2, model.Evaluate(Given).TransferInterval, 1e-7);
    }

    [Fact]
    public void A_rate_may_be_infinite_at_the_refill()
    {
        var model = new CustomModel(Shop) { Demand = (_, _) => 0, DisplayDecay = time => 0.5 / Math.Sqrt(time) };

        // The stock is (q + x)e^(−√t).
        Near.Equal(Math.Pow(Math.Log(130.0 / 90), 2), model.Evaluate(Given).TransferInterval, 1e-8);
    }

    [Fact]
    public void A_result_is_true_of_its_model()
    {
        var result = Everything.Evaluate(Given);
        var times = Enumerable.Range(0, 400).Select(i => (i + 0.5) / 400 * result.TransferInterval).ToList();
        var step = result.TransferInterval / times.Count;

        Near.Equal(times.Sum(t => (300 + result.StockAt(t).Display) * step), result.UnitsSold / 10, 1e-6);
        Near.Equal(times.Sum(t => 4 * t * result.StockAt(t).Display * step), result.UnitsLostOnDisplay / 10, 1e-5);
        Near.Equal(Shop.ProductionRate * result.ProductionTime, result.UnitsSold + result.UnitsDecayed, 1e-12);
        Near.Equal(240 / result.CycleTime, result.Costs.Extra, 1e-12);
        var without = (Everything with { ExtraCost = null }).Evaluate(Given);
        Near.Equal(without.AverageCost + result.Costs.Extra, result.AverageCost, 1e-12);
    }

    [Fact]
    public void A_broken_limit_is_reported_by_its_name()
    {
        var result = Everything.Evaluate(Given);
        var report = new PlanReport(result);

        Assert.Equal([Violation.OwnLimit], result.Violations);
        Assert.Equal(["sales <b>"], result.BrokenLimits);
        Assert.Equal("sales <b>", (string)JsonNode.Parse(ResultJson.Of(result))["violations"].AsArray().Single());
        Assert.Contains("It breaks: sales <b>.", report.ToText());
        Assert.Contains("sales &lt;b&gt;", report.ToHtml());
        Assert.Matches(@"in your own model[\s\S]*extra", report.ToText());
    }

    [Theory]
    [MemberData(nameof(Failing), DisableDiscoveryEnumeration = true)]
    public void A_function_that_fails_is_named_with_its_arguments(CustomModel model, string message)
    {
        Assert.Matches(message, Assert.Throws<InvalidInputException>(() => model.Evaluate(Given)).Message);
        Assert.Matches(message, Assert.Throws<InvalidInputException>(() => model.Solve()).Message);
    }

    [Fact]
    public void The_simulator_refuses_laws_that_it_does_not_know_and_takes_limits()
    {
        var own = Everything.Evaluate(Given).Plan;
        var limited = new CustomModel(Shop) { Limits = Everything.Limits }.Evaluate(Given).Plan;

        var refusal = Assert.Throws<InvalidInputException>(() => Simulator.Run(Shop, own, 100, seed: 1));

        Assert.Contains("Demand or DisplayDecay or ExtraCost of the CustomModel", refusal.Message);
        Assert.Equal(Given, own);
        Assert.Equal(100, Simulator.Run(Shop, limited, 100, seed: 1).Cycles.Count);
    }
}
