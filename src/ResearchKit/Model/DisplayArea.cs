using MathNet.Numerics.Integration;

namespace ResearchKit;

/// <summary>The display, whose stock I follows dI/dt = −αI^β₁ − δI from a refill at q + x down to the buffer x.</summary>
/// <param name="scenario">Supplies α, β₁, δ and x.</param>
public sealed class DisplayArea(Scenario scenario)
{
    private static readonly GaussLegendreRule ShortRule = new(0, 1, 5);
    private static readonly GaussLegendreRule LongRule = new(0, 1, 10);

    private readonly double α = scenario.DemandScale;
    private readonly double δ = scenario.DisplayDecay;
    private readonly double x = scenario.DisplayBuffer;
    private readonly double c = 1 - scenario.DemandElasticity;
    private readonly double paceAtBuffer =
        scenario.DemandScale + scenario.DisplayDecay * Math.Pow(scenario.DisplayBuffer, 1 - scenario.DemandElasticity);

    /// <summary>Units a year that leave the display when it is down to its buffer: the least it can ever need.</summary>
    internal double LeastOutflow => α * Math.Pow(x, 1 - c) + δ * x;

    /// <summary>Years for the display to fall from a refill back to its buffer [T_d, eq. 4.7].</summary>
    public double TimeToSell(double transferSize)
    {
        var span = LogSpan(x, Require.Positive(transferSize, nameof(transferSize)));
        // ((q + x)^c − x^c)/c, without the subtraction.
        var rise = Math.Pow(transferSize + x, c) * (double.IsFinite(span) ? span * Stable.Exp1(-c * span) : 1 / c);
        var undecayed = rise / paceAtBuffer;
        return undecayed * Stable.Log1(δ * c * undecayed);
    }

    /// <summary>Unit-years held on display between two transfers [H]. Of each transfer, δH decays and the rest sells.</summary>
    public double StockTime(double transferSize) => StockTimeAbove(x, Require.Positive(transferSize, nameof(transferSize)));

    /// <summary>Units on display at a time after a refill, up to <see cref="TimeToSell"/> [eq. 4.6].</summary>
    public double StockAt(double transferSize, double time)
    {
        var powered = Math.Pow(transferSize + x, c) * Math.Exp(-δ * c * time) - α * c * time * Stable.Exp1(-δ * c * time);
        return Math.Pow(Math.Max(powered, 0), 1 / c);
    }

    /// <summary>
    /// ∫ I/(αI^β₁ + δI) dI from level to level + rise. In ln I the integrand has no pole within π of the real axis,
    /// so Gauss–Legendre panels two wide reach rounding error. What lies 38 below the top is smaller than that.
    /// </summary>
    internal double StockTimeAbove(double level, double rise)
    {
        var span = Math.Min(LogSpan(level, rise), 38);
        var (rule, panels) = span <= 0.2 ? (ShortRule, 1) : (LongRule, (int)Math.Ceiling(span / 2));
        double top = level + rise, topPowered = Math.Pow(top, c), width = span / panels, sum = 0;
        for (var panel = 0; panel < panels; panel++)
        {
            for (var k = 0; k < rule.Order; k++)
            {
                var depth = (panel + rule.GetAbscissa(k)) * width;
                var powered = topPowered * Math.Exp(-c * depth);
                sum += rule.GetWeight(k) * Math.Exp(-depth) * powered / (α + δ * powered);
            }
        }
        return top * width * sum;
    }

    private static double LogSpan(double level, double rise) =>
        rise < level ? rise / level * Stable.Log1(rise / level) : Math.Log(1 + rise / level);
}
