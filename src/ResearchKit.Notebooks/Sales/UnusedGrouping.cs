using System.Text.RegularExpressions;
using ResearchKit.Tables;

namespace ResearchKit.Notebooks;

/// <summary>A column that was not given as a grouping and could be one, such as a product or a store.</summary>
/// <param name="Title">Its heading.</param>
/// <param name="Labels">Its cell in each period.</param>
internal sealed partial record UnusedGrouping(string Title, string[] Labels)
{
    /// <summary>Each column that is tried takes a fit of its own.</summary>
    private const int MostTried = 8;

    /// <summary>
    /// With fewer periods to a group on average, a column is more likely a remark or a serial number.
    /// </summary>
    private const int FewestPeriodsEach = 3;

    /// <summary>A smaller change in the elasticity is not worth a warning, however narrow the interval.</summary>
    private const double LeastShift = 0.02;

    /// <summary>The columns that hold names or codes. Other numbers may follow from the sales, as takings do.</summary>
    /// <param name="columns">The columns that are not read.</param>
    /// <param name="rows">The rows that are periods.</param>
    public static UnusedGrouping[] Among(IEnumerable<ColumnText> columns, int[] rows)
    {
        var found = from column in columns
                    let labels = Array.ConvertAll(rows, row => column.Cells[row])
                    let values = labels.Distinct().ToArray()
                    where values.Length > 1 && values.Length * FewestPeriodsEach <= labels.Length
                    where !values.Contains("")
                    where values.All(StartsWithLetter) || CodeTitle().IsMatch(FieldNames.Key(column.Title))
                    select new UnusedGrouping(column.Title, labels);
        return [.. found.Take(MostTried)];
    }

    /// <summary>
    /// The fit with this grouping added, if its interval leaves out the elasticity that was found without it.
    /// </summary>
    public CountFit? Contradiction(IReadOnlyList<SalesPeriod> periods, CountFit without)
    {
        var grouped = periods.Zip(Labels, (period, label) =>
            new SalesPeriod(period.Stock, period.Sold, period.Days, [.. period.Groups, label]));
        try
        {
            var fit = CountFit.Of(grouped);
            var (value, lower, upper) = fit.DemandElasticity;
            var shift = Math.Abs(without.DemandElasticity.Value - value);
            return shift > Math.Max((upper - lower) / 2, LeastShift) ? fit : null;
        }
        catch (InvalidInputException)
        {
            // A grouping that cannot be fitted, as when stock never varies within a group, contradicts nothing.
            return null;
        }
    }

    private static bool StartsWithLetter(string label) => char.IsLetter(label[0]);

    [GeneratedRegex("STORE|SHOP|BRANCH|OUTLET|SITE|LOCATION|PRODUCT|ITEM|ARTI[CK]|FILIALE|SKU|EAN$|UPC|CODE|^ID$|NAME")]
    private static partial Regex CodeTitle();
}
