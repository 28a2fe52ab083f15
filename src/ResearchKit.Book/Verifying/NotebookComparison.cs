using System.Text.Json.Nodes;

namespace ResearchKit.Book;

/// <summary>How the outputs of a notebook that has just run differ from those that it was saved with.</summary>
internal sealed class NotebookComparison
{
    private readonly List<(int Cell, Change Change)> differences = [];
    private readonly List<int> cellsNeverRun = [];
    private readonly List<int> cellsSkipped = [];

    /// <param name="fileName">The notebook's name.</param>
    /// <param name="saved">The file as it was found.</param>
    /// <param name="now">The same cells after the run.</param>
    public NotebookComparison(string fileName, JsonNode saved, JsonNode now)
    {
        FileName = fileName;
        var savedCells = CellsOf(saved);
        WasCompared = savedCells.Any(cell => OutputsOf(cell) is not [] && !Tags.Of(cell).Contains(Tags.SkipExecution));
        if (!WasCompared)
            return;
        foreach (var (index, cell) in CellsOf(now).Index())
            Compare(index + 1, savedCells[index], cell);
    }

    public string FileName { get; }

    /// <summary>False for a notebook that has no saved outputs.</summary>
    public bool WasCompared { get; }

    /// <summary>Cells are numbered from 1, and Markdown cells count.</summary>
    public IReadOnlyList<(int Cell, Change Change)> Differences => differences;

    /// <summary>The cells that show something now, and had not been run when the notebook was saved.</summary>
    public IReadOnlyList<int> CellsNeverRun => cellsNeverRun;

    /// <summary>The cells tagged <c>skip-execution</c>, which keep what they were saved with.</summary>
    public IReadOnlyList<int> CellsSkipped => cellsSkipped;

    private void Compare(int number, JsonNode? savedCell, JsonNode? cell)
    {
        var saved = OutputsOf(savedCell);
        var now = OutputsOf(cell);
        if (Tags.Of(cell).Contains(Tags.SkipExecution))
            cellsSkipped.Add(number);
        else if (saved is [] && now is not [] && savedCell.At("execution_count") is null)
            cellsNeverRun.Add(number);
        else
            differences.AddRange(ChangesByStream(saved, now).Select(change => (number, change)));
    }

    /// <summary>
    /// Displayed values, standard output, standard error and an error are each compared by themselves.
    /// </summary>
    private static IEnumerable<Change> ChangesByStream(ShownOutput[] saved, ShownOutput[] now) =>
        from stream in saved.Concat(now).Select(output => output.Stream).Distinct()
        let before = saved.Where(output => output.Stream == stream).ToArray()
        let after = now.Where(output => output.Stream == stream).ToArray()
        from change in Changes(before, after)
        select stream == "stderr" ? change with { Where = $"standard error, {change.Where}" } : change;

    /// <summary>
    /// Outputs are paired in order. Where one side has more, those that agree at the end are paired first.
    /// </summary>
    private static IEnumerable<Change> Changes(ShownOutput[] saved, ShownOutput[] now)
    {
        while (saved.Length != now.Length && EndAlike(saved, now))
        {
            saved = saved[..^1];
            now = now[..^1];
        }
        var changed = saved.Zip(now, (before, after) => after.ChangesSince(before)).SelectMany(changes => changes);
        var missing = saved.Skip(now.Length).Select(output => new Change("an output is missing", output.Gist, ""));
        var added = now.Skip(saved.Length).Select(output => new Change("an output is new", "", output.Gist));
        return [.. changed, .. missing, .. added];
    }

    private static bool EndAlike(ShownOutput[] saved, ShownOutput[] now) =>
        saved.Length > 0 && now.Length > 0 && now[^1].ChangesSince(saved[^1]) is [];

    private static JsonArray CellsOf(JsonNode notebook) => notebook.At("cells") as JsonArray ?? [];

    private static ShownOutput[] OutputsOf(JsonNode? cell) => ShownOutput.AllIn(cell.At("outputs") as JsonArray ?? []);
}
