using System.Globalization;

namespace ResearchKit.Book;

/// <summary>A folder of notebooks, with any article and lectures that draw on them.</summary>
/// <param name="Folder">Its full path.</param>
public sealed record Course(string Folder)
{
    internal const string SetupScript = "setup.csx";

    /// <summary>
    /// The nearest one with our setup script: the current folder or one above it, or a <c>notebooks</c> folder in any
    /// of those.
    /// </summary>
    public static Course? Find()
    {
        for (var folder = new DirectoryInfo(Environment.CurrentDirectory); folder is not null; folder = folder.Parent)
        {
            if (PlacesIn(folder.FullName).FirstOrDefault(IsAt) is { } found)
                return new(found);
        }
        return null;
    }

    /// <summary>The same, but a reader's own notebooks in the current folder come before any course above it.</summary>
    internal static Course? FindToRun()
    {
        var here = PlacesIn(Environment.CurrentDirectory);
        var folder = here.FirstOrDefault(IsAt) ?? here.FirstOrDefault(HoldsOwnNotebooks);
        return folder is null ? Find() : new(folder);
    }

    /// <summary>The course in a folder that an option names, or in its <c>notebooks</c> folder.</summary>
    internal static Course Named(string folder, string option)
    {
        var places = folder == "" ? [] : PlacesIn(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)));
        var found = places.FirstOrDefault(IsAt) ?? places.FirstOrDefault(place => NotebookPathsIn(place) is not []);
        return found is not null && NotebookPathsIn(found) is not []
            ? new(found)
            : throw new InvalidInputException($"{option} \"{folder}\" is not a folder with notebooks in it.");
    }

    /// <summary>Works on a passing copy of a course, since its notebooks expect their libraries beside them.</summary>
    internal static async Task<T> WithCopyAsync<T>(
        IEnumerable<(string Place, byte[] Bytes)> files, Func<Course, Task<T>> work)
    {
        var copy = Directory.CreateTempSubdirectory("researchkit");
        try
        {
            var placed = files.Select(file => (Path.Combine(copy.FullName, file.Place), file.Bytes));
            OutputFiles.Write(placed, CancellationToken.None);
            return await work(new(copy.FullName));
        }
        finally
        {
            try
            {
                copy.Delete(recursive: true);
            }
            catch (Exception locked) when (locked is IOException or UnauthorizedAccessException)
            {
                // On Windows a virus scanner may hold a library. The results matter more than a temporary folder.
            }
        }
    }

    /// <summary>Whether the folder has our setup script, and not some other project's.</summary>
    internal static bool IsAt(string folder)
    {
        var script = Path.Combine(folder, SetupScript);
        return File.Exists(script) && File.ReadAllText(script).Contains("ResearchKit", StringComparison.Ordinal);
    }

    /// <summary>Whether a notebook is a project, which stands apart from the numbered lessons.</summary>
    internal static bool IsProject(string fileName) => fileName.StartsWith("project-", StringComparison.Ordinal);

    /// <summary>
    /// The number that a notebook's name starts with. One of four digits is a year, and does not count.
    /// </summary>
    internal static int? NumberOf(string fileName) => string.Concat(fileName.TakeWhile(char.IsAsciiDigit)) switch
    {
        { Length: > 0 and < 4 } digits => int.Parse(digits, CultureInfo.InvariantCulture),
        _ => null,
    };

    /// <summary>
    /// Whether a file is what a Mac leaves beside another on a foreign disk, or Jupyter while it saves.
    /// </summary>
    internal static bool IsLitter(string path) => Path.GetFileName(path) is ['.', '_' or '~', ..];

    /// <summary>In order of name.</summary>
    internal static string[] NotebookPathsIn(string folder)
    {
        var paths = Directory.Exists(folder) ? Directory.GetFiles(folder, "*.ipynb") : [];
        return [.. paths.Where(path => !IsLitter(path)).Order(StringComparer.Ordinal)];
    }

    /// <summary>The notebooks that these names, or starts of names, choose. With no names, all of them.</summary>
    internal string[] Choose(IReadOnlyList<string> names)
    {
        var all = NotebookPathsIn(Folder);
        if (all is [])
            throw new InvalidInputException($"There is no .ipynb file in {Folder}.");
        return names is [] ? all : [.. all.Intersect(names.SelectMany(name => ChosenBy(name, all)))];
    }

    /// <summary>
    /// Loads the notebooks and runs them, each in a fresh kernel that starts in their folder, as VS Code's does.
    /// </summary>
    internal async Task<Notebook[]> RunAsync(IEnumerable<string> paths, CancellationToken cancellation)
    {
        var notebooks = paths.Select(path => Notebook.Load(path).RequireWellFormed()).ToArray();
        var sizes = new WantedSizes(Folder);
        await Runner.RunAsync(notebooks, sizes.Of, cancellation);
        return notebooks;
    }

    /// <summary>Whether the folder has notebooks that are not the copies which a run wrote beside its book.</summary>
    private static bool HoldsOwnNotebooks(string folder) =>
        NotebookPathsIn(folder).Length > 0 && !Site.HoldsCopiesIn(folder);

    private static string[] PlacesIn(string folder) => [folder, Path.Combine(folder, "notebooks")];

    /// <summary>
    /// A shell completes a name with its folder. A number is the whole number, so 1 is 01 and not 10 to 19.
    /// </summary>
    private static string[] ChosenBy(string given, string[] paths)
    {
        var name = Path.GetFileName(given);
        Func<string, bool>[] fits =
        [
            file => file == name || file == name + ".ipynb",
            file => name.All(char.IsAsciiDigit) && NumberOf(file) is { } number && number == NumberOf(name),
            file => file.StartsWith(name, StringComparison.OrdinalIgnoreCase),
        ];
        var chosen = fits.Select(fit => paths.Where(path => fit(Path.GetFileName(path))).ToArray())
            .FirstOrDefault(found => name != "" && found is not []);
        return chosen ?? throw new InvalidInputException(
            $"--only \"{given}\": no notebook's name starts so. They are "
            + $"{string.Join(", ", paths.Select(Path.GetFileNameWithoutExtension))}.");
    }
}
