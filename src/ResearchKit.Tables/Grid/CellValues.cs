using System.Globalization;
using System.Text.RegularExpressions;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;

namespace ResearchKit.Tables;

/// <summary>A workbook's cells as they are shown.</summary>
internal sealed partial class CellValues
{
    private const string SaveAgain = "Open the file in a spreadsheet, recalculate it and save it again";

    private readonly string[] sharedStrings;
    private readonly CellStyle[] styles;
    private readonly bool awaitsCalculation;

    public CellValues(WorkbookPart book)
    {
        sharedStrings = book.SharedStringTablePart is { } shared
            ? [.. Workbook.Stream<SharedStringItem>(shared).Select(TextOf)]
            : [];
        var sheet = book.WorkbookStylesPart?.Stylesheet;
        var codes = (sheet?.NumberingFormats?.Elements<NumberingFormat>() ?? [])
            .ToLookup(f => f.NumberFormatId?.Value, f => f.FormatCode?.Value);
        var isFrom1904 = book.Workbook?.WorkbookProperties?.Date1904?.Value == true;
        styles = [.. (sheet?.CellFormats?.Elements<CellFormat>() ?? [])
            .Select(format => format.NumberFormatId?.Value)
            .Select(id => new CellStyle(id, codes[id].FirstOrDefault(), isFrom1904))];
        awaitsCalculation = book.Workbook?.CalculationProperties?.FullCalculationOnLoad?.Value == true;
    }

    public object? Of(Cell cell)
    {
        var stored = cell.CellValue?.Text;
        var type = cell.DataType?.InnerText;

        // Programs that cannot calculate store a 0, and ask the spreadsheet to calculate on loading.
        var isPlaceholder = stored is "0" or "0.0" || (stored == "" && type == "str");
        if (cell.CellFormula is { } waiting && awaitsCalculation && isPlaceholder)
            return new Unreadable("=" + waiting.Text, $"is a formula that was never calculated. {SaveAgain}");
        return type switch
        {
            "inlineStr" => SheetRow.CellOf(cell.InlineString is { } inline ? TextOf(inline) : stored ?? ""),
            "str" when stored is not null => SheetRow.CellOf(Unescaped(stored)),
            _ when string.IsNullOrEmpty(stored) =>
                cell.CellFormula is { } formula
                    ? new Unreadable("=" + formula.Text, $"is a formula with no stored value. {SaveAgain}")
                    : null,
            "s" => SheetRow.CellOf(SharedString(int.Parse(stored, CultureInfo.InvariantCulture))),
            "e" => new Unreadable(stored, "is a spreadsheet error. Give a number"),
            "b" => IsFalse(stored.Trim()) ? "FALSE" : "TRUE",
            "d" => WrittenDate(stored),
            _ => Number(double.Parse(stored, NumberStyles.Float, CultureInfo.InvariantCulture),
                styles.ElementAtOrDefault((int)(cell.StyleIndex?.Value ?? 0))),
        };
    }

    /// <summary>A date that is stored as ISO 8601 text, and not as a count of days.</summary>
    private static Unreadable WrittenDate(string stored)
    {
        var isMoment = DateTimeOffset.TryParse(stored, CultureInfo.InvariantCulture, out var moment);
        var isDay = isMoment && stored.IndexOf('-') > 0;
        var shown = stored.Replace("T00:00:00", "", StringComparison.Ordinal);
        return CellStyle.Date(shown, isDay ? moment.DateTime : null);
    }

    private static bool IsFalse(string stored) =>
        stored == "0" || stored.Equals(bool.FalseString, StringComparison.OrdinalIgnoreCase);

    /// <summary>Its plain text and its runs of rich text, without any guide to pronunciation.</summary>
    private static string TextOf(RstType text)
    {
        var pieces = text.ChildElements.Where(piece => piece is Text or Run);
        return Unescaped(string.Concat(pieces.Select(piece => piece.InnerText)));
    }

    private string SharedString(int index) => sharedStrings.ElementAtOrDefault(index)
        ?? throw new InvalidDataException("The text of its cells (sharedStrings.xml) is missing or incomplete.");

    private static string Unescaped(string text) =>
        Escape().Replace(text, code => $"{(char)Convert.ToInt32(code.Groups[1].Value, 16)}");

    private static object Number(double value, CellStyle? style) => style?.Show(value) ?? new ShownNumber(value);

    [GeneratedRegex("_x([0-9A-Fa-f]{4})_")]
    private static partial Regex Escape();
}
