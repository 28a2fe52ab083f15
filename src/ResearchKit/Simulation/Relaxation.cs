namespace ResearchKit;

/// <summary>
/// Relaxation times: the cycles in which a surprise fades to 1/e of its size. If a share ρ of it is left after one
/// cycle, that is τ = −1/ln ρ. See docs/method.md, "The simulator".
/// </summary>
internal static class Relaxation
{
    /// <summary>Standard errors by which a series must beat the model's ρ, so that luck seldom overrules it.</summary>
    private const double ErrorsToOverrule = 3;

    /// <summary>
    /// The display's, by the model. With the outflow f(I), a small surplus shrinks by f(I)/f(I + q)
    /// from one transfer to the next, and a cycle has n of them. It is infinite if f is constant.
    /// </summary>
    /// <param name="scenario">Supplies f.</param>
    /// <param name="plan">Supplies n and q.</param>
    /// <param name="level">The usual stock before a transfer [I].</param>
    public static double OfDisplay(Scenario scenario, Plan plan, double level)
    {
        var law = new DisplayLaw(scenario);
        var fadingPerTransfer = Math.Log(law.Outflow(level + plan.TransferSize) / law.Outflow(level));
        return 1 / (plan.Transfers * fadingPerTransfer);
    }

    /// <summary>The time that is expected, or the series' own where that is clearly longer.</summary>
    public static double Of(double[] series, double expected)
    {
        var correlation = NeighbourCorrelation(series);
        var expectedCorrelation = Math.Exp(-1 / expected);
        var error = Math.Sqrt((1 - expectedCorrelation * expectedCorrelation) / series.Length);
        var isClearlyLonger = correlation > expectedCorrelation + ErrorsToOverrule * error;
        return isClearlyLonger ? -1 / Math.Log(correlation) : expected;
    }

    /// <summary>The autocorrelation at a lag of one cycle, which estimates ρ.</summary>
    private static double NeighbourCorrelation(double[] series)
    {
        if (series.All(value => value == series[0]))
            return 0;

        var mean = series.Average();
        var squares = series.Sum(value => (value - mean) * (value - mean));
        var products = series.Zip(series.Skip(1), (before, now) => (before - mean) * (now - mean)).Sum();
        return products / squares;
    }
}
