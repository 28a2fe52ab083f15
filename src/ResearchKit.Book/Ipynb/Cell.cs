using System.Text.Json.Nodes;

namespace ResearchKit.Book;

/// <summary>A cell of a <see cref="Notebook"/>. Metadata of the wrong type counts as absent.</summary>
/// <param name="json">The cell as the file has it.</param>
/// <param name="notebook">The name of that file.</param>
/// <param name="number">From 1, with cells of every kind counted.</param>
/// <param name="folder">Where its relative paths start.</param>
/// <param name="defaultLanguage">The notebook's language, for a cell that names none.</param>
internal sealed class Cell(JsonObject json, string notebook, int number, string folder, string defaultLanguage)
{
    /// <summary>Where a message says that it is.</summary>
    public string Place => $"{notebook}, cell {number}";

    public string NotebookName => notebook;

    public int Number => number;

    public string Folder => folder;

    public bool IsCode { get; } = json.TextAt("cell_type") == "code";

    public bool IsProse { get; } = json.TextAt("cell_type") == "markdown";

    public bool IsRaw => !IsCode && !IsProse;

    /// <summary>Whether the book shows nothing of it. Prose is all input.</summary>
    public bool IsRemoved => IsRaw || HasTag(Tags.RemoveCell) || (IsProse && HasTag(Tags.RemoveInput));

    public string Source { get; } = Text(json["source"]).ReplaceLineEndings("\n");

    /// <summary>The name of the kernel that runs it.</summary>
    public string Language { get; } = Kernels.NameFor(
        json.TextAt("metadata", "polyglot_notebook", "kernelName")
        ?? json.TextAt("metadata", "dotnet_interactive", "language")
        ?? defaultLanguage);

    /// <summary>
    /// Its part in a slide show, as Jupyter marks it: slide, subslide, fragment, notes, skip, or - to continue a slide.
    /// </summary>
    public string SlideType { get; } = json.TextAt("metadata", "slideshow", "slide_type") ?? "skip";

    /// <summary>Those that it was saved with, until it is run.</summary>
    public IReadOnlyList<Output> Outputs { get; private set; } =
        [.. (json["outputs"] as JsonArray ?? []).Select(Output.FromJson)];

    /// <summary>The figures and tables that it showed when it was run.</summary>
    public IEnumerable<ExhibitFile> Files => Outputs.SelectMany(output => output.Exhibit?.Files ?? []);

    /// <summary>The claims for which it is tagged as the evidence, or as a figure.</summary>
    public IEnumerable<string> Claims => TagsStarting(Tags.Claim);

    /// <summary>What follows this start, in each tag that has it.</summary>
    public IEnumerable<string> TagsStarting(string start) =>
        from tag in Tags.Of(json)
        where tag.StartsWith(start, StringComparison.Ordinal) && tag != start
        select tag[start.Length..];

    public bool HasTag(string tag) => Tags.Of(json).Contains(tag);

    /// <summary>
    /// A picture that was pasted into the cell, or lies beside the notebook, as a data address. Null for any other.
    /// </summary>
    public string? Picture(string address)
    {
        var name = Uri.UnescapeDataString(address);
        if (name.Split(':', 2) is ["attachment", var pasted])
        {
            var formats = json.At("attachments", pasted) as JsonObject;
            if (formats is null || formats.Count == 0)
                return null;
            var (mimeType, data) = formats.First();
            return Pictures.Address(mimeType, Text(data));
        }
        var hasScheme = name.Contains(':', StringComparison.Ordinal);
        return hasScheme ? null : Pictures.AddressOfFile(Path.Combine(folder, name));
    }

    /// <summary>The scripts beside the notebook that the cell imports, other than the setup script.</summary>
    public IReadOnlyList<(string Name, string Code)> Imports => IsCode ? [.. ImportedScripts()] : [];

    public void Record(int executionCount, IReadOnlyList<Output> outputs)
    {
        Outputs = outputs;
        json["execution_count"] = executionCount;
        json["outputs"] = new JsonArray([.. outputs.Select(output => output.ToJson())]);
    }

    private IEnumerable<(string Name, string Code)> ImportedScripts()
    {
        foreach (var line in Source.Split('\n'))
        {
            if (line.Trim().Split(' ', 2) is not ["#!import", var name] || name == Course.SetupScript)
                continue;
            var path = Path.Combine(folder, name);
            if (Path.GetExtension(name) == ".csx" && File.Exists(path))
                yield return (name, File.ReadAllText(path).ReplaceLineEndings("\n"));
        }
    }

    private static string Text(JsonNode? text) => NotebookJson.Joined(text) ?? "";
}
