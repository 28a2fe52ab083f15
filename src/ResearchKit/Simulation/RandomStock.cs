namespace ResearchKit;

/// <summary>
/// Whole units in one place. Each decays at random, and on a display customers come at random, at the rate that
/// its law gives. One event is drawn at a time: first the wait for it, then its kind.
/// </summary>
internal sealed class RandomStock(double decay, DisplayLaw? law = null)
{
    /// <summary>The demand at each stock met so far, since a power is slow to compute.</summary>
    private readonly List<double> demandAt = [0];

    public int Units { get; set; }

    public int Sold { get; private set; }

    public int Decayed { get; private set; }

    /// <summary>Unit-years held.</summary>
    public double StockTime { get; private set; }

    public double TimeEmpty { get; private set; }

    public static RandomStock DisplayOf(Scenario scenario) => new(scenario.DisplayDecay, new DisplayLaw(scenario));

    /// <summary>The years until an event that comes at random at this rate: an exponential draw.</summary>
    public static double Wait(double rate, Random random) =>
        rate > 0 ? -Math.Log(1 - random.NextDouble()) / rate : double.PositiveInfinity;

    /// <summary>Starts the counts afresh, and keeps the units.</summary>
    public void ResetCounts()
    {
        Sold = 0;
        Decayed = 0;
        StockTime = 0;
        TimeEmpty = 0;
    }

    /// <summary>Lets time pass, or stops once the stock is down to a level. Returns the time that passed.</summary>
    public double Pass(double time, Random random, int downTo = 0)
    {
        while (demandAt.Count <= Units)
            demandAt.Add(law?.Demand(demandAt.Count) ?? 0);

        var passed = 0.0;
        while (Units > downTo)
        {
            var demand = demandAt[Units];
            var outflow = demand + decay * Units;
            var wait = Wait(outflow, random);
            if (passed + wait >= time)
            {
                // The process has no memory, so the wait that was cut short can be forgotten.
                StockTime += Units * (time - passed);
                return time;
            }

            passed += wait;
            StockTime += Units * wait;
            Units--;
            var isSale = random.NextDouble() * outflow < demand;
            if (isSale)
                Sold++;
            else
                Decayed++;
        }

        if (Units == 0)
            TimeEmpty += time - passed;
        return passed;
    }
}
