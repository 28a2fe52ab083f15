using static System.FormattableString;

namespace ResearchKit;

/// <summary>
/// The transfers and shipments of a plan that follows no policy. <see cref="Plan.Scheduled"/> makes one.
/// </summary>
public sealed record Schedule
{
    internal Schedule(IEnumerable<double> transferSizes, IEnumerable<double> arrivals, IEnumerable<double> shares)
    {
        TransferSizes = Listed(transferSizes, Plan.TransferLimit, nameof(transferSizes), Require.Positive);
        Arrivals = Listed(arrivals, Plan.ShipmentLimit, nameof(arrivals), Require.NotNegative);
        Shares = Listed(shares, Plan.ShipmentLimit, nameof(shares), Require.Positive);
        if (Shares.Count != Arrivals.Count)
        {
            throw new InvalidInputException(
                Invariant($"shares: there are {Shares.Count}, and {Arrivals.Count} arrivals. Give one for each arrival."));
        }
        if (Arrivals[0] != 0)
            throw new InvalidInputException(Invariant($"arrivals[0]: {Arrivals[0]} is not 0. Time starts there."));
        for (var i = 1; i < Arrivals.Count; i++)
        {
            if (Arrivals[i] < Arrivals[i - 1])
            {
                throw new InvalidInputException(
                    Invariant($"arrivals[{i}]: {Arrivals[i]} is before {Arrivals[i - 1]}. Give them in order of time."));
            }
        }
    }

    /// <summary>Units in each transfer [q_j]. Each leaves when the one before has sold.</summary>
    public IReadOnlyList<double> TransferSizes { get; }

    /// <summary>When each shipment reaches the warehouse, in years from the first [τ_i].</summary>
    public IReadOnlyList<double> Arrivals { get; }

    /// <summary>The shipments are in proportion to these, at the scale that leaves the warehouse empty.</summary>
    public IReadOnlyList<double> Shares { get; }

    /// <inheritdoc/>
    public bool Equals(Schedule? other) => other is not null
        && TransferSizes.SequenceEqual(other.TransferSizes)
        && Arrivals.SequenceEqual(other.Arrivals)
        && Shares.SequenceEqual(other.Shares);

    /// <inheritdoc/>
    public override int GetHashCode() => TransferSizes.Concat(Arrivals).Concat(Shares).Aggregate(0, HashCode.Combine);

    /// <summary>The arguments of <see cref="Plan.Scheduled"/> that give it.</summary>
    public override string ToString() =>
        $"transferSizes: {Written(TransferSizes)}, arrivals: {Written(Arrivals)}, shares: {Written(Shares)}";

    private static string Written(IEnumerable<double> numbers) =>
        $"[{string.Join(", ", numbers.Select(number => Invariant($"{number}")))}]";

    private static IReadOnlyList<double> Listed(
        IEnumerable<double> numbers, int limit, string name, Func<double, string, double> check)
    {
        // One more than the limit is enough to refuse a sequence, even an endless one.
        double[] given = [.. numbers.Take(limit + 1)];
        if (given.Length == 0 || given.Length > limit)
            throw new InvalidInputException(Invariant($"{name}: give from 1 to the limit of {limit} of them."));
        return [.. given.Select((number, i) => check(number, Invariant($"{name}[{i}]")))];
    }
}
