using System.Text.Json;

namespace ResearchKit.Notebooks;

/// <summary>Results as the JSON objects that the tool's <c>--json</c> prints, at full precision.</summary>
public static class ResultJson
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        NewLine = "\n",
    };

    /// <summary>A plan with its costs and its schedules.</summary>
    public static string Of(Result result)
    {
        OrderedDictionary<string, object> fields = new() { ["reading"] = ResultFields.Word(result.Reading) };
        foreach (var (name, value) in ResultFields.Numbers)
        {
            if (value(result) is { } number)
                fields[name] = number;
        }
        fields["violations"] = ResultFields.Broken(result);
        fields["atBound"] = result.AtBound.Select(bound => ResultFields.Word(bound));
        fields["costs"] = result.Costs;
        fields["shipmentSchedule"] = result.ShipmentSchedule;
        fields["transferSchedule"] = result.TransferSchedule;
        foreach (var (name, _, value) in ResultFields.Appended)
        {
            if (value(result) is { } known)
                fields[name] = known;
        }
        return JsonSerializer.Serialize(fields, Options) + "\n";
    }

    /// <summary>A fitted demand law with its warnings, and its groups if it has any.</summary>
    public static string Of(SalesFit fit)
    {
        var law = fit.Law;
        var fields = new
        {
            law.DemandScale,
            DemandElasticity = law.DemandElasticity.Value,
            DemandElasticityLower = law.DemandElasticity.Lower,
            DemandElasticityUpper = law.DemandElasticity.Upper,
            law.Periods,
            law.Dispersion,
            fit.Warnings,
        };
        var json = JsonSerializer.SerializeToNode(fields, Options)!;
        if (law.Groups.Count > 0)
            json["groups"] = JsonSerializer.SerializeToNode(law.Groups, Options);
        return json.ToJsonString(Options) + "\n";
    }
}
