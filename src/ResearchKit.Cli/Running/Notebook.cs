using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using ResearchKit.Notebooks;

namespace ResearchKit.Cli;

/// <summary>A notebook's place in the course, from its <c>lecture</c> metadata.</summary>
/// <param name="Number">The lecture.</param>
/// <param name="Title">The lecture's title.</param>
/// <param name="Part">The notebook's turn within it.</param>
internal sealed record Lecture(int Number, string? Title, int Part);

/// <summary>An .ipynb file, kept as JSON so that all but its outputs is saved as it was found.</summary>
internal sealed class Notebook
{
    public static readonly JsonSerializerOptions AsJupyterWrites = new()
    {
        WriteIndented = true,
        IndentSize = 1,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly JsonNode json;

    private Notebook(string fileName, JsonNode json, IReadOnlyList<Cell> cells)
    {
        (FileName, this.json, Cells) = (fileName, json, cells);
        Lecture = json["metadata"]?["lecture"].Deserialize<Lecture>(JsonSerializerOptions.Web);
    }

    /// <summary>Where its slides go, if anywhere.</summary>
    public Lecture? Lecture { get; }

    public string FileName { get; }

    public IReadOnlyList<Cell> Cells { get; }

    /// <summary>The figures and tables that its cells showed, by path within the results.</summary>
    public List<(string Path, string Text)> Shown { get; } = [];

    /// <summary>Those files, and the notebook itself with its outputs.</summary>
    public IEnumerable<(string Path, string Text)> Files => Shown.Append(($"notebooks/{FileName}", Text(json)));

    /// <summary>The file without the cells tagged <c>solution</c>, or the heading over them.</summary>
    public string WithoutSolutions()
    {
        var copy = json.DeepClone();
        foreach (var (index, _) in Cells.Index().Where(cell => cell.Item.HasTag("solution") || cell.Item.HasTag("solutions-heading")).Reverse())
            copy["cells"]!.AsArray().RemoveAt(index);
        return Text(copy);
    }

    public NotebookFailedException Failed(Cell cell, string reason) =>
        new($"failed.\n{FileName}, cell {Cells.TakeWhile(other => other != cell).Count() + 1} (\"{cell.Source.Trim().Split('\n')[0]}\"):\n{reason}");

    public static Notebook Load(string path)
    {
        try
        {
            using var text = InputFile.Decode(InputFile.Read(path, megabytes: 200, "a notebook"));
            var json = JsonNode.Parse(text.ReadToEnd());
            var cells = json?["cells"]?.AsArray() ?? throw new JsonException("It has no cells.");
            var language = (string?)json["metadata"]?["polyglot_notebook"]?["kernelInfo"]?["defaultKernelName"]
                ?? (string?)json["metadata"]?["kernelspec"]?["language"] ?? "csharp";
            var folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
            Cell CellOf(JsonNode? cell) => new(cell?.AsObject() ?? throw new JsonException("A cell is null."), folder, language);
            return new(Path.GetFileName(path), json, [.. cells.Select(CellOf)]);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw new InvalidInputException($"{path} is not a notebook. {error.Message}");
        }
    }

    private static string Text(JsonNode notebook) => notebook.ToJsonString(AsJupyterWrites) + "\n";
}
