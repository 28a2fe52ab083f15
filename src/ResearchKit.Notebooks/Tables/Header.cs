namespace ResearchKit.Notebooks;

/// <summary>A row taken as the names of a table's columns.</summary>
internal sealed class Header(SheetRow row, IReadOnlyList<string> known)
{
    private const int RowsSearched = 100;

    private readonly string[] titles = [.. row.Cells.Select(Frames.Text)];
    private int? score;

    public SheetRow Row => row;

    /// <summary>Twice the names that are known, plus those that nearly are.</summary>
    public int Score => score ??= titles.Take(1000).Sum(title => Known(title) is not null ? 2 : Meant(title) is not null ? 1 : 0);

    /// <summary>Of a sheet's first rows, the one that looks most like a header. Titles and notes may stand above it.</summary>
    public static Header? Find(Sheet sheet, IReadOnlyList<string> known) =>
        sheet.Glance.Where(row => !row.IsEmpty).Take(RowsSearched)
            .Select(row => new Header(row, known)).Where(header => header.Score > 0).MaxBy(header => header.Score);

    /// <summary>The place of each known column. One that is nearly known is an error, since ignoring it would change the plan.</summary>
    public Dictionary<string, int> Columns(string path)
    {
        Dictionary<string, int> columns = [];
        foreach (var (index, title) in titles.Index())
        {
            var place = $"{path} row {row.Number}, column {Letters(index)}";
            var name = Known(title);
            if (name is not null && !columns.TryAdd(name, index))
                throw new InvalidInputException($"{place}: {name} is given twice, here and in column {Letters(columns[name])}. Keep one.");
            if (name is null && Meant(title) is { } meant)
                throw new InvalidInputException($"{place}: \"{title}\" is not a column that is read. Did you mean {meant}? If not, give it a name less like that.");
        }
        return columns;
    }

    /// <summary>What a person would call a column: its title, or its letters if it has none.</summary>
    public string Describe(int column) => row[column] is null ? $"column {Letters(column)} (no title)" : titles[column];

    private static string Letters(int column) =>
        (column < 26 ? "" : Letters(column / 26 - 1)) + (char)('A' + column % 26);

    private string? Known(string title) => FieldNames.Key(title) is var key ? known.FirstOrDefault(name => FieldNames.Key(name) == key) : null;

    /// <summary>A misspelt name costs nothing but a label, so that one column is left out.</summary>
    private string? Meant(string title) => FieldNames.Nearest(title, known.Where(name => name != "name"));
}
