using static System.FormattableString;

namespace ResearchKit.Notebooks;

/// <summary>A table with one period of sales to a row.</summary>
public sealed class SalesTable : IExhibit
{
    private SalesTable(IReadOnlyList<SalesPeriod> periods, IReadOnlyList<string> notes) => (Periods, Notes) = (periods, notes);

    /// <summary>The rows, ready for <see cref="CountFit.Of"/>.</summary>
    public IReadOnlyList<SalesPeriod> Periods { get; }

    /// <summary>What the reader left out or chose, such as a row of totals.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>Reads a CSV, TSV or xlsx file. Any bad row stops it, since leaving one out would move a fit.</summary>
    /// <param name="path">The file.</param>
    /// <param name="stock">The column of the mean units on display.</param>
    /// <param name="sold">The column of the units sold.</param>
    /// <param name="days">The column of each period's length. If left out it is <c>days</c>, or 1 where there is no such column.</param>
    /// <param name="by">Columns whose values each have their own level of demand, such as a store or a weekday.</param>
    /// <param name="decimalMark">Needed only where the file cannot settle it.</param>
    /// <param name="sheet">The worksheet; by default the one whose header fits best.</param>
    public static SalesTable Read(
        string path, string stock = "stock", string sold = "sold", string? days = null, string[]? by = null,
        DecimalMark? decimalMark = null, string? sheet = null)
    {
        var (length, groups) = (days ?? "days", (by ?? []).DistinctBy(FieldNames.Key).ToArray());
        string[] numbers = [stock, sold, length];
        if (numbers.Concat(groups).GroupBy(FieldNames.Key).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new InvalidInputException(
                $"Column {twice.First()} is asked for twice. Stock, sales, days and each grouping need their own columns.");
        }

        var table = TableFile.Open(path, new(groups, numbers), decimalMark, sheet);
        table.RequireColumns([.. days is null ? numbers[..2] : numbers, .. groups], " Name the columns with --stock, --sold, --days and --by.");

        string Group(SheetRow row, string column) =>
            table.Text(row, column) is not "" and var value
                ? value
                : throw new InvalidInputException($"{column}: the cell is empty. Give every period its group.");
        SalesPeriod Period(SheetRow row) => new(
            table.Required(row, stock), table.Required(row, sold), table.Has(length) ? table.Required(row, length) : 1,
            [.. groups.Select(column => Group(row, column))]);
        SalesPeriod[] periods = [.. table.Rows.Select(row => table.InRow(row, () => Period(row)))];

        table.NoteUnused();
        if (!table.Has(length))
            table.Notes.Add("There is no column days, so each row is taken as one day.");
        table.NoteRows("Left out of a fit, for having no stock", table.Rows.Where((_, i) => periods[i].Stock == 0));
        return new(periods, table.Notes);
    }

    /// <inheritdoc/>
    public string ToHtml() => Markup.Style
        + Invariant($"<p>{Periods.Count} periods, in which {Periods.Sum(p => p.Sold)} units were sold.</p>") + Markup.Notes(Notes);
}
