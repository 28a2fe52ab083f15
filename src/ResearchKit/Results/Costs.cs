namespace ResearchKit;

/// <summary>
/// Cost per year, by kind and by party. The buyer pays for shipments and for all that follows them. These are the terms
/// of averageCost in docs/model.md, "The exact reading".
/// </summary>
public readonly record struct Costs
{
    internal Costs(Scenario scenario, in CycleTotals cycle, double extraPerCycle = 0)
    {
        var perYear = 1 / cycle.CycleTime;
        Setup = scenario.SetupCost * perYear;
        VendorHolding = scenario.VendorHolding * cycle.VendorStockTime * perYear;
        VendorDecay = scenario.DecayCost * cycle.VendorDecayed * perYear;
        Ordering = scenario.OrderCost * perYear;
        Shipping = scenario.ShipmentCost * cycle.Shipments * perYear;
        Transferring = scenario.TransferCost * cycle.Transfers * perYear;
        WarehouseHolding = scenario.WarehouseHolding * cycle.WarehouseStockTime * perYear;
        DisplayHolding = scenario.DisplayHolding * cycle.DisplayStockTime * perYear;
        BuyerDecay = scenario.DecayCost * cycle.BuyerDecayed * perYear;
        Extra = extraPerCycle * perYear;
    }

    /// <summary>Setting up production runs.</summary>
    public double Setup { get; }

    /// <summary>Holding stock at the vendor.</summary>
    public double VendorHolding { get; }

    /// <summary>Units lost at the vendor.</summary>
    public double VendorDecay { get; }

    /// <summary>Placing the order of each cycle.</summary>
    public double Ordering { get; }

    /// <summary>Shipments from vendor to warehouse.</summary>
    public double Shipping { get; }

    /// <summary>Transfers from warehouse to display.</summary>
    public double Transferring { get; }

    /// <summary>Holding stock in the warehouse.</summary>
    public double WarehouseHolding { get; }

    /// <summary>Holding stock on display.</summary>
    public double DisplayHolding { get; }

    /// <summary>Units lost in the warehouse and on display.</summary>
    public double BuyerDecay { get; }

    /// <summary>A <see cref="CustomModel.ExtraCost"/>, which counts as the buyer's.</summary>
    public double Extra { get; }

    /// <summary>The vendor's part [TCV/T].</summary>
    public double Vendor => Setup + VendorHolding + VendorDecay;

    /// <summary>The buyer's part [TCB/T].</summary>
    public double Buyer =>
        Ordering + Shipping + Transferring + WarehouseHolding + DisplayHolding + BuyerDecay + Extra;

    /// <summary>Both parts [AC].</summary>
    public double Total => Vendor + Buyer;
}
