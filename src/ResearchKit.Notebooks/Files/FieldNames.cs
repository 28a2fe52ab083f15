using Fastenshtein;

namespace ResearchKit.Notebooks;

/// <summary>Matches names as people write them: in any case, with spaces, underscores or hyphens.</summary>
internal static class FieldNames
{
    private static readonly Dictionary<string, ScenarioField> Fields = ScenarioField.All.ToDictionary(field => Key(field.Name));

    public static string Key(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    public static ScenarioField? Find(string name) => Fields.GetValueOrDefault(Key(name));

    public static ScenarioField Require(string name) => Find(name) ?? throw new InvalidInputException(
        $"{name} is not a field. " + (Nearest(name, ScenarioField.All.Select(f => f.Name)) is { } meant
            ? $"Did you mean {meant}?"
            : $"The fields are {string.Join(", ", ScenarioField.All)}."));

    /// <summary>The known name that this one misses by a slip of the keyboard: one in a short name, up to three in a long one.</summary>
    public static string? Nearest(string name, IEnumerable<string> known) => known
        .Select(candidate => (Name: candidate, Slips: Slips(Key(name), Key(candidate))))
        .Where(candidate => candidate.Slips <= candidate.Name.Length switch { < 9 => 1, < 15 => 2, _ => 3 })
        .OrderBy(candidate => candidate.Slips).Select(candidate => candidate.Name).FirstOrDefault();

    /// <summary>Two letters in the wrong order are one slip.</summary>
    private static int Slips(string a, string b) =>
        Levenshtein.Distance(a, b) is var edits && edits == 2 && a.Order().SequenceEqual(b.Order()) ? 1 : edits;
}
