namespace ResearchKit.Book;

/// <summary>A row of the table of marks.</summary>
/// <param name="File">The notebook's path.</param>
/// <param name="Exercise">The exercise's name. Empty if the whole file is unreadable.</param>
/// <param name="Answer">The answer, if it is a finite number.</param>
/// <param name="Result">One of the four results below.</param>
public sealed record Mark(string File, string Exercise, double? Answer, string Result)
{
    /// <summary>The results.</summary>
    public const string Right = "right", Wrong = "wrong", NotTried = "not tried", Unreadable = "unreadable";
}
