namespace ResearchKit.Notebooks;

/// <summary>What the dates of a sales table show: how far apart the rows are, and which dates have none.</summary>
internal sealed class SalesCalendar
{
    /// <summary>
    /// A shop is closed on a weekday that has at most this share of the rows of a weekday when it is open.
    /// </summary>
    private const double ClosedShare = 0.2;

    /// <summary>
    /// It is open on a weekday that has a row in this share of the weeks. A slow seller may have no such day.
    /// </summary>
    private const double OpenShare = 0.8;

    /// <summary>Holidays may take this many dates from a series, or this share of them.</summary>
    private const double FewDates = 3, FewShare = 0.1;

    /// <param name="dates">Each row's date, if it has one.</param>
    /// <param name="groups">Each row's groups.</param>
    /// <param name="leftOut">The dates of rows that the table has but that hold no period.</param>
    public SalesCalendar(DateOnly?[] dates, string[][] groups, IReadOnlySet<DateOnly> leftOut)
    {
        Dates = dates;
        var series = Series(dates, groups);
        Repeats = dates.Count(date => date is not null) - series.Sum(days => days.Length);
        Cadence = Cadence.Of([.. series.SelectMany(Gaps)]);

        foreach (var days in series)
        {
            var closed = Cadence.IsDaily ? ClosedWeekdays(days) : [];
            var absent = days.Zip(days.Skip(1), Cadence.Between).SelectMany(between => between);
            var missing = absent.Where(date => !closed.Contains(date.DayOfWeek) && !leftOut.Contains(date));
            var count = missing.Count();
            Missing += count;
            var mostHolidays = Math.Max(FewDates, FewShare * (days.Length + count));
            MissesMany |= count > mostHolidays;
            if (count > 0)
                FirstMissing ??= missing.First();
        }
    }

    public DateOnly?[] Dates { get; }

    public Cadence Cadence { get; }

    /// <summary>The rows that have the date of another in their series.</summary>
    public int Repeats { get; }

    /// <summary>
    /// The dates with no row between the first and last of each series, less weekdays on which it is closed.
    /// </summary>
    public long Missing { get; }

    public DateOnly? FirstMissing { get; }

    /// <summary>Whether some series lacks more dates than holidays would explain.</summary>
    public bool MissesMany { get; }

    /// <summary>
    /// The dates of each series, in order. A grouping makes series only if it tells apart rows of one date, as a store
    /// does. A weekday or the weather only labels the days of a series.
    /// </summary>
    private static DateOnly[][] Series(DateOnly?[] dates, string[][] groups)
    {
        int ToldApart(int[] groupings) => SplitBy(groupings, dates, groups).Sum(series => series.Length);

        int[] needed = [.. Enumerable.Range(0, groups[0].Length)];
        var distinct = ToldApart(needed);
        for (var grouping = needed.Length - 1; grouping >= 0; grouping--)
        {
            int[] others = [.. needed.Except([grouping])];
            if (ToldApart(others) == distinct)
                needed = others;
        }
        return SplitBy(needed, dates, groups);
    }

    /// <summary>The distinct dates, in order, of each combination of groups in these groupings that has any.</summary>
    private static DateOnly[][] SplitBy(int[] groupings, DateOnly?[] dates, string[][] groups)
    {
        string SeriesOf(int row) => string.Join('\0', groupings.Select(grouping => groups[row][grouping]));

        List<DateOnly[]> series = [];
        foreach (var rows in Enumerable.Range(0, dates.Length).GroupBy(SeriesOf))
        {
            var known = rows.Select(row => dates[row]).OfType<DateOnly>();
            DateOnly[] days = [.. known.Distinct().Order()];
            if (days.Length > 0)
                series.Add(days);
        }
        return [.. series];
    }

    private static IEnumerable<int> Gaps(DateOnly[] days) =>
        days.Zip(days.Skip(1), (day, next) => next.DayNumber - day.DayNumber);

    private static DayOfWeek[] ClosedWeekdays(DateOnly[] days)
    {
        var rows = days.CountBy(date => date.DayOfWeek).ToDictionary();
        var busiest = rows.Values.Max();
        var weeks = (days[^1].DayNumber - days[0].DayNumber + 1) / 7.0;
        var mostIfClosed = busiest >= OpenShare * weeks ? ClosedShare * busiest : 0;
        return [.. Enum.GetValues<DayOfWeek>().Where(weekday => rows.GetValueOrDefault(weekday) <= mostIfClosed)];
    }
}
