namespace ResearchKit;

/// <summary>The convex part of a patch that is left after straight cuts. It is reused, to allocate nothing.</summary>
internal sealed class Polygon
{
    private List<Place> corners = [];
    private List<Place> spare = [];

    public bool IsEmpty => corners.Count == 0;

    public void Clear() => corners.Clear();

    public void CoverPatch()
    {
        Clear();
        corners.AddRange([new(-1, -1), new(1, -1), new(1, 1), new(-1, 1)]);
    }

    /// <summary>The corner at which a plane is lowest.</summary>
    public Place Lowest(in Plane plane)
    {
        var lowest = corners[0];
        foreach (var corner in corners)
        {
            if (plane.At(corner) < plane.At(lowest))
                lowest = corner;
        }
        return lowest;
    }

    /// <summary>Opposite corners of the least rectangle that holds it.</summary>
    public (Place Low, Place High) Extent()
    {
        var low = corners[0];
        var high = corners[0];
        foreach (var corner in corners)
        {
            low = new Place(Math.Min(low.X, corner.X), Math.Min(low.Y, corner.Y));
            high = new Place(Math.Max(high.X, corner.X), Math.Max(high.Y, corner.Y));
        }
        return (low, high);
    }

    /// <summary>
    /// Cuts away the part where the plane is above the limit. A plane that is not a number cuts nothing.
    /// </summary>
    public void KeepAtMost(in Plane plane, double limit)
    {
        if (IsEmpty || !double.IsFinite(plane.Centre))
            return;

        spare.Clear();
        var previous = corners[^1];
        var previousExcess = plane.At(previous) - limit;
        foreach (var corner in corners)
        {
            var excess = plane.At(corner) - limit;
            if ((excess > 0) != (previousExcess > 0))
                spare.Add(Between(previous, corner, share: previousExcess / (previousExcess - excess)));
            if (!(excess > 0))
                spare.Add(corner);
            previous = corner;
            previousExcess = excess;
        }
        (corners, spare) = (spare, corners);
    }

    private static Place Between(Place from, Place to, double share) =>
        new(from.X + share * (to.X - from.X), from.Y + share * (to.Y - from.Y));
}
