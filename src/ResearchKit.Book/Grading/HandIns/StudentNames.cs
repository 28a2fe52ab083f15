namespace ResearchKit.Book;

/// <summary>
/// Tells whose each file is: by a platform's name for it, or else by its first folder or its own name.
/// </summary>
internal sealed class StudentNames
{
    /// <summary>Loose among the hand-ins, these are the marker's own lists and notes.</summary>
    private static readonly string[] MarkersKinds = [".csv", ".xlsx", ".txt", ".md", ".json"];

    /// <summary>The folders of a working copy that hold notebooks.</summary>
    private static readonly string[] OurFolders = ["results", "notebooks"];

    private readonly Dictionary<HandedFile, string> students = [];
    private readonly IReadOnlySet<string> courseNames;
    private readonly HashSet<string> sharedNames;

    /// <param name="files">All that were handed in.</param>
    /// <param name="courseNames">The names of the course's notebooks, which are no one's name.</param>
    public StudentNames(IReadOnlyList<HandedFile> files, IReadOnlySet<string> courseNames)
    {
        this.courseNames = courseNames;
        var sources = files.GroupBy(file => file.Source).ToArray();
        // So ana/work.ipynb and ben/work.ipynb, given one by one, are two students.
        var loneNames = sources.Select(source => source.Where(file => file.IsNamedAsNotebook).ToArray())
            .Where(notebooks => notebooks is [_])
            .CountBy(notebooks => notebooks[0].Name);
        sharedNames = [.. loneNames.Where(name => name.Value > 1).Select(name => name.Key)];
        foreach (var source in sources)
            Name([.. source]);
    }

    /// <summary>Null for a file that is no student's.</summary>
    public string? Of(HandedFile file) => students.GetValueOrDefault(file);

    private void Name(HandedFile[] source)
    {
        var byPlatform = source.ToLookup(PlatformName.Of);
        var known = byPlatform.Select(files => files.Key).OfType<PlatformName>().ToArray();
        var namesakes = known.ToLookup(student => student.Name);
        foreach (var student in known)
        {
            var name = namesakes[student.Name].Count() > 1 ? $"{student.Name} ({student.Id})" : student.Name;
            foreach (var file in byPlatform[student])
                students[file] = name;
        }

        bool IsMarkers(HandedFile file, int depth)
        {
            var isLoose = file.Steps.Length == depth + 1;
            var isOfTheirKind = MarkersKinds.Contains(Path.GetExtension(file.Name), StringComparer.OrdinalIgnoreCase);
            return isLoose && !file.IsNamedAsNotebook && !file.IsZip && (known is not [] || isOfTheirKind);
        }

        var others = byPlatform[null].Where(file => !IsMarkers(file, depth: 0)).ToArray();
        var depth = HasWrapper(others, known is not []) ? 1 : 0;
        var isOneCopy = IsWorkingCopy(others, depth);
        foreach (var file in others.Where(file => !IsMarkers(file, depth)))
            students[file] = (isOneCopy ? FolderAt(file, depth) : FirstName(file, depth)).Normalize();
    }

    /// <summary>Whether one folder holds the whole class, as when a folder of hand-ins is zipped.</summary>
    private static bool HasWrapper(HandedFile[] files, bool isFromPlatform)
    {
        if (isFromPlatform || files is [] || files.Any(file => file.Steps.Length < 2))
            return false;
        var tops = files.Select(file => file.Steps[0]).Distinct().ToArray();
        if (tops is not [var top] || IsWorkingCopy(files, depth: 1))
            return false;
        var inner = files.Where(file => file.Steps.Length > 2 && file.IsNamedAsNotebook).Select(file => file.Steps[1]);
        return top == Stem(Path.GetFileName(files[0].Source)) || inner.Except(OurFolders).Count() > 1;
    }

    private static bool IsWorkingCopy(HandedFile[] files, int depth)
    {
        var here = files.Where(file => file.Steps.Length == depth + 1).Select(file => file.Name).ToArray();
        var folders = files.Where(file => file.IsNamedAsNotebook && file.Steps.Length > depth + 1);
        return here.Contains(Course.SetupScript) && folders.All(file => OurFolders.Contains(file.Steps[depth]))
            && files.Any(file => file.Steps.Skip(depth).FirstOrDefault() is "lib" or "docs");
    }

    private string FirstName(HandedFile file, int depth)
    {
        if (file.Steps.Length <= depth)
            return FolderAt(file, depth);
        var first = file.Steps[depth];
        var isLoose = file.Steps.Length == depth + 1;
        if (courseNames.Contains(first) || (isLoose ? sharedNames.Contains(first) : first == OurFolders[0]))
            return FolderAt(file, depth);
        return isLoose && !file.IsNamedAsNotebook ? Path.GetFileNameWithoutExtension(first) : Stem(first);
    }

    /// <summary>The folder that lies so deep in the source, or the nearest above it that is not one of ours.</summary>
    private static string FolderAt(HandedFile file, int depth)
    {
        string[] folders = [.. file.Source.Split('/', '\\'), .. file.Steps[..depth]];
        var isInResults = folders is [.., _, "results", "notebooks"];
        return Stem(isInResults ? folders[^3] : folders[^1]);
    }

    /// <summary>A name without .zip, or without .ipynb and what follows. A folder may be called j.smith.</summary>
    private static string Stem(string name)
    {
        var ending = name.IndexOf(".ipynb", StringComparison.OrdinalIgnoreCase);
        if (ending > 0)
            return name[..ending];
        return name.EndsWith(".zip", StringComparison.OrdinalIgnoreCase) ? name[..^".zip".Length] : name;
    }
}
