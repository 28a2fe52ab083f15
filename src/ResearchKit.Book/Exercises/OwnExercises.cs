namespace ResearchKit.Book;

/// <summary>
/// The notebooks of a lecturer's own course, with outputs that have its keys or its hints. Saved outputs may be old or
/// cleared, so a notebook is run where its code alone does not tell. It runs in a passing copy of the course.
/// </summary>
internal static class OwnExercises
{
    public static Task<Notebook[]> ForKeysAsync(Course course, CancellationToken cancellation) =>
        LoadAsync(course, ComputesAKey, cancellation);

    public static Task<Notebook[]> ForHintsAsync(Course course, CancellationToken cancellation) =>
        LoadAsync(course, notebook => ComputesAKey(notebook) || HasOwnMistakes(notebook), cancellation);

    private static async Task<Notebook[]> LoadAsync(Course course, Func<Notebook, bool> mustRun, CancellationToken stop)
    {
        var saved = Course.NotebookPathsIn(course.Folder).Select(Notebook.Load).Where(one => !one.IsQuestionBank);
        List<Notebook> notebooks = [];
        foreach (var notebook in saved.ToArray())
            notebooks.Add(mustRun(notebook) ? await RunAsync(course, notebook, stop) : notebook);
        RequireOneKeyEach(notebooks);
        return [.. notebooks];
    }

    private static async Task<Notebook> RunAsync(Course course, Notebook saved, CancellationToken cancellation)
    {
        Console.Error.WriteLine($"Running the course's {saved.FileName}, for the keys and hints of its exercises.");
        try
        {
            var ran = await Course.WithCopyAsync(
                WorkingCopy.Files(course, Audience.Lecturer),
                copy => copy.RunAsync([Path.Combine(copy.Folder, saved.FileName)], cancellation));
            return ran[0];
        }
        catch (Exception error) when (error is NotebookFailedException or InvalidInputException)
        {
            Console.Error.WriteLine($"{error.Message}\nSo its saved outputs are used, which may be old or missing.");
            return saved;
        }
    }

    private static bool ComputesAKey(Notebook notebook) =>
        notebook.Cells.SelectMany(ExerciseCode.DeclaredIn).Any(declaration => declaration.Key is null);

    private static bool HasOwnMistakes(Notebook notebook)
    {
        var ourPath = Path.Combine(Bundle.Folder, notebook.FileName);
        var ours = File.Exists(ourPath) ? CodeOfMistakes(Notebook.Load(ourPath)) : [];
        return CodeOfMistakes(notebook).Except(ours).Any();
    }

    /// <summary>Each cell that names a mistake, without its comments and layout, under its exercise's key.</summary>
    private static IEnumerable<(string Key, string Code)> CodeOfMistakes(Notebook notebook) =>
        from call in ExerciseCode.CallsIn(notebook)
        where call.Method == ExerciseCall.Mistake
        join question in Question.In(notebook) on call.Exercise equals question.Name
        select (question.Key, string.Join(' ', Listing.Parsed(call.Cell.Source).DescendantTokens()));

    private static void RequireOneKeyEach(IEnumerable<Notebook> notebooks)
    {
        var set =
            from notebook in notebooks
            from question in Question.In(notebook)
            group (question.Key, notebook.FileName) by question.Name;
        foreach (var exercise in set)
        {
            var files = string.Join(" and ", exercise.Select(one => one.FileName).Distinct());
            switch (exercise.Select(one => one.Key).Distinct().ToArray())
            {
                case [""]:
                    throw new InvalidInputException(
                        $"The key of exercise {exercise.Key} in {files} is computed, and no run has shown it. "
                        + "Mend the notebook, or write the answer as a plain number in Exercise.KeyFor.");
                case [_, _, ..]:
                    throw new InvalidInputException(
                        $"Exercise {exercise.Key} has different keys in {files}. Give each a name of its own.");
            }
        }
    }
}
