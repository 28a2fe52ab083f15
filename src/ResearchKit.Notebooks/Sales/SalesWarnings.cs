using static System.FormattableString;
using static ResearchKit.Notebooks.Rounded;

namespace ResearchKit.Notebooks;

/// <summary>Puts into words why a fit to a sales table may mislead, and what to do about it.</summary>
internal static class SalesWarnings
{
    public static IEnumerable<string> OfFit(CountFit fit, bool isDated)
    {
        if (fit.SoldOutPeriods > 0)
        {
            yield return Invariant($"In {fit.SoldOutPeriods} of {fit.Periods} periods all the stock sold. ")
                + "Sales then measure supply, not demand, and the elasticity comes out too high. "
                + "Fit a stretch of time when the stock was ample, or stock more and record again. "
                + "Dropping only the periods that sold out would bias the fit too.";
        }
        if (fit.Widening > 1)
        {
            yield return "Stock and demand both drift in slow swings (serial correlation), "
                + Invariant($"so the {fit.Periods} periods tell less than independent ones would. ")
                + Invariant($"The interval is {fit.Widening:F1} times as wide to allow for that, ")
                + "and may still be too narrow. "
                + (isDated ? "" : "The rows are taken to be in order of time. ")
                + "Plan for both of its ends, record for longer, or vary the stock from one period to the next.";
        }
        if (fit.Warning is { } outOfRange)
            yield return outOfRange;
    }

    /// <summary>Whether missing dates may be periods that sold nothing, and not just a few holidays.</summary>
    public static bool MayHideZeros(SalesCalendar calendar, IEnumerable<SalesPeriod> periods)
    {
        // A table that lists its zeros hides none, and an item that never sells as little as one unit has none to hide.
        var leastSold = periods.Where(period => period.Stock > 0).Select(period => period.Sold).DefaultIfEmpty().Min();
        return calendar.MissesMany || leastSold is > 0 and <= 1;
    }

    public static string MissingDates(DateColumn column)
    {
        var count = column.Calendar.Missing;
        var example = column.IsCount ? "" : Invariant($", starting with {column.Calendar.FirstMissing:yyyy-MM-dd}");
        var dates = count == 1 ? "date is" : "dates are";
        return Invariant($"{count} {dates} missing from column {column.Title}{example}.");
    }

    public static string HiddenZeros(DateColumn column) => MissingDates(column)
        + " If periods with no sale have no row, the elasticity comes out too low and demand too high. "
        + "Add a row for each, with its stock and 0 sold. If the shop was closed, the fit stands.";

    public static string RepeatedDates(DateColumn column) =>
        Invariant($"{column.Calendar.Repeats} rows repeat a date in column {column.Title}, ")
        + $"and each is taken as {column.Calendar.Cadence} of sales. "
        + "If they are other stores or items, give --by. If they are shorter periods, give --days.";

    public static string MixedGroups(UnusedGrouping grouping, CountFit with, CountFit without) =>
        $"With a level of demand for each value of column {Markup.Printable(grouping.Title)}, "
        + $"the elasticity is {ToDecimals(with.DemandElasticity.Value, 3)} "
        + $"in place of {ToDecimals(without.DemandElasticity.Value, 3)}. "
        + "A fit that mixes items or stores takes the differences between them for an effect of stock. "
        + "If the column tells such groups apart, name it with --by.";

    public static string DaysOrMonths(DateColumn column) =>
        Invariant($"The {column.Calendar.Dates.Length} dates in column {column.Title} ")
        + "can be read as days or as months, and are taken as days. "
        + "If they are months, the scale is 30 times too high. "
        + "Write them year first, as in 2026-03-01, or give --days.";
}
