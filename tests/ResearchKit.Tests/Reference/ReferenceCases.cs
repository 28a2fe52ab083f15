using System.Text.Json;
using System.Text.Json.Nodes;

namespace ResearchKit.Tests;

internal static class ReferenceCases
{
    public static JsonArray Load(string name) =>
        JsonNode.Parse(File.ReadAllText(Repository.At($"tests/ResearchKit.Tests/Reference/{name}.json"))).AsArray();

    public static Scenario ScenarioOf(JsonNode item) =>
        item["scenario"].Deserialize<Scenario>(JsonSerializerOptions.Web);

    public static ShipmentRatio RatioOf(JsonNode item) =>
        item["ratio"].GetValueKind() == JsonValueKind.Number ? (double)item["ratio"] : ShipmentRatio.Optimal;
}
