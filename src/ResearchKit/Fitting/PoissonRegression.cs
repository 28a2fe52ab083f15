using MathNet.Numerics.LinearAlgebra;

namespace ResearchKit;

/// <summary>
/// Regresses sales on ln(stock) and on groups, by Newton's method. The levels of the grouping with the most groups have
/// a closed form, so they are profiled out and there may be thousands. Term 0 is the slope; the rest are the other
/// levels.
/// </summary>
/// <remarks>Sales y have the mean μ = days·level·stock^slope. See docs/commands.md, "fit".</remarks>
internal sealed class PoissonRegression
{
    /// <summary>A step solves a dense system in the terms, whose work grows as the cube of their number.</summary>
    private const int MostTerms = 1000;

    /// <summary>Information below this share of the whole is rounding error, and tells nothing.</summary>
    private const double LeastInformation = 1e-9;

    /// <summary>
    /// The ridge, as a share of the information's trace, and at the least. A larger one would bias the errors, and a
    /// smaller one would be lost in rounding.
    /// </summary>
    private const double RidgeShare = 1e-12, LeastRidge = 1e-200;

    /// <summary>
    /// After this many steps, or at this slope, the likelihood is taken to have no maximum. Higher limits would be
    /// slower to say so.
    /// </summary>
    private const int MostSteps = 100;
    private const double RunawaySlope = 20;

    /// <summary>
    /// A step that lowers the likelihood is halved up to this many times, to a billionth of its length.
    /// </summary>
    private const int MostHalvings = 30;

    /// <summary>A fall in the log-likelihood of this share is rounding error, and no reason to halve a step.</summary>
    private const double LikelihoodRounding = 1e-12;

    /// <summary>The fit is done once a step moves the slope, and the log-likelihood in proportion, by less.</summary>
    private const double Accuracy = 1e-10;

    /// <summary>Stands for the grouping that is profiled out, where the periods have no groups.</summary>
    private const int NoGrouping = -1;

    /// <summary>The rows of each group of the grouping that is profiled out.</summary>
    private readonly Row[][] blocks;
    private readonly int terms;

    public PoissonRegression(SalesPeriod[] periods)
    {
        var telling = OfGroupsThatSold(periods);
        periods = [.. telling.Select(p => p.Period)];

        var profiled = LargestGrouping(periods);
        var levels = TermsOfLevels(periods, profiled);
        terms = levels.Count + 1;
        blocks = Blocks(telling, profiled, levels);

        var start = Curvature(Vector<double>.Build.Dense(terms)).Information;
        Freedom = periods.Length - blocks.Length - Rank(start);
        RequireStockVaries(periods, slopeInformation: 1 / Solve(start, Unit)[0]);
        if (Freedom < 1)
        {
            throw new InvalidInputException(
                $"{periods.Length} periods are too few for a fit with an interval. Give more, or fewer groups.");
        }

        var best = Maximize();
        var influence = Solve(Curvature(best).Information, Unit);
        Slope = best[0];
        Fitted = [.. blocks.SelectMany(block => FitBlock(block, best, influence))];

        var pearson = Fitted.Sum(p => p.Residual * p.Residual / p.Mean);
        var sandwich = Fitted.Sum(p => Math.Pow(p.Residual * p.Pull, 2));
        Dispersion = pearson / Freedom;
        SlopeError = Math.Sqrt(Math.Max(pearson * influence[0], sandwich * Fitted.Count) / Freedom);
    }

    public double Slope { get; }

    /// <summary>
    /// The larger of the quasi-Poisson error and the sandwich error, which assumes nothing about the variance.
    /// </summary>
    public double SlopeError { get; }

    /// <summary>Pearson's statistic over the degrees of freedom.</summary>
    public double Dispersion { get; }

    public int Freedom { get; }

    /// <summary>The periods, less those of groups that sold nothing.</summary>
    public IReadOnlyList<FittedPeriod> Fitted { get; }

    /// <summary>The vector that picks out the slope.</summary>
    private Vector<double> Unit => Vector<double>.Build.Dense(terms, term => term == 0 ? 1 : 0);

    /// <summary>
    /// A group that sold nothing has a level of zero whatever the slope, so its periods say nothing about that.
    /// </summary>
    private static (int Index, SalesPeriod Period)[] OfGroupsThatSold(SalesPeriod[] periods)
    {
        var selling = periods.Where(p => p.Sold > 0).SelectMany(p => p.Groups.Index()).ToHashSet();
        bool AllGroupsSold(SalesPeriod period) => period.Groups.Index().All(selling.Contains);
        return [.. periods.Index().Where(p => AllGroupsSold(p.Item))];
    }

    /// <summary>The first of the groupings with the most groups.</summary>
    private static int LargestGrouping(SalesPeriod[] periods)
    {
        int GroupsIn(int grouping) => periods.Select(p => p.Groups[grouping]).Distinct().Count();
        var groupings = Enumerable.Range(0, periods[0].Groups.Count);
        return groupings.OrderByDescending(GroupsIn).FirstOrDefault(NoGrouping);
    }

    private static Row[][] Blocks(
        (int Index, SalesPeriod Period)[] periods, int profiled, Dictionary<(int Grouping, string Group), int> levels)
    {
        var centre = periods.Average(p => Math.Log(p.Period.Stock));
        Row RowOf(int index, SalesPeriod period)
        {
            var slopeTerm = (Term: 0, Value: Math.Log(period.Stock) - centre);
            var levelTerms = period.Groups.Index().Where(levels.ContainsKey).Select(group => (levels[group], 1.0));
            return new(index, period, [slopeTerm, .. levelTerms]);
        }
        string BlockOf(Row row) => profiled == NoGrouping ? "" : row.Period.Groups[profiled];

        var rows = periods.Select(p => RowOf(p.Index, p.Period));
        return [.. rows.GroupBy(BlockOf).Select(block => block.ToArray())];
    }

    private static int Rank(Matrix<double> information)
    {
        var eigenvalues = information.Evd(Symmetricity.Symmetric).EigenValues;
        return eigenvalues.Count(value => value.Real > LeastInformation * information.Trace());
    }

    private static void RequireStockVaries(SalesPeriod[] periods, double slopeInformation)
    {
        if (slopeInformation > LeastInformation * periods.Sum(p => p.Sold))
            return;
        var where = periods[0].Groups.Count > 0 ? " within a group" : "";
        throw new InvalidInputException(
            $"The stock never varies{where}, so the data cannot tell how demand answers to it.");
    }

    /// <summary>The term, from 1 on, of each group outside the profiled grouping.</summary>
    private static Dictionary<(int Grouping, string Group), int> TermsOfLevels(SalesPeriod[] periods, int profiled)
    {
        var levels = periods
            .SelectMany(p => p.Groups.Index())
            .Where(group => group.Index != profiled)
            .Distinct()
            .Index()
            .ToDictionary(level => level.Item, level => level.Index + 1);
        if (levels.Count >= MostTerms)
        {
            throw new InvalidInputException(
                $"All groupings but the largest may have {MostTerms - 1} groups between them, "
                + $"and these have {levels.Count}.");
        }
        return levels;
    }

    /// <summary>Levels are told only up to a common factor. A slight ridge picks one, and moves nothing else.</summary>
    private static Vector<double> Solve(Matrix<double> information, Vector<double> target)
    {
        var ridge = RidgeShare * information.Trace() + LeastRidge;
        var ridged = information + ridge * Matrix<double>.Build.DenseIdentity(target.Count);
        return ridged.LU().Solve(target);
    }

    /// <summary>Each row's mean, at the block's own best level.</summary>
    private static double[] Means(Row[] block, Vector<double> at)
    {
        var shapes = Array.ConvertAll(block, row => row.Days * Math.Exp(row.Dot(at)));
        var level = block.Sum(row => row.Sold) / shapes.Sum();
        return Array.ConvertAll(shapes, shape => level * shape);
    }

    private Vector<double> Maximize()
    {
        var at = Vector<double>.Build.Dense(terms);
        for (var round = 0; round < MostSteps && Math.Abs(at[0]) < RunawaySlope; round++)
        {
            Supervision.ThrowIfStopped();
            var (score, information) = Curvature(at);
            var step = Solve(information, score);
            var likelihood = LogLikelihood(at);
            var leastAccepted = likelihood - LikelihoodRounding * Math.Abs(likelihood);
            for (var halvings = 0; halvings < MostHalvings; halvings++)
            {
                if (LogLikelihood(at + step) >= leastAccepted)
                    break;
                step /= 2;
            }

            at += step;
            var slopeIsSettled = Math.Abs(step[0]) < Accuracy;
            var likelihoodIsSettled = score * step < Accuracy * (1 + Math.Abs(likelihood));
            if (slopeIsSettled && likelihoodIsSettled)
                return at;
        }
        throw new InvalidInputException(
            "No elasticity fits best: all the sales lie at the highest stock, or all at the lowest. "
            + "Observe more periods.");
    }

    /// <summary>Σy ln μ. The rest of the Poisson log-likelihood is constant, since each block's Σμ is its Σy.</summary>
    private double LogLikelihood(Vector<double> at)
    {
        static double OfRow(Row row, double mean) => row.Sold > 0 ? row.Sold * Math.Log(mean) : 0;
        return blocks.Sum(block => block.Zip(Means(block, at), OfRow).Sum());
    }

    /// <summary>The score Σ(y − μ)x, and the information: Σμxx′ about the mean x of each block.</summary>
    private (Vector<double> Score, Matrix<double> Information) Curvature(Vector<double> at)
    {
        var score = Vector<double>.Build.Dense(terms);
        var information = Matrix<double>.Build.Dense(terms, terms);
        void AddOuterProduct((int Term, double Value)[] x, double weight)
        {
            foreach (var (i, left) in x)
            {
                foreach (var (j, right) in x)
                    information[i, j] += weight * left * right;
            }
        }

        foreach (var block in blocks)
        {
            Dictionary<int, double> moment = [];
            foreach (var (row, mean) in block.Zip(Means(block, at)))
            {
                AddOuterProduct(row.Terms, mean);
                foreach (var (term, value) in row.Terms)
                {
                    score[term] += (row.Sold - mean) * value;
                    moment[term] = moment.GetValueOrDefault(term) + mean * value;
                }
            }
            var blockSales = block.Sum(row => row.Sold);
            AddOuterProduct([.. moment.Select(entry => (entry.Key, entry.Value))], weight: -1 / blockSales);
        }
        return (score, information);
    }

    private static IEnumerable<FittedPeriod> FitBlock(Row[] block, Vector<double> best, Vector<double> influence)
    {
        var means = Means(block, best);
        var meanPull = block.Zip(means, (row, mean) => mean * row.Dot(influence)).Sum() / means.Sum();
        FittedPeriod Fit(Row row, double mean) => new(row.Index, row.Period, mean, row.Dot(influence) - meanPull);
        return block.Zip(means, Fit);
    }

    private sealed record Row(int Index, SalesPeriod Period, (int Term, double Value)[] Terms)
    {
        public double Sold => Period.Sold;

        public double Days => Period.Days;

        public double Dot(Vector<double> weights) => Terms.Sum(term => weights[term.Term] * term.Value);
    }
}
