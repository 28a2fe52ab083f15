using static System.FormattableString;
using static ResearchKit.Notebooks.Rounded;

namespace ResearchKit.Notebooks;

/// <summary>A result as a planner reads it: what to do, what it costs, and what to watch for.</summary>
/// <param name="result">The plan to report on.</param>
public sealed class PlanReport(Result result) : IExhibit
{
    private const int MostShipmentsListed = 12;

    /// <summary>A stock under this share of a transfer is the arithmetic's rounding, and is reported as none.</summary>
    private const double Rounding = 1e-9;

    /// <summary>Whether the reader types flags, and has an "In full" line below, or else writes C#.</summary>
    internal bool ForCommandLine { get; init; }

    /// <summary>The box that the plan was sought in, if it is known.</summary>
    internal SearchBox? Box { get; init; }

    /// <inheritdoc/>
    public string ToHtml()
    {
        var sentences = string.Join("<br>", Sentences().Select(Markup.Html));
        var tables = Tables().Select(table => table.View.ToHtml(table.Title));
        return $"{Markup.Style}<p>{sentences}</p><div class=\"rk-row\">{string.Concat(tables)}</div>";
    }

    /// <inheritdoc/>
    public string ToText() => ToString();

    /// <summary>The report as plain text.</summary>
    public override string ToString()
    {
        var sentences = string.Join("\n", Sentences());
        var tables = Tables().Select(table => $"\n{table.Title}\n{table.View.ToText()}");
        return $"{sentences}\n{string.Concat(tables)}";
    }

    internal static (string Kind, double Vendor, double Buyer)[] CostsByKind(Costs c) =>
    [
        ("setup, order", c.Setup, c.Ordering),
        ("shipments", 0, c.Shipping),
        ("transfers", 0, c.Transferring),
        ("holding", c.VendorHolding, c.WarehouseHolding + c.DisplayHolding),
        ("decay", c.VendorDecay, c.BuyerDecay),
        .. c.Extra == 0 ? [] : new[] { ("extra", 0.0, c.Extra) },
        ("total", c.Vendor, c.Buyer),
    ];

    private static string Count(int count, string noun) => Counted(Invariant($"{count}"), noun);

    private static string Goods(double units) => Counted(Units(units), "unit");

    private IEnumerable<string> Sentences() =>
    [
        .. WhatToDo(),
        .. Warnings(),
        .. HowToRead(),
        .. new WholeUnitsAdvice(result, Box ?? BoxAroundPlan(), HowToType).Sentences(),
    ];

    private IEnumerable<string> WhatToDo()
    {
        var plan = result.Plan;
        var profit = result.AverageProfit is { } earned ? $"Profit {Money(earned)} a year. " : "";
        yield return $"{profit}Cost {Money(result.AverageCost)} a year, in {PlanText.Source(result, "the ")}.";
        yield return $"The plan sells {Goods(result.SalesPerYear)} a year.";
        yield return $"A cycle lasts {TimeUnit.Say(result.CycleTime)}, "
            + $"and production runs for {TimeUnit.Say(result.ProductionTime)}.";
        yield return HowToShip();
        yield return HowToTransfer();
        var peak = Math.Abs(result.PeakWarehouseStock) > Rounding * plan.TransferSize ? result.PeakWarehouseStock : 0;
        yield return $"The warehouse peaks at {Goods(peak)}. "
            + $"A cycle sells {Units(result.UnitsSold)} and loses {Units(result.UnitsDecayed)}.";
    }

    private IEnumerable<string> Warnings()
    {
        if (result.RatioRange is var (least, most))
            yield return $"The ratio was searched from {Units(least)} to {Units(most)}.";
        foreach (var bound in result.AtBound)
        {
            yield return $"This plan sits on the search bound for {ResultFields.Word(bound)}: "
                + "a larger box may hold a better one.";
        }
        if (result.Violations.Count > 0)
        {
            var broken = string.Join(", ", ResultFields.Broken(result));
            yield return $"This plan cannot be carried out, so its cost is nominal. It breaks: {broken}.";
        }
        if (result.Reading != Reading.Exact)
        {
            yield return "This is the paper's problem, whose plans can overfill the warehouse. "
                + "Plan stock with the exact reading.";
        }
        if (result.Reading == Reading.Printed && result.UnitsDecayed < 0)
            yield return "The negative loss comes from an error in the paper's formulas.";
    }

    private IEnumerable<string> HowToRead()
    {
        double[] times = [result.ProductionTime, result.TransferInterval, ScheduleSpan()];
        if (times.Any(TimeUnit.IsShort))
        {
            yield return Invariant(
                $"Short times assume that the unit of time is a year of {TimeUnit.DaysInYear} days.");
        }
        var place = ForCommandLine ? "the \"In full\" line" : "the result's Plan";
        yield return $"Rounded sizes can break a limit that a plan meets exactly: {place} has every digit.";
    }

    private string HowToType(Plan plan) =>
        ForCommandLine ? $"To evaluate it: {PlanText.Flags(plan)}" : $"To evaluate it: {PlanText.Code(plan)}";

    private SearchBox BoxAroundPlan() => new()
    {
        MaxShipments = Math.Max(result.Plan.Shipments, SearchBox.Default.MaxShipments),
        MaxTransfers = Math.Max(result.Plan.Transfers, SearchBox.Default.MaxTransfers),
    };

    private string HowToTransfer()
    {
        var transfers = Count(result.Plan.Transfers, "transfer");
        var interval = TimeUnit.Say(result.TransferInterval);
        if (result.Plan.Schedule?.TransferSizes is not { } sizes || sizes.Min() == sizes.Max())
            return $"Make {transfers} of {Goods(result.Plan.TransferSize)} to the display, one every {interval}.";
        return $"Make {transfers} of {Units(sizes.Min())} to {Goods(sizes.Max())} to the display, "
            + $"each when the last has sold: one every {interval} on average.";
    }

    private string HowToShip() => result.Plan switch
    {
        { Schedule: not null } =>
            $"Send {Count(result.Plan.Shipments, "shipment")} at the times of the schedule, from one run. "
            + $"The vendor's stock peaks at {Goods(result.PeakVendorStock)}.",
        { Feeds: { } feeds } =>
            $"Hold the goods at the vendor, and send {Count(feeds.Count, "shipment")}, "
            + $"each when the warehouse is empty, to feed {string.Join(", ", feeds)} transfers. "
            + $"The vendor's stock peaks at {Goods(result.PeakVendorStock)}.",
        { Ratio: 1 } or { Shipments: 1 } =>
            $"Send {Count(result.Plan.Shipments, "shipment")} of {Goods(result.FirstShipment)} to the warehouse.",
        var plan =>
            $"Send {Count(plan.Shipments, "shipment")} to the warehouse: first {Goods(result.FirstShipment)}, "
            + $"then each {Units(plan.Ratio)} times the last.",
    };

    /// <summary>The furthest from time 0, in years, of the times in the table of shipments.</summary>
    private double ScheduleSpan() => Math.Max(-result.ProductionStart, result.ShipmentSchedule[^1].Arrival);

    private (string Title, TableView View)[] Tables()
    {
        var unit = TimeUnit.For(ScheduleSpan());
        return [("Cost a year", CostTable()), ($"Shipments (times in {unit.Name}s)", ShipmentTable(unit))];
    }

    private TableView CostTable()
    {
        var costs = result.Costs;
        double Cents(double amount) => costs.Total >= 10 ? Math.Round(amount, 2) : amount;
        var rows = Array.FindAll(CostsByKind(costs), row => row.Vendor != 0 || row.Buyer != 0);
        TableColumn[] columns =
        [
            new("kind", IsNumeric: false, row => rows[row].Kind),
            TableColumn.OfNumbers("vendor", row => Cents(rows[row].Vendor)),
            TableColumn.OfNumbers("buyer", row => Cents(rows[row].Buyer)),
        ];
        return new TableView(columns, rows.Length, mostRows: rows.Length);
    }

    private TableView ShipmentTable(TimeUnit unit)
    {
        var schedule = result.ShipmentSchedule;
        var starts = Column([.. schedule.Select(shipment => shipment.ProductionStart * unit.PerYear)]);
        var arrivals = Column([.. schedule.Select(shipment => shipment.Arrival * unit.PerYear)]);
        var sizes = Column([.. schedule.Select(shipment => shipment.Size)]);
        TableColumn[] columns =
        [
            TableColumn.OfNumbers("shipment", row => row + 1),
            TableColumn.OfNumbers("starts", row => starts[row]),
            TableColumn.OfNumbers("arrives", row => arrivals[row]),
            TableColumn.OfNumbers("units", row => sizes[row]),
        ];
        return new TableView(columns, schedule.Count, MostShipmentsListed);
    }
}
