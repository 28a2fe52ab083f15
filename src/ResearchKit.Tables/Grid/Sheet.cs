namespace ResearchKit.Tables;

/// <summary>
/// A row as its file numbers it. A cell is text, a <see cref="ShownNumber"/>, an <see cref="Unreadable"/>, or null when
/// empty.
/// </summary>
internal sealed record SheetRow(int Number, RowCells Cells, bool IsHidden = false)
{
    public bool IsEmpty => Width == 0;

    /// <summary>The cells up to the last that is not empty.</summary>
    public int Width => Cells.Width;

    public object? this[int column] => Cells[column];

    /// <summary>The cell for a piece of text, without the padding and the line-ending style that saving adds.</summary>
    public static object? CellOf(string text)
    {
        // A byte-order mark, a space of no width, the end-of-file mark of DOS, and a fixed-width export's filler.
        var trimmed = text.Trim().Trim('\uFEFF', '\u200B', '\u001A', '\0');
        var kept = trimmed.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        return kept.Length > 0 ? kept : null;
    }

    /// <summary>A column as a spreadsheet names it.</summary>
    public static string Letters(int column)
    {
        const int Alphabet = 26;
        var leading = column < Alphabet ? "" : Letters(column / Alphabet - 1);
        return leading + (char)('A' + column % Alphabet);
    }
}

/// <summary>A number in a spreadsheet, with the format that it is shown in, if any.</summary>
internal sealed record ShownNumber(double Value, ExcelNumberFormat.NumberFormat? Format = null)
{
    public override string ToString() =>
        Format?.Format(Value, System.Globalization.CultureInfo.InvariantCulture).Trim() ?? CellText.Of(Value);
}

/// <summary>A spreadsheet cell that holds neither text nor a number, such as an error or a date.</summary>
internal sealed record Unreadable(string Shown, string Problem)
{
    /// <summary>The day and time, if the cell is a date, however much of it the format shows.</summary>
    public DateTime? Date { get; init; }

    public override string ToString() => Shown;
}

/// <summary>One place in a file where the table may be: a worksheet, or the text split by one delimiter.</summary>
/// <param name="Name">The worksheet's name; null for text.</param>
/// <param name="Delimiter">What splits the text; null for a worksheet.</param>
/// <param name="Glance">Its rows, read leniently, to look for a header.</param>
/// <param name="Rows">Its rows, read in earnest.</param>
internal sealed record Sheet(string? Name, string? Delimiter, IEnumerable<SheetRow> Glance, IEnumerable<SheetRow> Rows)
{
    /// <summary>Whether it is a worksheet that is hidden, and was not asked for by name.</summary>
    public bool IsHidden { get; init; }
}
