namespace ResearchKit.Tables;

/// <summary>
/// The table in a CSV, TSV or xlsx file, however it was saved. Titles above it, totals, rows of units and the like are
/// left out, each with a note. The rules are in docs/input-files.md, "A table".
/// </summary>
public sealed class FileTable
{
    /// <summary>The file is held whole, so a higher limit would let a wrong one take more memory.</summary>
    private const int Megabytes = 50;

    private readonly List<string> notes = [];
    private readonly FoundTable found;
    private readonly SortedRows sorted;

    private FileTable(
        string path, IEnumerable<Sheet> sheets, WantedColumns wanted, ReadOptions options, string? noteOnFile)
    {
        Path = path;
        if (noteOnFile is not null)
            notes.Add(noteOnFile);
        found = new FoundTable(path, sheets, wanted, notes);
        sorted = new SortedRows(path, found, wanted, options, notes);
        Rows = [.. sorted.Items.Select(row => new TableRow(sorted, row))];
    }

    /// <summary>The file, as it was named to <see cref="Read"/>.</summary>
    public string Path { get; }

    /// <summary>The rows of data, in the file's order. There is at least one.</summary>
    public IReadOnlyList<TableRow> Rows { get; }

    /// <summary>What was left out or chosen, for the file's owner to see.</summary>
    public IReadOnlyList<string> Notes => notes;

    /// <summary>What a row of units under the header says.</summary>
    public StatedUnits Units => sorted.Units;

    /// <summary>
    /// Reads a file, whose format is told from its bytes. A bad cell is refused only when it is asked for.
    /// </summary>
    /// <exception cref="TableException">The file as a whole cannot be read without guessing.</exception>
    public static FileTable Read(
        string path, WantedColumns wanted, ReadOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new();
        SheetRow UnlessStopped(SheetRow row)
        {
            cancellation.ThrowIfCancellationRequested();
            return row;
        }
        Sheet Stoppable(Sheet sheet) => sheet with { Rows = sheet.Rows.Select(UnlessStopped) };
        FileTable Within(IEnumerable<Sheet> sheets, string? noteOnFile) =>
            new(path, sheets.Select(Stoppable), wanted, options, noteOnFile);

        var bytes = SavedFile.Read(path, Megabytes, "a table");
        try
        {
            if (FileKind.Foreign(bytes) is { } kind)
            {
                throw new TableException(
                    $"{path} is {kind}. Open it in a spreadsheet, and save it as xlsx or CSV with no password.");
            }

            if (!FileKind.IsZip(bytes))
            {
                return options.Sheet is null
                    ? Within(DelimitedText.Sheets(bytes, path), SavedFile.EncodingNote(bytes))
                    : throw new TableException($"{path} is text, and has no sheet \"{options.Sheet}\".");
            }

            using var workbook = new Workbook(bytes, path);
            if (options.Sheet is null || workbook.Sheets(options.Sheet).Any())
                return Within(workbook.Sheets(options.Sheet), workbook.Note);
            var names = string.Join(", ", workbook.Sheets(null).Select(sheet => sheet.Name));
            throw new TableException($"{path} has no sheet \"{options.Sheet}\". It has {names}.");
        }
        catch (Exception error) when (FileKind.IsZip(bytes) && Workbook.IsDamage(error))
        {
            throw new TableException($"{path} cannot be read as xlsx. Save it again as xlsx or CSV. {error.Message}");
        }
    }

    /// <summary>Whether the table has this wanted column.</summary>
    public bool Has(string column) => found.Columns.ContainsKey(column);

    /// <summary>
    /// Treats a wanted column as one of the owner's own, once its cells show that it only shares the name.
    /// </summary>
    public void Ignore(string column) => found.Columns.Remove(column);

    /// <summary>The titles of the columns that are not read.</summary>
    /// <param name="withNumbers">Whether to give only those that hold a number.</param>
    public IReadOnlyList<string> UnusedColumns(bool withNumbers = false)
    {
        var used = found.Columns.Values.ToHashSet();
        var aligned = sorted.Items.Where(row => sorted.Lengths.Fault(row) is null);
        var unused = from row in aligned.Prepend(found.Header.Row)
                     from cell in row.Cells.Filled
                     where !used.Contains(cell.Column) && (!withNumbers || NumberText.IsNumber(cell.Value))
                     select cell.Column;
        return [.. unused.Distinct().Order().Select(found.Header.Describe)];
    }

    /// <summary>Every column but these wanted ones, among which a caller may look for one by its cells.</summary>
    public IReadOnlyList<ColumnText> ColumnsBesides(IEnumerable<string> names)
    {
        var items = sorted.Items;
        var skipped = found.Rows.ExceptBy(items.Select(row => row.Number), row => row.Number).ToArray();
        var filled = found.Header.Row.Cells.Filled.Concat(items[0].Cells.Filled).Select(cell => cell.Column);
        var others = filled.Except(names.Where(Has).Select(name => found.Columns[name])).Order();
        return [.. others.Select(column => new ColumnText(found.Header.Describe(column), column, items, skipped))];
    }

    /// <summary>Names some rows by their places and first words, as the notes do. A long list is cut short.</summary>
    public string Describe(IEnumerable<TableRow> rows) => sorted.Listed([.. rows.Select(row => row.Source)]);
}
