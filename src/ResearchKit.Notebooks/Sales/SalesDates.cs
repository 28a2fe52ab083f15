using static System.FormattableString;

namespace ResearchKit.Notebooks;

/// <summary>Adds to a sales table's notes and warnings what its dates show.</summary>
internal sealed class SalesDates(DateColumn? column, List<string> notes, List<string> warnings)
{
    /// <summary>
    /// A stated length within this factor of the dates' own may be its trading days, and passes with no note.
    /// </summary>
    private const double LengthSlack = 1.5;

    /// <summary>Each row's length in days, for a table that states none.</summary>
    public Func<int, double> Lengths()
    {
        if (column is null || column.Calendar.Cadence.IsDaily)
        {
            notes.Add("There is no column days, so each row is taken as one day. If it is not, give --days.");
            if (column is { MayBeMonths: true })
                warnings.Add(SalesWarnings.DaysOrMonths(column));
            return _ => 1;
        }

        var cadence = column.Calendar.Cadence;
        notes.Add($"The dates in column {column.Title} are {cadence} apart, "
            + $"so each row is taken as {cadence} of sales. If it is not, give --days.");
        return row => cadence.LengthAt(column.Calendar.Dates[row]);
    }

    /// <summary>Reports how the dates were read, and those that are repeated or missing.</summary>
    public void Check(IReadOnlyList<SalesPeriod> periods)
    {
        if (column is not { Calendar: var calendar })
            return;
        if (column.Order is { } order)
        {
            notes.Add($"The dates in column {column.Title} are read {ResultFields.Word(order)} first, "
                + "which fits them best. If that is wrong, write them as in 2026-03-01.");
        }

        var length = periods.Average(period => period.Days);
        var step = calendar.Cadence.Days;
        if (step > LengthSlack * length && !calendar.Cadence.IsDaily)
        {
            notes.Add($"The dates in column {column.Title} are {calendar.Cadence} apart, "
                + Invariant($"but the days in a row average {length:0.##}, as given."));
        }

        // Rows that state shorter lengths of their own may well share a date.
        if (calendar.Repeats > 0 && LengthSlack * length >= step)
            warnings.Add(SalesWarnings.RepeatedDates(column));

        if (calendar.Missing == 0)
            return;
        // Rows that state longer lengths of their own cover the dates between them.
        var rowsCoverGaps = length > LengthSlack * step || (calendar.Cadence.IsDaily && CoversGaps(calendar, periods));
        if (rowsCoverGaps)
            return;
        if (SalesWarnings.MayHideZeros(calendar, periods))
            warnings.Add(SalesWarnings.HiddenZeros(column));
        else
            notes.Add(SalesWarnings.MissingDates(column) + " So few, with sales like these, are taken for holidays.");
    }

    private static bool CoversGaps(SalesCalendar calendar, IReadOnlyList<SalesPeriod> periods) =>
        periods.Sum(period => period.Days - 1) >= calendar.Missing;
}
