namespace ResearchKit;

/// <summary>
/// The demand law fitted to counts of sales, zeros included, by Poisson maximum likelihood with mean
/// (days/365)·α·stock^β₁. Each group has its own level, and the levels of several groupings multiply. It takes the
/// stock not to have been set in answer to demand.
/// </summary>
/// <remarks>See docs/commands.md, "fit".</remarks>
public sealed class CountFit
{
    /// <summary>Allowing for swings must widen the interval at least this much, or it is left as it is.</summary>
    private const double LeastWidening = 1.1;

    /// <summary>
    /// Sales that follow the law this closely leave only rounding errors, whose pattern means nothing.
    /// </summary>
    private const double LeastDispersion = 1e-12;

    /// <summary>
    /// A smaller slope is 0, so that steady sales do not fall outside the model for a rounding error.
    /// </summary>
    private const double LeastSlope = 1e-10;

    private const double DaysPerYear = 365;

    private CountFit(SalesPeriod[] stocked, double[]? times, double confidence)
    {
        var regression = new PoissonRegression(stocked);
        var slope = Math.Abs(regression.Slope) < LeastSlope ? 0 : regression.Slope;
        var margin = StudentQuantile.Of(confidence, regression.Freedom) * regression.SlopeError;
        if (times is not null && regression.Dispersion > LeastDispersion)
        {
            var widening = SlowSwings.Margin(regression.Fitted, times, confidence) / margin;
            Widening = widening >= LeastWidening ? widening : 1;
        }

        DemandElasticity = new(slope, slope - Widening * margin, slope + Widening * margin);
        Dispersion = regression.Dispersion;
        Periods = stocked.Length;
        SoldOutPeriods = SellOuts.Count(regression.Fitted);

        double SalesAtUnitScale(SalesPeriod period) => period.Days / DaysPerYear * Math.Pow(period.Stock, slope);
        DemandScale = stocked.Sum(p => p.Sold) / stocked.Sum(SalesAtUnitScale);

        var expected = regression.Fitted.ToLookup(p => p.Period.GroupKey, p => p.Mean);
        GroupScale ScaleOf(IGrouping<string, SalesPeriod> group)
        {
            var name = string.Join(", ", group.First().Groups);
            var scale = expected[group.Key].Sum() / group.Sum(SalesAtUnitScale);
            return new(name, scale);
        }
        Groups = [.. stocked.Where(p => p.Groups.Count > 0).GroupBy(p => p.GroupKey).Select(ScaleOf)];
    }

    /// <summary>α, a year: the one level at which the law gives the total sales of the periods fitted.</summary>
    public double DemandScale { get; }

    /// <summary>β₁. The interval allows for sales that vary more than Poisson counts do.</summary>
    public Estimate DemandElasticity { get; }

    /// <summary>The variance of sales over that of Poisson counts.</summary>
    public double Dispersion { get; }

    /// <summary>The periods fitted. Those with no stock say nothing about the law, and are left out.</summary>
    public int Periods { get; }

    /// <summary>Each group's own α, in the order of first appearance. Empty if the periods have no groups.</summary>
    public IReadOnlyList<GroupScale> Groups { get; }

    /// <summary>
    /// The periods that sold exactly their stock, or 0 if a shelf that is refilled could have as many by chance.
    /// </summary>
    public int SoldOutPeriods { get; }

    /// <summary>
    /// The factor by which <see cref="OverTime"/> widened the interval for slow swings; 1 if it did not.
    /// </summary>
    public double Widening { get; } = 1;

    /// <summary>Why the fit should not be planned with as it stands, or null.</summary>
    public string? Warning => DemandElasticity switch
    {
        { Value: < 0 } => "The elasticity is below the model's range. "
            + "Sales do not rise with stock here: use 0, with the mean sales as demandScale.",
        { Value: >= 1 } => "The elasticity is above the model's range. "
            + "Check whether stock was raised when sales were expected to be high.",
        { Lower: <= 0, Upper: >= 1 } => "The interval spans the model's whole range. "
            + "Observe more periods, or more varied stock.",
        _ => null,
    };

    /// <summary>Fits the law to periods of sales, which it takes to be independent.</summary>
    /// <param name="periods">All must have the same number of groups.</param>
    /// <param name="confidence">How often the interval should cover the true value.</param>
    /// <exception cref="InvalidInputException">The periods cannot tell how demand answers to stock.</exception>
    public static CountFit Of(IEnumerable<SalesPeriod> periods, double confidence = 0.95) =>
        Fit([.. periods.Where(period => period.Stock > 0)], times: null, confidence);

    /// <summary>Fits as <see cref="Of"/> does, and widens the interval if stock and demand both swing slowly.</summary>
    /// <param name="periods">All must have the same number of groups.</param>
    /// <param name="times">When each period was, in any unit. If left out, the periods are in order of time.</param>
    /// <param name="confidence">How often the interval should cover the true value.</param>
    /// <exception cref="InvalidInputException">The periods cannot tell how demand answers to stock.</exception>
    public static CountFit OverTime(
        IReadOnlyList<SalesPeriod> periods, IReadOnlyList<double>? times = null, double confidence = 0.95)
    {
        if (times is not null && times.Count != periods.Count)
        {
            throw new InvalidInputException(
                $"There are {periods.Count} periods and {times.Count} times. Give each period one.");
        }

        var stocked = periods.Index().Where(period => period.Item.Stock > 0).ToArray();
        double[] stockedTimes = [.. stocked.Select(period => times?[period.Index] ?? period.Index)];
        return Fit([.. stocked.Select(period => period.Item)], stockedTimes, confidence);
    }

    private static CountFit Fit(SalesPeriod[] stocked, double[]? times, double confidence)
    {
        Require.Confidence(confidence);
        if (stocked.Any(period => period.Groups.Count != stocked[0].Groups.Count))
        {
            throw new InvalidInputException(
                "The periods have different numbers of groups. Give each one group for every grouping.");
        }
        if (!stocked.Any(period => period.Sold > 0))
            throw new InvalidInputException("No period has both stock and sales, so there is nothing to fit.");
        return new(stocked, times, confidence);
    }

    /// <summary>The scenario with the fitted α and β₁.</summary>
    /// <exception cref="InvalidInputException">β₁ is outside the model's range.</exception>
    public Scenario ApplyTo(Scenario scenario) =>
        scenario with { DemandScale = DemandScale, DemandElasticity = DemandElasticity.Value };
}
