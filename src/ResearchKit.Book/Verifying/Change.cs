namespace ResearchKit.Book;

/// <summary>One thing that differs between what a cell was saved with and what it shows now.</summary>
/// <param name="Where">The words that lead up to it, or its place in a chart.</param>
/// <param name="Saved">What was saved. Empty if there was nothing.</param>
/// <param name="Now">What is there now. Empty if there is nothing.</param>
internal sealed record Change(string Where, string Saved, string Now)
{
    private const int LongestValue = 70;

    public override string ToString() => $"{Where}: saved {Quoted(Saved)}, now {Quoted(Now)}";

    private static string Quoted(string value) => value.Length switch
    {
        0 => "nothing",
        <= LongestValue => $"\"{value}\"",
        _ => $"\"{value[..LongestValue]}…\"",
    };
}
