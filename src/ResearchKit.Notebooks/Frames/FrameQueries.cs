using Microsoft.Data.Analysis;

namespace ResearchKit.Notebooks;

/// <summary>
/// Filters, summaries and pivots that leave empty cells out, where a DataFrame's own take them for 0.
/// NaN counts as empty.
/// </summary>
public static class FrameQueries
{
    /// <summary>The rows that have a number in this column, and whose number passes the test.</summary>
    public static DataFrame Where(this DataFrame frame, string column, Func<double, bool> test) =>
        frame.RowsMarked(frame.Numbers(column).Select(number => IsKnown(number) && test(number)));

    /// <summary>
    /// A row for each combination of values in the columns <paramref name="by"/>, in the order first met. It has the
    /// <c>count</c> of the column's numbers, how many cells were <c>empty</c>, and the numbers' <c>mean</c>,
    /// <c>min</c> and <c>max</c>.
    /// </summary>
    public static DataFrame Summarize(this DataFrame frame, string column, params string[] by)
    {
        var numbers = frame.Numbers(column);
        DataFrameColumn[] keys = [.. by.Select(frame.KeyColumn)];
        var groups = Groups(frame, keys);
        var known = groups.Select(rows => rows.Select(row => numbers[row]).Where(IsKnown).ToArray()).ToArray();
        DoubleDataFrameColumn Statistic(string name, Func<double[], double> of) =>
            new(name, known.Select(values => values is [] ? (double?)null : of(values)));

        return FrameOf(
        [
            .. keys.Select(key => FirstOfEach(groups, key)),
            new Int32DataFrameColumn("count", known.Select(values => values.Length)),
            new Int32DataFrameColumn("empty", groups.Zip(known, (rows, values) => rows.Length - values.Length)),
            Statistic("mean", Enumerable.Average),
            Statistic("min", Enumerable.Min),
            Statistic("max", Enumerable.Max),
        ]);
    }

    /// <summary>
    /// One column laid out as a grid, with a row for each value of <paramref name="rows"/> and a column for each value
    /// of <paramref name="columns"/>, in the order first met. Two rows that would share a cell are refused.
    /// </summary>
    public static DataFrame Pivot(this DataFrame frame, string rows, string columns, string values)
    {
        var down = frame.KeyColumn(rows);
        var across = frame.KeyColumn(columns);
        var cells = frame.Column(values);
        var groups = Groups(frame, [down]);
        string[] headings = [.. Indices(frame).Select(row => FramePlots.KeyName(frame, across, row))];

        object? Cell(int[] group, string heading) => Array.FindAll(group, row => headings[row] == heading) switch
        {
            [] => null,
            [var row] => cells[row],
            var several => throw new InvalidInputException(
                $"{several.Length} rows have {FramePlots.KeyName(frame, down, group[0])} and {heading}, and a cell "
                + "holds one. Choose among them with Only, or combine them with Summarize."),
        };
        DataFrameColumn ColumnFor(string heading) =>
            Frames.NewColumn(heading, cells.DataType, [.. groups.Select(group => Cell(group, heading))]);

        return FrameOf([FirstOfEach(groups, down), .. headings.Distinct().Select(ColumnFor)]);
    }

    /// <summary>What to tell whoever sees a sweep with points that have no plan. Null for any other frame.</summary>
    internal static string? EmptyCellWarning(DataFrame frame)
    {
        var costs = frame.Columns.FirstOrDefault(column => column.Name is "averageCost");
        if (costs is not { NullCount: > 0 and var empty })
            return null;
        return FormattableString.Invariant($"Rows with no plan have empty cells: {empty:N0} of {costs.Length:N0}. ")
            + "A DataFrame's Filter and GroupBy take an empty cell for 0, and will be wrong. "
            + "Use Where, Summarize and Pivot, which leave it out.";
    }

    private static bool IsKnown(double number) => !double.IsNaN(number);

    private static IEnumerable<int> Indices(DataFrame frame) => Enumerable.Range(0, (int)frame.Rows.Count);

    /// <summary>The rows of each group. An empty key makes a group of its own.</summary>
    private static int[][] Groups(DataFrame frame, DataFrameColumn[] keys)
    {
        string KeyOf(int row) => string.Join('\0', keys.Select(key => Frames.Text(key[row])));
        return [.. Indices(frame).GroupBy(KeyOf).Select(group => group.ToArray())];
    }

    private static DataFrameColumn FirstOfEach(int[][] groups, DataFrameColumn key) =>
        Frames.NewColumn(key.Name, key.DataType, groups.Select(rows => key[rows[0]]));

    private static DataFrame FrameOf(DataFrameColumn[] columns)
    {
        var repeated = columns.GroupBy(column => column.Name).FirstOrDefault(named => named.Count() > 1);
        return repeated is null
            ? new(columns)
            : throw new InvalidInputException($"Two columns would be called {repeated.Key}. Rename one with Headed.");
    }
}
