namespace ResearchKit;

/// <summary>
/// The elasticity's margin of error where stock and demand both drift, so that neighbouring periods repeat each other.
/// It is Newey and West's variance after first-order prewhitening. That is noisy, so it is used only where a test finds
/// the drift. docs/commands.md, "When not to trust it", shows how often the interval then covers the truth.
/// </summary>
internal static class SlowSwings
{
    /// <summary>A shorter record cannot show a swing.</summary>
    private const int FewestPoints = 12;

    /// <summary>
    /// The lags tested for drift, over the root of the points. More catch slower swings, and add noise.
    /// </summary>
    private const double TestedLagsPerRoot = 1.5;

    /// <summary>
    /// The lags in the variance, likewise. More understate it less, and leave fewer degrees of freedom.
    /// </summary>
    private const double SummedLagsPerRoot = 2.5;

    /// <summary>
    /// The standard errors by which the drift must show. Fewer give more false alarms, and more miss swings.
    /// </summary>
    private const double Evidence = 2.5;

    /// <summary>The least share that the drift must add to the variance to be worth allowing for.</summary>
    private const double LeastExcess = 0.25;

    /// <summary>Prewhitening divides by one less the correlation, which must therefore stay clear of 1.</summary>
    private const double MostCorrelation = 0.97;

    /// <summary>
    /// Bartlett's window leaves about this many degrees of freedom, over the share of the information that it holds.
    /// </summary>
    private const double BartlettFreedom = 1.5;

    /// <summary>
    /// The larger of two margins, each 0 if no drift shows: with each group as a series of its own, which suits stores,
    /// and with all groups added up at each time, which suits weekdays, and stores that swing together.
    /// </summary>
    public static double Margin(IReadOnlyList<FittedPeriod> periods, IReadOnlyList<double> times, double confidence)
    {
        Point[] Series(IEnumerable<FittedPeriod> members)
        {
            var moments = members.GroupBy(p => times[p.Index]).OrderBy(moment => moment.Key);
            return [.. moments.Select(Point.Of)];
        }

        Point[][] apart = [.. periods.GroupBy(p => p.Period.GroupKey).Select(Series)];
        var margin = Margin(apart, confidence);
        return apart.Length == 1 ? margin : Math.Max(margin, Margin([Series(periods)], confidence));
    }

    private static double Margin(Point[][] series, double confidence)
    {
        double[][] Each(Func<Point, double> part) => [.. series.Select(points => points.Select(part).ToArray())];

        var count = series.Sum(points => points.Length);
        var longestLag = series.Max(points => points.Length) - 1;
        int Lags(double perRoot) => Math.Min((int)(perRoot * Math.Sqrt(count)), longestLag);
        if (count < FewestPoints)
            return 0;
        var surprises = Each(p => p.Surprise);
        var levers = Each(p => p.Lever);
        if (!BothDrift(surprises, levers, Lags(TestedLagsPerRoot)))
            return 0;

        // A window that holds a share b of the information misses that share of the variance, since the fit has
        // absorbed it.
        var lags = Lags(SummedLagsPerRoot);
        var information = Each(p => p.Lever * p.Lever);
        var inWindow = Products(information, 0) * Inflation(information, lags);
        var allInformation = information.Sum(points => points.Sum());
        var share = inWindow / Math.Pow(allInformation, 2);
        var variance = VarianceOfSum(Each(p => p.Score), lags) / (1 - share);
        return StudentQuantile.Of(confidence, BartlettFreedom / share) * Math.Sqrt(variance);
    }

    /// <summary>
    /// Drift adds 2Σρ(k)r(k) to a slope's variance, where ρ and r are the correlations at lag k of the stock and of the
    /// residuals. Without drift each r(k) is noise, with a variance of at most one over the number of points.
    /// </summary>
    private static bool BothDrift(double[][] surprises, double[][] levers, int lags)
    {
        var count = surprises.Sum(series => series.Length);
        var ofStock = Correlations(levers, lags);
        var ofDemand = Correlations(surprises, lags);
        var excess = 2 * ofStock.Zip(ofDemand, (stock, demand) => stock * demand).Sum();
        var error = 2 * Math.Sqrt(ofStock.Sum(stock => stock * stock) / count);
        return excess > Math.Max(LeastExcess, Evidence * error);
    }

    /// <summary>The correlations from lag 1 on, tapered by the Bartlett window.</summary>
    private static double[] Correlations(double[][] series, int lags)
    {
        var squares = Products(series, 0);
        double Tapered(int lag)
        {
            var weight = 1 - lag / (lags + 1.0);
            return weight * Products(series, lag) / squares;
        }
        return [.. Enumerable.Range(1, lags).Select(Tapered)];
    }

    /// <summary>The factor by which the correlations up to this lag raise the variance of a sum.</summary>
    private static double Inflation(double[][] series, int lags) => 1 + 2 * Correlations(series, lags).Sum();

    private static double VarianceOfSum(double[][] scores, int lags)
    {
        var count = scores.Sum(series => series.Length);
        var measured = Products(scores, 1) / Products(scores, 0);
        var shortfall = (1 + 3 * measured) / count; // A short record understates a correlation by about this much.
        var correlation = Math.Clamp(measured + shortfall, 0, MostCorrelation);

        double[] Whiten(double[] series) => [.. series.Zip(series.Skip(1), (last, next) => next - correlation * last)];
        var whitened = Array.ConvertAll(scores, Whiten);
        var squares = Products(whitened, 0) * count / whitened.Sum(series => series.Length);
        return squares * Inflation(whitened, lags) / Math.Pow(1 - correlation, 2);
    }

    /// <summary>The sum of each value times the one that is this many places later in its series.</summary>
    private static double Products(double[][] series, int lag)
    {
        Supervision.ThrowIfStopped();
        var sum = 0.0;
        foreach (var values in series)
        {
            for (var i = lag; i < values.Length; i++)
                sum += values[i] * values[i - lag];
        }
        return sum;
    }

    /// <summary>The periods of a series that share a time.</summary>
    /// <param name="Surprise">Their residual, in Poisson standard deviations.</param>
    /// <param name="Lever">
    /// How far a surprise of 1 would move the elasticity. It is large where the stock is unusual.
    /// </param>
    /// <param name="Score">How far their residuals did move it.</param>
    private readonly record struct Point(double Surprise, double Lever, double Score)
    {
        public static Point Of(IEnumerable<FittedPeriod> periods)
        {
            var deviation = Math.Sqrt(periods.Sum(p => p.Mean));
            return new(
                Surprise: periods.Sum(p => p.Residual) / deviation,
                Lever: periods.Sum(p => p.Mean * p.Pull) / deviation,
                Score: periods.Sum(p => p.Residual * p.Pull));
        }
    }
}
