namespace ResearchKit.Book;

/// <summary>Tells a reader whether a run gave the results that the notebooks were saved with.</summary>
internal sealed class Verification(IReadOnlyList<NotebookComparison> notebooks)
{
    /// <summary>
    /// One changed input moves every point of a chart, so a list is cut short and the rest are counted.
    /// </summary>
    private const int MostInCell = 5, MostCellsInNotebook = 10;

    public bool FoundDifferences => notebooks.Any(notebook => notebook.Differences is not []);

    /// <summary>The differences, then what was not compared, and last the line that sums them up.</summary>
    public IEnumerable<string> Lines() =>
        [.. notebooks.SelectMany(Differences), .. notebooks.SelectMany(NotCompared), Summary()];

    private static IEnumerable<string> Differences(NotebookComparison notebook)
    {
        var cells = notebook.Differences
            .GroupBy(difference => difference.Cell, difference => difference.Change)
            .ToArray();
        foreach (var cell in cells.Take(MostCellsInNotebook))
        {
            var place = $"{notebook.FileName}, cell {cell.Key}";
            foreach (var change in cell.Take(MostInCell))
                yield return $"{place}, {change}";
            if (cell.Count() > MostInCell)
                yield return $"{place}: and {cell.Count() - MostInCell} more.";
        }
        var unlisted = cells.Skip(MostCellsInNotebook).ToArray();
        if (unlisted.Length > 0)
        {
            var changes = unlisted.Sum(cell => cell.Count());
            var places = Cells([.. unlisted.Select(cell => cell.Key)]);
            yield return $"{notebook.FileName}: and {changes} more, in {places}.";
        }
    }

    private static IEnumerable<string> NotCompared(NotebookComparison notebook)
    {
        if (!notebook.WasCompared)
            yield return $"{notebook.FileName}: not compared, since it has no saved outputs.";
        var neverRun = notebook.CellsNeverRun;
        if (neverRun is not [])
            yield return $"{notebook.FileName}, {Cells(neverRun)}: not compared, since saved without a run.";
        if (notebook.CellsSkipped is not [] and var skipped)
            yield return $"{notebook.FileName}, {Cells(skipped)}: not compared, since tagged {Tags.SkipExecution}.";
    }

    private string Summary()
    {
        var compared = notebooks.Count(notebook => notebook.WasCompared);
        if (compared == 0)
            return "The results were not compared: no notebook has saved outputs.";
        var ofCompared = Count(compared, "notebook");
        if (!FoundDifferences)
            return $"The results agree with those saved in {ofCompared}{LeftOut()}.";

        var differences = Count(notebooks.Sum(notebook => notebook.Differences.Count), "difference");
        var differing = notebooks.Count(notebook => notebook.Differences is not []);
        return $"The results differ from those saved: {differences} in {differing} of {ofCompared}{LeftOut()}.";
    }

    private string LeftOut()
    {
        var unsaved = notebooks.Count(notebook => !notebook.WasCompared);
        var neverRun = notebooks.Sum(notebook => notebook.CellsNeverRun.Count);
        List<string> parts = [];
        if (unsaved > 0)
            parts.Add($"{Count(unsaved, "other notebook")} with no saved outputs");
        if (neverRun > 0)
            parts.Add($"{Count(neverRun, "cell")} saved without a run");
        if (notebooks.Sum(notebook => notebook.CellsSkipped.Count) is > 0 and var skipped)
            parts.Add(Count(skipped, "skipped cell"));
        return parts is [] ? "" : $"; not compared: {string.Join(", and ", parts)}";
    }

    private static string Cells(IReadOnlyList<int> numbers)
    {
        var noun = numbers.Count == 1 ? "cell" : "cells";
        return $"{noun} {string.Join(", ", numbers)}";
    }

    private static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";
}
