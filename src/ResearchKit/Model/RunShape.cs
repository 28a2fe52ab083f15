namespace ResearchKit;

/// <summary>What m and λ alone say about a production run, in terms of each shipment's share s_i of it.</summary>
/// <param name="First">s₁.</param>
/// <param name="Largest">The greatest s_i.</param>
/// <param name="Squares">Σs_i². With no decay, the vendor's stock-time is Squares·(ΣQ_i)²/2P.</param>
/// <param name="Lag">Σs_i(s₂ + … + s_i). With no decay, the average unit arrives at Lag·ΣQ_i/P.</param>
internal readonly record struct RunShape(double First, double Largest, double Squares, double Lag)
{
    public static RunShape Of(int shipments, double ratio)
    {
        if (shipments == 1)
            return new(1, 1, 1, 0);
        var step = -Math.Abs(Math.Log(ratio));
        var largest = 1 / Stable.GeometricSum(shipments, step);
        var first = ratio > 1 ? largest * Math.Exp((shipments - 1) * step) : largest;
        var squares = Stable.GeometricSum(shipments, 2 * step) * largest * largest;
        return new(first, largest, squares, Math.Max((1 + squares) / 2 - first, 0));
    }
}
