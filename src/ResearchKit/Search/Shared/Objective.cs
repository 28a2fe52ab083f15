namespace ResearchKit;

/// <summary>
/// What the searches minimize, a plan's "value": cost per year, or minus the profit where there is a price. Every unit
/// lost is a decay rate times a stock-time (unit-years held), so decay, lost sales and wasted production all fold into
/// one weight per place [docs/method.md, (S1)].
/// </summary>
internal sealed class Objective
{
    private readonly Scenario scenario;

    public Objective(Scenario scenario)
    {
        this.scenario = scenario;
        var unitCost = scenario.Price > 0 ? scenario.UnitCost : 0;
        var lossBeforeDisplay = scenario.DecayCost + unitCost;
        VendorWeight = scenario.VendorHolding + lossBeforeDisplay * scenario.VendorDecay;
        WarehouseWeight = scenario.WarehouseHolding + lossBeforeDisplay * scenario.WarehouseDecay;
        DisplayWeight = scenario.DisplayHolding + LossOnDisplay * scenario.DisplayDecay;
        Margin = scenario.Price - unitCost;
        LeastCostPerUnitLost = double.MinNumber(
            VendorWeight / scenario.VendorDecay,
            WarehouseWeight / scenario.WarehouseDecay);
    }

    /// <summary>The cost of a unit-year at the vendor [w_v].</summary>
    public double VendorWeight { get; }

    /// <summary>The cost of a unit-year in the warehouse [w_b].</summary>
    public double WarehouseWeight { get; }

    /// <summary>The cost of a unit-year on display [w_d].</summary>
    public double DisplayWeight { get; }

    /// <summary>Earned on each unit transferred.</summary>
    public double Margin { get; }

    /// <summary>
    /// Well below the value of every feasible plan, which earns its margin on at most P units a year.
    /// </summary>
    public double Floor => -2 * Math.Max(Margin, 0) * scenario.ProductionRate;

    /// <summary>The least that a unit lost before the display costs, with the holding it takes to lose it.</summary>
    public double LeastCostPerUnitLost { get; }

    private double LossOnDisplay => scenario.DecayCost + scenario.Price;

    /// <summary>What one transfer costs on display, less the margin on it.</summary>
    public double NetCostOf(in Refill refill) =>
        scenario.DisplayHolding * refill.StockTime + LossOnDisplay * refill.Lost - Margin * refill.Size;

    /// <summary>What a cycle costs whatever its quantities [K].</summary>
    public double FixedCost(int shipments, int transfers) =>
        scenario.SetupCost + scenario.OrderCost + shipments * scenario.ShipmentCost + transfers * scenario.TransferCost;

    /// <summary>The value of a plan whose cycle has these stock-times [V and B].</summary>
    public double Value(
        int shipments, int transfers, double vendorStockTime, double warehouseStockTime, in Refill refill)
    {
        var perCycle = FixedCost(shipments, transfers)
            + VendorWeight * vendorStockTime
            + WarehouseWeight * warehouseStockTime;
        var perTransfer = perCycle / transfers + NetCostOf(refill);
        return perTransfer / refill.Interval;
    }
}
