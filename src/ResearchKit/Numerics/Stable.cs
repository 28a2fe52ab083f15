using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace ResearchKit;

/// <summary>
/// The quotients of the model that are 0/0 when a decay rate is zero. Near zero each is summed as its power series:
/// the quotient itself would cancel there. Math.NET's Expm1 does not serve: it allocates, and is off by 4e-11 at 0.001.
/// </summary>
/// <remarks>
/// A search spends a sixth of its time here. So the quotients are inlined, and skip the series where nothing decays.
/// </remarks>
internal static class Stable
{
    /// <summary>
    /// Up to these sizes of x the series are used. A longer reach would need more terms, and a shorter one would leave
    /// the quotients to cancel more of their digits.
    /// </summary>
    private const double ExpSeriesReach = 0.1, LogSeriesReach = 0.05;

    /// <summary>(eˣ − 1)/x.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Exp1(double x) => Math.Abs(x) <= ExpSeriesReach ? 1 + x * Exp2(x) : (Math.Exp(x) - 1) / x;

    /// <summary>(eˣ − 1 − x)/x², whose series is Σxᵏ/(k + 2)!.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Exp2(double x)
    {
        if (x == 0)
            return 1.0 / 2;
        if (Math.Abs(x) > ExpSeriesReach)
            return (Math.Exp(x) - 1 - x) / x / x;

        // Horner's rule, two terms at a time.
        var square = x * x;
        var tail = 1.0 / 40320 + x * (1.0 / 362880) + square * (1.0 / 3628800);
        tail = 1.0 / 720 + x * (1.0 / 5040) + square * tail;
        tail = 1.0 / 24 + x * (1.0 / 120) + square * tail;
        return 1.0 / 2 + x * (1.0 / 6) + square * tail;
    }

    /// <summary>ln(1 + x)/x.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Log1(double x) => Math.Abs(x) <= LogSeriesReach ? 1 - x * Log2(x) : Math.Log(1 + x) / x;

    /// <summary>(x − ln(1 + x))/x², whose series is Σ(−x)ᵏ/(k + 2).</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Log2(double x)
    {
        if (x == 0)
            return 1.0 / 2;
        if (Math.Abs(x) > LogSeriesReach)
            return (x - Math.Log(1 + x)) / x / x;

        // Horner's rule, two terms at a time.
        var square = x * x;
        var tail = 1.0 / 12 - x * (1.0 / 13);
        tail = 1.0 / 10 - x * (1.0 / 11) + square * tail;
        tail = 1.0 / 8 - x * (1.0 / 9) + square * tail;
        tail = 1.0 / 6 - x * (1.0 / 7) + square * tail;
        tail = 1.0 / 4 - x * (1.0 / 5) + square * tail;
        return 1.0 / 2 - x * (1.0 / 3) + square * tail;
    }

    /// <summary>G(k) = 1 + eᵇ + … + e^((k−1)b), extended to any real k by its closed form.</summary>
    public static double GeometricSum(double k, double b) => k == 1 ? 1 : k * Exp1(k * b) / Exp1(b);
}
