using System.Runtime.CompilerServices;
using MathNet.Numerics.Integration;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace ResearchKit;

/// <summary>
/// The display, whose stock I follows dI/dt = −αI^β₁ − δI from a refill at q + x down to the buffer x. See
/// docs/model.md, "The exact reading". Equation numbers are the paper's.
/// </summary>
/// <param name="scenario">Supplies α, β₁, δ and x.</param>
public sealed class DisplayArea(Scenario scenario)
{
    /// <summary>
    /// A span of ln I up to this needs only the short rule. A wider one would save work and lose digits.
    /// </summary>
    private const double ShortSpan = 0.2;

    /// <summary>
    /// In ln I the integrand has no pole within π of the real axis, so the long rule reaches rounding error on panels
    /// this wide.
    /// </summary>
    private const double PanelWidth = 2;

    /// <summary>Stock this far below the top, in ln I, adds less than rounding error: e⁻³⁸ is 3·10⁻¹⁷.</summary>
    private const double LongestSpan = 38;

    private static readonly RulePoint[] ShortRule = GaussLegendre(points: 5);
    private static readonly RulePoint[] LongRule = GaussLegendre(points: 10);

    private readonly double α = scenario.DemandScale;
    private readonly double δ = scenario.DisplayDecay;
    private readonly double x = scenario.DisplayBuffer;

    /// <summary>1 − β₁. The display's equation is linear in I^c: d(I^c)/dt = −c(α + δI^c).</summary>
    private readonly double c = 1 - scenario.DemandElasticity;

    /// <summary>α + δx^c.</summary>
    private readonly double paceAtBuffer =
        scenario.DemandScale + scenario.DisplayDecay * Math.Pow(scenario.DisplayBuffer, 1 - scenario.DemandElasticity);

    /// <summary>
    /// Units a year that leave the display when it is down to its buffer: the least it can ever need.
    /// </summary>
    internal double LeastOutflow => Outflow(x);

    /// <summary>With β₁ = 0 demand does not depend on the stock, and I^c is I.</summary>
    private bool IsDemandSteady => c == 1;

    /// <summary>Steady demand and no decay, as in the classic models: the stock falls in a straight line.</summary>
    private bool FallsSteadily => IsDemandSteady && δ == 0;

    /// <summary>Years for the display to fall from a refill back to its buffer [T_d, eq. 4.7].</summary>
    [MethodImpl(AggressiveOptimization)]
    public double TimeToSell(double transferSize)
    {
        Require.Positive(transferSize, nameof(transferSize));
        if (FallsSteadily)
            return transferSize / α;

        var span = LogSpan(x, transferSize);
        // ((q + x)^c − x^c)/c, without the subtraction.
        var riseShare = double.IsFinite(span) ? span * Stable.Exp1(-c * span) : 1 / c;
        var rise = Powered(transferSize + x) * riseShare;
        var undecayed = rise / paceAtBuffer;
        return undecayed * Stable.Log1(δ * c * undecayed);
    }

    /// <summary>
    /// Unit-years held on display between two transfers [H]. Of each transfer, δH decays and the rest sells.
    /// </summary>
    public double StockTime(double transferSize) =>
        StockTimeAbove(x, Require.Positive(transferSize, nameof(transferSize)));

    /// <summary>Units on display at a time after a refill, up to <see cref="TimeToSell"/> [eq. 4.6].</summary>
    public double StockAt(double transferSize, double time)
    {
        var leftByDecay = Math.Pow(transferSize + x, c) * Math.Exp(-δ * c * time);
        var takenBySales = α * c * time * Stable.Exp1(-δ * c * time);
        return Math.Pow(Math.Max(leftByDecay - takenBySales, 0), 1 / c);
    }

    /// <summary>Units a year that are sold or lost with this stock on display.</summary>
    internal double Outflow(double stock) => α * (IsDemandSteady ? 1 : Math.Pow(stock, 1 - c)) + δ * stock;

    /// <summary>
    /// ∫ I/(αI^β₁ + δI) dI from level to level + rise, by Gauss–Legendre quadrature in the depth ln(top/I).
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    internal double StockTimeAbove(double level, double rise)
    {
        if (FallsSteadily)
            return rise / α * (level + rise / 2);

        var span = Math.Min(LogSpan(level, rise), LongestSpan);
        var isShort = span <= ShortSpan;
        var rule = isShort ? ShortRule : LongRule;
        var panels = isShort ? 1 : (int)Math.Ceiling(span / PanelWidth);
        var width = span / panels;
        var top = level + rise;
        var topPowered = Powered(top);
        var sum = 0.0;
        for (var panel = 0; panel < panels; panel++)
        {
            foreach (var point in rule)
            {
                var depth = (panel + point.Position) * width;
                var shareOfTop = Math.Exp(-depth);
                var powered = topPowered * (IsDemandSteady ? shareOfTop : Math.Exp(-c * depth));
                sum += point.Weight * shareOfTop * powered / (α + δ * powered);
            }
        }
        return top * width * sum;
    }

    /// <summary>ln((level + rise)/level), which is infinite from a level of 0.</summary>
    private static double LogSpan(double level, double rise) =>
        rise < level ? rise / level * Stable.Log1(rise / level) : Math.Log(1 + rise / level);

    /// <summary>The points and weights of the rule, on the range from 0 to 1.</summary>
    private static RulePoint[] GaussLegendre(int points)
    {
        var rule = new GaussLegendreRule(0, 1, points);
        var result = new RulePoint[points];
        for (var k = 0; k < points; k++)
            result[k] = new RulePoint(rule.GetAbscissa(k), rule.GetWeight(k));
        return result;
    }

    /// <summary>I^c.</summary>
    private double Powered(double stock) => IsDemandSteady ? stock : Math.Pow(stock, c);

    private readonly record struct RulePoint(double Position, double Weight);
}
