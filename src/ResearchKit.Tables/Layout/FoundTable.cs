using static System.FormattableString;

namespace ResearchKit.Tables;

/// <summary>
/// The table within a grid: its header, and the rows under it, turned upright if its fields run down the side.
/// </summary>
internal sealed class FoundTable
{
    /// <summary>
    /// The most rows of a table, upright and on its side. All are held at once, so higher limits would take more memory
    /// and time.
    /// </summary>
    private const int RowLimit = 100_000, SidewaysRowLimit = 1000;

    /// <summary>The rows that show how wide a table on its side is. More would be surer, and slower.</summary>
    private const int RowsMeasured = 20;

    private readonly string path;

    /// <summary>For a table on its side, the row of the sheet that each of its columns came from.</summary>
    private readonly int[]? sourceRows;

    public FoundTable(string path, IEnumerable<Sheet> sheets, WantedColumns wanted, List<string> notes)
    {
        Sheet[] all = [.. sheets];
        var found = BestFirst(all.Where(sheet => !sheet.IsHidden), wanted);
        if (found.Count == 0)
            throw new TableException(WhyNotFound(path, all, wanted));

        var (sheet, header) = found[0];
        this.path = path;
        Header = header;
        Delimiter = sheet.Delimiter;
        if (sheet.Name is not null && found.Count > 1)
        {
            var others = string.Join(", ", found.Skip(1).Select(other => other.Sheet.Name));
            notes.Add($"Reading sheet \"{sheet.Name}\". Choose another with --sheet: {others}.");
        }

        if (Header.Side is { } side)
        {
            var fields = FieldRows(sheet, side, wanted);
            sourceRows = [.. fields.Select(row => row.Number)];
            SheetRow Turned(int column) => new(column + 1, [.. fields.Select(row => row[column])]);
            Header = new Header(Turned(side), wanted);
            var itemColumns = fields.Max(row => row.Cells.Length) - side - 1;
            Rows = WithinLimit(Enumerable.Range(side + 1, itemColumns).Select(Turned));
            notes.Add("The fields run down the side, so each column is an item.");
        }
        else
        {
            Rows = WithinLimit(sheet.Rows.Where(row => row.Number > Header.Row.Number));
        }
        Columns = Header.Columns(PlaceOfTitle);
        if (wanted.IsSeries || !wanted.Texts.Contains("name"))
            return;
        if (!Columns.ContainsKey("name") && NameColumns.Find(this) is { } names)
        {
            Columns["name"] = names;
            notes.Add($"There is no column name, so the names are taken from \"{Header.Describe(names)}\".");
        }
        NameColumn = Columns.TryGetValue("name", out var place) ? place : null;
    }

    public Header Header { get; }

    public Dictionary<string, int> Columns { get; }

    /// <summary>The column that names the items, if there is one.</summary>
    public int? NameColumn { get; }

    /// <summary>
    /// Whether the fields run down the side, so that each of <see cref="Rows"/> is a column of the file.
    /// </summary>
    public bool IsSideways => sourceRows is not null;

    /// <summary>Every row under the header that is not empty.</summary>
    public IReadOnlyList<SheetRow> Rows { get; }

    /// <summary>Null for a worksheet.</summary>
    public string? Delimiter { get; }

    /// <summary>Whether a row's count of cells means anything: in text it does.</summary>
    public bool IsCounted => Delimiter is not null && sourceRows is null;

    /// <summary>Where a row is in the file.</summary>
    public string Place(SheetRow row) =>
        IsSideways ? $"column {SheetRow.Letters(row.Number - 1)}" : $"row {row.Number}";

    /// <summary>The places of those of these columns that the table has.</summary>
    public int[] Places(IEnumerable<string> names) =>
        [.. names.Where(Columns.ContainsKey).Select(name => Columns[name])];

    /// <summary>The sheets that have a header, from the most likely to hold the table to the least.</summary>
    private static List<(Sheet Sheet, Header Header)> BestFirst(IEnumerable<Sheet> sheets, WantedColumns wanted) =>
    [
        .. from sheet in sheets
           let header = Header.Find(sheet, wanted)
           where header is not null
           let breadth = sheet.Name is null ? Breadth(sheet, header) : 0
           // Under a wrong delimiter, whole lines may each nearly spell a name, but they spell none.
           let spelt = sheet.Name is null ? header.Known : 0
           orderby spelt descending, header.Score descending, breadth descending
           select (sheet, header),
    ];

    private static string WhyNotFound(string path, Sheet[] sheets, WantedColumns wanted)
    {
        if (BestFirst(sheets.Where(sheet => sheet.IsHidden), wanted) is [var (hidden, _), ..])
        {
            return $"{path} has a table only in the hidden sheet \"{hidden.Name}\". "
                + $"Unhide it, or give --sheet \"{hidden.Name}\".";
        }
        return $"{path} has no header row. "
            + $"One of its first rows must name the columns, from: {string.Join(", ", wanted.All)}.";
    }

    /// <summary>Between delimiters that find the same names, the one that splits the table most is right.</summary>
    private static int Breadth(Sheet sheet, Header header) =>
        header.Side is null ? header.Row.Cells.Length : sheet.Glance.Take(RowsMeasured).Max(row => row.Cells.Length);

    private string PlaceOfTitle(int column) => sourceRows is null
        ? $"{path} row {Header.Row.Number}, column {SheetRow.Letters(column)}"
        : $"{path} row {sourceRows[column]}";

    private SheetRow[] WithinLimit(IEnumerable<SheetRow> rows)
    {
        SheetRow[] filled = [.. rows.Where(row => !row.IsEmpty).Take(RowLimit + 1)];
        if (filled.Length <= RowLimit)
            return filled;
        throw new TableException(
            Invariant($"{path} has more than the limit of {RowLimit:N0} rows. Split it into smaller tables."));
    }

    /// <summary>
    /// The rows of a table on its side. With no name among them, the row above the first field names the items.
    /// </summary>
    private SheetRow[] FieldRows(Sheet sheet, int side, WantedColumns wanted)
    {
        var rows = sheet.Rows.Where(row => !row.IsEmpty).Take(SidewaysRowLimit + 1).ToArray();
        if (rows.Length > SidewaysRowLimit)
        {
            throw new TableException(
                Invariant($"{path} has its fields down the side, and over {SidewaysRowLimit:N0} rows. ")
                + "Put the fields along the top.");
        }

        string? Field(SheetRow row) => wanted.Known(CellText.Of(row[side]));
        bool IsNearlyField(SheetRow row) => (Field(row) ?? wanted.Meant(CellText.Of(row[side]))) is not null;

        var first = Math.Max(Array.FindIndex(rows, IsNearlyField), 0);
        var lacksNames = wanted.Known("name") is not null && rows.All(row => Field(row) != "name");
        if (lacksNames && first > 0 && rows[first - 1].Width > side + 1)
        {
            first--;
            rows[first] = rows[first] with { Cells = rows[first].Cells.Under([new(side, side, "name")]) };
        }

        if (Delimiter is not null)
            RequireEqualLengths([.. rows.Where(row => Field(row) is not null)]);
        return [.. rows[first..].Where(row => row[side] is not null)];
    }

    private void RequireEqualLengths(SheetRow[] fields)
    {
        if (fields.FirstOrDefault(row => row.Cells.Length != fields[0].Cells.Length) is not { } odd)
            return;
        throw new TableException(
            $"{path} row {odd.Number} has {odd.Cells.Length} cells, "
            + $"and row {fields[0].Number} has {fields[0].Cells.Length}. Give every field a cell for each item.");
    }
}
