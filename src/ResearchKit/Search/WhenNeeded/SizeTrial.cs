namespace ResearchKit;

/// <summary>
/// What some feeds do at one q: their value, and the share by which they exceed the limits. An excess of −0.2 means
/// that a fifth of a limit is spare.
/// </summary>
/// <param name="Value">That of the <see cref="Objective"/>.</param>
/// <param name="RunShare">The share of the cycle that the run takes.</param>
/// <param name="CeilingExcess">The greatest excess of the rules that no larger q can mend.</param>
/// <param name="MendableExcess">The greatest excess of the others, such as the vendor's capacity.</param>
internal readonly record struct SizeTrial(double Value, double RunShare, double CeilingExcess, double MendableExcess)
{
    /// <summary>The excess where none of a limit is used, or there is no limit.</summary>
    public const double Unused = -1;

    /// <summary>Stands for an excess that is huge or has no value, so that interpolation stays finite.</summary>
    public const double FarOver = 1;

    /// <summary>No start of the run is early enough to cover the shipments.</summary>
    public static SizeTrial NoRun => new(double.PositiveInfinity, RunShare: 1 + FarOver, FarOver, FarOver);

    public double ProductionExcess => RunShare - 1;

    public bool IsUnderCeiling => CeilingExcess <= Limits.Slack;

    public bool KeepsMendableRules => MendableExcess <= Limits.Slack;

    public bool IsFeasible => IsUnderCeiling && KeepsMendableRules;

    /// <summary>The share of the way to a larger q over which every rule holds, if each excess is linear.</summary>
    public double FeasibleShareOfWayTo(in SizeTrial larger) => Math.Min(
        ShareOfWayToLimit(CeilingExcess, larger.CeilingExcess),
        ShareOfWayToLimit(MendableExcess, larger.MendableExcess));

    private static double ShareOfWayToLimit(double from, double to) =>
        to > Limits.Slack ? Math.Max(from / (from - to), 0) : 1;
}
