using System.Globalization;
using System.IO.Compression;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;

namespace ResearchKit.Notebooks;

/// <summary>
/// An xlsx file, streamed through the Open XML SDK. That tells an empty cell from an error or from a formula with no
/// stored value, either of which would otherwise pass for "use the default".
/// </summary>
internal sealed class Workbook : IDisposable
{
    private const int UnpackedMegabytes = 500, MostColumns = 16384;

    private readonly SpreadsheetDocument document;
    private readonly WorkbookPart book;
    private readonly string[] sharedStrings;
    private readonly bool[] styleIsDate;

    public Workbook(byte[] bytes, string path)
    {
        // .NET never unpacks more than an entry declares, so the declared sizes can be trusted.
        using (var zip = new ZipArchive(new MemoryStream(bytes)))
        {
            if (zip.Entries.Sum(entry => (double)entry.Length) > (double)UnpackedMegabytes * InputFile.Megabyte)
                throw new InvalidInputException($"{path} unpacks to more than the limit of {UnpackedMegabytes} MB for a table.");
        }
        document = SpreadsheetDocument.Open(new MemoryStream(bytes), isEditable: false);
        book = document.WorkbookPart ?? throw new InvalidDataException("It has no workbook.");
        sharedStrings = book.SharedStringTablePart is { } shared ? [.. Stream<SharedStringItem>(shared).Select(TextOf)] : [];
        var styles = book.WorkbookStylesPart?.Stylesheet;
        var codes = (styles?.NumberingFormats?.Elements<NumberingFormat>() ?? []).ToLookup(f => f.NumberFormatId?.Value, f => f.FormatCode?.Value ?? "");
        styleIsDate =
        [
            .. (styles?.CellFormats?.Elements<CellFormat>() ?? []).Select(format => format.NumberFormatId?.Value).Select(id =>
                codes[id].FirstOrDefault() is { } code
                    ? new ExcelNumberFormat.NumberFormat(code).IsDateTimeFormat
                    : id is (>= 14 and <= 22) or (>= 45 and <= 47)),
        ];
    }

    /// <summary>Whether an error means that the file is damaged, or is a zip archive of some other kind.</summary>
    public static bool IsDamage(Exception error) => error is InvalidDataException or OpenXmlPackageException or System.Xml.XmlException
        or FormatException or InvalidOperationException or ArgumentOutOfRangeException
            or IndexOutOfRangeException or OverflowException or NotSupportedException;

    /// <summary>The visible worksheets, or the one with this name.</summary>
    public IEnumerable<Sheet> Sheets(string? name) =>
        from sheet in book.Workbook?.Sheets?.Elements<DocumentFormat.OpenXml.Spreadsheet.Sheet>() ?? []
        where name is null ? sheet.State is null || sheet.State == SheetStateValues.Visible : name.Equals(sheet.Name, StringComparison.OrdinalIgnoreCase)
        let part = book.GetPartById(sheet.Id?.Value ?? "") as WorksheetPart
        where part is not null
        select new Sheet(sheet.Name, null, Rows(part), Rows(part));

    public void Dispose() => document.Dispose();

    private static IEnumerable<T> Stream<T>(OpenXmlPart part) where T : OpenXmlElement
    {
        using var reader = OpenXmlReader.Create(part);
        while (reader.Read())
        {
            if (reader.IsStartElement && reader.ElementType == typeof(T))
                yield return (T)reader.LoadCurrentElement()!;
        }
    }

    private static string TextOf(RstType text) =>
        System.Xml.XmlConvert.DecodeName(text.Text?.Text ?? string.Concat(text.Elements<Run>().Select(run => run.Text?.Text)));

    private IEnumerable<SheetRow> Rows(WorksheetPart part)
    {
        var number = 0;
        foreach (var row in Stream<Row>(part))
        {
            List<object?> cells = [];
            var column = -1;
            foreach (var cell in row.Elements<Cell>())
            {
                column = cell.CellReference?.Value?.TakeWhile(char.IsAsciiLetterUpper)
                    .Aggregate(0, (index, letter) => 26 * index + letter - 'A' + 1) - 1 ?? column + 1;
                if (column < cells.Count || column >= MostColumns)
                    throw new InvalidDataException($"Cell {cell.CellReference} is out of place.");
                if (ValueOf(cell) is { } value)
                    cells.AddRange(new object?[column - cells.Count].Append(value));
            }
            yield return new(number = (int?)row.RowIndex?.Value ?? number + 1, [.. cells]);
        }
    }

    private object? ValueOf(Cell cell)
    {
        var stored = cell.CellValue?.Text;
        return cell.DataType?.InnerText switch
        {
            "inlineStr" => SheetRow.CellOf(cell.InlineString is { } inline ? TextOf(inline) : stored ?? ""),
            "str" when stored is not null => SheetRow.CellOf(stored),
            _ when string.IsNullOrEmpty(stored) => cell.CellFormula is { } formula
                ? new Unreadable("=" + formula.Text, "is a formula with no stored value. Open the file in a spreadsheet and save it again")
                : null,
            "s" => SheetRow.CellOf(sharedStrings[int.Parse(stored, CultureInfo.InvariantCulture)]),
            "e" => new Unreadable(stored, "is a spreadsheet error. Give a number"),
            "b" => stored == "0" ? "FALSE" : "TRUE",
            var type when type == "d" || styleIsDate.ElementAtOrDefault((int)(cell.StyleIndex?.Value ?? 0)) =>
                new Unreadable(stored, "is formatted as a date. Type it again in a cell formatted as a number"),
            _ => double.Parse(stored, NumberStyles.Float, CultureInfo.InvariantCulture),
        };
    }
}
