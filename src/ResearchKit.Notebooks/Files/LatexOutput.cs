using Microsoft.Data.Analysis;

namespace ResearchKit.Notebooks;

/// <summary>Writes a frame as LaTeX.</summary>
public static class LatexOutput
{
    /// <summary>
    /// A <c>tabular</c> with every row, rounded as a <see cref="Table"/> shows it. It needs the package booktabs.
    /// </summary>
    public static string ToLatex(this DataFrame frame) => frame.Columns.Count > 0
        ? new TableView(frame, mostRows: int.MaxValue).ToLatex()
        : throw new InvalidInputException("The frame has no columns, and a LaTeX table needs one.");
}
