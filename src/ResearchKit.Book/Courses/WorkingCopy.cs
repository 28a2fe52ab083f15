using System.Text;

namespace ResearchKit.Book;

/// <summary>The course as <c>init</c> writes it: one folder, with its data, its manual and its libraries.</summary>
public static class WorkingCopy
{
    private const string Data = CourseFiles.Data;

    /// <summary>The most that a table may be. A larger file is left out of a copy, with a note.</summary>
    private const int MostMegabytes = 50;

    /// <summary>Writes every file that the folder does not have yet.</summary>
    /// <returns>What was done, in sentences.</returns>
    public static IEnumerable<string> Write(string folder, bool isForStudent, CancellationToken cancellation)
    {
        var dataHome = KeepsDataBeside(folder) ? Path.GetFullPath(Path.Combine(folder, "..")) : folder;
        string PathOf(string place) => Path.Combine(place.Split('/')[0] == Data ? dataHome : folder, place);

        var files = Files(from: null, isForStudent).Select(file => (Path: PathOf(file.Place), file.Bytes)).ToArray();
        var missing = files.Where(file => !Path.Exists(file.Path)).ToArray();
        OutputFiles.Write(missing, cancellation);

        var kept = files.Length - missing.Length;
        var leftAlone = kept > 0 ? $", and left {kept} that were already there" : "";
        var wrote = $"Wrote {missing.Length} files to {folder}{leftAlone}.";
        return dataHome == folder ? [wrote] : [wrote, $"Its data stay in {Path.Combine(dataHome, Data)}."];
    }

    /// <summary>The files of a copy, in order of place. With no course given, it is a copy of ours.</summary>
    internal static IEnumerable<(string Place, byte[] Bytes)> Files(Course? from, bool isForStudent)
    {
        SortedDictionary<string, byte[]> copies = new(StringComparer.Ordinal);
        var waiting = new Queue<(string Source, string Place)>(from is null ? Bundle.Files() : CourseFiles.Of(from));
        while (waiting.TryDequeue(out var file))
        {
            var isLeftOut = isForStudent && WrittenDecks.IsLecture(file.Source);
            if (copies.ContainsKey(file.Place) || isLeftOut || IsTooLarge(file.Source))
                continue;
            var content = Content(file.Source, isForStudent);
            copies[file.Place] = content;
            if (from is not null && !file.Place.Contains('/', StringComparison.Ordinal))
            {
                foreach (var named in CourseFiles.NamedIn(WordsOf(file.Source, isForStudent), from))
                    waiting.Enqueue(named);
            }
        }
        return copies.Select(copy => (copy.Key, copy.Value));
    }

    private static bool IsTooLarge(string file)
    {
        var isTooLarge = Path.GetExtension(file) != ".ipynb" && new FileInfo(file).Length > MostMegabytes << 20;
        if (isTooLarge)
            Console.Error.WriteLine($"{file} is over {MostMegabytes} MB, so the copy of the course leaves it out.");
        return isTooLarge;
    }

    /// <summary>The code and prose of a file that its copy keeps.</summary>
    private static string WordsOf(string file, bool isForStudent) => Path.GetExtension(file) switch
    {
        ".ipynb" => string.Join('\n', Notebook.Load(file).Cells
            .Where(cell => !(isForStudent && cell.HasTag(Tags.Solution)))
            .Select(cell => cell.Source)),
        ".csx" or ".md" => File.ReadAllText(file),
        _ => "",
    };

    /// <summary>
    /// A clone keeps its data beside the notebooks' folder. A second folder of data would hide the first.
    /// </summary>
    private static bool KeepsDataBeside(string folder) =>
        Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder))) == "notebooks"
        && Course.NotebookPathsIn(folder) is not []
        && !Directory.Exists(Path.Combine(folder, Data))
        && Directory.Exists(Path.Combine(folder, "..", Data));

    /// <summary>In a working copy the manual lies among the notebooks, so the links between them change.</summary>
    private static byte[] Content(string file, bool isForStudent)
    {
        if (Path.GetExtension(file) is not (".ipynb" or ".md"))
            return File.ReadAllBytes(file);
        var text = isForStudent ? WithoutSolutions(file) : File.ReadAllText(file);
        var relinked = new StringBuilder(text)
            .Replace("](../docs/", "](docs/")
            .Replace("](../notebooks/", "](../")
            .Replace("](../environment.md", "](environment.md");
        return Encoding.UTF8.GetBytes(relinked.ToString());
    }

    private static string WithoutSolutions(string file)
    {
        if (Path.GetExtension(file) == ".ipynb")
            return Notebook.Load(file).WithoutSolutions();
        var text = File.ReadAllText(file);
        return Path.GetFileName(file) == Article.SourceName ? Article.WithoutSolutions(text) : text;
    }
}
