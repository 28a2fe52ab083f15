using System.Text.Json;
using System.Text.Json.Nodes;

namespace ResearchKit.Book;

/// <summary>What a cell showed: one value in each of its formats, text from a stream, or an error.</summary>
/// <param name="Formats">Its text, by MIME type.</param>
/// <param name="Exhibit">What else is known of it, if it is an exhibit that has just been shown.</param>
/// <param name="Stream"><c>stdout</c>, <c>stderr</c> or <see cref="Error"/>, if it is not a value.</param>
internal sealed record Output(
    IReadOnlyDictionary<string, string> Formats, ExhibitRecord? Exhibit, string? Stream = null)
{
    public const string PlainText = "text/plain", Html = "text/html", Error = "error";

    /// <summary>A frame that is a cell's value becomes a table only in the kernel, so it has no exhibit.</summary>
    public bool IsTable => Exhibit is null
        ? Formats.GetValueOrDefault(Html, "").Contains("<table", StringComparison.Ordinal)
        : Exhibit.Kind == ExhibitKind.Table;

    public bool IsPicture => Exhibit?.Kind == ExhibitKind.Picture;

    /// <summary>What exercises have recorded in it.</summary>
    public IEnumerable<ExerciseRecord> Exercises => ExerciseRecord.In(Formats.GetValueOrDefault(Html, ""));

    public static Output Of(IEnumerable<(string MimeType, string Text)> formats, ExhibitRecord? exhibit = null)
    {
        Dictionary<string, string> texts = [];
        foreach (var (mimeType, text) in formats)
        {
            // A notebook file cannot hold bad JSON as JSON, so that is kept as plain text.
            var isBadJson = IsJson(mimeType) && !Parses(text);
            texts.TryAdd(isBadJson ? PlainText : mimeType, text.Replace("\r\n", "\n", StringComparison.Ordinal));
        }
        return new(texts, exhibit);
    }

    public static Output OfStream(string stream, string text) => Of([(PlainText, text)]) with { Stream = stream };

    /// <summary>An output as any editor saved it. An error stands for its first line, without the stack.</summary>
    public static Output FromJson(JsonNode? saved)
    {
        var data = saved.At("data") as JsonObject ?? [];
        return saved.TextAt("output_type") switch
        {
            "stream" => OfStream(saved.TextAt("name") ?? "stdout", TextOf(saved.At("text"))),
            Error => OfStream(Error, TextOf(saved.At("evalue")).Split('\n')[0].TrimEnd()),
            _ => new(data.ToDictionary(format => format.Key, format => TextOf(format.Value)), Exhibit: null),
        };
    }

    public JsonObject ToJson()
    {
        if (Stream == Error)
        {
            var message = Formats[PlainText];
            var trace = new JsonArray(message);
            return new() { ["ename"] = "Error", ["evalue"] = message, ["output_type"] = Error, ["traceback"] = trace };
        }
        if (Stream is not null)
        {
            var lines = NotebookJson.Lines(Formats[PlainText]);
            return new() { ["name"] = Stream, ["output_type"] = "stream", ["text"] = lines };
        }

        var data = new JsonObject();
        foreach (var (mimeType, content) in Formats)
            data[mimeType] = Stored(mimeType, content);
        return new() { ["data"] = data, ["metadata"] = new JsonObject(), ["output_type"] = "display_data" };
    }

    /// <summary>A text as it is, and any other value as JSON.</summary>
    private static string TextOf(JsonNode? value) =>
        value is null ? "" : NotebookJson.Joined(value) ?? NotebookJson.Write(value);

    /// <summary>Text and SVG are kept a line at a time, JSON as JSON, and anything else as one string.</summary>
    private static JsonNode? Stored(string mimeType, string content)
    {
        if (mimeType.StartsWith("text/", StringComparison.Ordinal) || mimeType == "image/svg+xml")
            return NotebookJson.Lines(content);
        return IsJson(mimeType) ? JsonNode.Parse(content) : content;
    }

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
