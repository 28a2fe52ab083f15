namespace ResearchKit.Book;

/// <summary>
/// Gives each notebook a page of its own. Names that differ only in case count as one, as they do on Windows and macOS.
/// </summary>
internal sealed class PageNames
{
    public const string Front = "index.html";

    public const string Sliders = "explore.html";

    private readonly Dictionary<string, string> moved = [];

    public PageNames(IReadOnlyList<Notebook> notebooks)
    {
        var shown = notebooks.SelectMany(notebook => notebook.Shown).Select(file => file.Path);
        string[] others = [Front, Sliders, Article.FileName, .. Manual.FileNames, .. shown];
        var taken = others.ToHashSet(StringComparer.OrdinalIgnoreCase);

        // Every notebook that can have its own name gets it before any is moved.
        List<string> displaced = [];
        foreach (var notebook in notebooks)
        {
            if (!taken.Add(Usual(notebook.FileName)))
                displaced.Add(notebook.FileName);
        }
        foreach (var notebook in displaced)
        {
            var stem = Path.GetFileNameWithoutExtension(notebook);
            var page = $"{stem}-notebook.html";
            for (var count = 2; !taken.Add(page); count++)
                page = $"{stem}-notebook-{count}.html";
            moved[notebook] = page;
        }
    }

    /// <summary>A line for each notebook whose page could not have its name.</summary>
    public IEnumerable<string> Notes => moved.Select(move =>
        $"The page of {move.Key} is {move.Value}, because another page has the name {Usual(move.Key)}.");

    public string Of(string notebook) => moved.GetValueOrDefault(notebook) ?? Usual(notebook);

    private static string Usual(string notebook) => Path.ChangeExtension(notebook, ".html");
}
