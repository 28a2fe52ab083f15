using Microsoft.Data.Analysis;

namespace ResearchKit.Notebooks;

/// <summary>A frame shown as a readable table.</summary>
/// <param name="frame">The rows.</param>
/// <param name="fileName">If given, <c>researchkit reproduce</c> also writes the frame to this CSV file.</param>
/// <param name="mostRows">A longer frame shows only its first few rows.</param>
public sealed class Table(DataFrame frame, string? fileName = null, int mostRows = 60) : IExhibit
{
    /// <inheritdoc/>
    public string ToHtml() => Markup.Style + new TableView(frame, mostRows).ToHtml();

    /// <inheritdoc/>
    public string ToText() => new TableView(frame, mostRows).ToText();

    /// <inheritdoc/>
    public IEnumerable<(string Path, string Text)> Files() => fileName is null ? [] : [(fileName, frame.ToCsv())];
}
