namespace ResearchKit.Book;

/// <summary>The slides of one lecture, as a page.</summary>
internal sealed record Deck(int Number, string Title, IReadOnlyList<Slide> Slides)
{
    public string FileName => $"slides/lecture-{Number}.html";

    /// <summary>A lecture that has no file of its own gets its slides from its notebooks' cells.</summary>
    public static Deck[] All(IEnumerable<Deck> written, IEnumerable<Deck> fromCells) =>
        [.. written.UnionBy(fromCells, deck => deck.Number).OrderBy(deck => deck.Number)];

    public string Html()
    {
        var slides = string.Concat(Slides.Select(slide => slide.Html));
        var page = Assets.Fill("deck.html", new() { ["title"] = Markup.Escape(Title), ["slides"] = slides });
        // Named within the whole page, a slide headed "Plan" or "Notes" cannot take an id that the scripts use.
        return Anchors.Named(page);
    }
}
