namespace ResearchKit;

/// <summary>
/// Finds the lowest point of a function that may have a kink. Math.NET's version widens its range, or throws, unless
/// the minimum lies well inside.
/// </summary>
internal static class GoldenSection
{
    /// <summary>The share of its range that a step keeps.</summary>
    private static readonly double Share = (Math.Sqrt(5) - 1) / 2;

    /// <summary>The lowest point between two positive numbers, to within a share of it.</summary>
    public static double Lowest(Func<double, double> function, double low, double high, double accuracy)
    {
        (double Place, double Value) At(double place) => (place, function(place));
        var left = At(high - Share * (high - low));
        var right = At(low + Share * (high - low));
        while (high - low > accuracy * high)
        {
            if (left.Value <= right.Value)
            {
                high = right.Place;
                right = left;
                left = At(high - Share * (high - low));
            }
            else
            {
                low = left.Place;
                left = right;
                right = At(low + Share * (high - low));
            }
        }
        return left.Value <= right.Value ? left.Place : right.Place;
    }
}
