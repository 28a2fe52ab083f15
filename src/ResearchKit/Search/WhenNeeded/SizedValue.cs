namespace ResearchKit;

/// <summary>A feasible q for some feeds, and their value there.</summary>
internal readonly record struct SizedValue(double Size, double Value)
{
    /// <summary>No such q was found.</summary>
    public static SizedValue None => new(double.NaN, double.PositiveInfinity);

    public bool Exists => Value < double.PositiveInfinity;

    /// <summary>The one with the lower value, or the first if they are equal.</summary>
    public static SizedValue Better(SizedValue one, SizedValue other) => other.Value < one.Value ? other : one;
}
