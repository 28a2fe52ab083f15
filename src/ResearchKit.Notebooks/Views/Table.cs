using Microsoft.Data.Analysis;

namespace ResearchKit.Notebooks;

/// <summary>A frame shown as a readable table.</summary>
/// <param name="frame">The rows.</param>
/// <param name="fileName">
/// If given, <c>researchkit reproduce</c> also writes the frame to this file: as LaTeX if it ends in .tex, and as CSV
/// if it ends in .csv or .txt, or has no ending.
/// </param>
/// <param name="mostRows">A longer frame shows only its first few rows.</param>
public sealed class Table(DataFrame frame, string? fileName = null, int mostRows = 60) : IExhibit
{
    private SavedFile? File { get; init; } = fileName is null ? null : new(fileName, frame);

    private string[] Notes => FrameQueries.EmptyCellWarning(frame) is { } warning ? [warning] : [];

    /// <summary>This table, with a fuller frame behind it that <c>researchkit reproduce</c> writes.</summary>
    /// <param name="path">The file, within the results. Its ending chooses CSV or LaTeX.</param>
    /// <param name="rows">What the file holds.</param>
    public Table Saving(string path, DataFrame rows) => new(frame, null, mostRows) { File = new(path, rows) };

    /// <inheritdoc/>
    public string ToHtml() => Markup.Style + new TableView(frame, mostRows).ToHtml() + Markup.Notes(Notes);

    /// <inheritdoc/>
    public string ToText() =>
        new TableView(frame, mostRows).ToText() + string.Concat(Notes.Select(note => $"  {note}\n"));

    /// <inheritdoc/>
    public IEnumerable<(string Path, string Text)> Files() => File is null ? [] : [File.Written()];

    /// <summary>An unknown ending is refused at once, in the cell that has it.</summary>
    private sealed class SavedFile(string path, DataFrame rows)
    {
        private readonly Func<DataFrame, string> format = Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".csv" or ".txt" or "" => CsvOutput.ToCsv,
            ".tex" => LatexOutput.ToLatex,
            var ending => throw new InvalidInputException(
                $"Cannot save a table as {path}: the ending {ending} is not known. Use .csv, or .tex for LaTeX."),
        };

        public (string Path, string Text) Written() => (path, format(rows));
    }
}
