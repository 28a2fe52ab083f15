namespace ResearchKit;

/// <summary>The display as the paper approximates it, with 1 − δ(1 − β₁)t in place of the exponential in eq. 4.6.</summary>
public static class MaclaurinDisplay
{
    /// <summary>
    /// Stock-time and units sold for one transfer [P₂/n and P₃/n, appendices D and E]. Both are NaN where the series
    /// runs below zero before T_d, since the formulas then take a fractional power of a negative number.
    /// </summary>
    public static (double StockTime, double UnitsSold) PerTransfer(Scenario scenario, double transferSize) =>
        PerTransfer(scenario, transferSize, new DisplayArea(scenario).TimeToSell(transferSize));

    internal static (double StockTime, double UnitsSold) PerTransfer(Scenario scenario, double q, double Td)
    {
        var (α, β1, δ, x) = (scenario.DemandScale, scenario.DemandElasticity, scenario.DisplayDecay, scenario.DisplayBuffer);
        var start = Math.Pow(q + x, 1 - β1);
        var A = α + δ * start;
        // −α/δ + (α/δ + (q + x)^(1−β₁))(1 − δ(1 − β₁)T_d), with α/δ cancelled.
        var end = start - A * (1 - β1) * Td;
        if (end < 0)
            return (double.NaN, double.NaN);
        var endStock = Math.Pow(end, 1 / (1 - β1));
        return (((q + x) * start - endStock * end) / ((2 - β1) * A), α * (q + x - endStock) / A);
    }
}
