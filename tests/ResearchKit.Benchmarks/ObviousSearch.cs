using MathNet.Numerics;

namespace ResearchKit.Benchmarks;

/// <summary>
/// The baseline: the program one would write first. It tries every (m, n), with Math.NET's golden section over ln q and
/// a penalty for broken rules. It is given a loose tolerance, so that it is not slow by design.
/// </summary>
internal static class ObviousSearch
{
    /// <summary>Transfers of about 0.05 to 3,000 units. A wider bracket takes more steps.</summary>
    private const double LeastLogSize = -3, MostLogSize = 8;

    /// <summary>Any point well inside that bracket.</summary>
    private const double MiddleLogSize = 2;

    /// <summary>On ln q. A tighter one takes more steps, for a slightly better plan.</summary>
    private const double Tolerance = 1e-5;

    /// <summary>The price of passing a limit by its whole size. It must dwarf anything that doing so saves.</summary>
    private const double Penalty = 1e9;

    /// <summary>A breach counts up to the first, so that any plan beats no plan, which counts as the second.</summary>
    private const double WorstBreach = 1e5, NoPlanBreach = 1e6;

    /// <summary>The least yearly cost, net of any revenue.</summary>
    public static double Best(Scenario scenario, double ratio)
    {
        var best = double.PositiveInfinity;
        for (var m = 1; m <= SearchBox.Default.MaxShipments; m++)
        {
            for (var n = 1; n <= SearchBox.Default.MaxTransfers; n++)
                best = Math.Min(best, BestOverSize(scenario, m, n, ratio));
        }
        return best;
    }

    private static double BestOverSize(Scenario scenario, int m, int n, double ratio)
    {
        double ValueAt(double logSize) => Penalized(scenario, m, n, ratio, logSize);

        var bestLogSize = FindMinimum.OfScalarFunctionConstrained(ValueAt, LeastLogSize, MostLogSize, Tolerance);
        return ValueAt(bestLogSize);
    }

    private static double Penalized(Scenario scenario, int m, int n, double ratio, double logSize)
    {
        // Golden section needs its best point inside the bracket, so the useless sizes slope toward the middle.
        var useless = Penalty * (NoPlanBreach + Math.Abs(logSize - MiddleLogSize));
        if (logSize is <= LeastLogSize or >= MostLogSize)
            return useless;

        var model = new ObviousModel(scenario, m, n, Math.Exp(logSize), ratio);
        if (model.Evaluate() is not var (netCost, breach) || !double.IsFinite(netCost + breach))
            return useless;
        return netCost + Penalty * Math.Min(breach, WorstBreach);
    }
}
