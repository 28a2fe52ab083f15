using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

public class SweepTests
{
    private static readonly Sweep Paper = Sweep.From(Scenario.Paper);

    [Fact]
    public void Every_row_is_the_solve_of_its_own_point()
    {
        var frame = Paper
            .Vary(s => s.ProductionRate, [2000, 3000])
            .Vary(s => s.DisplayBuffer, 60, 90, 15)
            .Solve([0.8, 1], Sweep.AllReadings);

        var cases = frame.Rows
            .Select(row => (row["productionRate"], row["displayBuffer"], row["ratio"], row["reading"]));
        Assert.Equal(36, cases.Distinct().Count());
        foreach (var row in frame.Rows)
        {
            var scenario = Scenario.Paper with
            {
                ProductionRate = (double)row["productionRate"],
                DisplayBuffer = (double)row["displayBuffer"],
            };
            var reading = Enum.Parse<Reading>((string)row["reading"], true);
            Assert.Equal(Optimizer.Solve(scenario, (double)row["ratio"], reading).AverageCost, row["averageCost"]);
        }
    }

    [Fact]
    public void A_point_with_no_plan_stays_marked_and_is_a_gap()
    {
        var frame = Paper.Vary("rate", [1, 2, 3], (s, k) => s with { ProductionRate = k == 2 ? 300 : 3000 }).Solve();

        Assert.Equal(["ok", "infeasible", "ok"], frame.Texts("status"));
        Assert.Contains("productionRate", frame.Texts("message")[1]);
        Assert.Matches(@"""y"":\[[\d.]+,null,[\d.]+\]", frame.Plot("rate", "averageCost").ToHtml());
    }

    [Fact]
    public void A_point_out_of_range_keeps_its_row_and_says_what_was_asked()
    {
        var frame = Paper.Vary(s => s.ProductionRate, [-1, 3000]).Vary(s => s.WarehouseCapacity, [300]).Solve([1.2]);

        Assert.Equal(["invalid", "ok"], frame.Texts("status"));
        Assert.Contains("productionRate: -1", frame.Texts("message")[0]);
        var asked = frame.Pick("productionRate", "warehouseCapacity", "displayHolding", "ratio", "averageCost");
        Assert.Equal([-1.0, 300.0, Scenario.Paper.DisplayHolding, 1.2, null], asked.Rows[0].ToArray());
    }

    [Fact]
    public void The_costs_by_kind_add_up_to_the_cost_under_every_reading()
    {
        var frame = Paper.Solve(readings: Sweep.AllReadings);

        var kinds = frame.Columns.SkipWhile(column => column.Name != "salesPerYear").Skip(1);
        foreach (var (row, cost) in frame.Numbers("averageCost").Index())
            Near.Equal(cost, kinds.Sum(kind => (double)kind[row]), 1e-12);
        Assert.Equal(Optimizer.Solve(Scenario.Paper).Costs.Shipping, frame.Numbers("shippingPerYear")[^1]);
    }

    [Fact]
    public void The_number_of_cores_changes_nothing()
    {
        string On(int cores) =>
            Paper.Vary(s => s.ShipmentCost, 0, 95, 5).Solve([1, ShipmentRatio.Optimal], cores: cores).ToCsv();

        Assert.Equal(On(1), On(4));
    }

    [Fact]
    public void Steps_are_decimal_and_reach_their_end() =>
        Assert.Equal([0.8, 0.9, 1, 1.1, 1.2], Sweep.Steps(0.8, 1.2, 0.1));

    [Fact]
    public void Mistakes_are_refused_before_anything_is_solved()
    {
        static string Refusal(Func<object> mistake) => Assert.Throws<InvalidInputException>(mistake).Message;

        Assert.Contains("1,000,000", Refusal(() => Paper.Vary(s => s.ProductionRate, 1, 1e12, 1)));
        Assert.Contains(
            "1,000,000",
            Refusal(() => Paper
                .Vary(s => s.ProductionRate, 1, 1000, 1)
                .Vary(s => s.SetupCost, 1, 1000, 1)
                .Solve([1, 2])));
        Assert.Contains("step above 0", Refusal(() => Paper.Vary(s => s.ProductionRate, 1, 2, 0)));
        Assert.Contains("displayDecay: -1", Refusal(() => Paper.Vary(s => s.DisplayDecay, [-1])));
        Assert.Contains("Name one field", Refusal(() => Paper.Vary(s => s.SetupCost + 1, [1])));
        Assert.Contains("no column cost", Refusal(() => Paper.Solve().Plot("ratio", "cost")));
    }

    [Fact]
    public void A_sweep_reports_progress_and_stops_when_cancelled()
    {
        var sweep = Paper.Vary(s => s.ProductionRate, 2000, 2900, 100);
        List<double> shares = [];
        using var source = new CancellationTokenSource();

        sweep.Solve(progress: new Told(shares.Add));

        Assert.Equal(Enumerable.Range(1, 10).Select(done => done / 10.0), shares);
        Assert.Throws<OperationCanceledException>(
            () => sweep.Solve(progress: new Told(_ => source.Cancel()), cancellation: source.Token));
    }
}
