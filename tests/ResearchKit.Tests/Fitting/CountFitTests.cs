using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;

namespace ResearchKit.Tests;

public class CountFitTests
{
    [Theory]
    [InlineData(1e6)]
    [InlineData(2)]
    public void The_interval_covers_the_truth_about_95_times_in_100(double steadiness)
    {
        var random = new Xoshiro256StarStar(1);

        var covered = Enumerable.Range(0, 600)
            .Select(_ => CountFit.Of(Stores(random, 60, steadiness)).DemandElasticity)
            .Count(e => e.Lower < 0.3 && e.Upper > 0.3);

        Assert.InRange(covered / 600.0, 0.925, 0.975); // Within three standard errors.
    }

    [Fact]
    public void With_two_stock_levels_the_fit_has_a_closed_form()
    {
        var fit = CountFit.Of([new(10, 0), new(10, 6, days: 2), new(40, 3), new(40, 5), new(0, 9)]);

        Near.Equal(0.5, fit.DemandElasticity.Value, 1e-9);
        Near.Equal(2 * 365 / Math.Sqrt(10), fit.DemandScale, 1e-9);
        Assert.Equal(4, fit.Periods);
    }

    [Fact]
    public void Levels_of_two_groupings_multiply_and_the_scale_gives_the_total_sales()
    {
        var draw = new Draw(1);
        var periods = (from store in Enumerable.Range(1, 9)
                       from day in Enumerable.Range(1, 7)
                       let stock = store * day * draw.Between(5, 20)
                       select new SalesPeriod(
                           stock, (store - 1) * Math.Sqrt(day) * Math.Pow(stock, 0.2), 1,
                           $"{store}", $"{day}", $"{store / 3}")).ToArray();

        var fit = CountFit.Of(periods);

        Near.Equal(0.2, fit.DemandElasticity.Value, 1e-8);
        Near.Equal(periods.Sum(p => p.Sold), periods.Sum(p => fit.DemandScale * Math.Pow(p.Stock, 0.2) / 365), 1e-7);
    }

    [Fact]
    public void Data_that_cannot_tell_is_refused()
    {
        static string Refusal(params SalesPeriod[] periods) =>
            Assert.Throws<InvalidInputException>(() => CountFit.Of(periods)).Message;

        Assert.Contains("never varies.", Refusal(new(5, 1), new(5, 2), new(5, 3)).Replace(",", "."));
        Assert.Contains(
            "within a group",
            Refusal(new(5, 1, 1, "a"), new(5, 2, 1, "a"), new(9, 3, 1, "b"), new(9, 5, 1, "b")));
        Assert.Contains("highest stock", Refusal(new(5, 0), new(7, 0), new(9, 3), new(9, 1)));
        Assert.Contains("too few", Refusal(new(5, 1), new(7, 2)));
        Assert.Contains("nothing to fit", Refusal(new(5, 0), new(0, 2)));
    }

    [Theory]
    [InlineData(0.9995)]
    [InlineData(1 - 1e-12)]
    [InlineData(1 - 1e-16)]
    public void A_confidence_near_1_gives_a_very_wide_interval(double confidence)
    {
        SalesPeriod[] periods = [new(10, 2), new(20, 5), new(40, 4)];
        static double Margin(CountFit fit) => fit.DemandElasticity.Upper - fit.DemandElasticity.Value;

        var ratio = Margin(CountFit.Of(periods, confidence)) / Margin(CountFit.Of(periods, 0.5));

        // With one degree of freedom Student's distribution is Cauchy's, whose quartile is 1.
        Near.Equal(1 / Math.Tan(Math.PI / 2 * (1 - confidence)), ratio, 1e-6);
    }

    [Fact]
    public void Each_group_has_its_own_scale()
    {
        var fit = CountFit.Of(
            [new(4, 2, 1, "a"), new(16, 4, 1, "a"), new(4, 6, 1, "b"), new(16, 12, 1, "b"), new(9, 0, 1, "c")]);

        var scales = fit.Groups.Select(g => (g.Group, Math.Round(g.DemandScale, 5)));
        Assert.Equal([("a", 365), ("b", 1095), ("c", 0)], scales);
    }

    private static IEnumerable<SalesPeriod> Stores(Xoshiro256StarStar random, int days, double steadiness) =>
        from size in new[] { 1, 2, 5 }
        from day in Enumerable.Range(0, days)
        let stock = size * random.Next(10, 80)
        let mean = size * 150 * Math.Pow(stock, 0.3) / 365 * Gamma.Sample(random, steadiness, steadiness)
        select new SalesPeriod(stock, Poisson.Sample(random, mean), 1, $"{size}");
}
