namespace ResearchKit.Book;

/// <summary>What some files, folders and zip files hold, each file once, in the order given and then by name.</summary>
public sealed class Submissions
{
    private readonly HashSet<string> visited = [];
    private readonly List<(HandedFile File, bool WasGiven, string? Fault)> onDisk = [];

    /// <summary>Refuses a path that leads nowhere.</summary>
    public Submissions(IReadOnlyList<string> paths)
    {
        if (paths.FirstOrDefault(path => !Path.Exists(path)) is { } missing)
            throw new InvalidInputException($"Cannot read {missing}: there is no such file or folder.");
        foreach (var path in paths)
        {
            var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
            var whole = new HandedFile(path, full, []);
            var holdsFiles = Directory.Exists(path) || whole.IsZip;
            Add(holdsFiles ? whole : new(path, Path.GetDirectoryName(full)!, [whole.Name]), wasGiven: true);
        }
    }

    /// <summary>The files that will be read.</summary>
    public IEnumerable<string> Inputs =>
        from found in onDisk
        where found.WasGiven || found.File.IsNamedAsNotebook || found.File.IsZip
        select found.File.Path;

    /// <summary>
    /// Each can be read until the next is taken. A zip file that was given alone and cannot be opened is bad input.
    /// Among others it is one student's, and gets a row.
    /// </summary>
    internal IEnumerable<HandIn> HandIns() => onDisk.SelectMany(found => found switch
    {
        (var file, _, { } fault) => [HandIn.Unreadable(file, fault)],
        ({ IsZip: true } zip, var wasGiven, _) => new ZipReader().HandIns(zip, wasGiven && onDisk.Count == 1),
        (var file, var wasGiven, _) => [new(file, wasGiven || file.IsNamedAsNotebook ? () => Load(file.Path) : null)],
    });

    /// <summary>A named pipe has no length either, and opening one would wait for ever.</summary>
    internal static void RequireContent(string path)
    {
        if (new FileInfo(RealPath.Of(path)) is { Exists: true, Length: 0 })
            throw new InvalidInputException($"{path} is empty.");
    }

    private static Notebook Load(string path)
    {
        RequireContent(path);
        return Notebook.Load(path);
    }

    private void Add(HandedFile file, bool wasGiven)
    {
        try
        {
            if (!visited.Add(RealPath.Of(file.Path)))
                return;
            if (Directory.Exists(file.Path))
                AddContentsOf(file);
            else
                onDisk.Add((file, wasGiven, null));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            onDisk.Add((file, wasGiven, $"Cannot read {file.Path}: {error.Message}"));
        }
    }

    private void AddContentsOf(HandedFile folder)
    {
        foreach (var path in Directory.GetFileSystemEntries(folder.Path).Order(StringComparer.Ordinal))
        {
            var entry = folder with { Path = path, Steps = [.. folder.Steps, Path.GetFileName(path)] };
            if (!entry.IsLitter)
                Add(entry, wasGiven: false);
        }
    }
}
