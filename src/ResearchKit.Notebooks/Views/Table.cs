using Microsoft.Data.Analysis;

namespace ResearchKit.Notebooks;

/// <summary>A frame shown as a readable table. One of more than 60 rows shows its first few.</summary>
/// <param name="frame">The rows.</param>
/// <param name="fileName">If given, <c>researchkit reproduce</c> also writes the frame to this CSV file.</param>
public sealed class Table(DataFrame frame, string? fileName = null) : IExhibit
{
    /// <inheritdoc/>
    public string ToHtml() => Markup.Style + new TableView(frame, mostRows: 60).ToHtml();

    /// <inheritdoc/>
    public IEnumerable<(string Path, string Text)> Files() => fileName is null ? [] : [(fileName, frame.ToCsv())];
}
