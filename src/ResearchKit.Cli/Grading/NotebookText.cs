using System.Text.Json;
using System.Text.Json.Nodes;
using ResearchKit.Notebooks;

namespace ResearchKit.Cli;

/// <summary>A cell as it was saved.</summary>
/// <param name="Cell">Its source and its tags.</param>
/// <param name="Outputs">For each output, its plain text and then its HTML, as far as the editor kept them.</param>
internal sealed record SavedCell(Cell Cell, IReadOnlyList<string[]> Outputs);

/// <summary>The text of a notebook and of its saved outputs. It passes over whatever else is odd in the file.</summary>
internal sealed class NotebookText
{
    /// <summary>A higher limit would admit notebooks with more pictures, but each is held whole in memory.</summary>
    private const int MostMegabytes = 200;

    /// <summary>An output may hold JSON of its own, nested deeper than the parser's usual limit.</summary>
    private static readonly JsonDocumentOptions Parsing = new() { AllowDuplicateProperties = false, MaxDepth = 1000 };

    private NotebookText(IReadOnlyList<SavedCell> cells) => Cells = cells;

    public IReadOnlyList<SavedCell> Cells { get; }

    public IEnumerable<string> Code => Cells.Where(saved => saved.Cell.IsCode).Select(saved => saved.Cell.Source);

    public IEnumerable<string> Prose => Cells.Where(saved => saved.Cell.IsProse).Select(saved => saved.Cell.Source);

    /// <summary>The first heading of the top level, if there is one.</summary>
    public string? Title => Prose.SelectMany(text => text.Split('\n'))
        .FirstOrDefault(line => line.StartsWith("# ", StringComparison.Ordinal));

    public static NotebookText Load(string path)
    {
        using var text = InputFile.Decode(InputFile.Read(path, MostMegabytes, "a notebook"));
        return Parse(path, text.ReadToEnd());
    }

    public static NotebookText Parse(string path, string text)
    {
        try
        {
            var json = JsonNode.Parse(text, documentOptions: Parsing);
            var cells = json.At("cells") as JsonArray ?? throw new JsonException("It has no cells.");
            return new([.. cells.OfType<JsonObject>().Select(CellOf)]);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or ArgumentException)
        {
            throw new InvalidInputException($"{path} is not a notebook. {error.Message}");
        }
    }

    private static SavedCell CellOf(JsonObject cell)
    {
        var outputs = cell["outputs"] as JsonArray ?? [];
        return new(new Cell(cell, folder: "", defaultLanguage: "csharp"), [.. outputs.Select(TextsOf)]);
    }

    private static string[] TextsOf(JsonNode? output)
    {
        JsonNode?[] formats = [output.At("text"), output.At("data", "text/plain"), output.At("data", "text/html")];
        return [.. formats.Select(NotebookJson.Joined).OfType<string>()];
    }
}
