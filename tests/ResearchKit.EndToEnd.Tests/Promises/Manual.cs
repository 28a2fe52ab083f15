using System.Text.RegularExpressions;

namespace ResearchKit.Tests;

internal static class Manual
{
    /// <summary>A page's fenced examples in one language.</summary>
    public static string[] Examples(string page, string language)
    {
        var text = File.ReadAllText(Repository.At(page)).ReplaceLineEndings("\n");
        return [.. Regex.Matches(text, $"(?s)```{language}\n(.*?)```").Select(match => match.Groups[1].Value)];
    }
}
