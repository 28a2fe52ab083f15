using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using ListedSheet = DocumentFormat.OpenXml.Spreadsheet.Sheet;

namespace ResearchKit.Tables;

/// <summary>
/// An xlsx file, streamed through the Open XML SDK. That tells an empty cell from an error or from a formula with no
/// stored value, either of which would otherwise pass for "use the default".
/// </summary>
internal sealed class Workbook : IDisposable
{
    /// <summary>The columns of a worksheet, from A to XFD.</summary>
    public const int MostColumns = 16384;

    private readonly string path;
    private readonly SpreadsheetDocument document;
    private readonly WorkbookPart book;
    private readonly CellValues values;

    public Workbook(byte[] bytes, string path)
    {
        this.path = path;
        var archive = new WorkbookArchive(bytes, path);
        document = SpreadsheetDocument.Open(new MemoryStream(archive.Bytes), isEditable: false);
        book = document.WorkbookPart ?? throw new InvalidDataException("It has no workbook.");
        values = new CellValues(book);
        if (archive.HasLostStyles)
            Note = "The workbook's number formats are missing, so a date or a duration is read as a plain number.";
    }

    /// <summary>What the file has lost that may change how it is read, if anything.</summary>
    public string? Note { get; }

    /// <summary>Whether an error means that the file is damaged, or is a zip archive of some other kind.</summary>
    public static bool IsDamage(Exception error) => error
        is InvalidDataException or OpenXmlPackageException or System.Xml.XmlException
        or FormatException or InvalidOperationException or ArgumentOutOfRangeException
        or IndexOutOfRangeException or OverflowException or NotSupportedException;

    /// <summary>All the sheets, or the one with this name.</summary>
    public IEnumerable<Sheet> Sheets(string? name) =>
        from sheet in book.Workbook?.Sheets?.Elements<ListedSheet>() ?? []
        where name is null || name.Equals(sheet.Name, StringComparison.OrdinalIgnoreCase)
        let isVisible = sheet.State is null || sheet.State == SheetStateValues.Visible
        select new Sheet(sheet.Name, null, Rows(sheet), Rows(sheet)) { IsHidden = name is null && !isVisible };

    public void Dispose() => document.Dispose();

    public static IEnumerable<T> Stream<T>(OpenXmlPart part) where T : OpenXmlElement
    {
        using var reader = OpenXmlReader.Create(part);
        while (reader.Read())
        {
            if (reader.IsStartElement && reader.ElementType == typeof(T))
                yield return (T)reader.LoadCurrentElement()!;
        }
    }

    private IEnumerable<SheetRow> Rows(ListedSheet sheet)
    {
        if (!book.TryGetPartById(sheet.Id?.Value ?? "", out var linked))
        {
            throw new TableException(
                $"{path} is damaged: its sheet \"{sheet.Name}\" is missing. "
                + "Save it again, or name another sheet with --sheet.");
        }
        // A sheet that is only a chart has no rows.
        if (linked is not WorksheetPart part)
            yield break;

        var number = 0;
        var merged = new MergedCells(part, path);
        foreach (var row in Stream<Row>(part))
        {
            List<CellRun> cells = [];
            var column = -1;
            foreach (var cell in row.Elements<Cell>())
            {
                column = cell.CellReference?.Value is { } reference ? MergedCells.Column(reference) : column + 1;
                var firstFree = cells.Count == 0 ? 0 : cells[^1].Last + 1;
                if (column < firstFree || column >= MostColumns)
                    throw new InvalidDataException($"Cell {cell.CellReference} is out of place.");
                if (values.Of(cell) is { } value)
                    cells.Add(new(column, column, value));
            }
            number = (int?)row.RowIndex?.Value ?? number + 1;
            yield return merged.Fill(new(number, new RowCells(cells), row.Hidden?.Value == true));
        }
    }
}
