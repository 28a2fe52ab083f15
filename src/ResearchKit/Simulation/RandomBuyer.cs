namespace ResearchKit;

/// <summary>The warehouse and the display, which take shipments and make transfers at a plan's own times.</summary>
internal sealed class RandomBuyer(Result planned)
{
    private readonly WholeUnits transfers = new();
    private readonly HashSet<int> emptyingTransfers = EmptyingTransfers(planned.Plan);

    /// <summary>Events closer than this, in years, happen together.</summary>
    private readonly double slack = ExactModel.Tolerance * planned.CycleTime;

    public RandomStock Warehouse { get; } = new(planned.Scenario.WarehouseDecay);

    public RandomStock Display { get; } = AtBuffer(planned.Scenario);

    /// <summary>The most units in the warehouse in the last cycle.</summary>
    public int WarehousePeak { get; private set; }

    /// <summary>Runs one cycle, given the units in each of its shipments.</summary>
    public void RunCycle(int[] shipped, Random inWarehouse, Random onDisplay)
    {
        Warehouse.ResetCounts();
        Display.ResetCounts();
        WarehousePeak = 0;

        var next = 0; // The shipment that is still to come.
        for (var transfer = 0; transfer < planned.Plan.Transfers; transfer++)
        {
            var now = transfer * planned.TransferInterval;
            var nextTransfer = (transfer + 1) * planned.TransferInterval;

            // A shipment that arrives with the transfer comes first, and the stock is measured after both.
            for (; ArrivalOf(next) <= now + slack; next++)
                Warehouse.Units += shipped[next];
            Refill(transfer);
            WarehousePeak = Math.Max(WarehousePeak, Warehouse.Units);

            // The others break the warehouse's wait for the next transfer.
            for (; ArrivalOf(next) < nextTransfer - slack; next++)
            {
                Warehouse.Pass(ArrivalOf(next) - now, inWarehouse);
                now = ArrivalOf(next);
                Warehouse.Units += shipped[next];
                WarehousePeak = Math.Max(WarehousePeak, Warehouse.Units);
            }
            Warehouse.Pass(nextTransfer - now, inWarehouse);
            Display.Pass(planned.TransferInterval, onDisplay);
        }
    }

    private static RandomStock AtBuffer(Scenario scenario)
    {
        var display = RandomStock.DisplayOf(scenario);
        display.Units = (int)Math.Round(scenario.DisplayBuffer);
        return display;
    }

    /// <summary>The transfers after which the plan has an empty warehouse: a feed's last, or the cycle's.</summary>
    private static HashSet<int> EmptyingTransfers(Plan plan)
    {
        if (plan.Feeds is not { } feeds)
            return [plan.Transfers - 1];
        return [.. Enumerable.Range(1, feeds.Count).Select(count => feeds.Take(count).Sum() - 1)];
    }

    /// <summary>When a shipment arrives, which is within its cycle. One past the last never does.</summary>
    private double ArrivalOf(int shipment) => shipment < planned.ShipmentSchedule.Count
        ? Math.Min(planned.ShipmentSchedule[shipment].Arrival, planned.CycleTime - 2 * slack)
        : double.PositiveInfinity;

    private void Refill(int transfer)
    {
        var share = transfers.Take(planned.Plan.TransferSize);
        var moved = emptyingTransfers.Contains(transfer) ? Warehouse.Units : Math.Min(share, Warehouse.Units);
        Warehouse.Units -= moved;
        Display.Units += moved;
    }
}
