namespace ResearchKit.Notebooks;

/// <summary>One named line. A NaN among its values is a gap.</summary>
/// <param name="Name">What the legend calls it.</param>
/// <param name="X">Positions along the line.</param>
/// <param name="Y">The value at each position.</param>
public sealed record Curve(string Name, IReadOnlyList<double> X, IReadOnlyList<double> Y)
{
    /// <summary>A line with more points than this has no markers, which would run together.</summary>
    private const int MostMarkedPoints = 40;

    /// <summary>Whether a chart joins the points.</summary>
    internal bool IsJoined { get; init; } = true;

    /// <summary>The bars that a picture shows in place of the points.</summary>
    internal Tile[]? Bars { get; init; }

    /// <summary>Its colour and dashes; null leaves them to the chart.</summary>
    internal LineLook? Look { get; init; }

    /// <summary>Whether its points are marked; null leaves that to their number.</summary>
    internal bool? ShowsMarkers { get; init; }

    /// <summary>Whether it only marks the points of another line, so that a summary leaves it out.</summary>
    internal bool IsEcho { get; init; }

    /// <summary>Whether a chart names the line.</summary>
    internal bool IsListed { get; init; } = Name != "";

    /// <summary>
    /// A point with a gap on both sides would not show without its marker, so short lines have markers.
    /// </summary>
    internal bool HasMarkers => ShowsMarkers ?? (!IsJoined || X.Count <= MostMarkedPoints);
}
