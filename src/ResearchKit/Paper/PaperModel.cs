using static System.FormattableString;

namespace ResearchKit;

/// <summary>
/// The paper's problem, models M1 and M2, with any subset of its errata fixed. See docs/model.md, "The paper's
/// readings".
/// </summary>
public static class PaperModel
{
    /// <summary>
    /// Every cycle in the box that the paper allows, by m and then n. It fills the warehouse at the last shipment, and
    /// has m ≥ 2, every n_i ≥ 1, Q ≥ q, a transfer after the last shipment, and Σt_i ≤ T. No erratum affects this.
    /// </summary>
    public static IEnumerable<PaperCycle> AllowedCycles(
        Scenario scenario, double ratio = 1, SearchBox? box = null, CancellationToken cancellation = default) =>
        FillingCycles(scenario, ratio, box, leastCount: 1, cancellation);

    /// <summary>
    /// The cycles of <see cref="AllowedCycles"/>, and also those with some n_i below 1: two shipments may then arrive
    /// with no transfer between them.
    /// </summary>
    public static IEnumerable<PaperCycle> CyclesWithAnyCounts(
        Scenario scenario, double ratio = 1, SearchBox? box = null, CancellationToken cancellation = default) =>
        FillingCycles(scenario, ratio, box, leastCount: 0, cancellation);

    private static IEnumerable<PaperCycle> FillingCycles(
        Scenario scenario, double ratio, SearchBox? box, int leastCount, CancellationToken cancellation)
    {
        box ??= SearchBox.Default;
        box.RequireOrdered();
        RequirePaperScenario(scenario, Errata.All);
        var warehouse = new FullWarehouse(scenario, Require.Positive(ratio, nameof(ratio)), box.MaxShipments);
        cancellation = Supervision.Or(cancellation);
        return Cycles();

        IEnumerable<PaperCycle> Cycles()
        {
            for (var m = Math.Max(2, box.MinShipments); m <= box.MaxShipments; m++)
            {
                for (var n = box.MinTransfers; n <= box.MaxTransfers; n++)
                {
                    cancellation.ThrowIfCancellationRequested();
                    if (warehouse.Solve(m, n, leastCount) is { } cycle)
                        yield return cycle;
                }
            }
        }
    }

    /// <summary>
    /// The cheapest allowed plan. Its reading is <c>Corrected</c> only when all five errata are fixed.
    /// </summary>
    /// <param name="scenario">
    /// Needs positive decay rates and a warehouse capacity, and none of the optional fields.
    /// </param>
    /// <param name="fixes">The errata to fix.</param>
    /// <param name="ratio">λ. Model M2 is 1; any other is M1.</param>
    /// <param name="box">The pairs (m, n) to try.</param>
    /// <param name="progress">Told the share of the work that is done.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <exception cref="NoPlanException">The paper allows no plan in the box.</exception>
    public static Result Solve(
        Scenario scenario, Errata fixes, double ratio = 1, SearchBox? box = null,
        IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        box ??= SearchBox.Default;
        RequirePaperScenario(scenario, fixes);
        progress ??= Supervision.Progress;
        var leaders = new BestPlans();
        var anyAllowed = false;
        var shipments = 0;
        foreach (var cycle in AllowedCycles(scenario, ratio, box, cancellation))
        {
            anyAllowed = true;
            var cost = cycle.AverageCost(fixes);
            if (cost <= leaders.Cutoff)
                leaders.Add(cycle.Plan, cost);
            if (cycle.Shipments != shipments)
            {
                shipments = cycle.Shipments;
                progress?.Report((shipments - 1.0) / box.MaxShipments);
            }
        }
        progress?.Report(1);
        var plan = leaders.Winner ?? throw new NoPlanException(WhyNone(scenario, ratio, box, anyAllowed));
        return Evaluate(scenario, plan, fixes, scenario.WarehouseCapacity).FoundIn(box, ratioIsFree: false);
    }

    /// <summary>
    /// Costs any plan of two shipments or more by the paper's formulas. W is taken to be the stock that this plan
    /// leaves after its last shipment, and is reported as the peak.
    /// </summary>
    /// <exception cref="NoPlanException">The formulas have no value for this plan.</exception>
    public static Result Evaluate(Scenario scenario, Plan plan, Errata fixes)
    {
        Supervision.ThrowIfStopped();
        RequirePaperScenario(scenario, fixes);
        if (plan.Feeds is not null)
        {
            throw new InvalidInputException(
                "feeds: the paper has no formulas for shipping when needed. Use the exact model.");
        }
        if (plan.Schedule is not null)
            throw new InvalidInputException("schedule: the paper has no formulas for one. Use the exact model.");
        if (plan.Shipments < 2)
            throw new InvalidInputException("shipments: 1 is too few. The paper's formulas need 2 or more.");
        return Evaluate(scenario, plan, fixes, peak: null);
    }

    private static Result Evaluate(Scenario scenario, Plan plan, Errata fixes, double? peak)
    {
        var warehouse = new FullWarehouse(scenario, plan.Ratio, plan.Shipments);
        var cycle = warehouse.CycleOf(plan);
        if (!warehouse.Vendor.CanMake || double.IsNaN(cycle.AverageCost(fixes)))
        {
            throw new NoPlanException(
                "This plan has no cost: no first shipment closes the cycle, or the Maclaurin series has no value.");
        }

        var reading = fixes == Errata.All ? Reading.Corrected : Reading.Printed;
        var run = ProductionRun.Of(warehouse.Vendor, scenario);
        var display = new PlainDisplay(scenario);
        var refills = new Refills(display, display.RefillOf(plan.TransferSize));
        return new Result(reading, scenario, plan, run, cycle.Totals(fixes), peak ?? cycle.W, [], refills);
    }

    private static void RequirePaperScenario(Scenario scenario, Errata fixes)
    {
        var refused = ScenarioField.All.Where(field => FaultOf(field, scenario) is not null);
        List<string> faults =
            [.. refused.OrderBy(field => field.InPaper).Select(field => $"{field} {FaultOf(field, scenario)}")];
        if (scenario.DisplayBuffer == 0 && !fixes.HasFlag(Errata.E5))
            faults.Add("displayBuffer is 0, where the paper's Maclaurin series has no value");
        if (faults.Count > 0)
        {
            throw new InvalidInputException(
                $"{string.Join("; ", faults)}. The exact reading takes this scenario as it is.");
        }
    }

    /// <summary>Why the paper's model cannot take this field's value, or null if it can.</summary>
    private static string? FaultOf(ScenarioField field, Scenario scenario) => field.InPaper switch
    {
        PaperUse.Absent when field.IsSetIn(scenario) => "is not part of the paper's model",
        PaperUse.Divisor when field.Get(scenario) == 0 => "is 0, and the paper's formulas divide by it",
        PaperUse.Filled when !field.IsSetIn(scenario) => "is missing, and the paper's plans fill the warehouse",
        _ => null,
    };

    private static string WhyNone(Scenario scenario, double ratio, SearchBox box, bool anyAllowed)
    {
        if (anyAllowed)
        {
            return "No plan: the Maclaurin series has no value for any allowed plan. "
                + "Raise displayBuffer, or use the corrected reading.";
        }
        if (box.MaxShipments < 2 || box.MaxTransfers < 3)
            return "No plan: the paper's model needs at least 2 shipments and 3 transfers. Enlarge the search box.";
        return Obstacles.SlowProduction(scenario) ?? Invariant(
            $"No plan: with ratio {ratio}, no m ≤ {box.MaxShipments} and n ≤ {box.MaxTransfers} fills the warehouse ")
            + Invariant($"(warehouseCapacity {scenario.WarehouseCapacity}) ")
            + "and keeps the paper's rules: a transfer or more between shipments and after the last, "
            + "a first shipment that covers a transfer, and production within the cycle. "
            + "Allow more transfers, or use the exact reading.";
    }
}
