using System.Text.Json.Nodes;

namespace ResearchKit.Cli;

/// <summary>What a cell showed: one value in each of its formats, or text from a stream.</summary>
internal sealed record Output(IReadOnlyDictionary<string, string> Formats, string? Stream = null);

/// <summary>A cell of a <see cref="Notebook"/>.</summary>
internal sealed class Cell(JsonObject json)
{
    public string? Kind { get; } = (string?)json["cell_type"];

    public string Source { get; } =
        (json["source"] is JsonArray lines ? string.Concat(lines.Select(line => (string?)line)) : (string?)json["source"] ?? "")
        .ReplaceLineEndings("\n");

    public IReadOnlyList<Output> Outputs { get; private set; } = [];

    public bool HasTag(string tag) => json["metadata"]?["tags"] is JsonArray tags && tags.Any(t => (string?)t == tag);

    public void Record(int executionCount, IReadOnlyList<Output> outputs)
    {
        Outputs = outputs;
        json["execution_count"] = executionCount;
        json["outputs"] = new JsonArray([.. outputs.Select(ToJson)]);
    }

    private static JsonObject ToJson(Output output) => output.Stream is { } name
        ? new() { ["name"] = name, ["output_type"] = "stream", ["text"] = new JsonArray(output.Formats["text/plain"]) }
        : new()
        {
            ["data"] = new JsonObject(output.Formats.Select(format => KeyValuePair.Create(
                format.Key, format.Key == "application/json" ? JsonNode.Parse(format.Value) : new JsonArray(format.Value)))),
            ["metadata"] = new JsonObject(),
            ["output_type"] = "display_data",
        };
}
