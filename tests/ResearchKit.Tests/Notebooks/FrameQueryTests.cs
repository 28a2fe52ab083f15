using Microsoft.Data.Analysis;
using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

public class FrameQueryTests
{
    private static readonly Sweep Paper = Sweep.From(Scenario.Paper);

    /// <summary>No plan keeps up with demand at the first rate.</summary>
    private static readonly DataFrame Gappy =
        Paper.Vary(s => s.WarehouseCapacity, [200, 400]).Vary(s => s.ProductionRate, [10, 2000, 3000]).Solve();

    private static readonly DataFrame Ratios = Paper.Vary(s => s.ProductionRate, [2000, 3000])
        .Dispatching(Dispatch.WhenMade, Dispatch.WhenNeeded).Solve([1, ShipmentRatio.Optimal]);

    private static double Cost(double capacity, double rate) =>
        Optimizer.Solve(Scenario.Paper with { WarehouseCapacity = capacity, ProductionRate = rate }).AverageCost;

    [Fact]
    public void Where_drops_the_empty_cells_that_Filter_keeps()
    {
        Assert.Equal(6, Gappy.Filter(Gappy["averageCost"].ElementwiseLessThan(1e9)).Rows.Count);
        Assert.Equal([2000, 3000, 2000, 3000], Gappy.Where("averageCost", cost => cost != 0).Numbers("productionRate"));
    }

    [Fact]
    public void A_summary_is_of_the_numbers_alone_and_counts_the_rest()
    {
        double[] costs = [Cost(200, 2000), Cost(200, 3000)];

        var byCapacity = Gappy.Summarize("averageCost", by: "warehouseCapacity");
        var byRate = Gappy.Summarize("averageCost", by: "productionRate");

        Assert.Equal([200.0, 2, 1, costs.Average(), costs.Min(), costs.Max()], byCapacity.Rows[0].ToArray());
        Assert.Equal([10.0, 0, 2, null, null, null], byRate.Rows[0].ToArray());
        Assert.Equal([4], Gappy.Summarize("averageCost").Numbers("count"));
    }

    [Fact]
    public void A_pivot_keeps_empty_cells_and_refuses_two_rows_for_one_cell()
    {
        var grid = Gappy.Pivot("productionRate", "warehouseCapacity", "averageCost");

        Assert.Equal(["productionRate", "W = 200", "W = 400"], grid.Columns.Select(column => column.Name));
        Assert.Equal([null, Cost(400, 2000), Cost(400, 3000)], grid["W = 400"].Cast<double?>());
        var refusal = Assert.Throws<InvalidInputException>(() => Gappy.Pivot("productionRate", "reading", "ratio"));
        Assert.Contains("2 rows have P = 10 and exact", refusal.Message);
    }

    [Fact]
    public void Only_a_frame_with_points_that_have_no_plan_warns_when_shown()
    {
        var table = new Table(Gappy);

        Assert.All([table.ToHtml(), table.ToText()], shown => Assert.Matches("2 of 6.*GroupBy.*Summarize", shown));
        Assert.DoesNotContain("GroupBy", new Table(Gappy.Only("status", "ok")).ToHtml());
        Assert.DoesNotContain("GroupBy", new Table(Ratios).ToHtml());
    }

    [Fact]
    public void Rows_are_picked_and_drawn_by_the_ratio_that_was_asked_for()
    {
        var optimal = Ratios.Only("ratio", ShipmentRatio.Optimal);

        Assert.Equal(["optimal", "optimal"], optimal.Texts("ratioAsked"));
        Assert.Equal(4, Ratios.Only("ratio", 1, ShipmentRatio.Optimal).Rows.Count);
        Assert.Contains(2000, Ratios.Only("ratio", optimal.Numbers("ratio")[0]).Numbers("productionRate"));
        Assert.Equal(
            ["λ = 1", "λ = optimal", "when-needed"],
            Ratios.Lines("productionRate", "averageCost", "ratio").Select(line => line.Name));
        Assert.Throws<InvalidInputException>(() => Ratios.Pick("ratio").Only("ratio", ShipmentRatio.Optimal));
    }
}
