namespace ResearchKit.Cli;

/// <summary>A row of the table of marks.</summary>
/// <param name="File">The notebook's path.</param>
/// <param name="Exercise">The exercise's name. Empty if the whole file is unreadable.</param>
/// <param name="Answer">The answer, if it is a finite number.</param>
/// <param name="Result">One of the four results below.</param>
internal sealed record Mark(string File, string Exercise, double? Answer, string Result)
{
    public const string Right = "right";
    public const string Wrong = "wrong";
    public const string NotTried = "not tried";
    public const string Unreadable = "unreadable";
}
