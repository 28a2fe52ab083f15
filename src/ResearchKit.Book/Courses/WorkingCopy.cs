using System.Text;

namespace ResearchKit.Book;

/// <summary>Whom a copy of a course is for.</summary>
internal enum Audience
{
    /// <summary>Gets everything.</summary>
    Lecturer,

    /// <summary>A reader of the book gets no bank of questions.</summary>
    Reader,

    /// <summary>Gets no bank, no solutions and no lectures.</summary>
    Student,
}

/// <summary>The files of a copy of a course: one folder, with its data, its manual and its libraries.</summary>
internal static class WorkingCopy
{
    /// <summary>The most that a table may be. A larger file is left out of a copy, with a note.</summary>
    private const int MostMegabytes = 50;

    /// <summary>In order of place.</summary>
    /// <param name="from">With no course given, it is a copy of ours.</param>
    /// <param name="audience">Decides what is left out.</param>
    /// <param name="run">The course's notebooks with fresh outputs, for the copy's keys and hints.</param>
    public static IEnumerable<(string Place, byte[] Bytes)> Files(
        Course? from, Audience audience, Notebook[]? run = null)
    {
        var keys = (run ?? []).SelectMany(Question.In).DistinctBy(one => one.Name)
            .ToDictionary(one => one.Name, one => one.Key);
        var isForStudent = audience == Audience.Student;
        var offered = (from is null ? Bundle.Files() : CourseFiles.Of(from)).ToArray();
        var secret = audience == Audience.Lecturer ? [] : CourseFiles.OfQuestionBanks(offered);

        SortedDictionary<string, byte[]> copies = new(StringComparer.Ordinal);
        var waiting = new Queue<(string Source, string Place)>(offered);
        while (waiting.TryDequeue(out var file))
        {
            var isLeftOut = secret.Contains(file.Place) || (isForStudent && WrittenDecks.IsLecture(file.Source));
            if (copies.ContainsKey(file.Place) || isLeftOut || IsTooLarge(file.Source))
                continue;
            var text = TextOf(file.Source, isForStudent ? keys : null);
            copies[file.Place] = text is null ? File.ReadAllBytes(file.Source) : Encoding.UTF8.GetBytes(Relinked(text));
            if (from is not null && !file.Place.Contains('/', StringComparison.Ordinal))
            {
                foreach (var named in CourseFiles.NamedIn(CourseFiles.WordsOf(file.Source, text), from))
                    waiting.Enqueue(named);
            }
        }
        if (from is not null && run is not null && HintGathering.Of(run, from.Folder) is not [] and var hints)
            copies[Hint.FileName] = Encoding.UTF8.GetBytes(HintGathering.FileText(hints));
        return copies.Select(copy => (copy.Key, copy.Value));
    }

    private static bool IsTooLarge(string file)
    {
        var isTooLarge = Path.GetExtension(file) != ".ipynb" && new FileInfo(file).Length > MostMegabytes << 20;
        if (isTooLarge)
            Console.Error.WriteLine($"{file} is over {MostMegabytes} MB, so the copy of the course leaves it out.");
        return isTooLarge;
    }

    /// <summary>The text of a notebook or a page. It is a student's if there are keys to put in.</summary>
    private static string? TextOf(string file, Dictionary<string, string>? studentsKeys)
    {
        if (Path.GetExtension(file) is not (".ipynb" or ".md"))
            return null;
        if (studentsKeys is not null && Path.GetExtension(file) == ".ipynb")
            return StudentNotebook.Of(Notebook.Load(file), studentsKeys);
        var text = SavedText.Read(file, Notebook.MostMegabytes, "a notebook or a page");
        var isStudentsArticle = studentsKeys is not null && Path.GetFileName(file) == Article.SourceName;
        return isStudentsArticle ? Article.WithoutSolutions(text) : text;
    }

    /// <summary>In a working copy the manual lies among the notebooks, so the links between them change.</summary>
    private static string Relinked(string text) => new StringBuilder(text)
        .Replace("](../docs/", "](docs/")
        .Replace("](../notebooks/", "](../")
        .Replace("](../environment.md", "](environment.md")
        .ToString();
}
