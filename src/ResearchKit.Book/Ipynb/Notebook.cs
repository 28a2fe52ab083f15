using System.Text.Json;
using System.Text.Json.Nodes;
using ResearchKit.Notebooks;

namespace ResearchKit.Book;

/// <summary>A notebook's place in the course, from its <c>lecture</c> metadata.</summary>
/// <param name="Number">The lecture.</param>
/// <param name="Title">The lecture's title.</param>
/// <param name="Part">The notebook's turn within it.</param>
internal sealed record Lecture(int Number, string? Title, int Part);

/// <summary>
/// An .ipynb file, kept as JSON so that all but its outputs is saved as it was found. Loading passes over whatever is
/// odd in a cell, so that a hand-in can still be marked. <see cref="RequireWellFormed"/> does not.
/// </summary>
internal sealed class Notebook
{
    /// <summary>Room for a notebook full of pictures, and a bound on the memory that a wrong file can take.</summary>
    public const int MostMegabytes = 200;

    private readonly JsonNode json;
    private readonly string asFound;

    private Notebook(string path, string text)
    {
        asFound = text;
        json = NotebookJson.Parse(path, text);
        FilePath = path;
        var folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        var language = LanguageOf(json.At("metadata"));
        var cells = SavedCells.Select(cell => cell as JsonObject ?? []);
        Cells = [.. cells.Select((cell, i) => new Cell(cell, FileName, number: i + 1, folder, language))];
    }

    public string FilePath { get; }

    public string FileName => Path.GetFileName(FilePath);

    public IReadOnlyList<Cell> Cells { get; }

    /// <summary>Where its slides go, if anywhere.</summary>
    public Lecture? Lecture => json.At("metadata", "lecture").Deserialize<Lecture>(JsonSerializerOptions.Web);

    public IEnumerable<string> Code => Cells.Where(cell => cell.IsCode).Select(cell => cell.Source);

    public IEnumerable<string> Prose => Cells.Where(cell => cell.IsProse).Select(cell => cell.Source);

    /// <summary>
    /// Whether it declares questions for a quiz. Its seed and its answers are then not for publishing.
    /// </summary>
    public bool IsQuestionBank =>
        Code.Concat(Cells.SelectMany(cell => cell.Imports).Select(script => script.Code)).Any(UsesBank);

    /// <summary>The first heading of the top level, if there is one.</summary>
    public string? Title => Prose.SelectMany(text => text.Split('\n'))
        .FirstOrDefault(line => line.StartsWith("# ", StringComparison.Ordinal));

    /// <summary>The figures and tables that its cells showed, by path within the results.</summary>
    public IEnumerable<(string Path, string Text)> Shown =>
        Cells.SelectMany(cell => cell.Files).Select(file => (file.Path, file.Text));

    /// <summary>Those files, and the notebook itself with its outputs.</summary>
    public IEnumerable<(string Path, string Text)> Files => Shown.Append(($"notebooks/{FileName}", Text));

    /// <summary>The file, with the outputs that it has now.</summary>
    public string Text => NotebookJson.Write(json);

    private JsonArray SavedCells => json["cells"]!.AsArray();

    public static Notebook Load(string path) => Parse(path, Read(path));

    public static Notebook Parse(string path, string text)
    {
        try
        {
            return new(path, text);
        }
        catch (InvalidOperationException error)
        {
            // A string that is not Unicode is found only when it is read.
            throw NotebookJson.NotANotebook(path, error.Message);
        }
    }

    /// <summary>Refuses what would be lost, or misread, if the notebook were run and published.</summary>
    public Notebook RequireWellFormed()
    {
        foreach (var (index, cell) in SavedCells.Index())
        {
            if (cell is not JsonObject)
                throw NotebookJson.NotANotebook(FilePath, $"Its cell {index + 1} is not a JSON object.");
            if (cell["source"] is { } source && NotebookJson.Joined(source) is null)
            {
                throw NotebookJson.NotANotebook(
                    FilePath, $"The source of its cell {index + 1} is neither text nor a list of lines.");
            }
        }
        try
        {
            _ = Lecture;
            return this;
        }
        catch (JsonException)
        {
            throw new InvalidInputException(
                $"{FileName}: the notebook's \"lecture\" metadata cannot be read. "
                + "It should look like { \"number\": 3, \"title\": \"Stock on display\", \"part\": 1 }.");
        }
    }

    /// <summary>Whether the file was edited, moved or deleted since it was loaded.</summary>
    public bool HasChangedOnDisk()
    {
        try
        {
            return Read(FilePath) != asFound;
        }
        catch (InvalidInputException)
        {
            return true;
        }
    }

    /// <summary>Once it has run, how its outputs differ from those that it was saved with.</summary>
    public NotebookComparison CompareWithSaved() => new(FileName, NotebookJson.Parse(FilePath, asFound), json);

    /// <summary>The file with each cell's source as given, and without the cells that are given none.</summary>
    public string TextWith(Func<Cell, string?> sourceOf)
    {
        var copy = json.DeepClone();
        var copiedCells = copy["cells"]!.AsArray();
        foreach (var (index, cell) in Cells.Index().Reverse())
        {
            var source = sourceOf(cell);
            if (source is null)
                copiedCells.RemoveAt(index);
            else if (source != cell.Source)
                copiedCells[index]!["source"] = NotebookJson.Lines(source);
        }
        return NotebookJson.Write(copy);
    }

    /// <summary>Whether code makes a bank of questions.</summary>
    public static bool UsesBank(string code) => code.Contains(nameof(QuestionBank), StringComparison.Ordinal)
        && Listing.Parsed(code).DescendantTokens().Any(token => token.Text == nameof(QuestionBank));

    private static string Read(string path) => SavedText.Read(path, MostMegabytes, "a notebook");

    /// <summary>VS Code names the default kernel. Jupyter names the kernel's language, and the kernel itself.</summary>
    private static string LanguageOf(JsonNode? metadata) =>
        metadata.TextAt("polyglot_notebook", "kernelInfo", "defaultKernelName")
        ?? metadata.TextAt("dotnet_interactive", "defaultKernelName")
        ?? metadata.TextAt("kernelspec", "language")
        ?? metadata.TextAt("kernelspec", "name")
        ?? metadata.TextAt("language_info", "name")
        ?? "csharp";
}
