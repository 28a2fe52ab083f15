using Microsoft.Data.Analysis;
using static System.FormattableString;

namespace ResearchKit.Notebooks;

/// <summary>A value in one line, for an editor's list of variables. What matters most comes first.</summary>
public static class OneLine
{
    private const int MostColumnsNamed = 6;

    /// <summary>How the scenario differs from the paper's example.</summary>
    public static string Describe(Scenario scenario)
    {
        var changes = ScenarioField.All
            .Where(field => field.Get(scenario) != field.Get(Scenario.Paper))
            .Select(field => $"{field.Name} = {NumberOrNoLimit(field.Get(scenario))}")
            .ToArray();
        return changes is [] ? "The paper's example" : $"{string.Join(", ", changes)}; otherwise the paper's example";
    }

    /// <summary>Its shipments and transfers.</summary>
    public static string Describe(Plan plan)
    {
        var counts = Invariant($"{Count(plan.Shipments, "shipment")}, {Count(plan.Transfers, "transfer")}");
        if (plan.Schedule is not null)
            return Invariant($"{counts} of {plan.TransferSize:G5} units on average, on a schedule");
        var shipping = plan.Feeds is null ? Invariant($"shipment ratio {plan.Ratio:G4}") : "shipped when needed";
        return Invariant($"{counts} of {plan.TransferSize:G5} units, {shipping}");
    }

    /// <summary>Its cost, its sales and its plan.</summary>
    public static string Describe(Result result)
    {
        var warning = result.Violations.Count > 0 ? "Cannot be carried out. " : "";
        var profit = result.AverageProfit is { } earned ? $"Profit {Rounded.ToDecimals(earned, 2)}, cost" : "Cost";
        var cost = Rounded.ToDecimals(result.AverageCost, 2);
        return Invariant($"{warning}{profit} {cost} and sales {result.SalesPerYear:G5} a year; ")
            + $"{Describe(result.Plan)}; {PlanText.Source(result)}";
    }

    /// <summary>What the sweep varies, and over what range.</summary>
    public static string Describe(Sweep sweep)
    {
        var scenarios = sweep.Varied.Aggregate(1L, (count, axis) => count * axis.Values.Length);
        var ranges = sweep.Varied.Select(axis => $"{axis.Name} {Range(axis.Values)}").DefaultIfEmpty("nothing varied");
        return $"Sweep of {Count(scenarios, "scenario")}: {string.Join(", ", ranges)}";
    }

    /// <summary>The frame's size and its first columns, with the range of its costs if it has any.</summary>
    public static string Describe(DataFrame frame)
    {
        var size = $"{Count(frame.Rows.Count, "row")}, {Count(frame.Columns.Count, "column")}";
        var costs = frame.Columns.FirstOrDefault(column => column.Name == "averageCost" && column.IsNumericColumn());
        var costRange = costs is null ? "" : $"; cost {Range(frame.Numbers(costs.Name))}";
        var names = string.Join(", ", frame.Columns.Take(MostColumnsNamed).Select(column => column.Name));
        var more = frame.Columns.Count > MostColumnsNamed ? ", …" : "";
        return frame.Columns.Count == 0 ? size : $"{size}{costRange}; {names}{more}";
    }

    private static string Range(double[] values)
    {
        double[] known = [.. values.Where(double.IsFinite)];
        return known is [] ? "with no values" : Invariant($"from {known.Min():G6} to {known.Max():G6}");
    }

    private static string NumberOrNoLimit(double? value) => value is null ? "no limit" : Invariant($"{value:G6}");

    private static string Count(long count, string noun) => Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");
}
