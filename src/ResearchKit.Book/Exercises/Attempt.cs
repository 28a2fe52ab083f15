using System.Net;
using System.Text.RegularExpressions;

namespace ResearchKit.Book;

/// <summary>What one call of <c>Exercise.Try</c> left in a notebook's outputs. Its tick or cross is not read.</summary>
/// <param name="Cell">The cell that showed it.</param>
/// <param name="Exercise">The exercise's name.</param>
/// <param name="Answer">The answer as it was written, or null for "not tried yet".</param>
/// <param name="Reply">What the student was told.</param>
internal sealed partial record Attempt(Cell Cell, string Exercise, string? Answer, string Reply)
{
    /// <summary>The attempts from top to bottom, but for any in the course's own solutions.</summary>
    public static IEnumerable<Attempt> In(Notebook notebook) => notebook.Cells
        .Where(cell => cell.IsCode && !cell.HasTag(Tags.Solution))
        .SelectMany(cell => cell.Outputs.SelectMany(output => In(cell, output)));

    private static IEnumerable<Attempt> In(Cell cell, Output output)
    {
        var records = output.Exercises.ToArray();
        if (records is [])
            return InSentences(cell, output);
        var tries = records.Where(record => record.Call == ExerciseCall.Try);
        var reply = output.Formats.GetValueOrDefault(Output.PlainText, "");
        return tries.Select(record => new Attempt(cell, record.Name, record.Answer, reply));
    }

    /// <summary>
    /// Notebooks of formats 1 to 3 hold only the sentence, and so does a reply that was printed as plain text. Every
    /// format of an output says the same, so only the first that has an attempt is read.
    /// </summary>
    private static IEnumerable<Attempt> InSentences(Cell cell, Output output)
    {
        string[] types = [Output.PlainText, Output.Html];
        var formats = types.Select(type => output.Formats.GetValueOrDefault(type, ""));
        var sentences = formats.Select(text => Sentence().Matches(text)).FirstOrDefault(found => found.Count > 0);
        return sentences?.Select(sentence => Of(cell, sentence)) ?? [];
    }

    private static Attempt Of(Cell cell, Match sentence)
    {
        var answer = sentence.Groups["answer"];
        var written = answer.Success ? WebUtility.HtmlDecode(answer.Value) : null;
        return new(cell, sentence.Groups["name"].Value, written, sentence.Value);
    }

    [GeneratedRegex(@"Exercise (?<name>[^\s:<>]{1,40})( is not tried yet|: (?<answer>.{0,200}?) is (right|not it))\.")]
    private static partial Regex Sentence();
}
