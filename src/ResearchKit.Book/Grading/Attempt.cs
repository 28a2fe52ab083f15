using System.Net;
using System.Text.RegularExpressions;

namespace ResearchKit.Book;

/// <summary>What one call of <c>Exercise.Try</c> left in a notebook's outputs. Its tick or cross is not read.</summary>
/// <param name="Exercise">The exercise's name.</param>
/// <param name="Answer">The answer as it was written, or null for "not tried yet".</param>
internal sealed partial record Attempt(string Exercise, string? Answer)
{
    /// <summary>The attempts from top to bottom, but for any in the course's own solutions.</summary>
    public static IEnumerable<Attempt> In(Notebook notebook) => notebook.Cells
        .Where(cell => cell.IsCode && !cell.HasTag(Tags.Solution))
        .SelectMany(cell => cell.Outputs)
        .SelectMany(InOutput);

    /// <summary>Every format of an output says the same, so only the first that has an attempt is read.</summary>
    private static IEnumerable<Attempt> InOutput(Output output)
    {
        string[] types = [Output.PlainText, Output.Html];
        var formats = types.Select(type => output.Formats.GetValueOrDefault(type, ""));
        var sentences = formats.Select(text => Sentence().Matches(text)).FirstOrDefault(found => found.Count > 0);
        return sentences?.Select(Of) ?? [];
    }

    private static Attempt Of(Match sentence)
    {
        var answer = sentence.Groups["answer"];
        var written = answer.Success ? WebUtility.HtmlDecode(answer.Value) : null;
        return new(sentence.Groups["name"].Value, written);
    }

    [GeneratedRegex(@"Exercise (?<name>[^\s:<>]{1,40})( is not tried yet|: (?<answer>.{0,200}?) is (right|not it))\.")]
    private static partial Regex Sentence();
}
