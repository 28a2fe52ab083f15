namespace ResearchKit;

/// <summary>
/// Remembers <see cref="Region.Shapes"/>. They do not depend on n or q, and every n meets the same few ranges of m.
/// It saves up to a tenth of a solve.
/// </summary>
internal sealed class ShapeCache
{
    /// <summary>A new range replaces the one in its slot. More slots lose fewer, and cost each solve memory.</summary>
    private const int Slots = 64;

    /// <summary>Spreads the ranges of m over the slots. A clash costs only time.</summary>
    private const int Stride = 5;

    private readonly Entry[] entries = new Entry[Slots];

    public ref readonly ShapeRange Of(in Region region)
    {
        var key = new Key(region.MinShipments, region.MaxShipments, region.MinRatio, region.MaxRatio);
        ref var entry = ref entries[(region.MinShipments + Stride * region.MaxShipments) % Slots];
        if (entry.Key != key)
            entry = new() { Key = key, Shapes = region.Shapes() };
        return ref entry.Shapes;
    }

    private readonly record struct Key(int MinShipments, int MaxShipments, double MinRatio, double MaxRatio);

    private struct Entry
    {
        public Key Key;
        public ShapeRange Shapes;
    }
}
