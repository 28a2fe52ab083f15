using System.Text.RegularExpressions;

namespace ResearchKit.Book;

/// <summary>The Markdown cell in which a student answers an exercise in words.</summary>
/// <param name="Exercise">The exercise's name.</param>
/// <param name="Text">What stands under the heading, without our prompt.</param>
internal sealed partial record WordCell(string Exercise, string Text)
{
    private const string Prompt = "*Double-click, and write here.*";

    /// <summary>It is known by its heading, or by its tag if the student wrote over that.</summary>
    public static WordCell? Of(Cell cell)
    {
        if (cell.IsCode || cell.HasTag(Tags.Solution))
            return null;
        var heading = Heading().Match(cell.Source);
        var exercise = heading.Success ? heading.Groups["name"].Value : cell.TagsStarting(Tags.Answer).FirstOrDefault();
        var text = cell.Source[heading.Length..].Replace(Prompt, "", StringComparison.Ordinal);
        return exercise is null ? null : new(exercise, text.Trim());
    }

    [GeneratedRegex(@"\A[\s#*_]*Your answer to (?<name>[^\s*:]{1,40}?)[.:]?(\*+|_+|(?=\s)|\z)[.:]?")]
    private static partial Regex Heading();
}
