namespace ResearchKit.Notebooks;

/// <summary>The columns that add up to <c>averageCost</c>. No name is that of a scenario's field.</summary>
internal static class CostKinds
{
    public const string Extra = "extraPerYear";

    public static readonly (string Name, Func<Costs, double> Value)[] All =
    [
        ("setupPerYear", costs => costs.Setup),
        ("vendorHoldingPerYear", costs => costs.VendorHolding),
        ("vendorDecayPerYear", costs => costs.VendorDecay),
        ("orderingPerYear", costs => costs.Ordering),
        ("shippingPerYear", costs => costs.Shipping),
        ("transferringPerYear", costs => costs.Transferring),
        ("warehouseHoldingPerYear", costs => costs.WarehouseHolding),
        ("displayHoldingPerYear", costs => costs.DisplayHolding),
        ("buyerDecayPerYear", costs => costs.BuyerDecay),
        (Extra, costs => costs.Extra),
    ];
}
