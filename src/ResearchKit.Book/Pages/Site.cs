namespace ResearchKit.Book;

/// <summary>
/// The executed notebooks as pages that open from disk: a front page, a chapter each, the manual, the decks and the
/// article. What its author should know of a page is told on standard error.
/// </summary>
internal sealed class Site
{
    /// <summary>The folders of the results.</summary>
    public static readonly string[] Folders = ["assets", Origin.Folder, "figures", "notebooks", "slides", "tables"];

    private readonly IReadOnlyList<Notebook> notebooks;
    private readonly Prose prose;
    private readonly CellView view;
    private readonly ClaimLinks claims;
    private readonly Chapter[] chapters;
    private readonly Page[] manual;
    private readonly Frame frame;

    /// <param name="notebooks">Those in the list of contents.</param>
    /// <param name="formulas">Typesets every page.</param>
    public Site(IReadOnlyList<Notebook> notebooks, Formulas formulas)
    {
        this.notebooks = notebooks;
        var pages = new PageNames(notebooks);
        foreach (var note in pages.Notes)
            Console.Error.WriteLine(note);
        prose = new(formulas, pages);
        claims = new(notebooks, pages);
        view = new(prose, pages, claims, new AnswerBoxes(notebooks));
        manual = Manual.Pages(prose);
        var glossary = new Glossary(manual.Single(page => page.FileName == Glossary.FileName));
        var inOrder = notebooks.OrderBy(notebook => Course.IsProject(notebook.FileName))
            .ThenBy(notebook => notebook.FileName, StringComparer.Ordinal);
        chapters = [.. inOrder.Select(notebook => new Chapter(notebook, view, pages, claims, glossary))];
        frame = new(chapters, manual);
    }

    /// <summary>Whether a folder is the one for executed notebooks in a book.</summary>
    public static bool HoldsCopiesIn(string folder) =>
        Path.GetFileName(folder) == "notebooks" && IsAt(Path.Combine(folder, ".."));

    /// <summary>Whether a book was written to a folder.</summary>
    public static bool IsAt(string folder) => File.Exists(Path.Combine(folder, "assets", "book.css"));

    /// <summary>
    /// The chapters of some notebooks, which link to the others that the output folder already has. The article and the
    /// decks need every notebook, so they are not made. A folder with no other chapter gets a front page, the
    /// manual and the search.
    /// </summary>
    public static List<(string Path, string Text)> Part(Notebook[] run, Course course, Formulas formulas, string output)
    {
        var published =
            from path in Course.NotebookPathsIn(Path.Combine(output, "notebooks"))
            let name = Path.GetFileName(path)
            where File.Exists(Path.Combine(course.Folder, name)) && run.All(notebook => notebook.FileName != name)
            select Notebook.Load(path);
        var site = new Site([.. run, .. published], formulas);
        var pages = site.chapters.Where(chapter => run.Contains(chapter.Notebook)).SelectMany(site.FilesOf).ToList();
        if (site.chapters.Length > run.Length)
            return pages;
        return [.. pages, .. site.Surroundings(pages, decks: [], article: null)];
    }

    /// <summary>
    /// Every page, with the front page first. <paramref name="folder"/> has the article and the lectures.
    /// </summary>
    public List<(string Path, string Text)> Whole(string folder)
    {
        var excerpts = new Excerpts(notebooks, view);
        var decks = Deck.All(new WrittenDecks(folder, prose, excerpts).All(), new CellDecks(view).From(chapters));
        var article = Article.Read(folder, prose, excerpts, claims);
        List<(string Path, string Text)> pages = [.. chapters.SelectMany(FilesOf)];
        pages.AddRange(decks.Select(deck => (deck.FileName, deck.Html())));
        if (article is not null)
            pages.Add(Frame.OfArticle(article));
        return [.. Surroundings(pages, decks, article), .. pages];
    }

    /// <summary>Its page, and then the files that the page offers.</summary>
    private IEnumerable<(string Path, string Text)> FilesOf(Chapter chapter)
    {
        foreach (var cell in chapter.Notebook.Cells.Where(cell => cell.IsRaw && !cell.HasTag(Tags.RemoveCell)))
            Console.Error.WriteLine($"{cell.Place} is a raw cell, which the book leaves out.");
        return [frame.Of(chapter), .. chapter.Downloads];
    }

    /// <summary>The front page, the manual and the index for the search.</summary>
    private List<(string Path, string Text)> Surroundings(
        List<(string Path, string Text)> others, Deck[] decks, Page? article)
    {
        var topics = manual.Select(frame.OfManual).ToList();
        var shown = notebooks.SelectMany(notebook => notebook.Shown);
        var written = topics.Concat(others).Concat(shown).Select(file => file.Item1).Append(CourseZip.FileName);
        var front = FrontPage.Of(chapters, decks, manual, [.. written]);
        var searched = chapters.Select(chapter => chapter.ForSearch).Append(article).Concat(manual).OfType<Page>();
        return [frame.OfFront(front), .. topics, SearchIndex.Of(searched)];
    }
}
