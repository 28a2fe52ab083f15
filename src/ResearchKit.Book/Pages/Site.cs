namespace ResearchKit.Book;

/// <summary>
/// The executed notebooks as pages that open from disk: a front page, a chapter each, the manual, the decks and the
/// article. What its author should know of a page is told on standard error.
/// </summary>
internal sealed class Site
{
    /// <summary>The folders of the results.</summary>
    public static readonly string[] Folders = ["assets", "figures", "notebooks", "slides", "tables"];

    /// <summary>The place of a page that is not a chapter. It leads on to the first.</summary>
    private const int NoChapter = -1;

    private readonly IReadOnlyList<Notebook> notebooks;
    private readonly Prose prose;
    private readonly CellView view;
    private readonly Chapter[] chapters;

    /// <param name="notebooks">Those in the list of contents.</param>
    /// <param name="formulas">Typesets every page.</param>
    public Site(IReadOnlyList<Notebook> notebooks, Formulas formulas)
    {
        this.notebooks = notebooks;
        var pages = new PageNames(notebooks);
        foreach (var note in pages.Notes)
            Console.Error.WriteLine(note);
        prose = new(formulas, pages);
        view = new(prose);
        var inOrder = notebooks.OrderBy(notebook => Course.IsProject(notebook.FileName))
            .ThenBy(notebook => notebook.FileName, StringComparer.Ordinal);
        chapters = [.. inOrder.Select(notebook => new Chapter(notebook, view, pages))];
    }

    /// <summary>Whether a folder is the one for executed notebooks in a book.</summary>
    public static bool HoldsCopiesIn(string folder) =>
        Path.GetFileName(folder) == "notebooks" && File.Exists(Path.Combine(folder, "..", "assets", "book.css"));

    /// <summary>
    /// The chapters of some notebooks, which link to the others that the output folder already has. The article and the
    /// decks need every notebook, so they are not made. A folder with no other chapter gets a front page and the
    /// manual.
    /// </summary>
    public static List<(string Path, string Text)> Part(Notebook[] run, Course course, Formulas formulas, string output)
    {
        var published =
            from path in Course.NotebookPathsIn(Path.Combine(output, "notebooks"))
            let name = Path.GetFileName(path)
            where File.Exists(Path.Combine(course.Folder, name)) && run.All(notebook => notebook.FileName != name)
            select Notebook.Load(path);
        var site = new Site([.. run, .. published], formulas);
        var pages = site.chapters.Where(chapter => run.Contains(chapter.Notebook)).Select(site.PageOf).ToList();
        return site.chapters.Length > run.Length ? pages : [.. pages, .. site.FrontAndManual(pages, decks: [])];
    }

    /// <summary>
    /// Every page, with the front page first. <paramref name="folder"/> has the article and the lectures.
    /// </summary>
    public List<(string Path, string Text)> Whole(string folder)
    {
        var excerpts = new Excerpts(notebooks, view);
        var decks = Deck.All(new WrittenDecks(folder, prose, excerpts).All(), new CellDecks(view).From(chapters));
        List<(string Path, string Text)> pages = [.. chapters.Select(PageOf)];
        pages.AddRange(decks.Select(deck => (deck.FileName, deck.Html())));
        if (Article.Html(folder, prose, excerpts) is { } article)
            pages.Add((Article.FileName, article));
        return [.. FrontAndManual(pages, decks), .. pages];
    }

    private static string TabTitle(string pageTitle) => $"{pageTitle} · ResearchKit";

    private (string Path, string Text) PageOf(Chapter chapter)
    {
        foreach (var cell in chapter.Notebook.Cells.Where(cell => cell.IsRaw && !cell.HasTag(Tags.RemoveCell)))
            Console.Error.WriteLine($"{cell.Place} is a raw cell, which the book leaves out.");
        return (chapter.FileName, Page(TabTitle(chapter.Title.Text), chapter.Body(), chapters.IndexOf(chapter)));
    }

    private List<(string Path, string Text)> FrontAndManual(List<(string Path, string Text)> others, Deck[] decks)
    {
        var manual = Manual.Pages(prose).ToArray();
        var pages = manual.Select(page => (page.FileName, Page(TabTitle(page.Title), page.Body, NoChapter))).ToList();
        var shown = notebooks.SelectMany(notebook => notebook.Shown);
        var written = pages.Concat(others).Concat(shown).Select(file => file.Item1).ToHashSet();
        var front = FrontPage.Body(chapters, decks, manual, written);
        return [(PageNames.Front, Page(FrontPage.Title, front, NoChapter)), .. pages];
    }

    /// <summary>A body between the list of chapters and the links to the one before and the one after.</summary>
    private string Page(string title, string body, int current)
    {
        var items = chapters.Index().ToLookup(place => place.Item.IsProject, place => place.Index == current
            ? $"<li aria-current=\"page\">{place.Item.Link}{place.Item.Sections()}</li>"
            : $"<li>{place.Item.Link}</li>");
        var projects = items.Contains(true)
            ? $"<p class=\"part\">Projects</p><ol class=\"projects\">{string.Concat(items[true])}</ol>"
            : "";
        var previous = current switch
        {
            NoChapter => "",
            0 => $"← <a href=\"{PageNames.Front}\">Contents</a>",
            _ => $"← {chapters[current - 1].Link}",
        };
        var next = current + 1 < chapters.Length ? $"{chapters[current + 1].Link} →" : "";
        return Assets.Fill("page.html", new()
        {
            ["title"] = Markup.Escape(title),
            ["contents"] = string.Concat(items[false]),
            ["projects"] = projects,
            ["body"] = Anchors.Named(body),
            ["previous"] = previous,
            ["next"] = next,
        });
    }
}
