using SpreadCheetah;
using SpreadCheetah.Worksheets;

namespace ResearchKit.Cli;

/// <summary>A table as a workbook. Text is stored as text, so none of it can run as a formula.</summary>
internal static class XlsxOutput
{
    /// <summary>Widths are in characters. The first column holds names, and the rest must show a number.</summary>
    private const int FirstColumn = 24, NarrowestColumn = 12;

    /// <summary>The most that a workbook allows.</summary>
    private const int WidestColumn = 255;

    /// <summary>The room beside a heading, which keeps it apart from the next.</summary>
    private const int HeadingMargin = 2;

    public static async Task<byte[]> Of(
        string[] header, IEnumerable<object?[]> rows, string sheetName, CancellationToken cancellation)
    {
        using var bytes = new MemoryStream();
        await using (var book = await Spreadsheet.CreateNewAsync(bytes, cancellationToken: cancellation))
        {
            var layout = new WorksheetOptions { FrozenRows = 1, FrozenColumns = 1 };
            foreach (var (index, heading) in header.Index())
                layout.Column(index + 1).Width = index == 0 ? FirstColumn : WidthUnder(heading);
            await book.StartWorksheetAsync(sheetName, layout, cancellation);
            var headings = header.Select(XlsxText.Of).ToArray();
            await book.AddHeaderRowAsync(headings, token: cancellation);
            foreach (var row in rows)
                await book.AddRowAsync(row.Select(CellOf).ToArray(), cancellation);
            await book.FinishAsync(cancellation);
        }
        return bytes.ToArray();
    }

    private static int WidthUnder(string heading) =>
        Math.Clamp(heading.Length + HeadingMargin, NarrowestColumn, WidestColumn);

    private static DataCell CellOf(object? value) => value switch
    {
        double number => new(number),
        int whole => new(whole),
        string { Length: > 0 } text => new(XlsxText.Of(text)),
        _ => default,
    };
}
