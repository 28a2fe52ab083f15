using ResearchKit.Notebooks;

namespace ResearchKit.Cli;

/// <summary>
/// The executed notebooks as pages that open from disk: a front page, a chapter each, the manual, the decks and the
/// article.
/// </summary>
internal static class Book
{
    /// <summary>The place of a page that is not a chapter. It leads on to the first.</summary>
    private const int NoChapter = -1;

    /// <param name="notebooks">Executed.</param>
    /// <param name="folder">Where they came from.</param>
    /// <param name="formulas">Typesets every page.</param>
    public static List<(string Path, string Text)> Files(
        IReadOnlyList<Notebook> notebooks, string folder, Formulas formulas)
    {
        var pages = new PageNames(notebooks);
        foreach (var note in pages.Notes)
            Console.Error.WriteLine(note);
        var prose = new Prose(formulas, pages);
        var view = new CellView(prose);
        var chapters = notebooks
            .Select(notebook => new Chapter(notebook, view, pages))
            .OrderBy(chapter => chapter.IsProject)
            .ToArray();
        var manual = Manual.Pages(prose).ToArray();
        var excerpts = new Excerpts(notebooks, view);
        var writtenDecks = new WrittenDecks(folder, prose, excerpts).All();
        var cellDecks = new CellDecks(view).From(chapters);
        var decks = Deck.All(writtenDecks, cellDecks);
        var article = Article.Html(folder, prose, excerpts);

        List<(string Path, string Text)> files = [];
        foreach (var (index, chapter) in chapters.Index())
            files.Add((chapter.FileName, Page(TabTitle(chapter.Title.Text), chapter.Body(), chapters, index)));
        foreach (var page in manual)
            files.Add((page.FileName, Page(TabTitle(page.Title), page.Body, chapters, NoChapter)));
        foreach (var deck in decks)
            files.Add((deck.FileName, deck.Html()));
        if (article is not null)
            files.Add((Article.FileName, article));

        var shown = notebooks.SelectMany(notebook => notebook.Shown);
        var written = files.Concat(shown).Select(file => file.Path).ToHashSet();
        var front = FrontPage.Body(chapters, decks, manual, written);
        return [(PageNames.Front, Page(FrontPage.Title, front, chapters, NoChapter)), .. files];
    }

    private static string TabTitle(string pageTitle) => $"{pageTitle} · ResearchKit";

    /// <summary>A body between the list of chapters and the links to the one before and the one after.</summary>
    private static string Page(string title, string body, Chapter[] chapters, int current)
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
