using System.Text.Json;
using MathNet.Numerics.OdeSolvers;
using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

public class WhenNeededTests
{
    public static TheoryData<int> References => FirstSeeds.Take(ReferenceCases.Load("needed-evaluations").Count);

    [Theory]
    [MemberData(nameof(References))]
    public void It_matches_the_reference(int index)
    {
        var item = ReferenceCases.Load("needed-evaluations")[index];
        var feeds = item["plan"]["feeds"].Deserialize<int[]>();
        var plan = Plan.WhenNeeded(feeds, (double)item["plan"]["transferSize"]);
        var expected = item["expected"];

        var result = ExactModel.Evaluate(ReferenceCases.ScenarioOf(item), plan);

        var fields = ResultFields.Numbers.Select(f => (f.Name, Value: f.Value(result)))
            .Concat(ResultFields.Appended.Select(f => (f.Name, Value: f.Value(result) as double?))).ToDictionary();
        var numbers = expected.AsObject().Where(field => field.Value.GetValueKind() == JsonValueKind.Number);
        foreach (var (name, value) in numbers)
            Near.Equal((double)value, fields[name].Value, 1e-9, name, scale: 1e-3);
        var violations = result.Violations.Select(v => ResultFields.Word(v));
        Assert.Equal(expected["violations"].Deserialize<string[]>(), violations);
    }

    [Fact]
    public void Integrating_the_differential_equations_gives_the_same_stocks()
    {
        var s = Scenario.Paper with { ProductionRate = 1200, VendorDecay = 0.7, WarehouseDecay = 1.1 };
        var result = ExactModel.Evaluate(s, Plan.WhenNeeded([2, 5, 3], 30));
        var end = result.ProductionStart + result.ProductionTime;
        var times = result.TransferSchedule.Select(t => t.Time).Append(end).Order();
        double now = result.ProductionStart, vendor = 0, stored = 0, vendorArea = 0, storedArea = 0, peak = 0;

        foreach (var time in times)
        {
            var making = RungeKutta.FourthOrder(
                vendor, now, time, 2001, (_, stock) => (time <= end ? s.ProductionRate : 0) - s.VendorDecay * stock);
            var waiting = RungeKutta.FourthOrder(stored, now, time, 2001, (_, stock) => -s.WarehouseDecay * stock);
            double Area(double[] path) => (path.Sum() - (path[0] + path[^1]) / 2) * (time - now) / 2000;
            var shipped = result.ShipmentSchedule
                .Where(shipment => shipment.Arrival == time)
                .Sum(shipment => shipment.Size);
            vendorArea += Area(making);
            storedArea += Area(waiting);
            peak = Math.Max(peak, making[^1]);
            var transferred = time == end ? 0 : 30;
            now = time;
            vendor = making[^1] - shipped;
            stored = waiting[^1] + shipped - transferred;

            Assert.True(Math.Min(vendor, stored) > -1e-7);
            Near.Equal(stored, result.StockAt(time).Warehouse, 1e-8, scale: 100);
            if (time - result.CycleTime < result.ProductionStart)
                Near.Equal(vendor, result.StockAt(time).Vendor, 1e-8, scale: 100);
        }

        Near.Equal(0, vendor + stored, 1e-8, scale: 100);
        Near.Equal(vendorArea, result.VendorStockTime, 1e-7);
        Near.Equal(storedArea, result.WarehouseStockTime, 1e-7);
        Near.Equal(peak, result.PeakVendorStock, 1e-8);
    }

    [Fact]
    public void It_is_continuous_as_the_decay_rates_go_to_zero()
    {
        static Result At(double decay) =>
            ExactModel.Evaluate(
                Scenario.Paper with { VendorDecay = decay, WarehouseDecay = decay },
                Plan.WhenNeeded([1, 12, 4], 30));

        Near.Equal(At(0).AverageCost, At(1e-13).AverageCost, 1e-12);
        Near.Equal(At(0).VendorStockTime, At(1e-13).VendorStockTime, 1e-12);
    }

    [Fact]
    public void A_plan_that_no_run_can_make_has_no_cost() => Assert.Throws<NoPlanException>(() =>
        ExactModel.Evaluate(Scenario.Paper with { VendorDecay = 5 }, Plan.WhenNeeded([10], 100)));

    [Fact]
    public void Feeds_cannot_be_out_of_range_or_at_odds_with_the_counts()
    {
        Assert.Throws<InvalidInputException>(() => Plan.WhenNeeded([1, 0], 5));
        Assert.Throws<InvalidInputException>(() => Plan.WhenNeeded([], 5));
        Assert.Throws<InvalidInputException>(
            () => ExactModel.Evaluate(Scenario.Paper, Plan.WhenNeeded([1, 2], 5) with { Transfers = 4 }));
    }

    [Fact]
    public void A_sweep_has_a_row_for_each_policy()
    {
        var frame = Sweep.From(Scenario.Paper with { ShipmentCost = 60, TransferCost = 4 })
            .Dispatching(Dispatch.WhenMade, Dispatch.WhenNeeded).Solve([1, 1.2]);

        Assert.Equal(["when-made", "when-made", "when-needed"], frame.Texts("dispatch"));
        Assert.Equal(["", "", "1 8 13"], frame.Texts("feeds"));
        Assert.Equal([1, 1.2, double.NaN], frame.Numbers("ratio"));
    }
}
