namespace ResearchKit.Tables;

/// <summary>The rows under a header, and what can be said of each without knowing any row's role.</summary>
internal sealed class TableBody
{
    private readonly ChosenRows chosen;
    private readonly double?[][] numbers;

    public TableBody(FoundTable table, WantedColumns wanted, ChosenRows chosen, DecimalSeparator mark)
    {
        this.chosen = chosen;
        Table = table;
        Wanted = wanted;
        Values = new ValueText(wanted.ValueWords);
        NumberColumns = table.Places(wanted.Numbers);
        double? NumberIn(object? cell) =>
            cell is string text ? NumberText.Parse(text, mark) : (cell as ShownNumber)?.Value;
        numbers = [.. Rows.Select(row => Array.ConvertAll(NumberColumns, column => NumberIn(row[column])))];
    }

    public FoundTable Table { get; }

    public WantedColumns Wanted { get; }

    public ValueText Values { get; }

    public int[] NumberColumns { get; }

    public IReadOnlyList<SheetRow> Rows => Table.Rows;

    /// <summary>The index of each row, from the top. An empty row has none.</summary>
    public IEnumerable<int> Places => Enumerable.Range(0, Rows.Count);

    /// <summary>The row's number in each of <see cref="NumberColumns"/>, where it has one.</summary>
    public double?[] NumbersOf(int i) => numbers[i];

    /// <summary>False above the first row.</summary>
    public bool HasNumbers(int i) => i >= 0 && Array.Exists(numbers[i], number => number is not null);

    public bool IsKeptByUser(int i) => chosen.Keeps(Rows[i]);

    public bool IsSkippedByUser(int i) => chosen.Skips(Rows[i]);

    public bool FollowsGap(int i) => i > 0 && Rows[i].Number > Rows[i - 1].Number + 1;

    public object? NameOf(int i) => Table.NameColumn is { } name ? Rows[i][name] : null;
}
