using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;
using static System.FormattableString;

namespace ResearchKit;

/// <summary>A fitted value and its confidence interval.</summary>
/// <param name="Value">The best guess.</param>
/// <param name="Lower">The interval's lower end.</param>
/// <param name="Upper">The interval's upper end.</param>
public readonly record struct Estimate(double Value, double Lower, double Upper);

/// <summary>
/// The demand law αI^β₁ fitted to observations, by least squares on ln(sales) = ln α + β₁ ln(stock). It takes the
/// errors in ln(sales) to be independent and normal, with one variance, and the stock not to have been set in answer to
/// them.
/// </summary>
public sealed class DemandFit
{
    /// <summary>A slope this near to 0 or 1 is taken to be that, so that a rounding error decides nothing.</summary>
    private const double SlopeRounding = 1e-12;

    /// <summary>Stocks whose logarithms differ by less than this are the same stock.</summary>
    private const double LeastLogRange = 1e-9;

    /// <summary>Two fix the line, and a third is needed to measure the scatter about it.</summary>
    private const int FewestObservations = 3;

    private readonly int count;
    private readonly double meanLogStock, meanLogSales, slope;

    /// <summary>The sum of the squares of ln(stock) about its mean.</summary>
    private readonly double spread;

    /// <summary>The variance of ln(sales) about the line.</summary>
    private readonly double variance;

    /// <summary>The standard errors that an interval reaches to each side.</summary>
    private readonly double quantile;

    private DemandFit(double[] logStock, double[] logSales, double confidence)
    {
        count = logStock.Length;
        meanLogStock = logStock.Average();
        meanLogSales = logSales.Average();
        double[] centred = [.. logStock.Select(x => x - meanLogStock)];
        spread = centred.Sum(x => x * x);

        var fittedSlope = Fit.Line(centred, logSales).B;
        slope = Math.Abs(fittedSlope) < SlopeRounding ? 0 : fittedSlope;
        var residuals = centred.Zip(logSales, (x, y) => y - meanLogSales - slope * x);
        variance = residuals.Sum(residual => Math.Pow(residual, 2)) / (count - 2);
        quantile = StudentQuantile.Of(confidence, count - 2);
        var margin = quantile * Math.Sqrt(variance / spread);
        DemandElasticity = new(slope, slope - margin, slope + margin);
    }

    /// <summary>α: the mean sales a year with one unit on display.</summary>
    public Estimate DemandScale => DemandAt(1);

    /// <summary>β₁. Its interval may reach outside the model's range; its value does not.</summary>
    public Estimate DemandElasticity { get; }

    /// <summary>Fits the law to pairs of a stock on display and the sales a year at that stock.</summary>
    /// <param name="stocks">The mean units on display in each period.</param>
    /// <param name="salesRates">The units sold in each period, over its length in years.</param>
    /// <param name="confidence">How often the intervals should cover the true values.</param>
    /// <exception cref="InvalidInputException">
    /// An observation is not above 0, or the data cannot tell a β₁ in the model's range.
    /// </exception>
    public static DemandFit Of(IEnumerable<double> stocks, IEnumerable<double> salesRates, double confidence = 0.95)
    {
        var logStock = Logs(stocks, "stock");
        var logSales = Logs(salesRates, "sales");
        Require.Confidence(confidence);
        RequireEnoughToFit(logStock, logSales);

        var fit = new DemandFit(logStock, logSales, confidence);
        RequireUsable(fit.DemandElasticity);
        return fit;
    }

    /// <summary>
    /// The mean sales a year at this stock. The interval is narrowest near the stocks that were observed.
    /// </summary>
    public Estimate DemandAt(double stock)
    {
        var x = Math.Log(Require.Positive(stock, nameof(stock))) - meanLogStock;
        // The line gives the median. Half the variance lifts it to the mean, and is itself uncertain.
        var logMean = meanLogSales + slope * x + variance / 2;
        var fromLine = variance * (1.0 / count + x * x / spread);
        var fromLift = variance * variance / (2 * (count - 2));
        var margin = quantile * Math.Sqrt(fromLine + fromLift);
        return new(Math.Exp(logMean), Math.Exp(logMean - margin), Math.Exp(logMean + margin));
    }

    /// <summary>The scenario with the fitted α and β₁.</summary>
    public Scenario ApplyTo(Scenario scenario) =>
        scenario with { DemandScale = DemandScale.Value, DemandElasticity = slope };

    /// <summary>
    /// The scenario with other α and β₁ that the data would also support, drawn from their joint uncertainty. The two
    /// move against each other, which pairing the ends of their intervals would miss. Draws outside the model's range
    /// are dropped.
    /// </summary>
    public IReadOnlyList<Scenario> Plausible(Scenario scenario, int draws, int seed)
    {
        // System.Random drops a seed's sign, so negative seeds get a generator of their own.
        var random = seed >= 0 ? new Random(seed) : new MersenneTwister(seed);
        var drawn = new List<Scenario>();
        while (drawn.Count < draws)
        {
            var noise = variance * (count - 2) / ChiSquared.Sample(random, count - 2);
            var elasticity = Normal.Sample(random, slope, Math.Sqrt(noise / spread));
            var logSalesAtCentre = Normal.Sample(random, meanLogSales, Math.Sqrt(noise / count));
            var logScale = logSalesAtCentre - elasticity * meanLogStock + variance / 2;
            if (elasticity is >= 0 and < 1)
                drawn.Add(scenario with { DemandScale = Math.Exp(logScale), DemandElasticity = elasticity });
        }
        return drawn;
    }

    private static double[] Logs(IEnumerable<double> values, string name)
    {
        double Log(double value, int index)
        {
            if (value > 0 && double.IsFinite(value))
                return Math.Log(value);
            throw new InvalidInputException(
                Invariant($"Observation {index + 1}, {name}: {value} is not a number above 0. ")
                + "Merge a period with no sales into its neighbour; leave out one with no stock.");
        }

        return [.. values.Select(Log)];
    }

    private static void RequireEnoughToFit(double[] logStock, double[] logSales)
    {
        var count = logStock.Length;
        if (count != logSales.Length)
        {
            throw new InvalidInputException(
                $"There are {count} stocks and {logSales.Length} sales. Give one of each for every period.");
        }
        if (count < FewestObservations)
        {
            throw new InvalidInputException(
                $"{count} observations are too few. A fit with an interval needs at least {FewestObservations}.");
        }
        if (logStock.Max() - logStock.Min() < LeastLogRange)
        {
            throw new InvalidInputException(
                "Every observation has the same stock level, so the data cannot tell how demand answers to stock. "
                + "Observe at least two levels.");
        }
    }

    private static void RequireUsable(Estimate elasticity)
    {
        var (value, lower, upper) = elasticity;
        var found = Invariant($"The fitted demandElasticity is {value:G3} (from {lower:G3} to {upper:G3})");
        if (value is < 0 or > 1 - SlopeRounding)
        {
            var advice = value < 0
                ? "Sales do not rise with stock here: use 0, with the mean sales as demandScale."
                : "Check whether stock was raised when sales were expected to be high.";
            throw new InvalidInputException($"{found}, outside the model's range from 0 up to 1. {advice}");
        }
        if (lower <= 0 && upper >= 1)
        {
            throw new InvalidInputException(
                $"{found}, so the data cannot tell any value in the model's range from another. "
                + "Observe more periods, or more varied stock.");
        }
    }
}
