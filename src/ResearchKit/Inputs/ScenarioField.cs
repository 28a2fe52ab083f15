using static ResearchKit.FieldDimension;

namespace ResearchKit;

/// <summary>
/// A field of <see cref="Scenario"/> under the name that files and tables use for it, with what is known about it.
/// </summary>
public sealed class ScenarioField
{
    private readonly Kind kind;
    private readonly Func<Scenario, double?> get;
    private readonly Func<Scenario, double, Scenario> set;

    private ScenarioField(
        string property, Kind kind, FieldDimension dimension, PaperUse inPaper,
        Func<Scenario, double?> get, Func<Scenario, double, Scenario> set)
    {
        Name = Require.CamelCase(property);
        Dimension = dimension;
        InPaper = inPaper;
        this.kind = kind;
        this.get = get;
        this.set = set;
    }

    private enum Kind
    {
        Required,

        /// <summary>Left out, it is 0.</summary>
        Optional,

        /// <summary>Left out, it is null: there is no limit.</summary>
        Limit,
    }

    /// <summary>Every field: first the paper's, then those of the exact reading.</summary>
    public static IReadOnlyList<ScenarioField> All { get; } =
    [
        new(nameof(Scenario.ProductionRate), Kind.Required, UnitsPerTime, PaperUse.Plain,
            s => s.ProductionRate, (s, v) => s with { ProductionRate = v })
        {
            Label = ("P", "Production rate P (units a year)"),
        },
        new(nameof(Scenario.VendorDecay), Kind.Required, SharePerTime, PaperUse.Divisor,
            s => s.VendorDecay, (s, v) => s with { VendorDecay = v }),
        new(nameof(Scenario.WarehouseDecay), Kind.Required, SharePerTime, PaperUse.Divisor,
            s => s.WarehouseDecay, (s, v) => s with { WarehouseDecay = v }),
        new(nameof(Scenario.DisplayDecay), Kind.Required, SharePerTime, PaperUse.Divisor,
            s => s.DisplayDecay, (s, v) => s with { DisplayDecay = v }),
        new(nameof(Scenario.VendorHolding), Kind.Required, MoneyPerUnitPerTime, PaperUse.Plain,
            s => s.VendorHolding, (s, v) => s with { VendorHolding = v }),
        new(nameof(Scenario.WarehouseHolding), Kind.Required, MoneyPerUnitPerTime, PaperUse.Plain,
            s => s.WarehouseHolding, (s, v) => s with { WarehouseHolding = v }),
        new(nameof(Scenario.DisplayHolding), Kind.Required, MoneyPerUnitPerTime, PaperUse.Plain,
            s => s.DisplayHolding, (s, v) => s with { DisplayHolding = v }),
        new(nameof(Scenario.DisplayBuffer), Kind.Required, Units, PaperUse.Plain,
            s => s.DisplayBuffer, (s, v) => s with { DisplayBuffer = v })
        {
            Label = ("x", "Display buffer x (units)"),
        },
        new(nameof(Scenario.OrderCost), Kind.Required, Money, PaperUse.Plain,
            s => s.OrderCost, (s, v) => s with { OrderCost = v }),
        new(nameof(Scenario.SetupCost), Kind.Required, Money, PaperUse.Plain,
            s => s.SetupCost, (s, v) => s with { SetupCost = v }),
        new(nameof(Scenario.DecayCost), Kind.Required, MoneyPerUnit, PaperUse.Plain,
            s => s.DecayCost, (s, v) => s with { DecayCost = v }),
        new(nameof(Scenario.DemandScale), Kind.Required, UnitsPerTime, PaperUse.Plain,
            s => s.DemandScale, (s, v) => s with { DemandScale = v }),
        new(nameof(Scenario.DemandElasticity), Kind.Required, PureNumber, PaperUse.Plain,
            s => s.DemandElasticity, (s, v) => s with { DemandElasticity = v })
        {
            Label = ("β₁", "Demand elasticity β₁"),
        },
        new(nameof(Scenario.WarehouseCapacity), Kind.Limit, Units, PaperUse.Filled,
            s => s.WarehouseCapacity, (s, v) => s with { WarehouseCapacity = v })
        {
            Label = ("W", "Warehouse capacity W (units)"),
        },
        new(nameof(Scenario.ShipmentCost), Kind.Optional, Money, PaperUse.Absent,
            s => s.ShipmentCost, (s, v) => s with { ShipmentCost = v })
        {
            Label = ("shipment cost", "Cost of a shipment"),
        },
        new(nameof(Scenario.TransferCost), Kind.Optional, Money, PaperUse.Absent,
            s => s.TransferCost, (s, v) => s with { TransferCost = v }),
        new(nameof(Scenario.VendorCapacity), Kind.Limit, Units, PaperUse.Absent,
            s => s.VendorCapacity, (s, v) => s with { VendorCapacity = v })
        {
            Label = ("vendor capacity", "Vendor capacity (units)"),
        },
        new(nameof(Scenario.DisplayCapacity), Kind.Limit, Units, PaperUse.Absent,
            s => s.DisplayCapacity, (s, v) => s with { DisplayCapacity = v })
        {
            Label = ("display capacity", "Display capacity (units)"),
        },
        new(nameof(Scenario.Price), Kind.Optional, MoneyPerUnit, PaperUse.Absent,
            s => s.Price, (s, v) => s with { Price = v }),
        new(nameof(Scenario.UnitCost), Kind.Optional, MoneyPerUnit, PaperUse.Absent,
            s => s.UnitCost, (s, v) => s with { UnitCost = v }),
    ];

    /// <summary>The name in camel case, such as <c>productionRate</c>.</summary>
    public string Name { get; }

    /// <summary>Whether a scenario must state this field.</summary>
    public bool IsRequired => kind == Kind.Required;

    /// <summary>Whether it is a limit, such as a capacity, for which having none differs from having 0.</summary>
    public bool IsLimit => kind == Kind.Limit;

    /// <summary>What it is measured in.</summary>
    public FieldDimension Dimension { get; }

    /// <summary>Whether its value depends on the unit of time.</summary>
    public bool IsRate => Dimension is UnitsPerTime or MoneyPerUnitPerTime or SharePerTime;

    /// <summary>Its symbol in a chart's legend and its title on an axis, or null where its name serves.</summary>
    public (string Symbol, string Title)? Label { get; private init; }

    internal PaperUse InPaper { get; }

    /// <summary>Whether the scenario differs from one that leaves this field out. A required one always does.</summary>
    public bool IsSetIn(Scenario scenario) => kind switch
    {
        Kind.Optional => Get(scenario) != 0,
        _ => Get(scenario) is not null,
    };

    /// <summary>This field's value, or null for a capacity with no limit.</summary>
    public double? Get(Scenario scenario) => get(scenario);

    /// <summary>A copy of the scenario with this field changed.</summary>
    public Scenario Set(Scenario scenario, double value) => set(scenario, value);

    /// <inheritdoc/>
    public override string ToString() => Name;
}
