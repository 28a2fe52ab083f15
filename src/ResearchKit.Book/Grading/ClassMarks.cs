using System.Globalization;

namespace ResearchKit.Book;

/// <summary>The marks of a class, as two tables and as what a marker should be told.</summary>
public sealed class ClassMarks
{
    /// <summary>How many files a sentence names. A whole working copy has scores of them.</summary>
    private const int MostNamed = 5;

    private readonly IReadOnlyList<Mark> marks;
    private readonly string[] scored;
    private readonly IReadOnlyList<string> passedOver;

    /// <param name="marks">A row each.</param>
    /// <param name="scored">The exercises that count toward a total.</param>
    /// <param name="passedOver">The files that have no row.</param>
    internal ClassMarks(IReadOnlyList<Mark> marks, string[] scored, IReadOnlyList<string> passedOver)
    {
        this.marks = marks;
        this.scored = scored;
        this.passedOver = passedOver;
    }

    /// <summary>A row an exercise and file.</summary>
    /// <param name="numbersAsText">For a workbook. In CSV, a text such as -5 would get an apostrophe.</param>
    public (string[] Header, IEnumerable<object?[]> Rows) ByExercise(bool numbersAsText)
    {
        object? AnswerOf(Mark mark) =>
            mark.Words ?? (numbersAsText ? mark.Number?.ToString(CultureInfo.InvariantCulture) : (object?)mark.Number);
        object?[] RowOf(Mark mark) => [mark.File, mark.Exercise, AnswerOf(mark), mark.Result, mark.Student, mark.Note];

        return (["file", "exercise", "answer", "result", "student", "note"], marks.Select(RowOf));
    }

    /// <summary>A row a student, with 1 for each exercise that is right in any of the student's files.</summary>
    public (string[] Header, IEnumerable<object?[]> Rows) ByStudent()
    {
        object?[] RowOf(IGrouping<string, Mark> student)
        {
            var right = student.Where(mark => mark.Result == Mark.Right).Select(mark => mark.Exercise).ToHashSet();
            var points = scored.Select(exercise => right.Contains(exercise) ? 1 : 0).ToArray();
            return [student.Key, .. points.Cast<object>(), points.Sum()];
        }

        return (["student", .. scored, "total"], marks.GroupBy(mark => mark.Student).Select(RowOf));
    }

    /// <summary>The rows' notes, what a total would hide, and a count.</summary>
    public IEnumerable<string> Notes(bool isByStudent)
    {
        foreach (var note in marks.Where(mark => mark.Note != "").GroupBy(mark => (mark.File, mark.Note)))
        {
            var (file, text) = note.Key;
            var exercises = note.Select(mark => mark.Exercise).Where(name => name != "");
            var place = string.Join(", ", exercises.Prepend(file));
            yield return text.Contains(file, StringComparison.Ordinal) ? text : $"{place}: {text}";
        }
        foreach (var answers in marks.GroupBy(mark => (mark.Student, mark.Exercise)).Where(IsRightAndWrong))
        {
            var (student, exercise) = answers.Key;
            yield return $"{student} has a right and a wrong answer to {exercise}, and a total counts the right one. "
                + $"See that these are one student's: {Some([.. answers.Select(mark => mark.File)])}.";
        }
        if (passedOver.Count > 0)
            yield return $"Passed over, with no .ipynb in the name: {Some(passedOver)}.";
        if (isByStudent && marks.Any(mark => mark.Result == Mark.ToMark))
            yield return "No total counts what is to mark. Leave out --by-student to read it.";

        string[] results = [Mark.Right, Mark.Wrong, Mark.NotTried, Mark.Unreadable, Mark.ToMark];
        var counts = results.Select(result => $"{marks.Count(mark => mark.Result == result)} {result}");
        var files = Counted(marks.Select(mark => mark.File), "file");
        var students = Counted(marks.Select(mark => mark.Student), "student");
        yield return $"Marked {files} of {students}: {string.Join(", ", counts)}.";
    }

    /// <summary>The first few names, and how many more there are.</summary>
    internal static string Some(IReadOnlyList<string> names)
    {
        var rest = names.Count > MostNamed ? $" and {names.Count - MostNamed} more" : "";
        return string.Join(", ", names.Take(MostNamed)) + rest;
    }

    private static bool IsRightAndWrong(IEnumerable<Mark> answers) =>
        answers.Any(mark => mark.Result == Mark.Right) && answers.Any(mark => mark.Result == Mark.Wrong);

    private static string Counted(IEnumerable<string> names, string kind) =>
        names.Distinct().Count() is var count and not 1 ? $"{count} {kind}s" : $"1 {kind}";
}
