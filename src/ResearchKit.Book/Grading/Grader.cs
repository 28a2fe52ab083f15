namespace ResearchKit.Book;

/// <summary>Marks the answers that a class has saved in its notebooks. It runs none of their code.</summary>
public sealed class Grader
{
    private readonly Syllabus course;
    private readonly IReadOnlyList<string> wanted;

    /// <param name="course">Has the keys.</param>
    /// <param name="wanted">The exercises to mark. With none, all that were handed in are marked.</param>
    public Grader(Syllabus course, IReadOnlyList<string> wanted)
    {
        if (wanted.Except(course.NumberNames).Except(course.WordNames).FirstOrDefault() is { } unknown)
        {
            throw new InvalidInputException(
                $"--exercises: the course has no exercise \"{unknown}\". Give names such as 6.0,6.1. "
                + "For an exercise of your own, name your course with --course.");
        }
        this.course = course;
        this.wanted = wanted;
    }

    /// <summary>Every student who handed in anything gets a row at least.</summary>
    public ClassMarks Grade(Submissions submissions, CancellationToken cancellation)
    {
        List<(HandedFile File, Mark[]? Marks)> read = [];
        foreach (var handIn in submissions.HandIns())
        {
            cancellation.ThrowIfCancellationRequested();
            read.Add((handIn.File, handIn.Read is null ? null : MarksOf(handIn.Read)));
        }

        var names = new StudentNames([.. read.Select(one => one.File)], course.FileNames);
        string? StudentOf((HandedFile File, Mark[]? Marks) one) =>
            names.Of(one.File) ?? (one.Marks is null ? null : Path.GetFileNameWithoutExtension(one.File.Name));
        var byStudent = read.ToLookup(StudentOf);
        List<Mark> marks = [];
        List<string> passedOver = [];
        foreach (var one in read)
        {
            var student = StudentOf(one);
            Mark[] own = [.. (one.Marks ?? []).Where(IsWanted)];
            if (student is not null && one == byStudent[student].Last())
                own = [.. own, .. Missing([.. byStudent[student]])];
            marks.AddRange(own.Select(mark => mark with { File = one.File.Path, Student = student! }));
            if (one.Marks is null && own is [])
                passedOver.Add(one.File.Path);
        }

        IEnumerable<string> columns = wanted.Count > 0
            ? wanted
            : marks.Select(mark => mark.Exercise).Distinct().OrderBy(Syllabus.SortKey, StringComparer.Ordinal);
        return new(marks, [.. columns.Where(course.NumberNames.Contains)], passedOver);
    }

    private Mark[] MarksOf(Func<Notebook> read)
    {
        try
        {
            var notebook = read();
            return notebook.IsQuestionBank ? [] : course.MarksOf(notebook);
        }
        catch (Exception error) when (error is InvalidInputException or IOException or UnauthorizedAccessException)
        {
            return [new("", Mark.Unreadable, error.Message)];
        }
    }

    /// <summary>A file that cannot be read may have held any exercise.</summary>
    private bool IsWanted(Mark mark) =>
        wanted.Count == 0 || wanted.Contains(mark.Exercise) || mark is { Exercise: "", Result: Mark.Unreadable };

    /// <summary>The rows for what one student did not hand in.</summary>
    private IEnumerable<Mark> Missing((HandedFile File, Mark[]? Marks)[] files)
    {
        var marks = files.SelectMany(one => one.Marks ?? []).ToArray();
        if (marks is [])
        {
            var handedIn = ClassMarks.Some([.. files.Select(one => one.File.Name)]);
            return [new("", Mark.Unreadable, $"No notebook was handed in, only {handedIn}.")];
        }
        if (marks.All(mark => mark is { Exercise: "", Result: Mark.Unreadable }))
            return [];
        var missing = wanted.Except(marks.Select(mark => mark.Exercise));
        return missing.Select(name => new Mark(name, Mark.NotTried, "It is in no notebook that was handed in."));
    }
}
