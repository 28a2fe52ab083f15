using System.Text.Json;
using System.Text.Json.Nodes;

namespace ResearchKit.Tests;

public class ReferenceTests
{
    public static TheoryData<int> Cases(string file) => FirstSeeds.Take(ReferenceCases.Load(file).Count);

    [Theory]
    [MemberData(nameof(Cases), "evaluations")]
    public void Evaluation_matches_the_independent_implementation(int index)
    {
        var item = ReferenceCases.Load("evaluations")[index];
        var plan = item["plan"].Deserialize<Plan>(JsonSerializerOptions.Web);
        var result = ExactModel.Evaluate(ReferenceCases.ScenarioOf(item), plan);

        AssertFields(item["expected"], result, 1e-9);
        var violations = item["expected"]["violations"].AsArray().Select(v => Enum.Parse<Violation>((string)v, true));
        Assert.Equal(violations, result.Violations);
    }

    [Theory]
    [MemberData(nameof(Cases), "paper-optima")]
    public void Paper_optimum_matches_the_independent_implementation(int index)
    {
        var item = ReferenceCases.Load("paper-optima")[index];
        var reading = Enum.Parse<Reading>((string)item["reading"], ignoreCase: true);

        var best = Optimizer.Solve(ReferenceCases.ScenarioOf(item), ReferenceCases.RatioOf(item), reading);
        AssertFields(item["optimum"], best, 1e-6);
    }

    [Theory]
    [MemberData(nameof(Cases), "exact-optima")]
    public void Exact_optimum_is_no_worse_than_the_best_known(int index)
    {
        var item = ReferenceCases.Load("exact-optima")[index];
        var ratio = ReferenceCases.RatioOf(item);
        var known = -(double?)item["bestKnown"]["averageProfit"] ?? (double)item["bestKnown"]["averageCost"];

        var result = Optimizer.Solve(ReferenceCases.ScenarioOf(item), ratio);

        Assert.Empty(ExactModel.Evaluate(result.Scenario, result.Plan).Violations);
        Near.AtMost(known, Draw.Value(result), ratio.IsOptimal ? 1e-4 : 1e-6, (string)item["name"]);
    }

    private static void AssertFields(JsonNode expected, Result result, double tolerance)
    {
        var actual = JsonSerializer.SerializeToNode(result, JsonSerializerOptions.Web);
        foreach (var (name, value) in expected.AsObject().Where(field => field.Value is JsonValue))
            Near.Equal((double)value, (double)(actual[name] ?? actual["plan"][name]), tolerance, name, scale: 1e-3);
    }
}
