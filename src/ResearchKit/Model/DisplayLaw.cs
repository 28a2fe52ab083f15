using System.Runtime.CompilerServices;
using MathNet.Numerics.Integration;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace ResearchKit;

/// <summary>
/// How stock leaves the display: with I units on it, αI^β₁ a year sell and δI decay. Whatever follows from that form is
/// here. See docs/model.md, "The exact reading".
/// </summary>
/// <param name="scenario">Supplies α, β₁ and δ.</param>
internal readonly struct DisplayLaw(Scenario scenario)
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
    private readonly double β1 = scenario.DemandElasticity;
    private readonly double δ = scenario.DisplayDecay;

    /// <summary>1 − β₁. The display's equation is linear in I^c: d(I^c)/dt = −c(α + δI^c).</summary>
    private readonly double c = 1 - scenario.DemandElasticity;

    /// <summary>Whether a fuller display empties faster.</summary>
    public bool OutflowRisesWithStock => β1 > 0 || δ > 0;

    /// <summary>With β₁ = 0 demand does not depend on the stock, and I^c is I.</summary>
    private bool IsDemandSteady => c == 1;

    /// <summary>Steady demand and no decay, as in the classic models: the stock falls in a straight line.</summary>
    private bool FallsSteadily => IsDemandSteady && δ == 0;

    /// <summary>Units a year that are sold with this stock on display.</summary>
    public double Demand(double stock) => Demand(stock, β1);

    /// <summary>
    /// Units a year that are sold or lost with this stock on display. Like the closed forms below it takes β₁ as 1 − c,
    /// which may differ from β₁ in the last digit.
    /// </summary>
    public double Outflow(double stock) => (IsDemandSteady ? α : Demand(stock, 1 - c)) + δ * stock;

    /// <summary>A stock to fall to, with the power that every such fall needs.</summary>
    public Floor FloorAt(double level) => new(level, Pace: α + δ * Powered(level));

    /// <summary>Years for the stock to fall to a floor from this far above it.</summary>
    [MethodImpl(AggressiveOptimization)]
    public double TimeToFall(Floor floor, double rise)
    {
        if (FallsSteadily)
            return rise / α;

        var span = LogSpan(floor.Level, rise);
        // ((level + rise)^c − level^c)/c, without the subtraction.
        var riseShare = double.IsFinite(span) ? span * Stable.Exp1(-c * span) : 1 / c;
        var poweredRise = Powered(rise + floor.Level) * riseShare;
        var undecayed = poweredRise / floor.Pace;
        return undecayed * Stable.Log1(δ * c * undecayed);
    }

    /// <summary>What is left of a stock after a time.</summary>
    public double StockAfter(double stock, double time)
    {
        var leftByDecay = Math.Pow(stock, c) * Math.Exp(-δ * c * time);
        var takenBySales = α * c * time * Stable.Exp1(-δ * c * time);
        return Math.Pow(Math.Max(leftByDecay - takenBySales, 0), 1 / c);
    }

    /// <summary>
    /// ∫ I/(αI^β₁ + δI) dI from level to level + rise, by Gauss–Legendre quadrature in the depth ln(top/I).
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public double StockTimeAbove(double level, double rise)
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

    private double Demand(double stock, double elasticity) => α * Math.Pow(stock, elasticity);

    /// <summary>I^c.</summary>
    private double Powered(double stock) => IsDemandSteady ? stock : Math.Pow(stock, c);

    /// <param name="Level">The stock [I].</param>
    /// <param name="Pace">α + δI^c.</param>
    public readonly record struct Floor(double Level, double Pace);

    private readonly record struct RulePoint(double Position, double Weight);
}
