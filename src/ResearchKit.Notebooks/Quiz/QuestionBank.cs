namespace ResearchKit.Notebooks;

/// <summary>
/// Questions whose numbers differ for each student. When a cell shows the bank, <c>researchkit reproduce</c> writes it
/// into <c>quiz</c>, for Moodle and for print. A notebook that uses one stays out of the book and the students' copy.
/// </summary>
/// <param name="seed">Decides every number. Whoever knows it can compute every answer.</param>
public sealed class QuestionBank(long seed) : IExhibit
{
    /// <summary>The variants of each question.</summary>
    public const int VariantsEach = 30;

    /// <summary>The folder of its files, within the results.</summary>
    public const string Folder = "quiz";

    /// <summary>Trying every seed below this against one sheet would take a student's computer about a day.</summary>
    private const long SmallestSafeSeed = 100_000_000_000;

    private readonly List<BankQuestion> questions = [];

    /// <summary>In the order in which they were added.</summary>
    public IReadOnlyList<BankQuestion> Questions => questions;

    private string Warning => seed is > -SmallestSafeSeed and < SmallestSafeSeed
        ? "The seed is short enough to guess. Before these count for a mark, choose one of 12 to 18 digits."
        : "";

    /// <summary>
    /// Draws a question's variants. One of the same name in the group is replaced, so a cell can be run again.
    /// </summary>
    /// <param name="group">Such as "Lecture 1". A group shares its sheets, and its category in Moodle.</param>
    /// <param name="name">The question's name.</param>
    /// <param name="make">
    /// Draws the numbers and makes a variant. It is called again if a mistake comes too near the answer.
    /// </param>
    public BankQuestion Add(string group, string name, Func<Draws, Variant> make)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(group);
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        var files = QuizSheets.PathsOf(group);
        var otherGroups = questions.Select(other => other.Group).Except([group]);
        if (otherGroups.FirstOrDefault(other => QuizSheets.PathsOf(other).SequenceEqual(files)) is { } rival)
            throw new InvalidInputException($"The groups \"{rival}\" and \"{group}\" would share a file. Rename one.");

        var question = new BankQuestion(seed, group, name, make);
        var place = questions.FindIndex(other => other.Group == group && other.Name == name);
        if (place < 0)
            questions.Add(question);
        else
            questions[place] = question;
        return question;
    }

    /// <summary>Sets questions again in another group, such as an exam, with new numbers.</summary>
    public void Reuse(string group, params string[] names)
    {
        foreach (var name in names)
        {
            var original = questions.Find(question => question.Name == name)
                ?? throw new InvalidInputException($"The bank has no question \"{name}\" to reuse.");
            Add(group, name, original.Make);
        }
    }

    /// <inheritdoc/>
    public string ToHtml()
    {
        var paths = string.Join(", ", Files().Select(file => file.Path));
        var summary = $"{questions.Count} questions of {VariantsEach} variants. The command reproduce writes {paths}.";
        return $"<p>{Markup.Escape($"{summary} {Warning}".Trim())}</p>";
    }

    /// <inheritdoc/>
    public IEnumerable<(string Path, string Text)> Files() =>
    [
        ($"{Folder}/moodle.xml", MoodleXml.Of(questions)),
        .. questions.GroupBy(question => question.Group)
            .SelectMany(group => QuizSheets.Of(group.Key, [.. group], Warning)),
    ];
}
