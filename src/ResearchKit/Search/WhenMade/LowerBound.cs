using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace ResearchKit;

/// <summary>
/// Cuts away the sizes of a region at which, by its <see cref="BlockBounds"/>, no plan can reach a value. It halves
/// the range of q to find the first and the last block that might. Widths are in steps of the <see cref="SizeGrid"/>.
/// </summary>
internal sealed class LowerBound(Scenario scenario, Objective objective, Limits limits, SizeGrid grid)
{
    /// <summary>The share of the value that is allowed for rounding in the bound.</summary>
    private const double Rounding = 1e-12;

    /// <summary>A promising block this wide is not worth trimming: the size search takes it in one cell.</summary>
    private const int CellWidth = SizeGrid.StepsPerDoubling / 4;

    /// <summary>
    /// A range of m that ends here or below is soon halved and narrowed again, so it is worth little care. Among
    /// more shipments, neighbours cost nearly alike, and only the finest blocks dismiss them.
    /// </summary>
    private const int FewShipments = 10;

    /// <summary>What a search for a promising block returns when there is none.</summary>
    private const int NoBlock = -1;

    // Both are tuned. More care bounds more blocks, and leaves fewer regions and sizes to be searched.
    private static readonly Care Rough = new(FinestBlock: 8, NarrowEnough: 12 * CellWidth);
    private static readonly Care Thorough = new(FinestBlock: 1, NarrowEnough: 4 * CellWidth);

    private readonly ShapeCache shapes = new();

    /// <summary>The region less the sizes, at both ends, that cannot reach the value; null if no size can.</summary>
    [MethodImpl(AggressiveOptimization)]
    public Region? Narrow(in Region region, double value)
    {
        var isCheapToSplit = region.MinShipments < region.MaxShipments && region.MaxShipments <= FewShipments;
        var care = isCheapToSplit ? Rough : Thorough;
        var bounds = new BlockBounds(scenario, objective, limits, region, shapes.Of(region));
        var blocks = new Blocks(in bounds, grid, cutoff: value + Rounding * Math.Abs(value));

        var middle = (region.FirstSize + region.LastSize) / 2;
        if (region.LastSize - region.FirstSize <= care.NarrowEnough && blocks.IsPromising(middle, middle + 1))
            return region;
        var first = blocks.FirstPromising(region.FirstSize, region.LastSize, care.FinestBlock);
        if (first == NoBlock)
            return null;

        // The block at which the first search stopped is promising, so the second always finds one.
        var last = blocks.LastPromising(first, region.LastSize, knownPromising: first);
        return region with { FirstSize = first, LastSize = last };
    }

    /// <param name="FinestBlock">The width at which the search for the first promising block stops.</param>
    /// <param name="NarrowEnough">The width up to which a region with a promising middle is left as it is.</param>
    private readonly record struct Care(int FinestBlock, int NarrowEnough);

    /// <summary>The blocks of one region, held against one cutoff.</summary>
    private readonly ref struct Blocks(ref readonly BlockBounds bounds, SizeGrid grid, double cutoff)
    {
        private readonly ref readonly BlockBounds bounds = ref bounds;

        public bool IsPromising(int low, int high) => bounds.IsPromising(grid[low], grid[high], cutoff);

        /// <summary>Where the first promising block starts.</summary>
        [MethodImpl(AggressiveOptimization)]
        public int FirstPromising(int low, int high, int finest)
        {
            if (!IsPromising(low, high))
                return NoBlock;
            if (high - low <= finest)
                return low;
            var split = Split(low, high);
            var found = FirstPromising(low, split, finest);
            return found != NoBlock ? found : FirstPromising(split, high, finest);
        }

        /// <summary>Where the last promising block ends. One that starts at the known size needs no test.</summary>
        [MethodImpl(AggressiveOptimization)]
        public int LastPromising(int low, int high, int knownPromising)
        {
            if (low != knownPromising && !IsPromising(low, high))
                return NoBlock;
            if (high - low <= CellWidth)
                return high;
            var split = Split(low, high);
            var found = LastPromising(split, high, knownPromising);
            return found != NoBlock ? found : LastPromising(low, split, knownPromising);
        }

        /// <summary>
        /// The number between the two that is roundest in binary, so that every search meets the same few points of
        /// the grid, which are then already worked out.
        /// </summary>
        private static int Split(int low, int high)
        {
            var lastInside = high - 1;
            var highestDifferingBit = int.Log2(low ^ lastInside);
            return (lastInside >> highestDifferingBit) << highestDifferingBit;
        }
    }
}
