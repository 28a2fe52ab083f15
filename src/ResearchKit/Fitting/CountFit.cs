using MathNet.Numerics.Distributions;
using static System.FormattableString;

namespace ResearchKit;

/// <summary>
/// The demand law fitted to counts of sales, zeros included, by Poisson maximum likelihood with mean (days/365)·α·stock^β₁.
/// Each group has its own level, and the levels of several groupings multiply. It takes the periods to be independent,
/// and the stock not to have been set in answer to demand.
/// </summary>
public sealed class CountFit
{
    private CountFit(SalesPeriod[] stocked, PoissonRegression regression, double confidence)
    {
        var (slope, margin) = (regression.Slope, StudentT.InvCDF(0, 1, regression.Freedom, (1 + confidence) / 2) * regression.SlopeError);
        slope = Math.Abs(slope) < 1e-10 ? 0 : slope; // Steady sales must not fall outside the model for a rounding error.
        (DemandElasticity, Dispersion, Periods) = (new(slope, slope - margin, slope + margin), regression.Dispersion, stocked.Length);
        DemandScale = stocked.Sum(p => p.Sold) / stocked.Sum(p => p.Days / 365 * Math.Pow(p.Stock, slope));
    }

    /// <summary>α, a year: the one level at which the law gives the total sales of the periods fitted.</summary>
    public double DemandScale { get; }

    /// <summary>β₁. The interval allows for sales that vary more than Poisson counts do.</summary>
    public Estimate DemandElasticity { get; }

    /// <summary>The variance of sales over that of Poisson counts.</summary>
    public double Dispersion { get; }

    /// <summary>The periods fitted. Those with no stock say nothing about the law, and are left out.</summary>
    public int Periods { get; }

    /// <summary>Why the fit should not be planned with as it stands, or null.</summary>
    public string? Warning => DemandElasticity switch
    {
        { Value: < 0 } => "The elasticity is below the model's range. Sales do not rise with stock here: use 0, with the mean sales as demandScale.",
        { Value: >= 1 } => "The elasticity is above the model's range. Check whether stock was raised when sales were expected to be high.",
        { Lower: <= 0, Upper: >= 1 } => "The interval spans the model's whole range. Observe more periods, or more varied stock.",
        _ => null,
    };

    /// <summary>Fits the law to periods of sales.</summary>
    /// <param name="periods">All must have the same number of groups.</param>
    /// <param name="confidence">How often the interval should cover the true value.</param>
    /// <exception cref="InvalidInputException">The periods cannot tell how demand answers to stock.</exception>
    public static CountFit Of(IEnumerable<SalesPeriod> periods, double confidence = 0.95)
    {
        if (confidence is not (> 0 and < 1))
            throw new InvalidInputException(Invariant($"confidence: {confidence} is out of range. Give a number between 0 and 1, such as 0.95."));
        SalesPeriod[] stocked = [.. periods.Where(period => period.Stock > 0)];
        if (stocked.Any(period => period.Groups.Count != stocked[0].Groups.Count))
            throw new InvalidInputException("The periods have different numbers of groups. Give each one group for every grouping.");
        return stocked.Any(period => period.Sold > 0)
            ? new(stocked, new PoissonRegression(stocked), confidence)
            : throw new InvalidInputException("No period has both stock and sales, so there is nothing to fit.");
    }

    /// <summary>The scenario with the fitted α and β₁.</summary>
    /// <exception cref="InvalidInputException">β₁ is outside the model's range.</exception>
    public Scenario ApplyTo(Scenario scenario) =>
        scenario with { DemandScale = DemandScale, DemandElasticity = DemandElasticity.Value };
}
