using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

public class OwnModelSweepTests
{
    private static readonly SearchBox Small = SearchBox.Default with { MaxShipments = 4, MaxTransfers = 12 };

    private static CustomModel Tolled(CustomModel model, double toll) =>
        model with { ExtraCost = result => toll * result.Plan.Shipments };

    [Fact]
    public void Every_row_is_the_solve_of_its_own_model_with_the_extra_cost_among_the_kinds()
    {
        var frame = Sweep.From(new CustomModel(Scenario.Paper))
            .VaryModel("toll", [20, 50], Tolled)
            .Vary(s => s.WarehouseCapacity, [200, 300])
            .Solve([1.2], box: Small);

        Assert.Equal([20, 20, 50, 50], frame.Numbers("toll"));
        foreach (var row in frame.Rows)
        {
            var scenario = Scenario.Paper with { WarehouseCapacity = (double)row["warehouseCapacity"] };
            var best = Tolled(new(scenario), (double)row["toll"]).Solve(ratio: 1.2, box: Small);
            Assert.Equal(best.AverageCost, row["averageCost"]);
            Near.Equal((double)row["toll"] * best.Plan.Shipments / best.CycleTime, (double)row["extraPerYear"], 1e-12);
        }
    }

    [Fact]
    public void A_remembering_sweep_sees_a_change_in_a_variable_that_the_model_reads()
    {
        var toll = 0.0;
        var model = new CustomModel(Scenario.Paper) { ExtraCost = _ => toll };
        double Extra() => Sweep.From(model).Remembering().Solve(box: Small).Numbers("extraPerYear")[0];
        var plain = Sweep.From(Scenario.Paper).Remembering().Solve(box: Small);

        var before = Extra();
        toll = 100;

        Assert.Equal(0, before);
        Assert.True(Extra() > 0);
        Assert.DoesNotContain(plain.Columns, column => column.Name == "extraPerYear");
    }

    [Fact]
    public void A_reading_of_the_paper_is_refused_by_name()
    {
        var sweep = Sweep.From(Scenario.Paper).VaryModel("toll", [20], Tolled);

        var refusal = Assert.Throws<InvalidInputException>(() => sweep.Solve(readings: Sweep.AllReadings));

        Assert.Contains("no printed or corrected reading", refusal.Message);
    }

    [Fact]
    public void A_scheduled_plan_has_no_ratio_and_no_feeds_in_a_frame()
    {
        var result = ExactModel.Evaluate(Scenario.Paper, Plan.Scheduled([60, 40, 40, 80], [0, 0.15], [2, 3]));

        var frame = new[] { result }.ToResultFrame();

        var shown = frame.Pick("dispatch", "shipments", "transfers", "transferSize", "ratio", "feeds");
        Assert.Equal("scheduled,2,4,55,,", shown.ToCsv().Split('\n')[1]);
        Assert.Equal([result.AverageCost], frame.Numbers("averageCost"));
    }
}
