namespace ResearchKit;

/// <summary>
/// Where the value is flat in λ, a gap of one part in 10⁷ leaves λ open in its fourth digit. Parabolas in ln λ close it
/// [docs/method.md, "A free ratio"].
/// </summary>
internal static class FlatRatio
{
    /// <summary>
    /// The value is sampled at λ, and at λ times and over this. It is about as far as that gap can leave λ astray.
    /// </summary>
    private const double Span = 1.0005;

    /// <summary>In spans. A lowest point that is farther away is not the one that the search found.</summary>
    private const double FarthestMove = 4;

    /// <summary>The second parabola is centred on the lowest point, and so is misled least.</summary>
    private const int Parabolas = 2;

    /// <summary>The lowest point near a ratio, or null if there is none, as at an edge.</summary>
    /// <param name="ratio">What the search found.</param>
    /// <param name="valueAt">The best value at a λ, or NaN if it has no plan.</param>
    public static double? LowestNear(double ratio, Func<double, double> valueAt)
    {
        for (var fitted = 0; fitted < Parabolas; fitted++)
        {
            var move = Parabola.Lowest(valueAt(ratio / Span), valueAt(ratio), valueAt(ratio * Span));
            if (Math.Abs(move) is not <= FarthestMove)
                return null;
            ratio *= Math.Pow(Span, move);
        }
        return ratio;
    }
}
