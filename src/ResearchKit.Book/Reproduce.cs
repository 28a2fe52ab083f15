namespace ResearchKit.Book;

/// <summary>
/// The work of <c>reproduce</c>: run the notebooks, write the results, and compare them with those saved.
/// </summary>
public static class Reproduce
{
    /// <summary>Tells its progress on standard error, and its findings on standard output.</summary>
    /// <param name="output">The folder for the results.</param>
    /// <param name="only">The names of the notebooks to run, or their starts. With none, all are run.</param>
    /// <param name="cancellation">Stops it with nothing written.</param>
    /// <returns>Whether any result differs from the one saved.</returns>
    public static async Task<bool> RunAsync(string output, IReadOnlyList<string> only, CancellationToken cancellation)
    {
        var found = Course.FindToRun();
        RequireSafe(output, found);
        if (found is not null)
            return await RunAsync(found, $"in {found.Folder}");
        const string Bundled = "that came with the tool. `researchkit init DIR` makes a copy to edit.";
        return await Bundle.WithCopyAsync(copy => RunAsync(copy, Bundled));

        async Task<bool> RunAsync(Course course, string description)
        {
            var chosen = course.Choose(only);
            var formulas = new Formulas(course);
            Console.Error.WriteLine($"Running the notebooks {description}");
            var notebooks = await course.RunAsync(chosen, cancellation);

            var pages = only is []
                ? new Site(notebooks, formulas).Whole(course.Folder)
                : Site.Part(notebooks, course, formulas, output);
            var texts = notebooks.SelectMany(notebook => notebook.Files).Concat(pages);
            var files = texts.Select(OutputFiles.Encoded).Concat(Assets.Files());
            if (pages.Exists(page => page.Path == PageNames.Front))
                files = files.Append(CourseZip.Of(course));
            OutputFiles.Write(files.Select(file => (Path.Combine(output, file.Path), file.Bytes)), cancellation);
            Console.WriteLine($"Done. Open {Path.Combine(output, pages[0].Path)}");

            var verification = new Verification([.. notebooks.Select(notebook => notebook.CompareWithSaved())]);
            foreach (var line in verification.Lines())
                Console.WriteLine(line);
            return verification.FoundDifferences;
        }
    }

    /// <summary>
    /// Refuses a file, a folder whose own notebooks would be replaced, and one that cannot be written.
    /// </summary>
    private static void RequireSafe(string output, Course? course)
    {
        if (output == "" || File.Exists(output))
            throw new InvalidInputException($"--out \"{output}\" is not a folder. Name a folder, new or existing.");
        var copies = Path.Combine(output, "notebooks");
        if (Course.IsAt(copies) || (course is not null && RealPath.AreSame(copies, course.Folder)))
            throw new InvalidInputException($"--out {output} would overwrite the notebooks there. Name another.");
        OutputFiles.RequireWritable(output);
        foreach (var part in Site.Folders)
            OutputFiles.RequireWritable(Path.Combine(output, part));
    }
}
