namespace ResearchKit.Tables;

/// <summary>
/// The columns to look for. A file may write their names in any case, and with spaces, underscores or hyphens. A text
/// column called <c>name</c> labels the rows, and is looked for under titles such as SKU if the file has none.
/// </summary>
/// <param name="texts">The columns that hold words.</param>
/// <param name="numbers">The columns that hold numbers.</param>
public sealed class WantedColumns(IEnumerable<string> texts, IEnumerable<string> numbers)
{
    /// <summary>Longer text is taken for no title, which spares working out the key of a whole paragraph.</summary>
    private const int LongestTitle = 200;

    /// <summary>For a series of periods, the column of counts that any total sums. Null for a list of items.</summary>
    public string? Summed { get; init; }

    /// <summary>In a series, the columns that group the periods. Their values are never a sign of a total.</summary>
    public IReadOnlyList<string> Groups { get; init; } = [];

    /// <summary>
    /// Titles that are words in their own right, and so no slip for a wanted name: "Day" is no "days".
    /// </summary>
    public IReadOnlyList<string> OrdinaryTitles { get; init; } = [];

    /// <summary>Wanted names that a title is never taken to be a slip for, as it never is for <c>name</c>.</summary>
    public IReadOnlyList<string> NeverSuggested { get; init; } = [];

    /// <summary>
    /// Words that a cell may hold as its value, in any case. Such a word is not taken for a unit, or for a heading in a
    /// row with no name. One that ends in <c>*</c> stands for every text that starts with it. Words for a missing
    /// value, such as "none" and "n/a", are always known.
    /// </summary>
    public IReadOnlyList<string> ValueWords { get; init; } = ReleasedDefaults.ValueWords;

    internal string[] Texts { get; } = [.. texts];

    internal string[] Numbers { get; } = [.. numbers];

    internal bool IsSeries => Summed is not null;

    internal IEnumerable<string> All => ByKey.Values;

    private Dictionary<string, string> ByKey =>
        field ??= Texts.Concat(Numbers).DistinctBy(Spelling.Key).ToDictionary(Spelling.Key);

    private HashSet<string> OrdinaryKeys => field ??= [.. OrdinaryTitles.Append("name").Select(Spelling.Key)];

    /// <summary>The wanted name that a title spells, if any.</summary>
    internal string? Known(string title) =>
        title.Length > LongestTitle ? null : ByKey.GetValueOrDefault(Spelling.Key(title));

    /// <summary>The wanted name that a title nearly spells, if any.</summary>
    internal string? Meant(string title)
    {
        // Most cells that are asked about are numbers, and no slip turns a word into one.
        if (NumberText.IsNumber(title) || OrdinaryKeys.Contains(Spelling.Key(title)))
            return null;
        return Spelling.Nearest(title, All.Where(name => name != "name" && !NeverSuggested.Contains(name)));
    }
}
