using System.Text.RegularExpressions;

namespace ResearchKit.Book;

/// <summary>The course that hand-ins are marked by. No folder that a student can edit has a say in it.</summary>
public sealed partial class Syllabus
{
    /// <summary>Enough for any number in an exercise's name.</summary>
    private const int PaddedDigits = 9;

    private readonly Lesson[] lessons;
    private readonly HashSet<string> proseLines;

    private Syllabus(Notebook[] notebooks, IReadOnlyList<Question> released)
    {
        lessons = [.. notebooks.Select(notebook => new Lesson(notebook, released))];
        NumberNames = lessons.SelectMany(lesson => lesson.Questions).Select(question => question.Name).ToHashSet();
        var cells = notebooks.SelectMany(notebook => notebook.Cells).ToArray();
        var wordCells = cells.Select(WordCell.Of).OfType<WordCell>().ToArray();
        WordNames = wordCells.Select(cell => cell.Exercise).ToHashSet();
        var prose = cells
            .Where(cell => cell.IsProse && !cell.HasTag(Tags.Solution))
            .Select(cell => cell.Source)
            .Concat(wordCells.Select(cell => cell.Text));
        proseLines = [.. prose.SelectMany(text => text.Split('\n')).Select(line => line.Trim()).Except([""])];
    }

    /// <summary>The exercises that ask for a number.</summary>
    internal IReadOnlySet<string> NumberNames { get; }

    /// <summary>The exercises that are answered in words.</summary>
    internal IReadOnlySet<string> WordNames { get; }

    internal IReadOnlySet<string> FileNames => lessons.Select(lesson => lesson.FileName).ToHashSet();

    /// <summary>The course that came with the tool, with the questions of its first release.</summary>
    public static Syllabus Bundled() =>
        new([.. Course.NotebookPathsIn(Bundle.Folder).Select(Notebook.Load)], Lesson.Released());

    /// <summary>A lecturer's own course. A notebook of it is run only if its code computes a key.</summary>
    public static async Task<Syllabus> OfAsync(string folder, CancellationToken cancellation)
    {
        var notebooks = await OwnExercises.ForKeysAsync(Course.Named(folder, "--course"), cancellation);
        return new(notebooks, released: []);
    }

    /// <summary>Sorts 2.1 before 10.1.</summary>
    internal static string SortKey(string name) => Digits().Replace(name, run => run.Value.PadLeft(PaddedDigits, '0'));

    /// <summary>
    /// A row for each exercise, or one for a project. Refuses a notebook that is not from the course.
    /// </summary>
    internal Mark[] MarksOf(Notebook copy)
    {
        var numbers = new NumberMarks(copy);
        var namesSeen = numbers.Names;
        var itsLessons = LessonsIn(copy, namesSeen);
        var words = WordMarks.Of(copy, proseLines).ToArray();
        if (namesSeen.Count == 0 && words is [] && itsLessons.Any(lesson => Course.IsProject(lesson.FileName)))
            return [new("", Mark.ToMark, "It is a project, which is for you to mark.")];

        var asked = itsLessons.SelectMany(lesson => lesson.QuestionsAskedIn(copy, namesSeen))
            .DistinctBy(question => question.Name)
            .ToArray();
        var known = asked.Select(question => numbers.Of(question.Name, question.Key)).Concat(words);
        var unknown = namesSeen.Except(asked.Select(question => question.Name)).Order(StringComparer.Ordinal);
        Mark[] marks =
        [
            .. known.OrderBy(mark => SortKey(mark.Exercise), StringComparer.Ordinal),
            .. unknown.Select(name => numbers.Of(name, key: null)),
        ];
        return marks is []
            ? throw new InvalidInputException($"{copy.FilePath} has none of the course's exercises.")
            : marks;
    }

    /// <summary>
    /// The lessons whose exercises it names. With none left, its title tells, or else its file's name.
    /// </summary>
    private Lesson[] LessonsIn(Notebook copy, HashSet<string> namesSeen)
    {
        var strangeNumbers = namesSeen.Except(NumberNames).Select(Question.LessonOf).ToHashSet();
        bool IsNamed(Lesson lesson) => strangeNumbers.Contains(lesson.Number)
            || lesson.Questions.Any(question => namesSeen.Contains(question.Name));
        if (lessons.Where(IsNamed).ToArray() is not [] and var named)
            return named;

        var title = copy.Title;
        var likely = lessons.FirstOrDefault(lesson => title is not null && lesson.Title == title)
            ?? lessons.FirstOrDefault(lesson => lesson.FileName == copy.FileName);
        return likely is null ? [] : [likely];
    }

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
