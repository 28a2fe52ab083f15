using System.Text.RegularExpressions;

namespace ResearchKit.Tables;

/// <summary>Knows a text that is no number, but is a value or stands for one that is missing or mistyped.</summary>
/// <param name="words">The caller's <see cref="WantedColumns.ValueWords"/>.</param>
internal sealed partial class ValueText(IReadOnlyList<string> words)
{
    /// <summary>"none", "n/a", "NaN", "null", "tbd" or "??".</summary>
    private const string Missing = @"none|n/?a|n\.a\.|nan|null|tb[acd]|\?+";

    /// <summary>"#DIV/0!", "#NAME?" or "#N/A".</summary>
    private const string SpreadsheetError = @"#\S+[!?]|#N/A";

    /// <summary>Digits and separators with up to three other characters after them: "1.2.3" or "40 kg".</summary>
    private const string GarbledNumber = @"[-+]?[\d.,]{2,}\D{0,3}";

    /// <summary>A number whose last digit was typed as a letter: "5O".</summary>
    private const string LetterForDigit = @"\d[\d.,]*\w";

    private Regex CallersWord => field ??= new(
        $"^({string.Join('|', words.Select(PatternOf))})$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    public bool StandsForValue(string text) =>
        StandIn().IsMatch(text) || (words.Count > 0 && CallersWord.IsMatch(text));

    private static string PatternOf(string word) =>
        word.EndsWith('*') ? $"{Regex.Escape(word[..^1])}.*" : Regex.Escape(word);

    [GeneratedRegex($"^({Missing}|{SpreadsheetError}|{GarbledNumber}|{LetterForDigit})$", RegexOptions.IgnoreCase)]
    private static partial Regex StandIn();
}
