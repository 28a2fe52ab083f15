using System.Text.Json;

namespace ResearchKit.Notebooks;

/// <summary>The fields of a result under the names that JSON, tables and frames share.</summary>
internal static class ResultFields
{
    public const string Profit = "averageProfit";

    public static readonly (string Name, Func<Result, double?> Value)[] Numbers =
    [
        ("shipments", r => r.Plan.Shipments),
        ("transfers", r => r.Plan.Transfers),
        ("ratio", Ratio),
        ("transferSize", r => r.Plan.TransferSize),
        ("firstShipment", r => r.FirstShipment),
        ("transferInterval", r => r.TransferInterval),
        ("cycleTime", r => r.CycleTime),
        ("productionTime", r => r.ProductionTime),
        ("peakWarehouseStock", r => r.PeakWarehouseStock),
        ("vendorStockTime", r => r.VendorStockTime),
        ("warehouseStockTime", r => r.WarehouseStockTime),
        ("displayStockTime", r => r.DisplayStockTime),
        ("unitsSold", r => r.UnitsSold),
        ("unitsDecayed", r => r.UnitsDecayed),
        ("averageCost", r => r.AverageCost),
        (Profit, r => r.AverageProfit),
        ("vendorCost", r => r.Costs.Vendor),
        ("buyerCost", r => r.Costs.Buyer),
    ];

    /// <summary>Fields that a table puts after all others, so that the columns of format 1 keep their places.</summary>
    public static readonly (string Name, Type Type, Func<Result, object?> Value)[] Appended =
    [
        ("dispatch", typeof(string), r => Word(r.Plan.Dispatch)),
        ("peakVendorStock", typeof(double), r => r.PeakVendorStock),
        ("productionStart", typeof(double), r => r.ProductionStart),
        ("feeds", typeof(string), r => r.Plan.Feeds),
        ("minRatio", typeof(double), r => r.RatioRange?.Min),
        ("maxRatio", typeof(double), r => r.RatioRange?.Max),
        ("salesPerYear", typeof(double), r => r.SalesPerYear),
    ];

    /// <summary>λ, which only a plan that ships when made has.</summary>
    public static double? Ratio(Result result) => result.Plan.Dispatch == Dispatch.WhenMade ? result.Plan.Ratio : null;

    /// <summary>The rules that a plan breaks, and then a reader's own limits, each by its name.</summary>
    public static IEnumerable<string> Broken(Result result) => result.Violations
        .Where(violation => violation != Violation.OwnLimit)
        .Select(violation => Word(violation))
        .Concat(result.BrokenLimits);

    /// <summary>A reading, policy, violation or bound as files spell it.</summary>
    public static string Word(Enum value)
    {
        var spelling = value is Dispatch ? JsonNamingPolicy.KebabCaseLower : JsonNamingPolicy.CamelCase;
        return spelling.ConvertName(value.ToString());
    }
}
