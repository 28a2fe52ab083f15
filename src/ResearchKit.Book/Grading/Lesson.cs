using System.Text.Json;

namespace ResearchKit.Book;

/// <summary>
/// One of the course's notebooks, with its questions as they are now and as they were first released.
/// </summary>
internal sealed class Lesson
{
    private readonly Question[] current;
    private readonly Question[] released;

    /// <summary>
    /// The prose under "Exercises", which is a sign of today's edition even with no starter cell left.
    /// </summary>
    private readonly string exercisesProse;

    /// <param name="notebook">The course's own copy.</param>
    /// <param name="allReleased">The first release's questions, of every lesson.</param>
    public Lesson(Notebook notebook, IEnumerable<Question> allReleased)
    {
        FileName = notebook.FileName;
        Number = FileName.Split('-')[0].TrimStart('0');
        Title = notebook.Title;
        current = [.. Question.In(notebook).Where(question => question.Key != "")];
        released = [.. allReleased.Where(question => Question.LessonOf(question.Name) == Number)];
        exercisesProse = notebook.Prose
            .LastOrDefault(text => text.Contains("## Exercises", StringComparison.Ordinal)) ?? "";
    }

    public string FileName { get; }

    public string Number { get; }

    public string? Title { get; }

    /// <summary>Of both editions.</summary>
    public IEnumerable<Question> Questions => current.Concat(released);

    /// <summary>The questions of the first release, which stored notebooks still ask.</summary>
    public static IReadOnlyList<Question> Released()
    {
        var json = Markup.Resource(typeof(Lesson).Assembly, "released-questions.json");
        return JsonSerializer.Deserialize<Question[]>(json, JsonSerializerOptions.Web)!;
    }

    /// <summary>
    /// The questions that a student's copy of this lesson asked, each with the course's key. Where the editions differ,
    /// a question's wording says which it is. If that was deleted, the rest of the copy does.
    /// </summary>
    public IEnumerable<Question> QuestionsAskedIn(Notebook copy, IReadOnlySet<string> namesSeen)
    {
        var copyLetters = Letters(string.Concat(copy.Cells.Select(cell => cell.Source)));
        var edition = EditionOf(copy, copyLetters);
        var asked = Questions.Where(question => edition.Contains(question) || namesSeen.Contains(question.Name));
        var likeliestFirst = asked
            .OrderByDescending(question => Says(copyLetters, question.Wording))
            .ThenByDescending(edition.Contains);
        return likeliestFirst.DistinctBy(question => question.Name);
    }

    /// <summary>The questions of the edition that has left more of its wordings and keys in the copy.</summary>
    private Question[] EditionOf(Notebook copy, string copyLetters)
    {
        var keys = Question.In(copy).Select(question => question.Key).ToHashSet();
        int SignsOf(Question[] edition) =>
            edition.Count(question => Says(copyLetters, question.Wording))
            + edition.Count(question => keys.Contains(question.Key));

        var signsOfReleased = SignsOf(released);
        var signsOfCurrent = SignsOf(current);
        if (Says(copyLetters, exercisesProse))
            signsOfCurrent++;
        return signsOfReleased > 0 && signsOfReleased >= signsOfCurrent ? released : current;
    }

    private static bool Says(string copyLetters, string words)
    {
        var letters = Letters(words);
        return letters != "" && copyLetters.Contains(letters, StringComparison.Ordinal);
    }

    /// <summary>
    /// A text's plain letters and digits, which outlast wrapping, comment marks and a wrong encoding.
    /// </summary>
    private static string Letters(string text) => string.Concat(text.Where(char.IsAsciiLetterOrDigit));
}
