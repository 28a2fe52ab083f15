namespace ResearchKit.Book;

/// <summary>Where a file that was handed in lies.</summary>
/// <param name="Path">As a message or a row names it. A zip file counts as a folder.</param>
/// <param name="Source">The folder or zip file that was given, or the folder of a file that was given.</param>
/// <param name="Steps">The names that lead from there to the file.</param>
internal sealed record HandedFile(string Path, string Source, string[] Steps)
{
    /// <summary>What Jupyter, Git and file managers leave behind.</summary>
    private static readonly string[] Litter =
        [".ipynb_checkpoints", "__MACOSX", ".git", ".DS_Store", "Thumbs.db", "desktop.ini"];

    public string Name => Steps is [.., var name] ? name : System.IO.Path.GetFileName(Source);

    public bool IsZip => Name.EndsWith(".zip", StringComparison.OrdinalIgnoreCase);

    /// <summary>A browser or a mail program may have added to the name, as in homework.ipynb.txt.</summary>
    public bool IsNamedAsNotebook => Name.Contains(".ipynb", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether it is no one's work. The course.zip of a book holds the course as it was handed out.</summary>
    public bool IsLitter =>
        Steps is [.., "results", CourseZip.FileName] || Steps.Any(Litter.Contains) || Course.IsLitter(Name);
}

/// <summary>A file, and the way to read it as a notebook. That fails with the reason if it is not one.</summary>
/// <param name="File">Its place.</param>
/// <param name="Read">Null for a file that is neither named as a notebook nor was given by itself.</param>
internal sealed record HandIn(HandedFile File, Func<Notebook>? Read)
{
    public static HandIn Unreadable(HandedFile file, string reason) =>
        new(file, () => throw new InvalidInputException(reason));
}
