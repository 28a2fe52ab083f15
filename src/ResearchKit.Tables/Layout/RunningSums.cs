namespace ResearchKit.Tables;

/// <summary>How a number stands to a run of others.</summary>
internal enum Relation
{
    /// <summary>It is the sum of two or more that are not zero.</summary>
    Sum,
    Mean,

    /// <summary>It is their sum or their mean only by repeating one of them.</summary>
    Same,
    Other,
}

/// <summary>
/// The sums of each column down a list of rows, so that any run up to the last can be tested at once.
/// </summary>
internal sealed class RunningSums(int columns)
{
    /// <summary>
    /// How far rounding may move a sum, and a mean. Wider limits would let more rows match by chance.
    /// </summary>
    private const double SumRounding = 0.002, MeanRounding = 0.02, Exact = 1e-9;

    private readonly List<Tally[]> tallies = [new Tally[columns]];

    /// <summary>The rows added so far.</summary>
    public int Count => tallies.Count - 1;

    public void Add(double?[] numbers)
    {
        var last = tallies[^1];
        var next = new Tally[last.Length];
        for (var column = 0; column < last.Length; column++)
            next[column] = last[column].With(numbers[column]);
        tallies.Add(next);
    }

    /// <summary>How many numbers of a column, from this row on, are not zero.</summary>
    public int NonZero(int start, int column) => tallies[^1][column].NonZero - tallies[start][column].NonZero;

    /// <summary>How a number stands to those of its column, from this row on.</summary>
    public Relation Relate(int start, int column, double number)
    {
        var sum = tallies[^1][column].Sum - tallies[start][column].Sum;
        var count = tallies[^1][column].Count - tallies[start][column].Count;
        if (IsRounded(number, sum, SumRounding))
            return NonZero(start, column) > 1 ? Relation.Sum : Relation.Same;
        if (count == 0 || !IsRounded(number, sum / count, MeanRounding))
            return Relation.Other;
        var first = tallies[start + 1][column].Sum - tallies[start][column].Sum;
        return IsNear(number, first, Exact) ? Relation.Same : Relation.Mean;
    }

    private static bool IsNear(double number, double exact, double share) =>
        Math.Abs(number - exact) <= share * Math.Abs(exact);

    /// <summary>Whether the number is the exact value, shown with fewer decimals.</summary>
    private static bool IsRounded(double number, double exact, double share)
    {
        const int MostDecimals = 9;
        if (!IsNear(number, exact, share))
            return false;
        var decimals =
            Enumerable.Range(0, MostDecimals).FirstOrDefault(d => Math.Round(number, d) == number, MostDecimals);
        var halfOfLastDigit = 0.5 * Math.Pow(10, -decimals);
        return Math.Abs(number - exact) <= halfOfLastDigit + Exact * Math.Abs(exact);
    }

    private readonly record struct Tally(double Sum, int Count, int NonZero)
    {
        public Tally With(double? number)
        {
            if (number is not { } value)
                return this;
            var nonZero = value == 0 ? NonZero : NonZero + 1;
            return new(Sum + value, Count + 1, nonZero);
        }
    }
}
