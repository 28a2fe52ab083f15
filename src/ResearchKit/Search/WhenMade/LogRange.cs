namespace ResearchKit;

/// <summary>A range of positive numbers, measured and divided on a logarithmic scale.</summary>
internal readonly record struct LogRange(double Low, double High)
{
    /// <summary>The ends of a range this narrow differ by little but rounding.</summary>
    public const double Rounding = 1e-12;

    public double Width => Math.Log(High / Low);

    public double Middle => Math.Sqrt(Low) * Math.Sqrt(High);

    /// <summary>The number at a position from −1, the low end, to 1, the high end.</summary>
    public double At(double position) => position switch
    {
        <= -1 => Low,
        0 => Middle,
        >= 1 => High,
        _ => Middle * Math.Exp(position * Width / 2),
    };
}
