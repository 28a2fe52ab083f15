namespace ResearchKit;

/// <summary>The plans of one (m, n), over a range of λ on one side of 1 and a range of the run's length L.</summary>
internal readonly struct Patch
{
    /// <summary>
    /// The longest side, in logarithms, that is trimmed. A longer one saves samples, and could hide a better plan
    /// between them: twice this does.
    /// </summary>
    public const double LongestSide = 1.4;

    /// <summary>
    /// Over a range of ln λ this narrow the shipments' shares hardly change. However long it is on its
    /// <see cref="RatioScale"/>, only the times near P/α₁ move, and they do so evenly.
    /// </summary>
    private const double NearlyEqualRatios = 0.05;

    private readonly int shipments, transfers;
    private readonly double vendorDecay;
    private readonly RatioScale scale;

    public Patch(int shipments, int transfers, LogRange ratios, LogRange lengths, double vendorDecay)
    {
        this.shipments = shipments;
        this.vendorDecay = vendorDecay;
        this.transfers = transfers;
        Ratios = ratios;
        Lengths = lengths;

        // A shipment that takes the time t to make has 1 − z = e^(−α₁t). It matters most where λ is nearest 1.
        var mostEven = Math.Clamp(1, ratios.Low, ratios.High);
        var longestMaking = lengths.High * RunShape.Of(shipments, mostEven).Largest;
        scale = new(ratios, headroom: Math.Max(Math.Exp(-vendorDecay * longestMaking), 1 - Limits.MostSaturation));
    }

    public LogRange Ratios { get; }

    public LogRange Lengths { get; }

    /// <summary>Whether nine samples are too few to speak for the patch.</summary>
    public bool IsTooLargeToTrim => HasLongLengths || HasLongRatios;

    private bool HasLongLengths => Lengths.Width > LongestSide;

    private bool HasLongRatios => scale.Width > LongestSide && Ratios.Width > NearlyEqualRatios;

    /// <summary>The plans at a position along the range of λ, from −1 to 1.</summary>
    public PlanFamily FamilyAt(double position) => new(shipments, transfers, scale.At(position));

    /// <summary>The part between two opposite corners.</summary>
    public Patch Part(Place low, Place high) => new(
        shipments,
        transfers,
        new LogRange(scale.At(low.X), scale.At(high.X)),
        new LogRange(Lengths.At(low.Y), Lengths.At(high.Y)),
        vendorDecay);

    /// <summary>
    /// Cuts the longer side in two. The first half is the one nearer to a plan with this λ and length.
    /// </summary>
    public (Patch Nearer, Patch Farther) Halves(double ratio, double length)
    {
        var cutsRatios = !HasLongLengths && (HasLongRatios || scale.Width > Lengths.Width);
        var lower = Part(new(-1, -1), cutsRatios ? new(0, 1) : new(1, 0));
        var upper = Part(cutsRatios ? new(0, -1) : new(-1, 0), new(1, 1));
        var upperIsNearer = cutsRatios ? ratio > upper.Ratios.Low : length > upper.Lengths.Low;
        return upperIsNearer ? (upper, lower) : (lower, upper);
    }
}
