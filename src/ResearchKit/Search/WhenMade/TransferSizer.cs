namespace ResearchKit;

/// <summary>
/// Finds the q whose n transfers use up a run: the root of ln q + ln G(n) = ln ΣQ_i e^(βτ_i). The left side rises with
/// ln q and is convex in it, so Newton's method cannot go astray. It starts from the last root, since a search tries
/// similar plans in a row.
/// </summary>
internal sealed class TransferSizer(Scenario scenario, SizeGrid grid)
{
    /// <summary>After a step this short in ln q, the next would be about its square, which is rounding error.</summary>
    private const double LastStep = 1e-8;

    /// <summary>A step up overshoots, and the way back is slow, so none raises ln q by more than this.</summary>
    private const double LongestStepUp = 2;

    /// <summary>Enough to cross the whole range of a double. A usual root takes two.</summary>
    private const int MostSteps = 1000;

    private Point last;

    /// <summary>The root, or NaN where the supply has overflowed.</summary>
    public double SizeFor(int transfers, double supply)
    {
        if (!double.IsNormal(supply))
            return double.NaN;
        if (transfers == 1 || scenario.WarehouseDecay == 0)
            return supply / transfers;

        if (last.Transfers != transfers)
            last = At(transfers, last.Transfers == 0 ? supply / transfers : last.Size);
        for (var steps = 0; steps < MostSteps; steps++)
        {
            var excess = last.Decay + Math.Log(last.Size * last.Discounted / supply);
            var step = Math.Min(-excess / last.Slope, LongestStepUp);
            var size = last.Size * Math.Exp(step);
            if (Math.Abs(step) < LastStep)
                return size;
            if (!double.IsNormal(size))
                break;
            last = At(transfers, size);
        }
        last = default;
        return double.NaN;
    }

    private Point At(int n, double size)
    {
        var β = scenario.WarehouseDecay;
        var (interval, intervalSlope) = grid.TimingOf(size);
        var b = β * interval;
        var overCycle = Stable.Exp1(-n * b);
        var overInterval = Stable.Exp1(-b);

        // The slope of ln G in b is the mean number of a transfer, weighted by e^(jb).
        var meanTransfer = n * Stable.Exp2(-n * b) / overCycle - Stable.Exp2(-b) / overInterval;
        var slope = 1 + meanTransfer * β * size * intervalSlope;
        return new Point(n, size, Decay: (n - 1) * b, Discounted: n * overCycle / overInterval, slope);
    }

    /// <summary>G(n) = e^Decay · Discounted, which cannot overflow. Slope is that of the left side in ln q.</summary>
    private readonly record struct Point(int Transfers, double Size, double Decay, double Discounted, double Slope);
}
