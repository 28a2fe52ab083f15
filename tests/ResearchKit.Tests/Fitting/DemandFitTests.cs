using MathNet.Numerics.Distributions;

namespace ResearchKit.Tests;

public class DemandFitTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(0.3)]
    public void Exact_data_give_back_the_law(double elasticity)
    {
        double[] stocks = [20, 50, 90, 170];

        var sales = stocks.Select(stock => 70 * Math.Pow(stock, elasticity));
        var fitted = DemandFit.Of(stocks, sales).ApplyTo(Scenario.Paper);

        Near.Equal(70, fitted.DemandScale, 1e-12);
        Near.Equal(elasticity, fitted.DemandElasticity, 1e-12);
    }

    [Theory]
    [InlineData(5, 0.03, 0.95)]
    [InlineData(12, 0.1, 0.8)]
    [InlineData(40, 0.2, 0.95)]
    [InlineData(200, 0.5, 0.99)]
    public void Intervals_cover_the_truth_as_often_as_they_claim(int periods, double noise, double confidence)
    {
        const int Trials = 4000;
        var random = new Random(periods);
        var stocks = MathNet.Numerics.Generate.LinearSpaced(periods, 20, 300);
        var fits = Enumerable.Range(0, Trials).Select(_ => DemandFit.Of(
            stocks,
            stocks.Select(stock => 100 * Math.Pow(stock, 0.4) * LogNormal.Sample(random, -noise * noise / 2, noise)),
            confidence)).ToArray();
        var band = 3.3 * Math.Sqrt(confidence * (1 - confidence) / Trials);
        void AssertCovers(double truth, Func<DemandFit, Estimate> of)
        {
            var coverage = fits.Select(of).Count(e => e.Lower <= truth && truth <= e.Upper) / (double)Trials;
            Assert.InRange(coverage, confidence - band, confidence + band);
        }

        AssertCovers(0.4, fit => fit.DemandElasticity);
        AssertCovers(100, fit => fit.DemandScale);
        AssertCovers(100 * Math.Pow(120, 0.4), fit => fit.DemandAt(120));
    }

    [Fact]
    public void A_seed_and_its_negative_give_different_draws()
    {
        var fit = DemandFit.Of([10, 20, 40, 80, 160], [100, 125, 150, 190, 228]);
        double First(int seed) => fit.Plausible(Scenario.Paper, 1, seed)[0].DemandElasticity;

        Assert.NotEqual(First(7), First(-7));
        Assert.Equal(First(-7), First(-7));
    }

    [Fact]
    public void Plausible_scenarios_spread_as_the_intervals_do()
    {
        var fit = DemandFit.Of([20, 40, 60, 90, 130, 200, 260], [250, 290, 360, 370, 450, 480, 540], confidence: 0.9);
        var drawn = fit.Plausible(Scenario.Paper, 4000, seed: 1);
        double Share(Estimate e, Func<Scenario, double> of) =>
            drawn.Select(of).Count(value => value >= e.Lower && value <= e.Upper) / 4000.0;

        Assert.InRange(Share(fit.DemandElasticity, s => s.DemandElasticity), 0.88, 0.92);
        Assert.InRange(Share(fit.DemandAt(90), s => s.DemandScale * Math.Pow(90, s.DemandElasticity)), 0.88, 0.92);
    }

    [Theory]
    [InlineData(new[] { 90.0, 90, 90 }, new[] { 1.0, 2, 3 }, "same stock level")]
    [InlineData(new[] { 1.0, 2 }, new[] { 1.0, 2 }, "at least 3")]
    [InlineData(new[] { 1.0, 2, 3 }, new[] { 1.0, 2 }, "3 stocks and 2 sales")]
    [InlineData(new[] { 1.0, 2, 3 }, new[] { 1.0, 0, 3 }, "Observation 2, sales: 0")]
    [InlineData(new[] { 1.0, 2, 3 }, new[] { 3.0, 2, 1 }, "outside the model's range")]
    [InlineData(new[] { 1.0, 2, 3 }, new[] { 1.0, 4, 9 }, "outside the model's range")]
    [InlineData(new[] { 90.0, 95, 100 }, new[] { 100.0, 140, 105 }, "cannot tell any value")]
    public void Data_that_cannot_tell_are_refused(double[] stocks, double[] sales, string reason) =>
        Assert.Contains(reason, Assert.Throws<InvalidInputException>(() => DemandFit.Of(stocks, sales)).Message);
}
