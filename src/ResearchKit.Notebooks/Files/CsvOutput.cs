using System.Buffers;
using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using Microsoft.Data.Analysis;

namespace ResearchKit.Notebooks;

/// <summary>Writes a frame as CSV.</summary>
public static class CsvOutput
{
    /// <summary>
    /// Semicolons and tabs too, since a spreadsheet may split on those and so start a formula in mid-cell.
    /// </summary>
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");

    /// <summary>
    /// The frame at full precision, the same in every locale. Text that a spreadsheet would run as a formula gets an
    /// apostrophe in front.
    /// </summary>
    public static string ToCsv(this DataFrame frame) =>
        Of(frame.Columns.Select(column => column.Name), frame.Rows.Select(row => row.AsEnumerable()));

    internal static string Of(IEnumerable<string> header, IEnumerable<IEnumerable<object?>> rows)
    {
        using var text = new StringWriter();
        var format = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            NewLine = "\n",
            ShouldQuote = field => field.Field.AsSpan().ContainsAny(NeedQuotes),
        };
        using (var csv = new CsvWriter(text, format))
        {
            foreach (var row in rows.Prepend(header))
            {
                foreach (var cell in row)
                    csv.WriteField(Field(cell));
                csv.NextRecord();
            }
        }
        return text.ToString();
    }

    private static string Field(object? cell) =>
        cell is string words && LooksLikeFormula(words) ? "'" + words : Frames.Text(cell);

    private static bool LooksLikeFormula(string text) =>
        text.TrimStart(' ') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..];
}
