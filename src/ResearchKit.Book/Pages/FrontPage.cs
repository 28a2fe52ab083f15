namespace ResearchKit.Book;

/// <summary>The book's first page: three ways in, the main results, the contents and the manual.</summary>
internal static class FrontPage
{
    public const string Title = "Consignment stock with decay and a limited warehouse";

    private const string Lead = "A replication of Sen, Bardhan and Giri (2020), and a short course built on it. "
        + "Every number and figure in these pages was computed by the notebook that shows it.";

    /// <summary>Its HTML. <paramref name="written"/> holds the path of every page that can be linked to.</summary>
    public static string Body(Chapter[] chapters, Deck[] decks, Manual.Page[] manual, HashSet<string> written)
    {
        var doors = Doors(decks, written);
        var results = string.Concat(chapters.Select(chapter => chapter.ForFrontPage()));
        var contents = Entries(chapters.Where(chapter => !chapter.IsProject));
        var topics = string.Join(" · ", manual.Select(page => Link(page.FileName, page.Title)));
        return $"<h1>{Title}</h1><p class=\"lead\">{Lead}</p>{doors}{results}"
            + $"<h2>Contents</h2><ol class=\"contents\">{contents}</ol>{Projects(chapters)}"
            + $"<h2 id=\"manual\">The manual</h2><p>{topics}</p>";
    }

    private static string Entries(IEnumerable<Chapter> chapters) =>
        string.Concat(chapters.Select(chapter => $"<li>{chapter.Link}<br>{chapter.Question}</li>"));

    private static string Projects(Chapter[] chapters)
    {
        var entries = Entries(chapters.Where(chapter => chapter.IsProject));
        return entries == "" ? "" : $"<h2 id=\"projects\">Projects</h2><ul class=\"contents\">{entries}</ul>";
    }

    /// <summary>Three ways in. A course that has been cut down keeps the links that still lead somewhere.</summary>
    private static string Doors(Deck[] decks, HashSet<string> written)
    {
        var forReferees = Door("Check the paper", written,
        [
            (Article.FileName, "The replication in one article"),
            ("10-verdicts.html", "The verdicts"),
            ("04-warehouse-and-errata.html", "The errata"),
        ]);
        var forLecturers = Door("Teach from it", written,
        [
            (PageNames.Sliders, "The page with sliders"),
            .. decks.Select(deck => (deck.FileName, deck.Title)),
            ("manual-teaching.html", "A plan for the course"),
        ]);
        var forPlanners = Door("Plan your own stock", written,
        [
            ("15-your-own-data.html", "From your sales to your plan"),
            ("17-how-large-a-margin.html", "How large a safety margin?"),
            ("manual-commands.html", "The commands"),
        ]);
        return $"<div class=\"doors\">{forReferees}{forLecturers}{forPlanners}</div>";
    }

    private static string Door(string name, HashSet<string> written, (string Path, string Text)[] links)
    {
        var items = links
            .Where(link => written.Contains(link.Path))
            .Select(link => $"<li>{Link(link.Path, link.Text)}</li>");
        return $"<div><h3>{name}</h3><ul>{string.Concat(items)}</ul></div>";
    }

    private static string Link(string address, string text) => $"<a href=\"{address}\">{Markup.Escape(text)}</a>";
}
