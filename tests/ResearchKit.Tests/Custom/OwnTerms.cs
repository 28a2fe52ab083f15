using System.Text.Json;
using System.Text.Json.Nodes;

namespace ResearchKit.Tests;

/// <summary>The models of own-optima.json, and one that says again what the plain model says.</summary>
internal static class OwnTerms
{
    public static CustomModel ModelOf(JsonNode item) => item["terms"].AsObject().Aggregate(
        new CustomModel(ReferenceCases.ScenarioOf(item)),
        (model, term) => With(model, term.Key, term.Value.Deserialize<double[]>()));

    /// <summary>The scenario's own laws, given as a reader's, so that no part of the plain search can serve.</summary>
    public static CustomModel Restated(Scenario s) => new(s)
    {
        Demand = (stock, _) => s.DemandScale * Math.Pow(stock, s.DemandElasticity),
        DisplayDecay = _ => s.DisplayDecay,
    };

    private static CustomModel With(CustomModel model, string term, double[] p)
    {
        CustomModel Limited(Func<Result, double> excess) => model with { Limits = [.. model.Limits, new(term, excess)] };
        return term switch
        {
            "linear" => model with { Demand = (stock, _) => p[0] + p[1] * stock },
            "saturating" => model with { Demand = (stock, _) => p[0] * stock / (p[1] + stock) },
            "freshness" => model with { Demand = (stock, t) => p[0] * Math.Pow(stock, p[1]) * Math.Exp(-p[2] * t) },
            "weibull" => model with { DisplayDecay = t => p[0] * p[1] * Math.Pow(t, p[1] - 1) },
            "delayed" => model with { DisplayDecay = t => t > p[0] ? p[1] : 0 },
            "trucks" => model with { ExtraCost = r => p[1] * r.ShipmentSchedule.Sum(s => Math.Ceiling(s.Size / p[0])) },
            "minSales" => Limited(r => p[0] - r.SalesPerYear),
            "maxCycle" => Limited(r => r.CycleTime - p[0]),
            "maxInterval" => Limited(r => r.TransferInterval - p[0]),
            "maxShipment" => Limited(r => r.ShipmentSchedule.Max(s => s.Size) - p[0]),
            _ => throw new ArgumentException(term),
        };
    }
}
