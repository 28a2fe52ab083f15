using System.Globalization;
using Microsoft.Data.Analysis;
using static System.FormattableString;

namespace ResearchKit.Notebooks;

/// <summary>A frame's rows as people read them: aligned, with the digits that mean something, and cut short if long.</summary>
internal sealed class TableView
{
    private readonly (string Name, bool IsNumeric, string[] Cells)[] columns;
    private readonly int rowsShown;
    private readonly string? note;

    public TableView(DataFrame frame, int mostRows)
    {
        rowsShown = frame.Rows.Count <= mostRows ? (int)frame.Rows.Count : Math.Min(mostRows, 8);
        note = rowsShown < frame.Rows.Count ? Invariant($"The first {rowsShown} of {frame.Rows.Count:N0} rows.") : null;
        columns = [.. frame.Columns.Select(column => (column.Name, column.IsNumericColumn(), Cells(column)))];
    }

    public string ToHtml(string? title = null)
    {
        // Numbers go right, and only a column of sentences may wrap.
        var classes = columns.Select(c => c.IsNumeric ? " class=\"n\"" : c.Cells.Any(cell => cell.Length > 40) ? " class=\"s\"" : "")
            .ToArray();
        string Row(string tag, Func<int, string> text) =>
            "<tr>" + string.Concat(columns.Select((c, i) => $"<{tag}{classes[i]}>{Markup.Html(text(i))}</{tag}>")) + "</tr>";
        return "<div class=\"rk-scroll\"><table class=\"rk-table\">" + (title is null ? "" : $"<caption>{Markup.Html(title)}</caption>")
            + $"<thead>{Row("th", i => columns[i].Name)}</thead><tbody>"
            + string.Concat(Enumerable.Range(0, rowsShown).Select(row => Row("td", i => columns[i].Cells[row])))
            + "</tbody></table>" + (note is null ? "" : $"<p class=\"rk-note\">{note}</p>") + "</div>";
    }

    public string ToText()
    {
        var widths = columns.Select(c => c.Cells.Append(c.Name).Max(cell => cell.Length)).ToArray();
        string Row(Func<int, string> text) =>
            "  " + string.Join("  ", columns.Select((c, i) => c.IsNumeric ? text(i).PadLeft(widths[i]) : text(i).PadRight(widths[i]))) + "\n";
        return Row(i => columns[i].Name) + string.Concat(Enumerable.Range(0, rowsShown).Select(row => Row(i => columns[i].Cells[row])))
            + (note is null ? "" : $"  {note}\n");
    }

    /// <summary>A number that is written with an exponent, whatever else its column holds.</summary>
    private static bool IsExtreme(double value) => value != 0 && Math.Abs(value) is < 1e-4 or >= 1e12;

    /// <summary>One format for the rest: six digits of the largest number and three of the smallest, or fewer if all are round.</summary>
    private static string FormatFor(double[] values)
    {
        var sizes = values.Where(v => v != 0 && double.IsFinite(v) && !IsExtreme(v)).Select(Math.Abs).DefaultIfEmpty(1).ToArray();
        int largest = (int)Math.Floor(Math.Log10(sizes.Max())), smallest = (int)Math.Floor(Math.Log10(sizes.Min()));
        var decimals = Math.Max(Math.Max(Math.Min(5 - largest, 4), 2 - smallest), 0);
        while (decimals > 0 && sizes.All(v => Math.Abs(Math.Round(v, decimals - 1) - v) <= 1e-9 * v))
            decimals--;
        return Invariant($"F{decimals}");
    }

    private string[] Cells(DataFrameColumn column)
    {
        var values = Enumerable.Range(0, rowsShown).Select(row => column[row]).ToArray();
        if (!column.IsNumericColumn())
            return [.. values.Select(value => value is bool flag ? (flag ? "yes" : "no") : Frames.Text(value))];
        var numbers = values.Select(Frames.Number).ToArray();
        var format = FormatFor(numbers);
        return [.. numbers.Select(number =>
            double.IsNaN(number) ? "–" : number.ToString(IsExtreme(number) ? "0.00e+0" : format, CultureInfo.InvariantCulture))];
    }
}
