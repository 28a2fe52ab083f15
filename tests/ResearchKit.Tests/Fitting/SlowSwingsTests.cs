using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;
using Xunit.Abstractions;

namespace ResearchKit.Tests;

/// <summary>The simulations behind the table of coverage in docs/commands.md.</summary>
public class SlowSwingsTests(ITestOutputHelper output)
{
    private const int Tables = 400;
    private const double Truth = 0.3;

    [Theory]
    [InlineData(1, 150, 0.9, 0.9)]
    [InlineData(1, 365, 0.9, 0.9)]
    [InlineData(1, 60, 0.9, 0.9)]
    [InlineData(4, 90, 0.9, 0.9)]
    [InlineData(1, 150, 0.9, 0)]
    [InlineData(1, 150, 0, 0)]
    [InlineData(4, 90, 0, 0)]
    public void The_interval_allows_for_swings_and_is_left_alone_without_them(
        int stores, int days, double stockMemory, double demandMemory)
    {
        var random = new Xoshiro256StarStar(1);
        double[] times = [.. Enumerable.Range(0, stores * days).Select(row => row % days)];
        SalesPeriod[] Table() =>
            [.. Enumerable.Range(1, stores).SelectMany(store => Store(random, store, days, stockMemory, demandMemory))];

        var fits = Enumerable.Range(0, Tables).Select(_ => CountFit.OverTime(Table(), times)).ToArray();

        double Miss(CountFit fit) =>
            Math.Abs(fit.DemandElasticity.Value - Truth) / (fit.DemandElasticity.Upper - fit.DemandElasticity.Value);
        double Share(Func<CountFit, bool> holds) => fits.Count(holds) / (double)Tables;
        var before = Share(fit => Miss(fit) * fit.Widening < 1);
        var after = Share(fit => Miss(fit) < 1);
        var widened = Share(fit => fit.Widening > 1);
        output.WriteLine($"COVER {stores} {days} {stockMemory} {demandMemory}: "
            + $"{before:P1} before, {after:P1} after, {widened:P1} widened");

        if (demandMemory > 0)
        {
            Assert.InRange(before, 0.4, 0.7);
            Assert.InRange(after, days < 90 ? 0.75 : 0.88, 0.98);
        }
        else
        {
            Assert.InRange(after, 0.92, 0.98); // Within three standard errors.
            Assert.InRange(widened, 0, 0.015);
        }
    }

    [Fact]
    public void Times_put_the_periods_in_order_and_a_plain_fit_ignores_order()
    {
        var periods = Store(new Xoshiro256StarStar(1), 1, 200, 0.9, 0.9).ToArray();
        int[] shuffled = [.. Enumerable.Range(0, 200).Select(day => day * 77 % 200)];

        var inOrder = CountFit.OverTime(periods);
        var dated = CountFit.OverTime([.. shuffled.Select(day => periods[day])], [.. shuffled]);

        Assert.True(inOrder.Widening > 1.5);
        Near.Equal(inOrder.Widening, dated.Widening, 1e-8);
        Assert.Equal(1, CountFit.Of(periods).Widening);
    }

    private static IEnumerable<SalesPeriod> Store(
        Random random, int store, int days, double stockMemory, double demandMemory)
    {
        double Next(double last, double memory) =>
            memory * last + Math.Sqrt(1 - memory * memory) * Normal.Sample(random, 0, 1);

        var stockSwing = Next(0, 0);
        var demandSwing = Next(0, 0);
        for (var day = 0; day < days; day++)
        {
            stockSwing = Next(stockSwing, stockMemory);
            demandSwing = Next(demandSwing, demandMemory);
            var stock = Math.Round(60 * Math.Exp(0.4 * stockSwing));
            var mean = 6 * Math.Pow(stock, Truth) * Math.Exp(0.3 * demandSwing);
            yield return new(stock, Poisson.Sample(random, mean), 1, $"{store}");
        }
    }
}
