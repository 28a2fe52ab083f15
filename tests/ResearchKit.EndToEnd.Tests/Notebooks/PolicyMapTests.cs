using ResearchKit.Tables;

namespace ResearchKit.Tests;

public class PolicyMapTests
{
    private static readonly string[] Policies = ["shrinking", "equal", "growing", "when needed"];

    private static readonly ScenarioField[] Fields =
        [.. ScenarioField.All.Where(field => field.Name != "vendorCapacity")];

    private static readonly string[] Numbers =
        ["case", .. Fields.Select(field => field.Name), "shipments", "transfers", "transferSize", "averageProfit"];

    private static IReadOnlyList<TableRow> Rows => FileTable.Read(
        Reproduction.At("tables/policy-map.csv"),
        new WantedColumns(texts: ["policy", "ratio", "feeds"], numbers: Numbers)).Rows;

    [Fact]
    public void Each_of_500_different_scenarios_has_a_row_for_every_policy()
    {
        var cases = Rows.GroupBy(row => row.Number("case")).ToArray();

        Assert.Equal(Enumerable.Range(1, 500), cases.Select(rows => (int)rows.Key));
        Assert.All(cases, rows => Assert.Equal(Policies, rows.Select(row => row.Text("policy"))));
        Assert.All(cases, rows => Assert.Single(rows.Select(ScenarioOf).Distinct()));
        Assert.Distinct(cases.Select(rows => ScenarioOf(rows.First())));
    }

    [Fact]
    public void Each_row_s_plan_is_feasible_in_its_scenario_and_earns_what_the_row_says() => Assert.All(Rows, row =>
    {
        var result = ExactModel.Evaluate(ScenarioOf(row), PlanOf(row));

        Assert.Empty(result.Violations);
        Assert.Equal(row.Number("averageProfit"), result.AverageProfit.Value, tolerance: 1e-6);
    });

    private static Scenario ScenarioOf(TableRow row) =>
        Fields.Aggregate(Scenario.Paper, (scenario, field) => field.Set(scenario, row.Number(field.Name)));

    private static Plan PlanOf(TableRow row)
    {
        var size = row.Number("transferSize");
        if (row.Text("policy") == "when needed")
            return Plan.WhenNeeded([.. row.Text("feeds").Split(' ').Select(int.Parse)], size);

        var ratio = double.Parse(row.Text("ratio"), System.Globalization.CultureInfo.InvariantCulture);
        return new Plan((int)row.Number("shipments"), (int)row.Number("transfers"), size) with { Ratio = ratio };
    }
}
