namespace ResearchKit.Book;

/// <summary>The work of <c>init</c>: write every file of a working copy that a folder does not have yet.</summary>
public static class Init
{
    private const string Data = CourseFiles.Data;

    /// <summary>Deep enough for results/notebooks, which holds the solutions once more.</summary>
    private static readonly EnumerationOptions Nearby = new() { RecurseSubdirectories = true, MaxRecursionDepth = 2 };

    /// <summary>Says what it did on standard output, and what to look at on standard error.</summary>
    /// <param name="folder">New or existing.</param>
    /// <param name="isForStudent">Leaves out the solutions, and refuses a folder that has any.</param>
    /// <param name="from">The folder of a lecturer's own course, to copy in place of ours.</param>
    /// <param name="cancellation">Stops it with nothing written.</param>
    public static async Task RunAsync(string folder, bool isForStudent, string? from, CancellationToken cancellation)
    {
        var course = from is null ? null : Course.Named(from, "--from");
        if (isForStudent)
            RequireNoSolutionIn(folder);
        if (course is null && Course.Find() is { } near && !RealPath.AreSame(near.Folder, folder))
        {
            Console.Error.WriteLine(
                $"This is the course that came with the tool. For the one in {near.Folder}, name it with --from.");
        }

        var run = course is null ? null : await OwnExercises.ForHintsAsync(course, cancellation);
        var dataHome = KeepsDataBeside(folder) ? Path.GetFullPath(Path.Combine(folder, "..")) : folder;
        string PathOf(string place) => Path.Combine(place.Split('/')[0] == Data ? dataHome : folder, place);
        var files = WorkingCopy.Files(course, isForStudent ? Audience.Student : Audience.Lecturer, run)
            .Select(file => (Path: PathOf(file.Place), file.Bytes))
            .ToLookup(file => Path.Exists(file.Path));
        var (missing, kept) = (files[false].ToArray(), files[true].ToArray());
        OutputFiles.Write(missing, cancellation);

        var leftAlone = kept is [] ? "" : $", and left {kept.Length} that were already there";
        Console.WriteLine($"Wrote {missing.Length} files to {folder}{leftAlone}.");
        if (dataHome != folder)
            Console.WriteLine($"Its data stay in {Path.Combine(dataHome, Data)}.");
        if (course is not null && kept.Where(Differs).Select(file => file.Path).ToArray() is not [] and var stale)
            Console.Error.WriteLine($"These differ from the course's, and are left so: {ClassMarks.Some(stale)}.");
    }

    private static bool Differs((string Path, byte[] Bytes) file) =>
        !File.Exists(file.Path) || !File.ReadAllBytes(file.Path).AsSpan().SequenceEqual(file.Bytes);

    private static void RequireNoSolutionIn(string folder)
    {
        var paths = Directory.Exists(folder) ? Directory.GetFiles(folder, "*.ipynb", Nearby) : [];
        if (paths.Order(StringComparer.Ordinal).FirstOrDefault(HoldsSolutions) is { } found)
        {
            throw new InvalidInputException(
                $"{found} holds solutions, and init overwrites nothing, so students would get them. Name a new folder. "
                + $"To make the students' copy of your own course, add --from {folder}.");
        }
    }

    /// <summary>A student may begin a cell of their own with "// Solution", so that alone does not count.</summary>
    private static bool HoldsSolutions(string path)
    {
        try
        {
            var notebook = Notebook.Load(path);
            return notebook.IsQuestionBank || notebook.Cells.Any(cell => cell.HasTag(Tags.Solution))
                || ExerciseCode.CallsIn(notebook).Exists(call => call.Method != ExerciseCall.Try);
        }
        catch (InvalidInputException)
        {
            return false;
        }
    }

    /// <summary>
    /// A clone keeps its data beside the notebooks' folder. A second folder of data would hide the first.
    /// </summary>
    private static bool KeepsDataBeside(string folder) =>
        Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder))) == "notebooks"
        && Course.NotebookPathsIn(folder) is not []
        && !Directory.Exists(Path.Combine(folder, Data))
        && Directory.Exists(Path.Combine(folder, "..", Data));
}
