namespace ResearchKit;

/// <summary>Whole units in one place. Each decays at random, and on a display customers come at random at the rate αI^β₁.</summary>
internal sealed class RandomStock(double decay, double demandScale = 0, double elasticity = 0)
{
    private readonly List<double> demandAt = [0];

    public int Units { get; set; }

    /// <summary>What has happened here since it was last reset.</summary>
    public (int Sold, int Decayed, double StockTime, double TimeEmpty) Tally;

    /// <summary>Lets time pass, or stops sooner once the stock is down to a level. Returns the time that passed.</summary>
    public double Pass(double time, Random random, int downTo = 0)
    {
        while (demandAt.Count <= Units)
            demandAt.Add(demandScale * Math.Pow(demandAt.Count, elasticity));
        var passed = 0.0;
        while (Units > downTo)
        {
            var outflow = demandAt[Units] + decay * Units;
            var wait = -Math.Log(1 - random.NextDouble()) / outflow;
            if (!(passed + wait < time))
            {
                // The process has no memory, so the wait that was cut short can be forgotten.
                Tally.StockTime += Units * (time - passed);
                return time;
            }
            (passed, Tally.StockTime) = (passed + wait, Tally.StockTime + Units * wait);
            if (random.NextDouble() * outflow < demandAt[Units--])
                Tally.Sold++;
            else
                Tally.Decayed++;
        }
        Tally.TimeEmpty += Units == 0 ? time - passed : 0;
        return passed;
    }
}
