using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace ResearchKit;

/// <summary>
/// Transfer sizes from 2⁻⁶⁴ to 2⁶⁴ in steps of about 1%. Each is worked out when first needed and then serves every
/// (m, n, λ) of the search.
/// </summary>
/// <param name="scenario">The item.</param>
/// <param name="own">A display that takes the place of the scenario's.</param>
internal sealed class SizeGrid(Scenario scenario, IDisplay? own = null)
{
    /// <summary>A finer grid gives tighter bounds, and more points to work out.</summary>
    public const int StepsPerDoubling = 64;

    /// <summary>The index of the largest size. The smallest has index 0.</summary>
    public const int Last = Doublings * StepsPerDoubling;

    /// <summary>The size at index 0.</summary>
    public static readonly double Smallest = double.Exp2(-Doublings / 2);

    /// <summary>Enough for goods in any unit. A point that is never asked for costs only an empty slot.</summary>
    private const int Doublings = 128;

    /// <summary>The index of q = 1.</summary>
    private const int UnitSize = Last / 2;

    private readonly DisplayArea area = new(scenario);
    private readonly IDisplay display = own ?? new PlainDisplay(scenario);
    private readonly Node?[] nodes = new Node?[Last + 1];

    public Node this[int index]
    {
        [MethodImpl(AggressiveInlining)]
        get => nodes[index] ?? Compute(index);
    }

    /// <summary>A point of the grid just under this size, with a step to spare against rounding.</summary>
    public static int NodeBelow(double size)
    {
        var position = UnitSize + Math.Log2(size) * StepsPerDoubling;
        return Math.Max((int)position - 1, 0);
    }

    /// <summary>The refill of any size, on the grid or off it.</summary>
    public Refill At(double size) => size > Smallest && own is null
        ? Above(this[Math.Min(NodeBelow(size), Last)].Refill, size)
        : display.RefillOf(size);

    /// <inheritdoc cref="IDisplay.TimingOf"/>
    public (double Interval, double Slope) TimingOf(double size) => display.TimingOf(size);

    /// <summary>The refill of any size, given one a little smaller: H is integrated over the difference only.</summary>
    public Refill Above(in Refill known, double size)
    {
        if (own is not null)
            return own.RefillOf(size);
        var interval = area.TimeToSell(size);
        var stockTime = known.StockTime + area.StockTimeAbove(scenario.DisplayBuffer + known.Size, size - known.Size);
        return new Refill(size, interval, stockTime, Lost: scenario.DisplayDecay * stockTime);
    }

    private Node Compute(int index)
    {
        var size = double.Exp2((double)(index - UnitSize) / StepsPerDoubling);
        // Clearing the lowest bit gives a nearby smaller point, whatever the order in which points are asked for.
        var smaller = index & (index - 1);
        var refill = index == 0 || own is not null ? display.RefillOf(size) : Above(this[smaller].Refill, size);
        return nodes[index] = new Node(refill, scenario.WarehouseDecay * refill.Interval);
    }

    /// <summary>One point of the grid.</summary>
    internal sealed class Node(Refill refill, double decayPerInterval)
    {
        private int lastTransfers;
        private double lastWaiting;

        public Refill Refill { get; } = refill;

        /// <summary>d = q/T_d, the mean rate at which the display draws on the warehouse. It rises with q.</summary>
        public double Outflow { get; } = refill.Size / refill.Interval;

        /// <summary>1/T_d.</summary>
        public double Frequency { get; } = 1 / refill.Interval;

        /// <summary>H/T_d, the mean stock on display. It rises with q.</summary>
        public double MeanStock { get; } = refill.StockTime / refill.Interval;

        /// <summary>b = βT_d.</summary>
        public double DecayPerInterval => decayPerInterval;

        /// <summary><see cref="Warehouse.Waiting"/>. The last answer is kept, since a search stays on one n.</summary>
        [MethodImpl(AggressiveInlining)]
        public double Waiting(int transfers) => lastTransfers == transfers ? lastWaiting : WorkOutWaiting(transfers);

        private double WorkOutWaiting(int transfers)
        {
            lastTransfers = transfers;
            lastWaiting = Warehouse.Waiting(transfers, decayPerInterval);
            return lastWaiting;
        }
    }
}
