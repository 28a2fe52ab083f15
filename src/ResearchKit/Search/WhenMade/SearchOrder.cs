namespace ResearchKit;

/// <summary>One sweep over every n, for a range of λ (or a single λ) and every m from a least one up.</summary>
internal readonly record struct RatioPass(double MinRatio, double MaxRatio, int MinShipments);

/// <summary>
/// The order in which the when-made search goes through its box. A good plan that is known early dismisses most of
/// what follows.
/// </summary>
internal static class SearchOrder
{
    /// <summary>
    /// Best plans often have few transfers, so these offsets from the least n come early. They were tuned: they change
    /// how soon a good plan is met, and not which n are searched.
    /// </summary>
    private const int FewTransfers = 9, VeryFewTransfers = 2;

    /// <summary>Every n once: both ends and two small ones, and then the rest from coarse to fine.</summary>
    public static List<int> Transfers(SearchBox box)
    {
        var least = box.MinTransfers;
        var most = box.MaxTransfers;
        var count = most - least + 1;
        var order = new List<int>(count);
        var isListed = new bool[count];
        void Add(int offset)
        {
            if (offset >= count || isListed[offset])
                return;
            isListed[offset] = true;
            order.Add(least + offset);
        }

        Add(0);
        Add(count - 1);
        Add(FewTransfers);
        Add(VeryFewTransfers);
        for (var stride = 1 << int.Log2(count); stride > 0; stride /= 2)
        {
            for (var offset = stride; offset < count; offset += 2 * stride)
                Add(offset);
        }
        return order;
    }

    /// <summary>
    /// A given λ is one pass. A free one is tried at 1 and at its bounds, where an optimum must be hit exactly, each
    /// bound before the range that leads to it. No range has 1 inside it, as <see cref="Region"/> requires.
    /// </summary>
    public static List<RatioPass> Passes(ShipmentRatio ratio, SearchBox box)
    {
        if (ratio.Value is { } given)
            return [new(given, given, box.MinShipments)];

        var mostEven = Math.Clamp(1, box.MinRatio, box.MaxRatio);
        List<RatioPass> passes = [new(mostEven, mostEven, box.MinShipments)];

        // A plan with one shipment is the same at every λ, so the first pass has dealt with it.
        var several = Math.Max(2, box.MinShipments);
        if (several > box.MaxShipments)
            return passes;
        if (mostEven < box.MaxRatio)
        {
            passes.Add(new(box.MaxRatio, box.MaxRatio, several));
            passes.Add(new(mostEven, box.MaxRatio, several));
        }
        if (box.MinRatio < mostEven)
        {
            passes.Add(new(box.MinRatio, box.MinRatio, several));
            passes.Add(new(box.MinRatio, mostEven, several));
        }
        return passes;
    }
}
