namespace ResearchKit;

/// <summary>What a plan takes of everything that a <see cref="Rule"/> may limit.</summary>
/// <param name="RunTime">Years of production in a cycle.</param>
/// <param name="CycleTime">T.</param>
/// <param name="WarehousePeak">The most units in the warehouse. The when-made search has windows in its place.</param>
/// <param name="VendorPeak">The most units at the vendor.</param>
/// <param name="LargestTransfer">q, or the greatest of unequal transfers.</param>
internal readonly record struct Usage(
    double RunTime, double CycleTime, double WarehousePeak, double VendorPeak, double LargestTransfer);

/// <summary>A limit of the exact model. The model and both searches read this one list.</summary>
/// <param name="Violation">Its name.</param>
/// <param name="Amount">What a plan takes.</param>
/// <param name="Most">What the scenario allows, or null for no limit.</param>
internal sealed record Rule(Violation Violation, Func<Usage, double> Amount, Func<Scenario, double?> Most)
{
    /// <summary>Every rule but that against a shortage, which is no amount under a limit.</summary>
    public static readonly Rule[] All =
    [
        new(Violation.Production, used => used.RunTime / used.CycleTime, _ => 1),
        new(Violation.WarehouseCapacity, used => used.WarehousePeak, s => s.WarehouseCapacity),
        new(Violation.VendorCapacity, used => used.VendorPeak, s => s.VendorCapacity) { IsCeiling = false },
        new(Violation.DisplayCapacity, used => used.LargestTransfer, s => s.DisplayCapacity)
        {
            AlwaysTaken = s => s.DisplayBuffer,
        },
    ];

    /// <summary>The part of what is allowed that is taken whatever the plan.</summary>
    public Func<Scenario, double> AlwaysTaken { get; private init; } = _ => 0;

    /// <summary>Whether feeds that break the rule at one q break it at every larger one.</summary>
    public bool IsCeiling { get; private init; } = true;

    /// <summary>The rules that a scenario sets, each with the room that it leaves for a plan.</summary>
    public static (Rule Rule, double Room)[] In(Scenario scenario) =>
    [
        .. from rule in All
           let most = rule.Most(scenario)
           where most is not null
           select (rule, most.Value - rule.AlwaysTaken(scenario)),
    ];

    public bool IsBrokenBy(in Usage usage, Scenario scenario) =>
        Amount(usage) + AlwaysTaken(scenario) > Most(scenario) * (1 + ExactModel.Tolerance);
}
