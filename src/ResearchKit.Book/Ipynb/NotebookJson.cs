using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace ResearchKit.Book;

/// <summary>
/// The JSON of an .ipynb file. It is written as VS Code's serializer writes it (extensions/ipynb in VS Code's source),
/// so that opening a notebook there and saving it changes nothing.
/// </summary>
internal static partial class NotebookJson
{
    /// <summary>An output may hold JSON of its own, nested deeper than the parser's usual limit.</summary>
    private const int MostDepth = 1000;

    public static readonly JsonSerializerOptions Layout = new()
    {
        MaxDepth = MostDepth,
        WriteIndented = true,
        IndentSize = 1,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>The JSON of a notebook, which has a list of cells.</summary>
    public static JsonNode Parse(string path, string text)
    {
        try
        {
            var options = new JsonDocumentOptions { AllowDuplicateProperties = false, MaxDepth = MostDepth };
            var json = JsonNode.Parse(text, documentOptions: options);
            return json.At("cells") is JsonArray ? json! : throw NotANotebook(path, "It has no cells.");
        }
        catch (JsonException) when (text.TrimStart() is ['<', ..])
        {
            throw NotANotebook(path, "It is a web page. Download the notebook itself, and not the page that shows it.");
        }
        catch (JsonException) when (text is ['%', 'P', 'D', 'F', ..] or ['P', 'K', '\u0003', '\u0004', ..])
        {
            throw NotANotebook(path, text[0] == '%' ? "It is a PDF." : "It is a zip file, or an Office document.");
        }
        catch (Exception error) when (error is JsonException or ArgumentException)
        {
            // The parser's own account ends with its place, counted from 0.
            var cause = error.Message.Split(" LineNumber: ")[0];
            var line = (error as JsonException)?.LineNumber + 1;
            throw NotANotebook(path, line is null ? cause : $"Its JSON breaks on line {line}: {cause}");
        }
    }

    public static InvalidInputException NotANotebook(string path, string reason) =>
        new($"{path} is not a notebook. {reason}");

    /// <summary>The text of the file: keys in order, no needless escapes, and a newline at the end.</summary>
    public static string Write(JsonNode notebook) =>
        Escape().Replace(Sorted(notebook)!.ToJsonString(Layout), AsJavaScriptEscapes) + "\n";

    /// <summary>A text as an array of lines, each with its newline.</summary>
    public static JsonArray Lines(string text) =>
        [.. Line().Matches(text).Select(line => (JsonNode)line.Value)];

    /// <summary>A text that is kept as a string or as an array of lines. Null for anything else.</summary>
    public static string? Joined(JsonNode? text)
    {
        if (text is JsonArray lines && lines.All(line => line.TextAt() is not null))
            return string.Concat(lines.Select(line => line.TextAt()));
        return text.TextAt();
    }

    /// <summary>
    /// What lies under these keys. Null if one is missing, or if anything on the way is not an object.
    /// </summary>
    public static JsonNode? At(this JsonNode? node, params string[] keys) =>
        keys.Aggregate(node, (parent, key) => (parent as JsonObject)?[key]);

    /// <summary>The string under these keys. Null if there is none, or something else.</summary>
    public static string? TextAt(this JsonNode? node, params string[] keys) =>
        node.At(keys) is JsonValue value && value.TryGetValue(out string? text) ? text : null;

    private static JsonNode? Sorted(JsonNode? node) => node switch
    {
        JsonObject members => new JsonObject(members
            .OrderBy(member => member.Key, StringComparer.Ordinal)
            .Select(member => KeyValuePair.Create(member.Key, Sorted(member.Value)))),
        JsonArray items => new JsonArray([.. items.Select(Sorted)]),
        _ => node?.DeepClone(),
    };

    /// <summary>
    /// .NET escapes emoji and unusual spaces too. JavaScript escapes only control characters, in lower case.
    /// </summary>
    private static string AsJavaScriptEscapes(Match escape)
    {
        if (!escape.Groups["code"].Success)
            return escape.Value;
        var character = (char)Convert.ToInt32(escape.Groups["code"].Value, fromBase: 16);
        return character < ' ' ? escape.Value.ToLowerInvariant() : character.ToString();
    }

    [GeneratedRegex(@"\\u(?<code>[0-9A-F]{4})|\\.")]
    private static partial Regex Escape();

    [GeneratedRegex(@".*\n|.+")]
    private static partial Regex Line();
}
