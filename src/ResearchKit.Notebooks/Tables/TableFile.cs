using Microsoft.Data.Analysis;

namespace ResearchKit.Notebooks;

/// <summary>A table from a CSV, TSV or xlsx file, however it was saved.</summary>
public sealed class TableFile
{
    private const int Megabytes = 50, RowLimit = 100_000;

    private readonly string path;
    private readonly Header header;
    private readonly Dictionary<string, int> columns;
    private readonly bool isText;
    private readonly DecimalMark mark;

    private TableFile(string path, IEnumerable<Sheet> sheets, string[] textColumns, string[] numberColumns, DecimalMark? givenMark)
    {
        string[] known = [.. textColumns, .. numberColumns];
        var found = sheets.Select(sheet => (Sheet: sheet, Header: Header.Find(sheet, known))).Where(s => s.Header is not null)
            .OrderByDescending(s => s.Header!.Score).ThenByDescending(s => s.Sheet.Name is null ? s.Header!.Row.Cells.Length : 0).ToList();
        if (found.Count == 0)
            throw new InvalidInputException($"{path} has no header row. One of its first rows must name the columns, from: {string.Join(", ", known)}.");
        var sheet = found[0].Sheet;
        (this.path, header, isText) = (path, found[0].Header!, sheet.Name is null);
        columns = header.Columns(path);
        if (!isText && found.Count > 1)
            Notes.Add($"Reading sheet \"{sheet.Name}\". Choose another with --sheet: {string.Join(", ", found.Skip(1).Select(s => s.Sheet.Name))}.");

        Rows = [.. sheet.Rows.Where(row => row.Number > header.Row.Number && !row.IsEmpty).Take(RowLimit + 1)];
        if (Rows.Count > RowLimit)
            throw new InvalidInputException(FormattableString.Invariant($"{path} has more than the limit of {RowLimit:N0} rows. Split it into smaller tables."));
        if (Rows.Count == 0)
            throw new InvalidInputException($"{path} has a header and no rows under it.");

        var filled = Rows.Where(row => !Overflows(row)).Prepend(header.Row)
            .SelectMany(row => Enumerable.Range(0, row.Cells.Length).Where(i => row[i] is not null));
        if (filled.Except(columns.Values).Order().Select(header.Describe).ToArray() is [_, ..] unused)
            Notes.Add($"Unused columns: {string.Join(", ", unused)}.");
        var written = from row in Rows.Where(row => !Overflows(row))
                      from name in numberColumns
                      where Cell(row, name) is string
                      select (row.Number, name, Text(row, name));
        mark = givenMark ?? DecimalVote.Settle(path, written, isCommaSeparated: sheet.Delimiter == ",");
    }

    /// <summary>The rows under the header, without the empty ones.</summary>
    internal IReadOnlyList<SheetRow> Rows { get; }

    /// <summary>What was left out or chosen, for the user to see.</summary>
    internal List<string> Notes { get; } = [];

    /// <summary>These columns of a table, as doubles. Every row must have a number in each.</summary>
    /// <param name="path">A CSV, TSV or xlsx file.</param>
    /// <param name="columns">The columns' names, which the file may spell in any case and with spaces or underscores.</param>
    /// <param name="decimalMark">Needed only where the file cannot settle it.</param>
    /// <param name="sheet">The worksheet; by default the one whose header fits best.</param>
    public static DataFrame ReadNumbers(string path, string[] columns, DecimalMark? decimalMark = null, string? sheet = null)
    {
        var table = Open(path, [], columns, decimalMark, sheet);
        table.RequireColumns(columns, "");
        double Cell(SheetRow row, string name) =>
            table.InRow(row, () => table.Number(row, name) ?? throw new InvalidInputException($"{name}: the cell is empty. Give a number."));
        return new(columns.Select(name => new DoubleDataFrameColumn(name, table.Rows.Select(row => Cell(row, name)))));
    }

    internal static TableFile Open(string path, string[] textColumns, string[] numberColumns, DecimalMark? mark, string? sheet)
    {
        var bytes = InputFile.Read(path, Megabytes, "a table");
        if (bytes is [0xD0, 0xCF, 0x11, 0xE0, ..])
            throw new InvalidInputException($"{path} is an old .xls file, or has a password. Save it as xlsx or CSV, with no password.");
        if (bytes is not [(byte)'P', (byte)'K', 3, 4, ..])
        {
            return sheet is null
                ? new(path, DelimitedText.Sheets(bytes, path), textColumns, numberColumns, mark)
                : throw new InvalidInputException($"{path} is text, and has no sheet \"{sheet}\".");
        }
        try
        {
            using var workbook = new Workbook(bytes, path);
            return sheet is null || workbook.Sheets(sheet).Any()
                ? new(path, workbook.Sheets(sheet), textColumns, numberColumns, mark)
                : throw new InvalidInputException(
                    $"{path} has no sheet \"{sheet}\". It has {string.Join(", ", workbook.Sheets(null).Select(s => s.Name))}.");
        }
        catch (Exception error) when (Workbook.IsDamage(error))
        {
            throw new InvalidInputException($"{path} cannot be read as xlsx. Save it again as xlsx or CSV. {error.Message}");
        }
    }

    internal bool Has(string column) => columns.ContainsKey(column);

    internal void RequireColumns(IEnumerable<string> names, string advice)
    {
        if (names.Where(name => !Has(name)).ToArray() is [_, ..] missing)
            throw new InvalidInputException($"{path} has no column for {string.Join(", ", missing)}.{advice}");
    }

    internal string Place(SheetRow row) => $"{Path.GetFileName(path)} row {row.Number}";

    /// <summary>Reads from a row, and puts the file and the row in front of any complaint.</summary>
    internal T InRow<T>(SheetRow row, Func<T> read)
    {
        try
        {
            return Overflows(row)
                ? throw new InvalidInputException(
                    $"{header.Describe(row.Cells.Length - 1)}: the row has more cells than the header. Put quotes round any cell that has the delimiter in it.")
                : read();
        }
        catch (InvalidInputException refused)
        {
            throw new InvalidInputException($"{Place(row)}, {refused.Message}");
        }
    }

    /// <summary>Empty if the cell is empty or the table has no such column.</summary>
    internal string Text(SheetRow row, string column) => Frames.Text(Cell(row, column));

    /// <summary>Null if the cell is empty or the table has no such column.</summary>
    internal double? Number(SheetRow row, string column) => Cell(row, column) switch
    {
        null => null,
        double number => number,
        Unreadable cell => throw new InvalidInputException($"{column}: {cell.Shown} {cell.Problem}."),
        var cell => NumberText.Parse((string)cell, mark) ?? throw new InvalidInputException(
            Enum.GetValues<DecimalMark>().Any(other => NumberText.Parse((string)cell, other) is not null)
                ? $"{column}: \"{cell}\" is not a number with a decimal {ResultFields.Word(mark)}, which this table uses. Write it that way, or set --decimal."
                : $"{column}: \"{cell}\" is not a number."),
    };

    private object? Cell(SheetRow row, string column) => columns.TryGetValue(column, out var index) ? row[index] : null;

    /// <summary>In text, a cell beyond the header means that a delimiter within a value has shifted the row.</summary>
    private bool Overflows(SheetRow row) => isText && row.Cells.Skip(header.Row.Cells.Length).Any(cell => cell is not null);
}
