namespace ResearchKit.Book;

/// <summary>A row of the table of marks.</summary>
/// <param name="Exercise">The exercise's name. Empty for a row on the whole file.</param>
/// <param name="Result">One of the results below.</param>
/// <param name="Note">What the marker should know of it.</param>
public sealed record Mark(string Exercise, string Result, string Note = "")
{
    /// <summary>The results.</summary>
    public const string Right = "right", Wrong = "wrong", NotTried = "not tried", Unreadable = "unreadable",
        ToMark = "to mark";

    /// <summary>The file's path.</summary>
    public string File { get; init; } = "";

    /// <summary>Who handed it in.</summary>
    public string Student { get; init; } = "";

    /// <summary>The answer, if it is a finite number.</summary>
    public double? Number { get; init; }

    /// <summary>The answer, if it is in words.</summary>
    public string? Words { get; init; }
}
