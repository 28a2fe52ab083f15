using System.Text.Json;
using ResearchKit.Notebooks;

namespace ResearchKit.Cli;

/// <summary>A result as the JSON object that <c>--json</c> prints.</summary>
internal static class ResultJson
{
    public static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web) { WriteIndented = true, NewLine = "\n" };

    public static string Of(Result result)
    {
        OrderedDictionary<string, object> fields = new() { ["reading"] = ResultFields.Word(result.Reading) };
        foreach (var (name, value) in ResultFields.Numbers)
        {
            if (value(result) is { } number)
                fields[name] = number;
        }
        fields["violations"] = result.Violations.Select(violation => ResultFields.Word(violation));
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
}
