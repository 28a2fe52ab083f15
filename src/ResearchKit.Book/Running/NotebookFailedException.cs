namespace ResearchKit.Book;

/// <summary>A notebook could not be run to its end. The message names it, and the cell.</summary>
public sealed class NotebookFailedException : Exception
{
    internal NotebookFailedException(Cell cell, string reason)
        : base($"{cell.Place} (\"{Markup.Printable(cell.Source.Trim().Split('\n')[0])}\") failed:\n{reason}")
    {
    }
}
