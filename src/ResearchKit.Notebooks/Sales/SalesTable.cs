using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using ResearchKit.Tables;
using static System.FormattableString;

namespace ResearchKit.Notebooks;

/// <summary>A table with one period of sales to a row.</summary>
public sealed class SalesTable : IExhibit
{
    /// <summary>What programs and people write for a value that was not recorded.</summary>
    private static readonly string[] NotRecorded = ["", "NA", "N/A", "N.A.", "#N/A", "<NA>", "NAN", "NULL"];

    private readonly IReadOnlyList<string> dateWarnings;
    private readonly UnusedGrouping[] unusedGroupings;

    /// <summary>Each period's day, or null unless all have one.</summary>
    private readonly double[]? times;

    private SalesTable(
        SalesPeriod[] periods, double[]? times, IReadOnlyList<string> notes, IReadOnlyList<string> dateWarnings,
        UnusedGrouping[] unusedGroupings)
    {
        Periods = periods;
        Notes = notes;
        this.times = times;
        this.dateWarnings = dateWarnings;
        this.unusedGroupings = unusedGroupings;
    }

    /// <summary>The rows, ready for <see cref="CountFit.Of"/>.</summary>
    public IReadOnlyList<SalesPeriod> Periods { get; }

    /// <summary>What the reader left out or chose, such as a row of totals.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>
    /// Reads a CSV, TSV or xlsx file. A period with no record is left out; any other bad row stops it.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="stock">The column of the mean units on display.</param>
    /// <param name="sold">The column of the units sold.</param>
    /// <param name="days">
    /// The column of each period's length, or a number of days. If left out it is <c>days</c>; with no such column the
    /// length comes from the dates, and with no dates it is 1.
    /// </param>
    /// <param name="by">Columns whose values each have their own level of demand, such as a store or a weekday.</param>
    /// <param name="decimalMark">Needed only where the file cannot settle it.</param>
    /// <param name="sheet">The worksheet; by default the one whose header fits best.</param>
    public static SalesTable Read(
        string path, string stock = "stock", string sold = "sold", string? days = null, string[]? by = null,
        DecimalMark? decimalMark = null, string? sheet = null) =>
        Read(path, new RowChoices(), stock, sold, days, by, decimalMark, sheet);

    /// <summary>The same, with rows to keep or to skip whatever they look like.</summary>
    [SuppressMessage("ApiDesign", "RS0026", Justification = RowChoices.WhyOverloadsAreSafe)]
    public static SalesTable Read(
        string path, RowChoices rows, string stock = "stock", string sold = "sold", string? days = null,
        string[]? by = null, DecimalMark? decimalMark = null, string? sheet = null)
    {
        var length = days ?? "days";
        var groups = (by ?? []).DistinctBy(FieldNames.Key).ToArray();
        var statedDays = NumberOfDays(days);
        string[] numbers = statedDays is null ? [stock, sold, length] : [stock, sold];
        if (numbers.Concat(groups).GroupBy(FieldNames.Key).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new InvalidInputException(
                $"Column {twice.First()} is asked for twice. "
                + "Stock, sales, days and each grouping need their own columns.");
        }

        var table =
            TableInput.Read(path, groups, numbers, TableInput.Options(decimalMark, sheet, rows), summed: sold);
        var required = days is null ? [stock, sold] : numbers;
        table.RequireColumns([.. required, .. groups], " Name the columns with --stock, --sold, --days and --by.");
        if (table.Units.TimeOf(length) is { } unit and not "day")
            throw new InvalidInputException(table.Units.Complaint($"{length} is in {unit}s. Convert it to days"));

        return From(table, numbers, groups, statedDays);
    }

    /// <summary>Fits the demand law, allowing for slow swings, and says what in the data may make it mislead.</summary>
    /// <exception cref="InvalidInputException">The periods cannot tell how demand answers to stock.</exception>
    public SalesFit Fit()
    {
        var law = times is null && IsSortedBySales() ? CountFit.Of(Periods) : CountFit.OverTime(Periods, times);
        var mixed = from grouping in unusedGroupings
                    let grouped = grouping.Contradiction(Periods, law)
                    where grouped is not null
                    select SalesWarnings.MixedGroups(grouping, grouped, law);
        return new(law, [.. dateWarnings, .. mixed, .. SalesWarnings.OfFit(law, isDated: times is not null)]);
    }

    /// <inheritdoc/>
    public string ToHtml() => Markup.Style
        + Invariant($"<p>{Periods.Count} periods, in which {Periods.Sum(p => p.Sold)} units were sold.</p>")
        + Markup.Notes(Notes);

    /// <summary>
    /// The periods of a table, whose <paramref name="numbers"/> are its stock, its sales and perhaps its days.
    /// </summary>
    private static SalesTable From(FileTable table, string[] numbers, string[] groups, double? statedDays)
    {
        string[] read = [.. numbers.Where(table.Has)];
        double? Number(TableRow row, string column) =>
            NotRecorded.Contains(row.Text(column).ToUpperInvariant()) ? null : row.Number(column);
        var spellings = groups.ToDictionary(column => column, _ => new GroupSpellings());
        string Group(TableRow row, string column) =>
            row.Text(column) != ""
                ? spellings[column].First(row.Text(column))
                : throw new InvalidInputException($"{column}: the cell is empty. Give every period its group.");

        var rows = table.Rows;
        double?[][] values =
            [.. rows.Select(row => row.Reading(() => Array.ConvertAll(read, name => Number(row, name))))];
        string[][] labels =
            [.. rows.Select(row => row.Reading(() => Array.ConvertAll(groups, name => Group(row, name))))];
        int[] recorded = [.. Enumerable.Range(0, rows.Count).Where(i => !values[i].Contains(null))];
        if (recorded.Length == 0)
            throw new InvalidInputException(WhyNoneIsRecorded(table.Path, read, values));

        List<string> notes = [.. table.Notes];
        var dateColumn = DateColumn.Find(table.ColumnsBesides(read), labels);
        notes.AddRange(table.UnusedNote(besides: dateColumn?.Title));

        List<string> warnings = [];
        var dates = new SalesDates(dateColumn, notes, warnings);
        Func<int, double> daysOf = read.Length > 2 ? i => values[i][2]!.Value
            : statedDays is { } stated ? _ => stated
            : dates.Lengths();
        SalesPeriod Period(int i) => new(values[i][0]!.Value, values[i][1]!.Value, daysOf(i), labels[i]);
        var periods = Array.ConvertAll(recorded, i => rows[i].Reading(() => Period(i)));
        dates.Check(periods);

        notes.AddRange(table.RowsNote("Left out of a fit, for a value that is empty or NA",
            rows.Where((_, i) => values[i].Contains(null))));
        notes.AddRange(table.RowsNote("Left out of a fit, for having no stock",
            recorded.Where(i => values[i][0] == 0).Select(i => rows[i])));
        double[] times =
            [.. recorded.Select(i => dateColumn?.Calendar.Dates[i]).OfType<DateOnly>().Select(day => day.DayNumber)];
        var unused = table.ColumnsBesides([.. read, .. groups]).Where(column => column.Title != dateColumn?.Title);
        var unusedGroupings = UnusedGrouping.Among(unused, recorded);
        return new(periods, times.Length == periods.Length ? times : null, notes, warnings, unusedGroupings);
    }

    private static string WhyNoneIsRecorded(string path, string[] columns, double?[][] values)
    {
        var empty = columns.Where((_, column) => values.All(row => row[column] is null)).ToArray();
        if (empty.Length == 0)
            return $"{path}: no row has a number for each of {string.Join(", ", columns)}. Fill in the empty cells.";
        return $"{path}: column {string.Join(" and column ", empty)} {(empty.Length == 1 ? "is" : "are")} empty or NA "
            + "in every row. Fill in the numbers, or name other columns with --stock, --sold and --days.";
    }

    /// <summary>Null if the text names a column.</summary>
    private static double? NumberOfDays(string? text)
    {
        if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var days))
            return null;
        return days > 0 && double.IsFinite(days)
            ? days
            : throw new InvalidInputException(
                $"days: {text} is no length of time. Give a number above 0, or a column's name.");
    }

    /// <summary>Such rows are not in order of time, and their order would pass for a swing.</summary>
    private bool IsSortedBySales() => Periods.GroupBy(period => string.Join('\0', period.Groups), period => period.Sold)
        .All(sold => sold.SequenceEqual(sold.Order()) || sold.SequenceEqual(sold.OrderDescending()));
}
