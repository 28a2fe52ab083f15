namespace ResearchKit;

/// <summary>A scenario's capacities as the searches use them, infinite where there is none.</summary>
internal sealed class Limits(Scenario scenario)
{
    /// <summary>
    /// The greatest βt looked at, where t is the time of the last transfer. Beyond it e^(βt) nears overflow.
    /// </summary>
    public const double CycleDecay = 300;

    /// <summary>The share by which a search lets rounding miss a rule: a hundredth of the model's tolerance.</summary>
    public const double Slack = 0.01 * ExactModel.Tolerance;

    /// <summary>
    /// The largest shipment looked at, as a share of the level P/α₁ that the vendor's stock never reaches. Nearer to 1
    /// leaves out fewer plans, but the time to make the shipment keeps fewer digits.
    /// </summary>
    public const double MostSaturation = 1 - 1e-7;

    /// <summary>The rules that bind here. The properties below repeat some, for the bounds and the windows.</summary>
    public (Rule Rule, double Room)[] Rules { get; } = Rule.In(scenario);

    /// <summary>The most that the warehouse holds [W].</summary>
    public double Warehouse { get; } = scenario.WarehouseCapacity ?? double.PositiveInfinity;

    /// <summary>The largest q that fits on the display, on top of its buffer.</summary>
    public double Transfer { get; } = (scenario.DisplayCapacity - scenario.DisplayBuffer) ?? double.PositiveInfinity;

    /// <summary>The largest shipment that the vendor can both hold and make.</summary>
    public double Shipment { get; } = LargestShipment(scenario);

    /// <summary>The years that it takes to make.</summary>
    public double Making { get; } = double.IsFinite(LargestShipment(scenario))
        ? Vendor.TimeToMake(LargestShipment(scenario), scenario.ProductionRate, scenario.VendorDecay)
        : double.PositiveInfinity;

    private static double LargestShipment(Scenario scenario) => Math.Min(
        scenario.VendorCapacity ?? double.PositiveInfinity,
        MostSaturation * scenario.ProductionRate / scenario.VendorDecay);
}
