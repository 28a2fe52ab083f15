using System.Text.Json;
using System.Text.Json.Nodes;
using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

public class ScheduleTests
{
    private static readonly Plan Mine = Plan.Scheduled([60, 40, 40, 80], arrivals: [0, 0.15], shares: [2, 3]);

    public static TheoryData<int> References => FirstSeeds.Take(ReferenceCases.Load("own-schedules").Count);

    public static TheoryData<int> Seeds => FirstSeeds.Take(150);

    [Theory]
    [MemberData(nameof(References))]
    public void A_schedule_matches_the_reference(int index)
    {
        var item = ReferenceCases.Load("own-schedules")[index];
        double[] Listed(string name) => item[name].Deserialize<double[]>();
        var plan = Plan.Scheduled(Listed("transfers"), Listed("arrivals"), Listed("shares"));

        var result = ExactModel.Evaluate(ReferenceCases.ScenarioOf(item), plan);

        var json = JsonNode.Parse(ResultJson.Of(result));
        var expected = item["expected"].AsObject();
        Assert.Equal(expected["violations"].Deserialize<string[]>(), json["violations"].Deserialize<string[]>());
        if (result.Violations.Contains(Violation.Shortage))
            return;
        foreach (var (name, value) in expected.Where(field => field.Key != "violations"))
            Near.Equal((double)value, (double)json[name], 1e-8, name);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_plan_of_either_policy_is_the_same_as_a_schedule(int seed)
    {
        var draw = new Draw(seed);
        var scenario = WideScenario.Draw(draw) with { OrderCost = 10, DisplayHolding = 1 };
        var box = new SearchBox { MaxShipments = 4, MaxTransfers = 8 };
        var best = seed % 2 == 0
            ? Optimizer.Solve(scenario, draw.Ratio())
            : Optimizer.SolveWith(Dispatch.WhenNeeded, scenario, box: box);

        foreach (var share in new[] { 1, draw.Between(0.3, 1) })
        {
            var plan = ExactModel.Evaluate(scenario, best.Plan with { TransferSize = share * best.Plan.TransferSize });
            var scheduled = ExactModel.Evaluate(scenario, AsSchedule(plan));

            Assert.Equal(plan.Violations, scheduled.Violations);
            Near.Equal(plan.AverageCost, scheduled.AverageCost, 1e-8);
            var time = draw.Between(0.01, 1) * plan.CycleTime;
            var stored = plan.StockAt(time).Warehouse;
            Near.Equal(stored, scheduled.StockAt(time).Warehouse, 1e-8, scale: plan.PeakVendorStock);
        }
    }

    [Fact]
    public void A_schedule_is_drawn_and_reported_with_its_own_transfers()
    {
        var result = ExactModel.Evaluate(Scenario.Paper with { DisplayCapacity = 160 }, Mine);
        var last = result.TransferSchedule[^1];

        Assert.Equal([60, 40, 40, 80], result.TransferSchedule.Select(transfer => transfer.Size));
        Assert.Equal(170, result.StockAt(last.Time).Display, 9);
        Assert.Equal(0, result.StockAt(last.Time).Warehouse, 9);
        Assert.Contains(Violation.DisplayCapacity, result.Violations);
        Assert.Contains("4 transfers of 40 to 80 units", new PlanReport(result).ToText());
        Assert.Equal("scheduled", (string)JsonNode.Parse(ResultJson.Of(result))["dispatch"]);
    }

    [Theory]
    [InlineData(new double[0], new[] { 0.0 }, new[] { 1.0 }, "transferSizes: give from 1")]
    [InlineData(new[] { 5.0, -1 }, new[] { 0.0 }, new[] { 1.0 }, "transferSizes[1]: -1 is not above 0")]
    [InlineData(new[] { 5.0 }, new[] { 0.1 }, new[] { 1.0 }, "arrivals[0]: 0.1 is not 0")]
    [InlineData(new[] { 5.0 }, new[] { 0, 0.2, 0.1 }, new[] { 1.0, 1, 1 }, "arrivals[2]: 0.1 is before 0.2")]
    [InlineData(new[] { 5.0 }, new[] { 0, 0.2 }, new[] { 1.0 }, "shares: there are 1, and 2 arrivals")]
    public void A_bad_schedule_is_refused_by_its_entry(double[] sizes, double[] times, double[] shares, string start) =>
        Assert.StartsWith(start, Assert.Throws<InvalidInputException>(() => Plan.Scheduled(sizes, times, shares)).Message);

    [Fact]
    public void What_cannot_take_a_schedule_says_so()
    {
        Action[] uses =
        [
            () => Simulator.Run(Scenario.Paper, Mine, 100, seed: 1),
            () => PaperModel.Evaluate(Scenario.Paper, Mine, Errata.All),
            () => Optimizer.SolveWith(Dispatch.Scheduled, Scenario.Paper),
            () => ExactModel.Evaluate(Scenario.Paper, Mine with { TransferSize = 10 }),
        ];

        Assert.All(uses, use => Assert.Matches("[Ss]chedule", Assert.Throws<InvalidInputException>(use).Message));
    }

    private static Plan AsSchedule(Result result) => Plan.Scheduled(
        result.TransferSchedule.Select(transfer => transfer.Size),
        result.ShipmentSchedule.Select(shipment => shipment.Arrival),
        result.ShipmentSchedule.Select(shipment => shipment.Size));
}
