using ResearchKit.Notebooks;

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
        var ours = Bundle.Files().Select(file => (file.Place, File.ReadAllBytes(file.Source)));
        return await Course.WithCopyAsync(ours, copy => RunAsync(copy, Bundled));

        async Task<bool> RunAsync(Course course, string description)
        {
            var chosen = course.Choose(only);
            var formulas = new Formulas(course);
            Console.Error.WriteLine($"Running the notebooks {description}");
            var notebooks = await course.RunAsync(chosen, cancellation);

            Notebook[] banks = [.. notebooks.Where(notebook => notebook.IsQuestionBank)];
            Notebook[] published = [.. notebooks.Except(banks)];
            var pages = (published, only) switch
            {
                ([], _) => [],
                (_, []) => new Site(published, formulas).Whole(course.Folder),
                _ => Site.Part(published, course, formulas, output),
            };
            var texts = published.SelectMany(notebook => notebook.Files).Concat(pages).Concat(QuizFiles(banks));
            var files = texts.Select(OutputFiles.Encoded).Concat(Assets.Files());
            if (pages.Exists(page => page.Path == PageNames.Front))
                files = files.Append(CourseZip.Of(course, published));
            OutputFiles.Write(files.Select(file => (Path.Combine(output, file.Path), file.Bytes)), cancellation);
            Console.WriteLine($"Done. Open {Path.Combine(output, pages is [] ? QuestionBank.Folder : pages[0].Path)}");
            foreach (var line in Advice(output, banks, published))
                Console.Error.WriteLine(line);

            var verification = new Verification([.. notebooks.Select(notebook => notebook.CompareWithSaved())]);
            foreach (var line in verification.Lines())
                Console.WriteLine(line);
            return verification.FoundDifferences;
        }
    }

    /// <summary>All that a bank's notebook shows goes into one folder, which is the one not to publish.</summary>
    private static IEnumerable<(string Path, string Text)> QuizFiles(Notebook[] banks)
    {
        const string Folder = QuestionBank.Folder + "/";
        var files =
            from bank in banks
            from file in bank.Shown.Append((Path: bank.FileName, bank.Text))
            let path = file.Path.StartsWith(Folder, StringComparison.Ordinal) ? file.Path : Folder + file.Path
            group (bank.FileName, file.Text) by path;
        foreach (var file in files)
        {
            if (file.Select(one => one.FileName).Distinct().ToArray() is [var one, var other, ..])
            {
                throw new InvalidInputException(
                    $"{one} and {other} both write {file.Key}. Put their questions in one notebook, "
                    + "or run each with --only and its own --out.");
            }
            yield return (file.Key, file.Last().Text);
        }
    }

    /// <summary>What a lecturer must not publish, and how a student did and what to hand in.</summary>
    private static IEnumerable<string> Advice(string output, Notebook[] banks, Notebook[] published)
    {
        if (banks is not [])
        {
            var folder = Path.Combine(output, QuestionBank.Folder);
            yield return $"{folder} holds the quiz's seed and answers. Leave it out when you publish the book.";
        }
        foreach (var notebook in published)
        {
            var answered = Attempt.In(notebook).Where(attempt => attempt.Answer is not null).ToArray();
            if (answered is [])
                continue;
            foreach (var reply in answered.Select(attempt => attempt.Reply).Distinct())
                yield return Markup.Printable(reply);
            var copy = Path.Combine(output, "notebooks", notebook.FileName);
            yield return $"Your answers are saved in {copy}. Hand in that file, and not the one that you edited.";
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
