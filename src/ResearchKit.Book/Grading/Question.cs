using System.Text.RegularExpressions;

namespace ResearchKit.Book;

/// <summary>An exercise as a starter cell sets it.</summary>
/// <param name="Name">Such as <c>4.2</c>.</param>
/// <param name="Key">The hash of its answer.</param>
/// <param name="Wording">The comment at the top of the cell, which asks the question.</param>
internal sealed partial record Question(string Name, string Key, string Wording)
{
    /// <summary>The number of the notebook that an exercise belongs to: 4 for 4.2.</summary>
    public static string LessonOf(string name) => name.Split('.')[0];

    public static IEnumerable<Question> In(Notebook notebook) => notebook.Code.SelectMany(InCell);

    private static IEnumerable<Question> InCell(string code)
    {
        var comments = code.Split('\n').TakeWhile(line => line.StartsWith("//", StringComparison.Ordinal));
        var wording = string.Join(' ', comments.Select(line => line[2..].Trim()));
        return Declaration().Matches(code)
            .Select(found => new Question(found.Groups["name"].Value, found.Groups["key"].Value, wording));
    }

    [GeneratedRegex("""new\s+Exercise\s*\(\s*(name:\s*)?"(?<name>[^"\n]{1,40})"\s*,\s*((key:\s*)?"(?<key>\w*)")?""")]
    private static partial Regex Declaration();
}
