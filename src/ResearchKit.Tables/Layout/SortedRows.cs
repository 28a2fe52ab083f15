namespace ResearchKit.Tables;

/// <summary>A table's rows, sorted into data and the rest, with a note for each that is left out or in doubt.</summary>
internal sealed class SortedRows
{
    /// <summary>The rows that a note names. More would make it complete, and too long to read.</summary>
    private const int MostListed = 8;

    /// <summary>The letters that a note quotes from a row. More would tell rows apart better, at more length.</summary>
    private const int MostLetters = 30;

    private readonly string path;
    private readonly FoundTable table;
    private readonly List<string> notes;
    private readonly ILookup<Role, SheetRow> byRole;
    private readonly Dictionary<int, string> doubts = [];

    public SortedRows(string path, FoundTable table, WantedColumns wanted, ReadOptions options, List<string> notes)
    {
        this.path = path;
        this.table = table;
        this.notes = notes;
        var chosen = new ChosenRows(path, table, options.KeepRows, options.SkipRows);
        SheetRow[] unskipped = [.. table.Rows.Where(row => !chosen.Skips(row))];
        Lengths = new RowLengths(table, unskipped);
        if (unskipped.FirstOrDefault(Lengths.HasSwallowedRows) is { } swallowing)
        {
            throw new TableException(
                $"{path} {table.Place(swallowing)}: a quote opens here and swallows the rows after it. "
                + "Remove it, or double it.");
        }

        var written = from row in unskipped.Where(row => Lengths.Fault(row) is null)
                      from name in wanted.Numbers
                      where Cell(row, name) is string
                      select (row.Number, name, CellText.Of(Cell(row, name)));
        Mark = options.DecimalSeparator ?? DecimalVote.Settle(path, written, isCommaSeparated: table.Delimiter == ",");

        var roles = RowRoles.Of(table, wanted, chosen, Mark);
        byRole = table.Rows.Zip(roles).ToLookup(pair => pair.Second, pair => pair.First);
        if (byRole[Role.OtherHeader].FirstOrDefault() is { } second)
        {
            throw new TableException(
                $"{path} {table.Place(second)} is a second header, with other columns. "
                + "Put each table in a file of its own.");
        }

        Items = With(Role.Item, Role.LabelledAsTotal, Role.AddsUp, Role.LikeRemark);
        if (Items.Count == 0 && byRole.Contains(Role.SkippedByUser))
            throw new TableException($"{path} has no rows left to read after --skip-rows {options.SkipRows}.");
        if (Items.Count == 0)
            throw new TableException($"{path} has a header and no rows under it.");
        Units = new StatedUnits(path, table, wanted, With(Role.Units), Items);
        if (wanted.IsSeries)
            RefuseDoubtfulTotals();

        NoteAll();
    }

    /// <summary>The rows that are data.</summary>
    public IReadOnlyList<SheetRow> Items { get; }

    public RowLengths Lengths { get; }

    public DecimalSeparator Mark { get; }

    public StatedUnits Units { get; }

    /// <summary>What else a row that was read as an item looks like, if anything.</summary>
    public string? Doubt(SheetRow row) => doubts.GetValueOrDefault(row.Number);

    public string Place(SheetRow row) => $"{Path.GetFileName(path)} {table.Place(row)}";

    public object? Cell(SheetRow row, string column) =>
        table.Columns.TryGetValue(column, out var index) ? row[index] : null;

    public string Listed(SheetRow[] rows)
    {
        var named = rows.Take(MostListed).Select(row => $"{table.Place(row)} (\"{FirstWords(row)}\")");
        var listed = string.Join(", ", named);
        return rows.Length > MostListed ? $"{listed} and {rows.Length - MostListed} more" : listed;
    }

    private static string FirstWords(SheetRow row)
    {
        var firstCell = CellText.Of(row.Cells.Values.First());
        return string.Concat(CellText.Printable(firstCell).Take(MostLetters));
    }

    private SheetRow[] With(params Role[] roles) =>
        [.. roles.SelectMany(role => byRole[role]).OrderBy(row => row.Number)];

    private string Keeping(IEnumerable<SheetRow> rows) => $"--keep-rows {ChosenRows.List(table, rows)}";

    private string Skipping(IEnumerable<SheetRow> rows) => $"--skip-rows {ChosenRows.List(table, rows)}";

    private void NoteAll()
    {
        NoteSkipped("a total", Role.Total);
        NoteSkipped("a ruled line", Role.Rule);
        NoteSkipped("units", Role.Units);
        NoteSkipped("a heading, footer or page break", Role.Remark);
        NoteSkipped("a repeated header", Role.RepeatedHeader);
        if (With(Role.SkippedByUser) is [_, ..] asked)
            notes.Add($"Skipped as --skip-rows asks: {Listed(asked)}.");
        NoteDoubt("looks like a total by its label", Role.LabelledAsTotal);
        NoteDoubt("looks like a total, since its numbers add up those of others", Role.AddsUp);
        NoteDoubt("looks like a heading or a footer", Role.LikeRemark);
        if (Items.Where(row => row.IsHidden).ToArray() is [_, ..] hidden)
        {
            notes.Add($"Hidden in the workbook, and read all the same: {Listed(hidden)}. "
                + $"To leave out, give {Skipping(hidden)}.");
        }
    }

    private void NoteSkipped(string what, Role role)
    {
        if (With(role) is [_, ..] rows)
            notes.Add($"Skipped as {what}: {Listed(rows)}. To read as data, give {Keeping(rows)}.");
    }

    private void NoteDoubt(string look, Role role)
    {
        if (With(role) is not [_, ..] rows)
            return;
        notes.Add($"Read as data, though it {look}: {Listed(rows)}. To leave out, give {Skipping(rows)}.");
        foreach (var row in rows)
            doubts[row.Number] = $"{Place(row)} {look}. If it is no item, give {Skipping([row])}.";
    }

    /// <summary>One stray total would outweigh many periods, and nothing in the result would show it.</summary>
    private void RefuseDoubtfulTotals()
    {
        if (With(Role.LabelledAsTotal, Role.AddsUp) is not [_, ..] rows)
            return;
        var sign = byRole.Contains(Role.AddsUp) ? "adds up other rows" : "is labelled like a total";
        if (byRole.Contains(Role.AddsUp) && byRole.Contains(Role.LabelledAsTotal))
            sign += " or is labelled like a total";
        throw new TableException(
            $"{path} may have totals among its periods, since each of these {sign}: {Listed(rows)}. "
            + $"Give {Skipping(rows)} if they are totals, or {Keeping(rows)} if they are periods.");
    }
}
