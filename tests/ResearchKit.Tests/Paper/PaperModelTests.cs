namespace ResearchKit.Tests;

public class PaperModelTests
{
    public static TheoryData<int> Seeds => FirstSeeds.Take(25);

    [Theory]
    [InlineData(3500, 0.05, 0.8)]
    [InlineData(520, 0.05, 1)]
    [InlineData(1500, 1.0, 1.2)]
    public void Following_a_solution_from_one_n_to_the_next_finds_what_a_fresh_search_does(
        double rate, double decay, double ratio)
    {
        var scenario = Scenario.Paper with { ProductionRate = rate, WarehouseDecay = decay, VendorDecay = decay };
        var fresh = from m in Enumerable.Range(2, 9)
                    from n in Enumerable.Range(1, 100)
                    from cycle in PaperModel.AllowedCycles(scenario, ratio, SearchBox.Exactly(m, n))
                    select cycle.Plan;

        var followed = PaperModel.AllowedCycles(scenario, ratio).Select(cycle => cycle.Plan).ToArray();

        Assert.NotEmpty(followed);
        Assert.Equal(fresh, followed, (a, b) =>
            a == b with { TransferSize = a.TransferSize } && Math.Abs(a.TransferSize / b.TransferSize - 1) < 1e-10);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Corrected_costs_a_plan_as_exact_does(int seed)
    {
        var draw = new Draw(seed);
        var corrected = Optimizer.Solve(
            draw.PaperScenario(), draw.Chance(0.5) ? 1 : draw.Between(0.8, 1.3), Reading.Corrected);
        var exact = ExactModel.Evaluate(corrected.Scenario, corrected.Plan);

        Near.Equal(exact.AverageCost, corrected.AverageCost, 1e-11);
        Near.Equal(exact.WarehouseStockTime, corrected.WarehouseStockTime, 1e-10);
        Near.AtMost(exact.PeakWarehouseStock, corrected.PeakWarehouseStock, 1e-9);
    }

    [Theory]
    [InlineData(Errata.E1, true, true)]
    [InlineData(Errata.E2, true, false)]
    [InlineData(Errata.E3, false, true)]
    [InlineData(Errata.E4, false, true)]
    [InlineData(Errata.E5, true, true)]
    public void Each_erratum_switches_alone_and_in_its_own_model(Errata erratum, bool inM1, bool inM2)
    {
        bool Matters(Plan plan) =>
            PaperModel.Evaluate(Scenario.Paper, plan, erratum).AverageCost
                != PaperModel.Evaluate(Scenario.Paper, plan, Errata.None).AverageCost;

        Assert.Equal((inM1, inM2), (Matters(new(4, 60, 8, 0.8)), Matters(new(4, 60, 8))));
    }

    [Theory]
    [InlineData(0.999, 4985.10)]
    [InlineData(1, 5484.36)]
    [InlineData(1.001, 4984.90)]
    public void Printed_jumps_where_M2_takes_over(double ratio, double cost) =>
        Assert.Equal(cost, Optimizer.Solve(Scenario.Paper, ratio, Reading.Printed).AverageCost, 2);

    [Theory]
    [InlineData("shipmentCost", 1)]
    [InlineData("transferCost", 1)]
    [InlineData("vendorCapacity", 100)]
    [InlineData("displayCapacity", 100)]
    [InlineData("price", 1)]
    [InlineData("unitCost", 1)]
    [InlineData("vendorDecay", 0)]
    [InlineData("warehouseDecay", 0)]
    [InlineData("displayDecay", 0)]
    [InlineData("displayBuffer", 0)]
    public void What_the_paper_cannot_take_is_refused_by_name(string name, double value)
    {
        var scenario = ScenarioField.All.Single(f => f.Name == name).Set(Scenario.Paper, value);

        var refusal = Assert.Throws<InvalidInputException>(() => Optimizer.Solve(scenario, reading: Reading.Printed));
        Assert.StartsWith(name, refusal.Message);
    }

    [Theory]
    [InlineData(0.8, 4236.24)]
    [InlineData(1, 4194.90)]
    public void Counts_below_one_add_cheaper_cycles_and_lose_none(double ratio, double leastCost)
    {
        static (int, int) Pair(PaperCycle cycle) => (cycle.Plan.Shipments, cycle.Plan.Transfers);
        var cycles = PaperModel.CyclesWithAnyCounts(Scenario.Paper, ratio).ToArray();

        Assert.Empty(PaperModel.AllowedCycles(Scenario.Paper, ratio).Select(Pair).Except(cycles.Select(Pair)));
        // Notebook 1 finds these costs another way, by a root search of its own on each plan.
        Assert.Equal(leastCost, cycles.Min(cycle => cycle.AverageCost(Errata.All)), precision: 2);
    }

    [Theory]
    [InlineData(300, 10, "productionRate")]
    [InlineData(3500, 1, "at least 2 shipments")]
    public void No_plan_comes_with_its_reason(double rate, int maxShipments, string reason) =>
        Assert.Contains(reason, Assert.Throws<NoPlanException>(() => Optimizer.Solve(
            Scenario.Paper with { ProductionRate = rate },
            reading: Reading.Corrected,
            box: new() { MaxShipments = maxShipments })).Message);
}
