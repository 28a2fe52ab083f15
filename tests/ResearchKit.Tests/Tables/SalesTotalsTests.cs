using MathNet.Numerics.Distributions;
using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

/// <summary>Totals among the periods of a sales table.</summary>
public sealed class SalesTotalsTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("Week 10", 9, true)]
    [InlineData("KW 10", 9, false)]
    [InlineData("Viikko 10", 0.7, false)]
    [InlineData("Subtotal", 0.3, false)]
    [InlineData("", 9, false)]
    public void Subtotals_with_two_signs_are_skipped(string label, double mean, bool sumsStock) =>
        Assert.Equal(56, Read(Weeks(mean, sumsStock, _ => label)).Periods.Count);

    [Theory]
    [InlineData(9, true)]
    [InlineData(9, false)]
    [InlineData(0.7, false)]
    public void Subtotals_under_a_date_stop_the_fit_until_the_user_decides(double mean, bool sumsStock)
    {
        const string Subtotals = "9,17,25,33,41,49,57,65";
        var lines = Weeks(mean, sumsStock, lastDate => lastDate);

        Assert.Contains($"--skip-rows {Subtotals} ", Assert.Throws<InvalidInputException>(() => Read(lines)).Message);
        Assert.Equal(56, Read(lines, new() { Skip = Subtotals }).Periods.Count);
    }

    [Fact]
    public void A_label_alone_stops_the_fit()
    {
        string[] lines = [.. Days(new Random(1), 10, mean: 9).Select(Line), "Total,5,999"];

        Assert.Contains("row 12 (\"Total\")", Assert.Throws<InvalidInputException>(() => Read(lines)).Message);
        Assert.Equal(11, Read(lines, new() { Keep = "12" }).Periods.Count);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_kind_of_weather_is_no_total(bool isGrouped)
    {
        string[] kinds = ["sunny", "average", "rain"];
        var lines = Days(new Random(2), 60, mean: 2).Select((day, i) => $"{kinds[i % 3]},{day.Stock},{day.Sold}");
        var path = scratch.Write("sales.csv", string.Join('\n', lines.Prepend("weather,stock,sold")));

        Assert.Equal(60, SalesTable.Read(path, by: isGrouped ? ["weather"] : null).Periods.Count);
    }

    [Fact]
    public void Counts_that_add_up_by_chance_lose_no_row()
    {
        var random = new Random(3);
        foreach (var mean in new[] { 0.1, 0.5, 1, 3, 20 })
        {
            for (var days = 4; days < 104; days++)
                Assert.Equal(days, Read(Days(random, days, mean).Select(Line)).Periods.Count);
        }
    }

    private static Day[] Days(Random random, int count, double mean) =>
    [
        .. Enumerable.Range(0, count).Select(i => new Day(
            new DateOnly(2026, 3, 2).AddDays(i).ToString("O", null), random.Next(1, 30), Poisson.Sample(random, mean))),
    ];

    private static string Line(Day day) => $"{day.Date},{day.Stock},{day.Sold}";

    private static string[] Weeks(double mean, bool sumsStock, Func<string, string> label)
    {
        Day Subtotal(Day[] week)
        {
            var stock = sumsStock ? week.Sum(day => day.Stock) : week[^1].Stock;
            return new(label(week[^1].Date), stock, week.Sum(day => day.Sold));
        }
        return [.. Days(new Random(1), 56, mean).Chunk(7).SelectMany(week => week.Append(Subtotal(week))).Select(Line)];
    }

    private SalesTable Read(IEnumerable<string> lines, RowChoices rows = default) =>
        SalesTable.Read(scratch.Write("sales.csv", string.Join('\n', lines.Prepend("date,stock,sold"))), rows);

    private sealed record Day(string Date, int Stock, int Sold);
}
