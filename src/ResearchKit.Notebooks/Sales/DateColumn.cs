using System.Globalization;
using System.Text.RegularExpressions;
using ResearchKit.Tables;

namespace ResearchKit.Notebooks;

/// <summary>The column that says when each period was. It is known by its cells, whatever its title.</summary>
/// <param name="Title">Its heading.</param>
/// <param name="Calendar">What its dates show.</param>
/// <param name="Order">The order chosen, where the dates can be read in more than one.</param>
/// <param name="MayBeMonths">Whether another order fits as well, and gives the first day of each month.</param>
/// <param name="IsCount">Whether it only numbers the periods, so that its dates are stand-ins.</param>
internal sealed partial record DateColumn(
    string Title, SalesCalendar Calendar, DateOrder? Order = null, bool MayBeMonths = false, bool IsCount = false)
{
    /// <summary>The share of its cells that must be dates.</summary>
    private const double LeastShare = 0.8;

    /// <summary>The cells tried before a whole column is read.</summary>
    private const int Sample = 20;

    /// <summary>Fewer dates show no pattern, and may be names that happen to be months.</summary>
    private const int FewestDates = 3;

    /// <summary>
    /// Rows that fill this share of their week or month, and no more than all of it, look like its days.
    /// </summary>
    private const double OpenShare = 0.6;

    private int DistinctDates => Calendar.Dates.OfType<DateOnly>().Distinct().Count();

    /// <summary>The column with the most dates, or else one that numbers days, weeks or months, or else null.</summary>
    public static DateColumn? Find(IReadOnlyList<ColumnText> columns, string[][] groups)
    {
        var hasWeekdays = columns.Any(column =>
            column.Cells.Any(Wednesday().IsMatch) && column.Cells.Distinct().Count() > 1);
        bool DatesTheRows(DateColumn column) =>
            column.DistinctDates >= FewestDates && !column.OnlyLabelsDays(hasWeekdays);
        DateColumn? Finest(Func<ColumnText, string[][], DateColumn?> read)
        {
            var readable = columns.Select(column => read(column, groups)).OfType<DateColumn>();
            return readable.Where(DatesTheRows).MaxBy(column => column.DistinctDates);
        }

        var dated = Finest(ReadDates);
        var counted = Finest(ReadCount);
        if (dated is null)
            return counted;
        return counted?.DistinctDates > dated.DistinctDates ? counted : dated;
    }

    /// <summary>Whether the rows are days, and the column only says which week or month each belongs to.</summary>
    private bool OnlyLabelsDays(bool hasWeekdays)
    {
        var rowsToADate = (double)Calendar.Dates.Length / DistinctDates;
        if (Calendar.Cadence.IsDaily || rowsToADate == 1)
            return false;
        var step = Calendar.Cadence.Days;
        var hasRowForEachOpenDay = rowsToADate >= OpenShare * step && rowsToADate <= Math.Ceiling(step);
        return hasWeekdays || (Calendar.Repeats > 0 && hasRowForEachOpenDay);
    }

    /// <summary>
    /// Takes the order in which most cells are dates, then the fewest dates are missing, then rows are closest.
    /// </summary>
    private static DateColumn? ReadDates(ColumnText column, string[][] groups)
    {
        var orders = Enum.GetValues<DateOrder>();
        bool MayBeDate(string cell) => orders.Any(order => DateText.Parse(cell, order) is not null);
        if (!column.Cells.Take(Sample).Any(MayBeDate))
            return null;

        var readings = orders.Select(order => (Order: order, Dates: Parse(column.Cells, order))).ToArray();
        var most = readings.Max(reading => reading.Dates.OfType<DateOnly>().Count());
        if (most < LeastShare * column.Cells.Count)
            return null;

        var ranked = (
            from reading in readings
            where reading.Dates.OfType<DateOnly>().Count() == most
            let leftOut = Parse(column.Skipped, reading.Order).OfType<DateOnly>().ToHashSet()
            let calendar = new SalesCalendar(reading.Dates, groups, leftOut)
            orderby calendar.Missing * calendar.Cadence.Days, calendar.Cadence.Days
            select (reading.Order, Calendar: calendar)).ToArray();
        var (bestOrder, best) = ranked[0];
        var calendars = ranked.Select(reading => reading.Calendar);
        var rivals = calendars.Where(other => !other.Dates.SequenceEqual(best.Dates)).ToArray();
        DateOrder? chosenOrder = rivals.Length > 0 ? bestOrder : null;
        return new(column.Title, best, chosenOrder, MayBeMonths: rivals.Any(HasFirstOfEachMonth));
    }

    private static bool HasFirstOfEachMonth(SalesCalendar calendar) =>
        calendar.Cadence.IsMonthly && calendar.Missing == 0 && calendar.Dates.All(date => date is null or { Day: 1 });

    private static DateOnly?[] Parse(IReadOnlyList<string> cells, DateOrder order)
    {
        var dates = cells.Distinct().ToDictionary(cell => cell, cell => DateText.Parse(cell, order));
        return [.. cells.Select(cell => dates[cell])];
    }

    /// <summary>
    /// A column such as week 1, 2, 3. Within a group its numbers must run one way, or start again at 1.
    /// </summary>
    private static DateColumn? ReadCount(ColumnText column, string[][] groups)
    {
        var unit = CountTitle().Match(FieldNames.Key(column.Title));
        if (!unit.Success || !column.Cells.All(cell => Count().IsMatch(cell)))
            return null;

        static int Number(string cell) => int.Parse(Count().Match(cell).Groups[1].Value, CultureInfo.InvariantCulture);
        var numbers = column.Cells.Select(Number).ToArray();
        var rowsByGroup = Enumerable.Range(0, numbers.Length).GroupBy(row => string.Join('\0', groups[row]));
        if (!rowsByGroup.All(rows => CountOn(numbers, [.. rows])))
            return null;

        var daysEach = DaysIn(unit);
        if (numbers.Max() * daysEach > DateOnly.MaxValue.DayNumber)
            return null;
        DateOnly StandIn(int number) => DateOnly.FromDayNumber((int)(number * daysEach));
        var skippedNumbers = column.Skipped.Where(cell => Count().IsMatch(cell)).Select(Number);
        var leftOut = skippedNumbers.Select(StandIn).ToHashSet();
        DateOnly?[] dates = [.. numbers.Select(StandIn)];
        return new(column.Title, new SalesCalendar(dates, groups, leftOut), IsCount: true);
    }

    /// <summary>The days in the unit that a match of <see cref="CountTitle"/> names.</summary>
    private static double DaysIn(Match unit)
    {
        if (unit.Groups["week"].Success)
            return 7;
        return unit.Groups["month"].Success ? Cadence.DaysInMonth : 1;
    }

    /// <summary>Makes the numbers of these rows count on past each new start. False if they have no order.</summary>
    private static bool CountOn(int[] numbers, int[] rows)
    {
        var falls = rows.Zip(rows.Skip(1)).Count(pair => numbers[pair.Second] < numbers[pair.First]);
        var isNewestFirst = 2 * falls >= rows.Length;
        if (isNewestFirst)
            Array.Reverse(rows);

        var carried = 0;
        var last = -1;
        foreach (var row in rows)
        {
            if (numbers[row] == 1 && last > 1)
                carried += last;
            else if (numbers[row] <= last)
                return false;
            last = numbers[row];
            numbers[row] += carried;
        }
        return true;
    }

    [GeneratedRegex(
        "^(DAY|DATE|TAG|DATUM|JOUR|(?<week>WEEK|WK|WOCHE|KW|SEMAINE|SEMANA)"
        + "|(?<month>MONTH|MONAT|MOIS|MES))(NO|NR|NUMBER)?$")]
    private static partial Regex CountTitle();

    [GeneratedRegex(@"^\p{L}*\s*([0-9]{1,5})$")]
    private static partial Regex Count();

    [GeneratedRegex(
        "^(wed|wednesday|mittwoch|mercredi|miércoles)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Wednesday();
}
