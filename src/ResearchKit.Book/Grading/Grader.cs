using System.Globalization;
using ResearchKit.Notebooks;

namespace ResearchKit.Book;

/// <summary>Marks the answers that are saved in a notebook by the course's keys. It runs no code.</summary>
/// <param name="note">Is told why a row is unreadable, and of anything else that a marker should look at.</param>
public sealed class Grader(Action<string> note)
{
    private readonly IReadOnlyList<Lesson> lessons = Lesson.Bundled();

    /// <summary>A row for each exercise, or one for the file if it cannot be marked at all.</summary>
    public IReadOnlyList<Mark> MarksOf(string path)
    {
        try
        {
            return MarksOf(path, Submissions.Read(path));
        }
        catch (Exception error) when (error is InvalidInputException or IOException or UnauthorizedAccessException)
        {
            note(error.Message);
            return [new(path, "", null, Mark.Unreadable)];
        }
    }

    private List<Mark> MarksOf(string path, Notebook notebook)
    {
        var attempts = Attempt.In(notebook).ToLookup(attempt => attempt.Exercise, attempt => attempt.Answer);
        var namesTried = attempts.Select(group => group.Key);
        var namesSet = Question.In(notebook).Select(question => question.Name);
        var namesSeen = namesTried.Concat(namesSet).ToHashSet();
        var itsLessons = LessonsIn(path, notebook, namesSeen);
        if (namesSeen.Count == 0 && itsLessons.Any(lesson => Course.IsProject(lesson.FileName)))
        {
            note($"{path} is a project, which is for you to mark.");
            return [];
        }

        var questions = itsLessons.SelectMany(lesson => lesson.QuestionsAskedIn(notebook, namesSeen)).ToArray();
        var knownNames = questions.Select(question => question.Name).ToArray();
        var unknownNames = namesSeen.Except(knownNames).Order(StringComparer.Ordinal);

        List<Mark> marks = [];
        foreach (var question in questions)
        {
            var answer = LastAnswer(path, question.Name, attempts[question.Name]);
            marks.Add(Judged(path, question, answer));
        }
        foreach (var name in unknownNames)
        {
            note($"{path}: the course has no key for an exercise {name}.");
            var answer = Number(LastAnswer(path, name, attempts[name]));
            marks.Add(new(path, name, IfFinite(answer), Mark.Unreadable));
        }
        if (marks.Count == 0)
            throw new InvalidInputException($"{path} has none of the course's exercises.");

        var unsaved = knownNames.Where(name => !attempts.Contains(name)).ToArray();
        if (unsaved.Length > 0)
            note($"{path}: no saved result for {string.Join(", ", unsaved)}. A cell failed, never ran or is gone.");
        return marks;
    }

    /// <summary>
    /// The lessons whose exercises it names. With none left, its title tells, or else its file's name.
    /// </summary>
    private Lesson[] LessonsIn(string path, Notebook notebook, HashSet<string> namesSeen)
    {
        var numbers = namesSeen.Select(Question.LessonOf).ToHashSet();
        var named = lessons.Where(lesson => numbers.Contains(lesson.Number)).ToArray();
        if (named.Length > 0)
            return named;

        var title = notebook.Title;
        var likely = lessons.FirstOrDefault(lesson => title is not null && lesson.Title == title)
            ?? lessons.FirstOrDefault(lesson => lesson.FileName == Path.GetFileName(path));
        return likely is null ? [] : [likely];
    }

    /// <summary>The answer nearest the end counts, since a file does not reliably say which cell ran last.</summary>
    private string? LastAnswer(string path, string exercise, IEnumerable<string?> recorded)
    {
        var answers = recorded.OfType<string>().ToArray();
        var different = answers.Distinct().Count();
        if (different > 1)
            note($"{path}: exercise {exercise} has {different} different answers. The last one counts.");
        return answers.LastOrDefault();
    }

    private Mark Judged(string path, Question question, string? answer)
    {
        if (answer is null)
            return new(path, question.Name, null, Mark.NotTried);

        var number = Number(answer);
        if (IfFinite(number) is null)
            note($"{path}: the answer to {question.Name}, \"{answer}\", is not a finite number.");
        if (number is null)
            return new(path, question.Name, null, Mark.Unreadable);

        var isRight = new Exercise(question.Name, question.Key).Accepts(number.Value);
        return new(path, question.Name, IfFinite(number), isRight ? Mark.Right : Mark.Wrong);
    }

    private static double? Number(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static double? IfFinite(double? number) => number is { } value && double.IsFinite(value) ? value : null;
}
