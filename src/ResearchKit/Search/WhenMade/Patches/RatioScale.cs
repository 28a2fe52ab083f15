namespace ResearchKit;

/// <summary>
/// The scale on which a range of λ is sampled and halved: the logarithm of |ln λ| + 1 − z, where z is the largest
/// shipment over P/α₁. The next largest takes about −ln(|ln λ| + 1 − z)/α₁ to make, so near P/α₁ the plans change
/// evenly on this scale, and ever faster on that of λ as it nears 1. Where z is small, the two are much alike.
/// </summary>
/// <param name="ratios">The range, which lies on one side of 1.</param>
/// <param name="headroom">1 − z.</param>
internal readonly struct RatioScale(LogRange ratios, double headroom)
{
    private readonly double side = ratios.High > 1 ? 1 : -1;

    /// <summary>It runs backward where λ is below 1.</summary>
    private readonly LogRange scaled = new(
        Math.Abs(Math.Log(ratios.Low)) + headroom, Math.Abs(Math.Log(ratios.High)) + headroom);

    public double Width => Math.Abs(scaled.Width);

    /// <summary>The λ at a position from −1, the low end, to 1, the high end.</summary>
    public double At(double position) => position switch
    {
        <= -1 => ratios.Low,
        >= 1 => ratios.High,
        _ => Math.Clamp(Math.Exp(side * (scaled.At(position) - headroom)), ratios.Low, ratios.High),
    };
}
