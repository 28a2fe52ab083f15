namespace ResearchKit.Book;

/// <summary>The notebooks that some files and folders hold, each once, in the order given and then by name.</summary>
public sealed class Submissions
{
    /// <summary>Copies that Jupyter and the zip files of macOS leave behind.</summary>
    private static readonly string[] Litter = [".ipynb_checkpoints", "__MACOSX"];

    private readonly HashSet<string> visited = [];
    private readonly List<string> notebooks = [];
    private readonly List<string> passedOver = [];

    /// <summary>Refuses a path that leads nowhere.</summary>
    public Submissions(IReadOnlyList<string> paths)
    {
        if (paths.FirstOrDefault(path => !Path.Exists(path)) is { } missing)
            throw new InvalidInputException($"Cannot read {missing}: there is no such file or folder.");
        foreach (var path in paths)
            Add(path);
    }

    /// <summary>A folder that cannot be listed is among them, so that it gets its row.</summary>
    public IReadOnlyList<string> Notebooks => notebooks;

    /// <summary>The files in the folders whose names are not those of notebooks.</summary>
    public IReadOnlyList<string> PassedOver => passedOver;

    internal static Notebook Read(string path)
    {
        // A named pipe has no length either, and opening one would wait for ever.
        if (new FileInfo(RealPath.Of(path)) is { Exists: true, Length: 0 })
            throw new InvalidInputException($"{path} is empty.");
        return Notebook.Load(path);
    }

    private void Add(string path)
    {
        try
        {
            if (!visited.Add(RealPath.Of(path)))
                return;
            if (Directory.Exists(path))
                AddContentsOf(path);
            else
                notebooks.Add(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            notebooks.Add(path);
        }
    }

    private void AddContentsOf(string folder)
    {
        foreach (var entry in Directory.GetFileSystemEntries(folder).Order(StringComparer.Ordinal))
        {
            var name = Path.GetFileName(entry);
            if (Litter.Contains(name) || Course.IsLitter(name))
                continue;

            // A browser or a mail program may have added to the name, as in homework.ipynb.txt.
            if (Directory.Exists(entry) || name.Contains(".ipynb", StringComparison.OrdinalIgnoreCase))
                Add(entry);
            else
                passedOver.Add(entry);
        }
    }
}
