using System.Text.Json;
using System.Text.Json.Nodes;

namespace ResearchKit.Book;

/// <summary>Compares two charts by what plotly.js is given to draw them.</summary>
internal static class ChartComparison
{
    /// <summary>These follow from the data, and can jump when a value that should be zero changes its sign.</summary>
    private static readonly string[] Derived = ["range", "dtick"];

    public static IEnumerable<Change> Changes(string saved, string now, string chart)
    {
        try
        {
            JsonDocumentOptions strict = new() { AllowDuplicateProperties = false };
            var before = JsonNode.Parse(saved, documentOptions: strict);
            var after = JsonNode.Parse(now, documentOptions: strict);
            var changes = Changes(before, after, path: "");
            return changes.Select(change => change with { Where = $"{chart}, {change.Where}" });
        }
        catch (JsonException)
        {
            return TextComparison.Changes(saved, now, Agreement.InPrint);
        }
    }

    private static IEnumerable<Change> Changes(JsonNode? saved, JsonNode? now, string path)
    {
        if (saved is JsonObject before && now is JsonObject after)
        {
            var keys = before.Concat(after).Select(member => member.Key).Except(Derived);
            if (PassThroughSamePoints(before, after))
                keys = keys.Except(["x", "y"]);
            return keys.SelectMany(key => Changes(before[key], after[key], path == "" ? key : $"{path}.{key}"));
        }
        if (saved is JsonArray savedItems && now is JsonArray items)
        {
            return savedItems.Count == items.Count
                ? items.SelectMany((item, i) => Changes(savedItems[i], item, $"{path}[{i}]"))
                : [new(path, $"{savedItems.Count} items", $"{items.Count} items")];
        }
        var isInHeatMap = path.Contains(".z[", StringComparison.Ordinal);
        return Agree(saved, now, isInHeatMap) ? [] : [new(path, Written(saved), Written(now))];
    }

    /// <summary>
    /// Whether two series are the same but for repeated points. A curve has a point for each event, and two events that
    /// coincide on one system can be a rounding error apart on another.
    /// </summary>
    private static bool PassThroughSamePoints(JsonObject savedSeries, JsonObject series)
    {
        if (PointsOf(savedSeries) is not { } saved || PointsOf(series) is not { } now)
            return false;
        bool Coincide(int i, int j) => i >= 0 && i < saved.Length && j >= 0 && j < now.Length
            && Agree(saved[i].X, now[j].X) && Agree(saved[i].Y, now[j].Y);

        var savedPassed = 0;
        var passed = 0;
        while (savedPassed < saved.Length || passed < now.Length)
        {
            if (Coincide(savedPassed, passed))
            {
                savedPassed++;
                passed++;
            }
            else if (Coincide(savedPassed, passed - 1))
            {
                savedPassed++;
            }
            else if (Coincide(savedPassed - 1, passed))
            {
                passed++;
            }
            else
            {
                return false;
            }
        }
        return true;
    }

    private static (JsonNode? X, JsonNode? Y)[]? PointsOf(JsonObject series) =>
        series["x"] is JsonArray x && series["y"] is JsonArray y && x.Count == y.Count ? [.. x.Zip(y)] : null;

    private static bool Agree(JsonNode? saved, JsonNode? now, bool isInHeatMap = false)
    {
        if (saved?.GetValueKind() == JsonValueKind.Number && now?.GetValueKind() == JsonValueKind.Number)
        {
            return isInHeatMap
                ? Agreement.InHeatMap((double)saved, (double)now)
                : Agreement.InChart((double)saved, (double)now);
        }
        return !TextComparison.Changes(Written(saved), Written(now), Agreement.InPrint).Any();
    }

    private static string Written(JsonNode? value) => value.TextAt() ?? value?.ToJsonString() ?? "";
}
