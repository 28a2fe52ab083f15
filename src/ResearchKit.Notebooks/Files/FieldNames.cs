using Fastenshtein;

namespace ResearchKit.Notebooks;

/// <summary>Matches names as people write them: in any case, with spaces, underscores or hyphens.</summary>
internal static class FieldNames
{
    private static readonly Dictionary<string, ScenarioField> Fields = ScenarioField.All.ToDictionary(field => Key(field.Name));

    /// <summary>Other signs are kept: a heading such as "decay %" says something about the numbers under it.</summary>
    public static string Key(string name) => string.Concat(name.Where(c => !char.IsWhiteSpace(c) && c is not ('_' or '-' or '.'))).ToUpperInvariant();

    public static ScenarioField? Find(string name) => Fields.GetValueOrDefault(Key(name));

    public static ScenarioField Require(string name) => Find(name) ?? throw new InvalidInputException(
        $"{name} is not a field. " + (Nearest(name, ScenarioField.All.Select(f => f.Name)) is { } meant
            ? $"Did you mean {meant}?"
            : $"The fields are {string.Join(", ", ScenarioField.All)}."));

    /// <summary>The known name that this one nearly is, if there is one.</summary>
    public static string? Nearest(string name, IEnumerable<string> known) => name.Length > 100 || Key(name) is not ([_, ..] and var key)
        ? null
        : known.Where(candidate => IsNear(key, Key(candidate))).MinBy(candidate => Levenshtein.Distance(key, Key(candidate)));

    private static bool IsNear(string given, string known)
    {
        var edits = Levenshtein.Distance(given, known);
        var isLong = known.Length >= 9;
        return edits <= (known.Length >= 15 ? 3 : isLong ? 2 : 1)
            || (edits == 2 && given.Order().SequenceEqual(known.Order()))                                      // two letters swapped
            || (given.StartsWith(known, StringComparison.Ordinal) && !char.IsLetter(given[known.Length]))      // price (€)
            || (isLong && given.Contains(known, StringComparison.Ordinal))                                     // max warehouse capacity
            || (isLong && given.Length >= 0.7 * known.Length && known.StartsWith(given, StringComparison.Ordinal)); // warehouse cap
    }
}
