using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace ResearchKit;

/// <summary>
/// The display, whose stock sells and decays from a refill at q + x down to the buffer x. See docs/model.md, "The exact
/// reading". Equation numbers are the paper's.
/// </summary>
public sealed class DisplayArea
{
    private readonly DisplayLaw law;
    private readonly DisplayLaw.Floor buffer;

    /// <summary>The display of a scenario.</summary>
    /// <param name="scenario">Supplies α, β₁, δ and x.</param>
    public DisplayArea(Scenario scenario)
    {
        law = new DisplayLaw(scenario);
        buffer = law.FloorAt(scenario.DisplayBuffer);
    }

    /// <summary>
    /// Units a year that leave the display when it is down to its buffer: the least it can ever need.
    /// </summary>
    internal double LeastOutflow => Outflow(buffer.Level);

    /// <summary>Years for the display to fall from a refill back to its buffer [T_d, eq. 4.7].</summary>
    [MethodImpl(AggressiveOptimization)]
    public double TimeToSell(double transferSize) =>
        law.TimeToFall(buffer, Require.Positive(transferSize, nameof(transferSize)));

    /// <summary>
    /// Unit-years held on display between two transfers [H]. Of each transfer, δH decays and the rest sells.
    /// </summary>
    public double StockTime(double transferSize) =>
        law.StockTimeAbove(buffer.Level, Require.Positive(transferSize, nameof(transferSize)));

    /// <summary>Units on display at a time after a refill, up to <see cref="TimeToSell"/> [eq. 4.6].</summary>
    public double StockAt(double transferSize, double time) => law.StockAfter(transferSize + buffer.Level, time);

    /// <inheritdoc cref="DisplayLaw.Outflow"/>
    internal double Outflow(double stock) => law.Outflow(stock);

    /// <inheritdoc cref="DisplayLaw.StockTimeAbove"/>
    internal double StockTimeAbove(double level, double rise) => law.StockTimeAbove(level, rise);
}
