using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace ResearchKit;

/// <summary>
/// Tells a shelf that sold out from one that was refilled. On a refilled shelf, sales that reach the stock often go on
/// past it, and stop exactly there only by chance. On one that sold out they pile up there.
/// </summary>
internal static class SellOuts
{
    /// <summary>Fewer sell-outs than these, by count or by share of the periods, hardly move a fit.</summary>
    private const double FewestPeriods = 3, LeastShare = 0.02;

    /// <summary>
    /// The false alarms accepted. More proof is asked for once sales have been seen to pass the stock.
    /// </summary>
    private const double ChanceIfNeverPassed = 0.01, ChanceIfPassed = 0.001;

    /// <summary>
    /// The standard errors by which a pile must stand above its neighbour where refills are the rule.
    /// </summary>
    private const double PileHeight = 3;

    /// <summary>The periods that sold exactly their stock, or 0 if chance explains them.</summary>
    public static int Count(IReadOnlyList<FittedPeriod> periods)
    {
        var reached = periods.Where(p => p.Period.Sold >= p.Period.Stock).ToArray();
        var stopped = reached.Count(p => p.Period.Sold == p.Period.Stock);
        var passed = reached.Length - stopped;
        if (stopped < Math.Max(FewestPeriods, LeastShare * periods.Count))
            return 0;

        var justPassed = reached.Count(p => p.Period.Sold == p.Period.Stock + 1);
        var refillsAreTheRule = passed > stopped;
        var pileError = Math.Sqrt(stopped + justPassed);
        if (refillsAreTheRule && stopped - justPassed < PileHeight * pileError)
            return 0;

        var chanceOfEach = reached.Average(ChanceOfStopping);
        var chanceOfSoMany = 1 - Binomial.CDF(chanceOfEach, reached.Length, stopped - 1);
        var acceptedChance = passed == 0 ? ChanceIfNeverPassed : ChanceIfPassed;
        return chanceOfSoMany < acceptedChance ? stopped : 0;
    }

    /// <summary>The chance that a Poisson count which reaches the stock goes no further.</summary>
    private static double ChanceOfStopping(FittedPeriod fitted)
    {
        var stock = Math.Ceiling(fitted.Period.Stock);
        var reaching = SpecialFunctions.GammaLowerRegularized(stock, fitted.Mean);
        var passing = SpecialFunctions.GammaLowerRegularized(stock + 1, fitted.Mean);
        return reaching > 0 ? Math.Clamp(1 - passing / reaching, 0, 1) : 1;
    }
}
