namespace ResearchKit;

/// <summary>
/// A set of plans: one n, and a range each of m, of λ, and of q as points of the <see cref="SizeGrid"/>.
/// The range of λ never has 1 strictly inside it.
/// </summary>
internal readonly record struct Region(
    int Transfers,
    int MinShipments,
    int MaxShipments,
    double MinRatio,
    double MaxRatio,
    int FirstSize = 0,
    int LastSize = SizeGrid.Last)
{
    public LogRange Ratios => new(MinRatio, MaxRatio);

    /// <summary>The plans with its least m and λ.</summary>
    public PlanFamily First => new(MinShipments, Transfers, MinRatio);

    /// <summary>Those halfway along both ranges, on a logarithmic scale.</summary>
    public PlanFamily Middle => new((int)Math.Sqrt(MinShipments * MaxShipments), Transfers, Ratios.Middle);

    /// <summary>Those with its greatest m and λ.</summary>
    public PlanFamily Last => new(MaxShipments, Transfers, MaxRatio);

    /// <summary>
    /// The least and greatest value of each part of the shape. First falls with m and with λ, and Lag rises with both.
    /// Largest and Squares fall with m, and rise as λ leaves 1 on either side. So the extremes lie at the corners
    /// [docs/bounds.md, step 2].
    /// </summary>
    public ShapeRange Shapes()
    {
        var earliest = RunShape.Of(MinShipments, MinRatio);
        var latest = RunShape.Of(MaxShipments, MaxRatio);
        var maxRatioIsNearestOne = MinRatio == MaxRatio || MaxRatio <= 1;
        var mostEven = maxRatioIsNearestOne ? latest : RunShape.Of(MaxShipments, MinRatio);
        var leastEven = maxRatioIsNearestOne ? earliest : RunShape.Of(MinShipments, MaxRatio);
        return new(
            Least: mostEven with { First = latest.First, Lag = earliest.Lag },
            Most: leastEven with { First = earliest.First, Lag = latest.Lag });
    }
}

/// <summary>The least and the greatest value that each part of a <see cref="RunShape"/> takes in a region.</summary>
internal readonly record struct ShapeRange(RunShape Least, RunShape Most);
