namespace ResearchKit.Tests;

/// <summary>
/// Seeded scenarios over all that a user may type. Every field of <see cref="ScenarioField.All"/> is drawn, so one that
/// has no range here fails the tests. Some of them have no best plan.
/// </summary>
internal static class WideScenario
{
    /// <summary>The stock at which demand is stated where the display has no buffer.</summary>
    private const double TypicalStock = 30;

    /// <summary>Five of these are drawn in other terms, which <see cref="Draw(Tests.Draw)"/> converts.</summary>
    private static readonly Dictionary<string, FieldRange> Ranges = new()
    {
        ["productionRate"] = new(0.002, 50), // The share by which it passes the display's outflow.
        ["vendorDecay"] = new(0.005, 100, Zero: 0.15),
        ["warehouseDecay"] = new(0.005, 100, Zero: 0.15),
        ["displayDecay"] = new(0.005, 100, Zero: 0.15),
        ["vendorHolding"] = new(0.05, 50, Zero: 0.1, Relief: Relief.Lower),
        ["warehouseHolding"] = new(0.05, 50, Zero: 0.1, Relief: Relief.Lower),
        ["displayHolding"] = new(0.05, 50, Zero: 0.1, Relief: Relief.Lower),
        ["displayBuffer"] = new(0.5, 500, Zero: 0.25),
        ["orderCost"] = new(1, 500, Zero: 0.25, Relief: Relief.Lower),
        ["setupCost"] = new(10, 20_000, Zero: 0.05, Relief: Relief.Lower),
        ["decayCost"] = new(0.1, 50, Zero: 0.15, Relief: Relief.Lower),
        ["demandScale"] = new(10, 20_000), // Units sold a year at the buffer.
        ["demandElasticity"] = new(0.05, 1, Zero: 0.25), // 1 − β₁, but that 0 stands for β₁ = 0.
        ["warehouseCapacity"] = new(1, 5000, Zero: 0.02, Absent: 0.4, Relief: Relief.Higher),
        ["shipmentCost"] = new(1, 1000, Absent: 0.3, Relief: Relief.Lower),
        ["transferCost"] = new(0.05, 50, Absent: 0.3, Relief: Relief.Lower),
        ["vendorCapacity"] = new(1, 2000, Absent: 0.7, Relief: Relief.Higher),
        ["displayCapacity"] = new(0.03, 500, Absent: 0.55, Relief: Relief.Higher), // The room above the buffer.
        ["price"] = new(1, 200, Absent: 0.65),
        ["unitCost"] = new(0.05, 1.2, Absent: 0.2, Relief: Relief.Lower), // As a share of the price.
    };

    public static FieldRange RangeOf(ScenarioField field) => Ranges.GetValueOrDefault(field.Name)
        ?? throw new InvalidOperationException($"Give {field} a range in {nameof(WideScenario)}.");

    public static Scenario Draw(Draw draw)
    {
        var drawn = Scenario.Paper with { WarehouseCapacity = null };
        foreach (var field in ScenarioField.All)
        {
            if (RangeOf(field).Draw(draw) is { } value)
                drawn = field.Set(drawn, value);
        }

        var elasticity = drawn.DemandElasticity == 0 ? 0 : 1 - drawn.DemandElasticity;
        var buffer = drawn.DisplayBuffer;
        var demand = drawn.DemandScale;
        return drawn with
        {
            DemandElasticity = elasticity,
            DemandScale = demand / Math.Pow(buffer > 0 ? buffer : TypicalStock, elasticity),
            ProductionRate = (demand + drawn.DisplayDecay * buffer) * (1 + drawn.ProductionRate),
            DisplayCapacity = buffer + drawn.DisplayCapacity,
            UnitCost = drawn.Price * drawn.UnitCost,
        };
    }
}
