using System.Net;
using System.Text.RegularExpressions;

namespace ResearchKit.Notebooks.Publishing;

/// <summary>Which of an exercise's methods left an output.</summary>
public enum ExerciseCall
{
    /// <summary><see cref="Exercise.Try"/>.</summary>
    Try,

    /// <summary><see cref="Exercise.Solved"/>.</summary>
    Solved,

    /// <summary><see cref="Exercise.Mistake"/>.</summary>
    Mistake,
}

/// <summary>
/// What an exercise leaves in a saved notebook, as data. It rides in attributes of the output's HTML, which every
/// editor saves as it got it. Stored notebooks hold these attributes, so their names cannot change.
/// </summary>
/// <param name="Call">The method.</param>
/// <param name="Name">The exercise's name.</param>
/// <param name="Key">The key that the exercise had when it ran.</param>
/// <param name="Answer">The number that the method was given, as it was written. Null if there was none yet.</param>
/// <param name="Hint">The hint for a mistake.</param>
public sealed partial record ExerciseRecord(
    ExerciseCall Call, string Name, string Key, string? Answer, string? Hint = null)
{
    /// <summary>Each with a space before it.</summary>
    internal string Attributes => Attribute("call", $"{Call}") + Attribute("exercise", Name) + Attribute("key", Key)
        + Attribute("answer", Answer) + Attribute("hint", Hint);

    /// <summary>The records in an output's HTML, from top to bottom.</summary>
    public static IEnumerable<ExerciseRecord> In(string html) =>
        from found in Written().Matches(html)
        let call = Enum.Parse<ExerciseCall>(found.Groups["call"].Value)
        select new ExerciseRecord(
            call, Value(found, "name")!, Value(found, "key")!, Value(found, "answer"), Value(found, "hint"));

    private static string Attribute(string name, string? value) =>
        value is null ? "" : $" data-rk-{name}=\"{Markup.Attribute(value)}\"";

    private static string? Value(Match found, string group) =>
        found.Groups[group] is { Success: true } value ? WebUtility.HtmlDecode(value.Value) : null;

    [GeneratedRegex("""
        data-rk-call="(?<call>Try|Solved|Mistake)" \s+ data-rk-exercise="(?<name>[^"]*)" \s+ data-rk-key="(?<key>[^"]*)"
        (\s+ data-rk-answer="(?<answer>[^"]*)")? (\s+ data-rk-hint="(?<hint>[^"]*)")?
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Written();
}
