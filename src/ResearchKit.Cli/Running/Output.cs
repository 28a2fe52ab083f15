using System.Text.Json;
using System.Text.Json.Nodes;
using ResearchKit.Notebooks;

namespace ResearchKit.Cli;

/// <summary>What a cell showed: one value in each of its formats, or text from a stream.</summary>
internal sealed record Output(IReadOnlyDictionary<string, string> Formats, IExhibit? Exhibit, string? Stream = null)
{
    /// <summary>A notebook file cannot hold bad JSON as JSON, so that is kept as plain text.</summary>
    public static Output Of(IEnumerable<(string MimeType, string Text)> formats, IExhibit? exhibit = null) => new(
        formats.Select(format => IsJson(format.MimeType) && !Parses(format.Text) ? format with { MimeType = "text/plain" } : format)
            .DistinctBy(format => format.MimeType)
            .ToDictionary(format => format.MimeType, format => format.Text.ReplaceLineEndings("\n")),
        exhibit);

    public JsonObject ToJson() => Stream is { } name
        ? new() { ["name"] = name, ["output_type"] = "stream", ["text"] = new JsonArray(Formats["text/plain"]) }
        : new()
        {
            ["data"] = new JsonObject(Formats.Select(format => KeyValuePair.Create(
                format.Key, IsJson(format.Key) ? JsonNode.Parse(format.Value) : new JsonArray(format.Value)))),
            ["metadata"] = new JsonObject(),
            ["output_type"] = "display_data",
        };

    private static bool IsJson(string mimeType) =>
        mimeType == "application/json" || mimeType.EndsWith("+json", StringComparison.Ordinal);

    private static bool Parses(string json)
    {
        try
        {
            JsonDocument.Parse(json, new() { AllowDuplicateProperties = false }).Dispose();
            return true;
        }
        catch (JsonException)
        {
            return false;
        }
    }
}
