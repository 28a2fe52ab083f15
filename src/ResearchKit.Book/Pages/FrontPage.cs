namespace ResearchKit.Book;

/// <summary>The book's first page: three ways in, the main results, the contents and the manual.</summary>
internal static class FrontPage
{
    private const string Title = "Consignment stock with decay and a limited warehouse";

    private const string Lead = "A replication of Sen, Bardhan and Giri (2020), and a short course built on it. "
        + "A number with a dotted line under it leads to the cell that computed it.";

    /// <summary><paramref name="written"/> holds the path of every page that can be linked to.</summary>
    public static Page Of(Chapter[] chapters, Deck[] decks, Page[] manual, HashSet<string> written)
    {
        var doors = Doors(decks, written);
        var results = string.Concat(chapters.Select(chapter => chapter.ForFrontPage()));
        var contents = Entries(chapters.Where(chapter => !chapter.IsProject));
        var topics = string.Join(" · ", manual.Select(page => page.Link));
        var body = $"<h1>{Title}</h1><p class=\"lead\">{Lead}</p>{doors}{results}"
            + $"<h2>Contents</h2><ol class=\"contents\">{contents}</ol>{Projects(chapters)}"
            + $"<h2 id=\"manual\">The manual</h2><p>{topics}</p>";
        return new(PageNames.Front, Title, Anchors.Named(body));
    }

    private static string Entries(IEnumerable<Chapter> chapters) =>
        string.Concat(chapters.Select(chapter => $"<li>{chapter.Ordinal}{chapter.Link}<br>{chapter.Question}</li>"));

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
            (CourseZip.FileName, "The notebooks, to run (course.zip)"),
        ]);
        return $"<div class=\"doors\">{forReferees}{forLecturers}{forPlanners}</div>";
    }

    private static string Door(string name, HashSet<string> written, (string Path, string Text)[] links)
    {
        var items = links
            .Where(link => written.Contains(link.Path))
            .Select(link => $"<li>{Links.To(link.Path, link.Text)}</li>");
        return $"<div><h3>{name}</h3><ul>{string.Concat(items)}</ul></div>";
    }
}
