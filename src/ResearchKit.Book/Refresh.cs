namespace ResearchKit.Book;

/// <summary>The work of <c>refresh</c>: run the repository's notebooks, and save what the repository keeps.</summary>
public static class Refresh
{
    /// <summary>Tells its progress on standard error.</summary>
    /// <returns>Whether every notebook was saved. One that was edited during the run is left as it is.</returns>
    public static async Task<bool> RunAsync(CancellationToken cancellation)
    {
        var course = Course.Find();
        var root = Path.GetDirectoryName(course?.Folder);
        if (course is null || root is null || !File.Exists(Path.Combine(root, "ResearchKit.sln")))
            throw new InvalidInputException("refresh works only in a clone of ResearchKit. Elsewhere, use reproduce.");
        OutputFiles.RequireWritable(course.Folder);

        var formulas = new Formulas(course);
        Console.Error.WriteLine($"Running the notebooks in {course.Folder}");
        var notebooks = await course.RunAsync(course.Choose([]), cancellation);
        Notebook[] published = [.. notebooks.Where(notebook => !notebook.IsQuestionBank)];
        new Site(published, formulas).Whole(course.Folder); // Making the pages meets every formula.
        var typeset = (Path: $"notebooks/{Formulas.FileName}", Text: formulas.Refreshed());
        var hints = (Path: $"notebooks/{Hint.FileName}", Text: HintGathering.FileText(HintGathering.Of(published)));

        // The slow work comes first, so that little time passes between the look at the files and their writing.
        var filesOf = notebooks.ToDictionary(notebook => notebook, notebook => notebook.Files.ToArray());
        var edited = notebooks.Where(notebook => notebook.HasChangedOnDisk()).ToArray();
        var results = notebooks.Except(edited).SelectMany(notebook => filesOf[notebook]);
        var filesToKeep =
            from file in results.Append(typeset).Append(hints)
            let place = KeptAt(file.Path)
            where place is not null
            select (Path.Combine(root, place), file.Text);
        OutputFiles.WriteText(filesToKeep, cancellation);

        foreach (var notebook in edited)
            Console.Error.WriteLine($"{notebook.FileName} changed during the run, and is left so. Run refresh again.");
        Console.WriteLine($"Refreshed {notebooks.Length - edited.Length} notebooks and their tables.");
        return edited is [];
    }

    /// <summary>Where the repository keeps a result, if it does.</summary>
    private static string? KeptAt(string result) => result.Split('/') switch
    {
        ["notebooks", _] => result,
        ["tables", var name] => $"data/sweeps/{name}",
        _ => null,
    };
}
