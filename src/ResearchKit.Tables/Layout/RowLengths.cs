namespace ResearchKit.Tables;

/// <summary>In text, a row with a cell too many or too few has its values under the wrong titles.</summary>
internal sealed class RowLengths
{
    private readonly FoundTable table;
    private readonly int expected;

    /// <summary>Rows may all differ from the header alike, if only by cells that nothing is read from.</summary>
    public RowLengths(FoundTable table, IEnumerable<SheetRow> unskipped)
    {
        this.table = table;
        expected = table.Header.Row.Cells.Length;
        var last = table.Header.Row.Width - 1;
        var rows = unskipped.Where(row => row.Cells.Length > 1 && row.Cells.Values.Any(NumberText.IsNumber)).ToArray();
        var lengths = rows.Select(row => row.Cells.Length).Distinct().ToArray();
        if (!table.IsCounted || lengths is not [var shared])
            return;
        // A number in a last column that is not read may have been pushed there by an unquoted thousands separator.
        var mayBeShifted = table.Delimiter == ","
            && !table.Columns.ContainsValue(last)
            && rows.All(row => NumberText.IsNumber(row[last]));
        var lastRead = table.Columns.Values.DefaultIfEmpty().Max();
        var isHarmless = shared > expected ? !mayBeShifted : shared > lastRead;
        if (isHarmless)
            expected = shared;
    }

    /// <summary>What is wrong with the row's length, if anything.</summary>
    public string? Fault(SheetRow row)
    {
        var count = row.Cells.Length;
        var titles = table.Header.Row.Cells.Length;
        var fits = (count == expected || count == titles) && row.Width <= titles;
        if (!table.IsCounted || fits)
            return null;

        var counts = $"than the header ({count} against {titles})";
        if (count > titles)
        {
            return $"{table.Header.Describe(count - 1)}: the row has more cells {counts}. "
                + "Put quotes round any cell that has the delimiter in it.";
        }
        return $"the row has fewer cells {counts}, so which is missing cannot be told. "
            + "Give every column its cell, even if empty.";
    }

    /// <summary>
    /// Whether a cell of several lines is really several rows, between two quotes that were not meant as a pair.
    /// </summary>
    public bool HasSwallowedRows(SheetRow row)
    {
        if (!table.IsCounted)
            return false;
        foreach (var (column, cell) in row.Cells.Index())
        {
            if (cell is not string text || !text.Contains('\n', StringComparison.Ordinal))
                continue;
            if (HoldsRows(text.Split('\n'), column, isMisshapen: Fault(row) is not null))
                return true;
        }
        return false;
    }

    private bool HoldsRows(string[] lines, int column, bool isMisshapen)
    {
        // The first line would be the end of a row, and the last would be the start of one.
        int CellsIfRow(int line)
        {
            if (line == 0)
                return expected - column;
            return line == lines.Length - 1 ? column + 1 : expected;
        }

        for (var line = 0; line < lines.Length; line++)
        {
            var cells = lines[line].Split(table.Delimiter);
            var hasShapeOfRow = cells.Length > 1 && (cells.Length == CellsIfRow(line) || isMisshapen);
            if (hasShapeOfRow && cells.Any(cell => NumberText.IsNumber(cell.Trim())))
                return true;
        }
        return false;
    }
}
