using System.Globalization;
using MathNet.Numerics.Statistics;
using static System.FormattableString;

namespace ResearchKit;

/// <summary>What happened in one simulated cycle.</summary>
/// <param name="Made">Units made.</param>
/// <param name="Sold">Units sold.</param>
/// <param name="Decayed">Units lost, in all three places.</param>
/// <param name="Left">Units at the buyer as it ends.</param>
/// <param name="Cost">As a rate a year.</param>
/// <param name="Profit">As a rate a year, where there is a price.</param>
/// <param name="EmptyShare">The share of it for which the display was empty.</param>
/// <param name="Overflow">Units by which the warehouse's peak passed its capacity.</param>
public sealed record SimulatedCycle(int Made, int Sold, int Decayed, int Left, double Cost, double? Profit, double EmptyShare, double Overflow);

/// <summary>A simulated quantity.</summary>
/// <param name="Value">The estimate.</param>
/// <param name="Error">Its standard error.</param>
public readonly record struct Measured(double Value, double Error)
{
    /// <summary>One cycle carries its stock into the next, so the error comes from the scatter of 20 long batches.</summary>
    internal static Measured Of(IReadOnlyList<double> series, Func<IEnumerable<double>, double> statistic)
    {
        var batches = series.Index().GroupBy(item => 20L * item.Index / series.Count, item => item.Item).Select(statistic).ToArray();
        return new(statistic(series), batches.StandardDeviation() / Math.Sqrt(batches.Length));
    }

    /// <summary>The value and its error, to the error's second digit.</summary>
    public override string ToString()
    {
        if (Error is not (> 1e-12 and < double.PositiveInfinity))
            return Invariant($"{Value:G6}");
        var digits = $"F{Math.Max(1 - (int)Math.Floor(Math.Log10(Error)), 0)}";
        return $"{Value.ToString(digits, CultureInfo.InvariantCulture)} ± {Error.ToString(digits, CultureInfo.InvariantCulture)}";
    }
}

/// <summary>The cycles of a simulation, and what they come to.</summary>
/// <param name="Cycles">In order.</param>
public sealed record Simulated(IReadOnlyList<SimulatedCycle> Cycles)
{
    /// <summary>The mean of a quantity over the cycles.</summary>
    public Measured Mean(Func<SimulatedCycle, double> quantity) => Measured.Of([.. Cycles.Select(quantity)], Enumerable.Average);

    /// <summary>The mean of a quantity over the 5% of cycles in which it is lowest, as the worst are for a profit.</summary>
    public Measured Lowest(Func<SimulatedCycle, double> quantity) =>
        Measured.Of([.. Cycles.Select(quantity)], values => values.Order().Take(Math.Max(values.Count() / 20, 1)).Average());

    /// <summary>The same over the 5% in which it is highest, as the worst are for a cost.</summary>
    public Measured Highest(Func<SimulatedCycle, double> quantity)
    {
        var (value, error) = Lowest(cycle => -quantity(cycle));
        return new(-value, error);
    }
}
