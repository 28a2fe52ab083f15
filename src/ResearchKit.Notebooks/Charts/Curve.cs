namespace ResearchKit.Notebooks;

/// <summary>One named line. A NaN among its values is a gap.</summary>
/// <param name="Name">What the legend calls it.</param>
/// <param name="X">Positions along the line.</param>
/// <param name="Y">The value at each position.</param>
public sealed record Curve(string Name, IReadOnlyList<double> X, IReadOnlyList<double> Y)
{
    /// <summary>Whether a chart joins the points.</summary>
    internal bool IsJoined { get; init; } = true;

    /// <summary>Whether a chart stands a bar under each point.</summary>
    internal bool IsBars { get; init; }

    /// <summary>Whether a chart names the line.</summary>
    internal bool IsListed { get; init; } = Name != "";

    /// <summary>A point with a gap on both sides would not show without its marker, so short lines have markers.</summary>
    internal bool HasMarkers => !IsJoined || X.Count <= 40;
}
