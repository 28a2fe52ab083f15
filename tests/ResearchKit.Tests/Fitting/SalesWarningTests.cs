using System.Globalization;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;
using ResearchKit.Notebooks;
using Xunit.Abstractions;

namespace ResearchKit.Tests;

public sealed class SalesWarningTests(ITestOutputHelper output) : IDisposable
{
    private static readonly DateTime Monday = new(2026, 3, 2, 18, 30, 0);

    private readonly Scratch scratch = new();
    private readonly Xoshiro256StarStar random = new(1);

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(0.1, 1, 30, 1)]
    [InlineData(0.3, 1, 6, 1)]
    [InlineData(4, 2, 20, 1)]
    [InlineData(3, 10, 90, 1)]
    [InlineData(0.2, 1, 30, 3)]
    public void Sound_tables_seldom_get_a_warning(double level, int leastStock, int mostStock, int stores)
    {
        IEnumerable<string> Rows() =>
            from day in Days(120)
            where day.DayOfWeek != DayOfWeek.Sunday
            from store in Enumerable.Range(1, stores)
            let stock = random.Next(leastStock, mostStock)
            select $"{day:yyyy-MM-dd},{stock},{Sales(store * level, stock)},S{store},{day.DayOfWeek}";
        string[] by = stores > 1 ? ["store", "weekday"] : [];

        var fits = Enumerable.Range(0, 100).Select(_ => Read("date,stock,sold,store,weekday", Rows(), by).Fit());

        var alarms = fits.Count(fit => fit.Warnings.Any(warning => warning != fit.Law.Warning));
        output.WriteLine($"ALARMS {level} {stores}: {alarms}");
        Assert.InRange(alarms, 0, 1);
    }

    [Fact]
    public void Periods_that_sold_out_are_counted()
    {
        var stocks = Days(100).Select(_ => random.Next(4, 23)).ToArray();
        var sold = Array.ConvertAll(stocks, stock => Math.Min(stock, Poisson.Sample(random, 12)));

        var fit = Read("stock,sold", stocks.Zip(sold, (stock, units) => $"{stock},{units}")).Fit();

        var count = stocks.Zip(sold).Count(day => day.First == day.Second);
        Assert.StartsWith($"In {count} of 100 periods all the stock sold", Assert.Single(fit.Warnings));
    }

    [Theory]
    [InlineData("yyyy-MM-dd")]
    [InlineData("yyyy-MM-ddTHH:mm:ssZ")]
    [InlineData("yyyyMMdd")]
    [InlineData("dd/MM/yyyy")]
    [InlineData("M/d/yy h:mm tt")]
    [InlineData("dd.MM.yy")]
    [InlineData("d-MMM-yy")]
    [InlineData("dddd, MMMM d, yyyy")]
    public void Missing_dates_are_counted_in_any_spelling_and_newest_first(string format)
    {
        var listed = Days(60).Where((_, i) => i % 5 != 2).Reverse();

        var fit = Read("Datum,stock,sold", listed.Select(day => Row(day, format))).Fit();

        Assert.StartsWith(
            "12 dates are missing from column Datum, starting with 2026-03-04",
            Assert.Single(fit.Warnings));
    }

    [Fact]
    public void Dates_are_missed_by_store_and_not_by_weekday()
    {
        var rows = from store in "AB"
                   from day in Days(60).Where((_, i) => store == 'A' || i % 5 != 2)
                   select $"{Row(day)},{store},{day.DayOfWeek}";

        var table = Read("date,stock,sold,store,weekday", rows, ["weekday", "store"]);

        Assert.StartsWith("12 dates", Assert.Single(table.Fit().Warnings));
        Assert.All(table.Periods, period => Assert.Equal(1, period.Days));
    }

    [Fact]
    public void Weekends_and_a_few_holidays_are_no_fault_where_zeros_are_listed()
    {
        var open = Days(200).Where((_, i) => i % 7 < 5 && i is not (30 or 31 or 100));

        var table = Read("date,stock,sold", open.Select(day => Row(day, level: 0.3)));

        Assert.Empty(table.Fit().Warnings);
        Assert.Contains(table.Notes, note => note.StartsWith("3 dates are missing", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("2026-03-02 2026-03-09 2026-03-16 2026-03-23", 7, 7)]
    [InlineData("2026-W52 2026-W53 2027-W01 2027-W02", 7, 7)]
    [InlineData("51 52 1 2", 7, 7)]
    [InlineData("2026-01 2026-02 2026-03 2026-04", 31, 28)]
    [InlineData("Jan-26 Feb-26 Mar-26 Apr-26", 31, 28)]
    [InlineData("31/01/2026 28/02/2026 31/03/2026 30/04/2026", 31, 28)]
    [InlineData("01/11/2025 01/12/2025 01/01/2026 01/02/2026", 30, 31)]
    public void Longer_periods_take_their_length_from_the_dates(string dates, double first, double second)
    {
        var table = Read("week,stock,sold", dates.Split(' ').Select(date => $"{date},{Cells(3)}"));

        Assert.Equal([first, second], table.Periods.Take(2).Select(period => period.Days));
        Assert.Contains(table.Notes, note => note.Contains("apart", StringComparison.Ordinal));
    }

    [Fact]
    public void Days_that_are_labelled_only_by_their_month_or_week_stay_days()
    {
        var byMonth = Read("month,stock,sold", Days(120).Select(day => Row(day, "MMMM")));
        var weeks = Days(70).Select((day, i) => $"{i / 7 + 1},{Cells(3)},{day.DayOfWeek}");
        var byWeek = Read("week,stock,sold,weekday", weeks, by: ["weekday"]);

        Assert.All([.. byMonth.Periods, .. byWeek.Periods], (SalesPeriod period) => Assert.Equal(1, period.Days));
    }

    [Fact]
    public void Weekly_rows_that_share_a_date_get_a_warning_until_they_are_told_apart()
    {
        string[] rows = [.. from week in Enumerable.Range(0, 20)
                            from store in "AB"
                            select $"{Row(Monday.AddDays(7 * week))},{store}"];

        Assert.StartsWith("20 rows repeat", Assert.Single(Read("date,stock,sold,store", rows).Fit().Warnings));
        Assert.Empty(Read("date,stock,sold,store", rows, by: ["store"]).Fit().Warnings);
    }

    [Theory]
    [InlineData(null, true)]
    [InlineData("1", true)]
    [InlineData("0.5", false)]
    public void Daily_rows_that_share_a_date_get_a_warning_unless_they_are_parts_of_it(string days, bool isWarned)
    {
        var rows = Days(30).SelectMany(day => new[] { Row(day), Row(day) });

        var warnings = Read("date,stock,sold", rows, days: days).Fit().Warnings;

        Assert.Equal(isWarned, warnings.Any(warning => warning.Contains("give --by", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("product", "Oat bar", "Water", 4, true)]
    [InlineData("Store no", "1", "2", 4, true)]
    [InlineData("product", "Oat bar", "Water", 1, false)]
    [InlineData("takings", "1", "2", 4, false)]
    public void An_unused_column_gets_a_warning_if_its_groups_change_the_fit(
        string title, string slow, string fast, double fastLevel, bool isWarned)
    {
        string Period(string name, double level, int stock) => $"{name},{stock},{Sales(level, stock)}";
        string[] rows = [.. Days(60).SelectMany(_ =>
            new[] { Period(slow, 1, random.Next(20, 60)), Period(fast, fastLevel, random.Next(80, 240)) })];

        var warnings = Read($"{title},stock,sold", rows).Fit().Warnings;

        Assert.Equal(isWarned, warnings.Any(warning => warning.Contains($"column {title}") && warning.Contains("--by")));
        Assert.Empty(Read($"{title},stock,sold", rows, by: [title]).Fit().Warnings);
    }

    [Theory]
    [InlineData("store", "Store ")]
    [InlineData("store", "")]
    [InlineData("shelf", "shelf-")]
    public void Numbered_groups_are_fitted_as_lettered_ones_are(string title, string prefix)
    {
        string[] cells = [.. Days(12).Select(_ => Cells(3))];
        double Elasticity(Func<int, string> group) =>
            Read($"{title},stock,sold", cells.Select((row, i) => $"{group(i % 2)},{row}"), by: [title])
                .Fit().Law.DemandElasticity.Value;

        Assert.Equal(Elasticity(i => $"{"AB"[i]}"), Elasticity(i => $"{prefix}{i + 1}"));
    }

    [Fact]
    public void Groups_that_look_the_same_are_one_under_its_first_spelling()
    {
        string[] stores = ["Café 1", "Café\u00A01", "Café  1", "Café 2"];

        var table = Read("store,stock,sold", stores.Select(store => $"{store},{Cells(3)}"), by: ["store"]);

        Assert.Equal(["Café 1", "Café 1", "Café 1", "Café 2"], table.Periods.Select(period => period.Groups[0]));
    }

    [Theory]
    [InlineData("40,|55,|60,", "column sold is empty")]
    [InlineData(",4|NA,5|,6", "column stock is empty")]
    [InlineData("40,|,5", "no row has a number for each of stock, sold")]
    public void A_table_with_no_whole_period_is_refused_by_what_it_lacks(string rows, string message)
    {
        var refusal = Assert.Throws<InvalidInputException>(() => Read("stock,sold", rows.Split('|')));

        Assert.Contains(message, refusal.Message);
    }

    [Fact]
    public void Dates_that_may_be_days_or_months_get_a_warning_until_the_days_are_given()
    {
        string[] rows = [.. Enumerable.Range(1, 12).Select(month => $"01/{month:00}/2026,{Cells(30)}")];

        var stated = Read("date,stock,sold", rows, days: "30");

        Assert.Contains("days or as months", Assert.Single(Read("date,stock,sold", rows).Fit().Warnings));
        Assert.Empty(stated.Fit().Warnings);
        Assert.Equal(30, stated.Periods[0].Days);
        Assert.Throws<InvalidInputException>(() => Read("date,stock,sold", rows, days: "0"));
    }

    [Theory]
    [InlineData("40,NA")]
    [InlineData(",7")]
    [InlineData("n/a,n/a")]
    [InlineData(",")]
    public void A_period_with_no_record_is_left_out_and_is_not_a_missing_date(string cells)
    {
        var rows = Days(30).Select((day, i) => i % 5 == 0 ? $"{day:yyyy-MM-dd},{cells}" : Row(day));
        var table = Read("date,stock,sold", rows);

        Assert.Equal(24, table.Periods.Count);
        Assert.Contains(table.Notes, note => note.Contains("row 7", StringComparison.Ordinal));
        Assert.DoesNotContain("missing", string.Concat([.. table.Notes, .. table.Fit().Warnings]));
    }

    private static IEnumerable<DateTime> Days(int count) =>
        Enumerable.Range(0, count).Select(day => Monday.AddDays(day));

    private int Sales(double level, int stock) => Poisson.Sample(random, level * Math.Pow(stock, 0.4));

    private string Cells(double level)
    {
        var stock = random.Next(30, 300);
        return $"{stock},{Sales(level, stock)}";
    }

    private string Row(DateTime day, string format = "yyyy-MM-dd", double level = 3) =>
        $"\"{day.ToString(format, CultureInfo.InvariantCulture)}\",{Cells(level)}";

    private SalesTable Read(string header, IEnumerable<string> rows, string[] by = null, string days = null) =>
        SalesTable.Read(scratch.Write("sales.csv", string.Join('\n', rows.Prepend(header))), days: days, by: by);
}
