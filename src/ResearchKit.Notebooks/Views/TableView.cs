using Microsoft.Data.Analysis;
using static System.FormattableString;

namespace ResearchKit.Notebooks;

/// <summary>
/// A frame's rows as people read them: aligned, with the digits that mean something, and cut short if long.
/// </summary>
internal sealed class TableView
{
    /// <summary>The rows shown of a frame that is too long: a sample of what it holds, in little of the page.</summary>
    private const int SampleRows = 8;

    /// <summary>
    /// In characters. A name stays on one line, a phrase may wrap, and a sentence gets a wider column.
    /// </summary>
    private const int LongestName = 14, LongestPhrase = 40;

    /// <summary>Outside these sizes a number has too many zeros to count, and gets an exponent.</summary>
    private const double Tiny = 1e-4, Huge = 1e12;

    /// <summary>A number is round if rounding moves it by no more than this share.</summary>
    private const double Rounding = 1e-9;

    private readonly ShownColumn[] columns;
    private readonly int rowsShown;
    private readonly string? note;

    public TableView(DataFrame frame, int mostRows)
        : this([.. frame.Columns.Select(TableColumn.Of)], frame.Rows.Count, mostRows)
    {
    }

    /// <summary>A table with no frame behind it, which spares a short command the loading of their library.</summary>
    public TableView(TableColumn[] table, long rows, int mostRows)
    {
        rowsShown = rows <= mostRows ? (int)rows : Math.Min(mostRows, SampleRows);
        note = rowsShown < rows ? Invariant($"The first {rowsShown} of {rows:N0} rows.") : null;
        columns = [.. table.Select(column => new ShownColumn(column.Name, column.IsNumeric, Cells(column)))];
    }

    public string ToHtml(string? title = null)
    {
        var classes = columns.Select(column => ClassOf(column.IsNumeric, column.Cells)).ToArray();
        string Row(string tag, IEnumerable<string> texts)
        {
            var cells = texts.Select((text, i) => $"<{tag}{classes[i]}>{Markup.Html(text)}</{tag}>");
            return $"<tr>{string.Concat(cells)}</tr>";
        }

        var caption = title is null ? "" : $"<caption>{Markup.Html(title)}</caption>";
        var head = $"<thead>{Row("th", Headings())}</thead>";
        var body = $"<tbody>{string.Concat(Rows().Select(row => Row("td", row)))}</tbody>";
        var foot = note is null ? "" : $"<p class=\"rk-note\">{note}</p>";
        return $"<div class=\"rk-scroll\"><table class=\"rk-table\">{caption}{head}{body}</table>{foot}</div>";
    }

    public string ToText()
    {
        var widths = columns.Select(column => column.Cells.Append(column.Name).Max(cell => cell.Length)).ToArray();
        string Padded(string text, int i) => columns[i].IsNumeric ? text.PadLeft(widths[i]) : text.PadRight(widths[i]);
        string Line(IEnumerable<string> texts) => $"  {string.Join("  ", texts.Select(Padded))}\n";

        var foot = note is null ? "" : $"  {note}\n";
        return Line(Headings()) + string.Concat(Rows().Select(Line)) + foot;
    }

    public string ToLatex()
    {
        string Cell(string text, int i) => columns[i].IsNumeric ? LatexText.OfNumber(text) : LatexText.Of(text);
        static string Line(IEnumerable<string> cells) => $@"{string.Join(" & ", cells)} \\";

        var alignments = string.Concat(columns.Select(column => column.IsNumeric ? 'r' : 'l'));
        string[] lines =
        [
            @"% Needs \usepackage{booktabs}.",
            $@"\begin{{tabular}}{{{alignments}}}",
            @"\toprule",
            Line(Headings().Select(LatexText.Of)),
            @"\midrule",
            .. Rows().Select(row => Line(row.Select(Cell))),
            @"\bottomrule",
            @"\end{tabular}",
        ];
        return string.Join('\n', lines) + "\n";
    }

    /// <summary>Numbers go right, and words wrap if there are many.</summary>
    private static string ClassOf(bool isNumeric, string[] cells)
    {
        if (isNumeric)
            return " class=\"n\"";
        return cells.Select(cell => cell.Length).DefaultIfEmpty().Max() switch
        {
            > LongestPhrase => " class=\"s\"",
            > LongestName => " class=\"p\"",
            _ => "",
        };
    }

    private static string WordsCell(object? value) => value switch
    {
        true => "yes",
        false => "no",
        _ => Frames.Text(value),
    };

    private static string NumberCell(double number, int decimals)
    {
        if (double.IsNaN(number))
            return "–";
        return IsExtreme(number) ? Invariant($"{number:0.00e+0}") : Rounded.ToDecimals(number, decimals);
    }

    /// <summary>A number that is written with an exponent, whatever else its column holds.</summary>
    private static bool IsExtreme(double value) => value != 0 && Math.Abs(value) is < Tiny or >= Huge;

    /// <summary>
    /// The decimals of the rest: six digits of the largest number and three of the smallest, or fewer if all are round.
    /// </summary>
    private static int SharedDecimals(double[] values)
    {
        const int DigitsOfLargest = 6, DigitsOfSmallest = 3, MostDecimalsOfLargest = 4;
        static int DecimalsFor(double size, int digits) => digits - 1 - (int)Math.Floor(Math.Log10(size));

        var ordinary = values.Where(value => value != 0 && double.IsFinite(value) && !IsExtreme(value));
        var sizes = ordinary.Select(Math.Abs).DefaultIfEmpty(1).ToArray();
        bool AreRoundTo(int places) => sizes.All(size => Math.Abs(Math.Round(size, places) - size) <= Rounding * size);

        var forLargest = Math.Clamp(DecimalsFor(sizes.Max(), DigitsOfLargest), 0, MostDecimalsOfLargest);
        var decimals = Math.Max(forLargest, DecimalsFor(sizes.Min(), DigitsOfSmallest));
        while (decimals > 0 && AreRoundTo(decimals - 1))
            decimals--;
        return decimals;
    }

    private IEnumerable<string> Headings() => columns.Select(column => column.Name);

    private IEnumerable<IEnumerable<string>> Rows() =>
        Enumerable.Range(0, rowsShown).Select(row => columns.Select(column => column.Cells[row]));

    private string[] Cells(TableColumn column)
    {
        var values = Enumerable.Range(0, rowsShown).Select(column.ValueAt).ToArray();
        if (!column.IsNumeric)
            return [.. values.Select(WordsCell)];
        var numbers = values.Select(Frames.Number).ToArray();
        var decimals = SharedDecimals(numbers);
        return [.. numbers.Select(number => NumberCell(number, decimals))];
    }

    private sealed record ShownColumn(string Name, bool IsNumeric, string[] Cells);
}
