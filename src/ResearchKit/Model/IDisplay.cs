namespace ResearchKit;

/// <summary>A display under any laws of demand and decay.</summary>
internal interface IDisplay
{
    Refill RefillOf(double size);

    /// <summary>T_d, and roughly its slope in q.</summary>
    (double Interval, double Slope) TimingOf(double size);

    /// <summary>Units on display at a time after a refill.</summary>
    double StockAt(double size, double time);
}

/// <summary>The scenario's own display.</summary>
internal sealed class PlainDisplay(Scenario scenario) : IDisplay
{
    private readonly DisplayArea area = new(scenario);

    public Refill RefillOf(double size)
    {
        var stockTime = area.StockTime(size);
        return new Refill(size, area.TimeToSell(size), stockTime, Lost: scenario.DisplayDecay * stockTime);
    }

    /// <summary>One more unit adds the time that it takes to leave a full display.</summary>
    public (double Interval, double Slope) TimingOf(double size) =>
        (area.TimeToSell(size), 1 / area.Outflow(size + scenario.DisplayBuffer));

    public double StockAt(double size, double time) => area.StockAt(size, time);
}
