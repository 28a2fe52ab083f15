namespace ResearchKit;

/// <summary>
/// The last few terms of a smooth sequence, which foretell the next by the polynomial through them. They are kept as
/// backward differences, whose sum is that polynomial's next value (Newton's backward formula).
/// </summary>
internal sealed class Trail
{
    /// <summary>Fewer terms foretell too roughly to be worth a try.</summary>
    private const int FewestTerms = 3;

    /// <summary>Each further term follows the curve more closely, and doubles the effect of rounding.</summary>
    private const int MostTerms = 7;

    /// <summary>The last term, its difference from the one before, the difference of differences, and so on.</summary>
    private readonly double[] differences = new double[MostTerms];
    private int terms;

    /// <summary>The next term, or null while too few are known.</summary>
    public double? Next { get; private set; }

    public void Add(double term)
    {
        terms = Math.Min(terms + 1, MostTerms);
        var difference = term;
        var sum = 0.0;
        for (var order = 0; order < terms; order++)
        {
            var earlier = differences[order];
            differences[order] = difference;
            sum += difference;
            difference -= earlier;
        }
        Next = terms >= FewestTerms ? sum : null;
    }

    public void Clear()
    {
        terms = 0;
        Next = null;
    }
}
