namespace ResearchKit.Book;

/// <summary>Makes decks from the cells that have Jupyter's slideshow metadata.</summary>
internal sealed class CellDecks(CellView view)
{
    /// <summary>The size that charts are drawn at. A slide shows them larger, so their text is large too.</summary>
    public static readonly DrawnSize Charts = new(Width: 850, Height: 390);

    /// <summary>A deck for each lecture that a notebook names in its metadata.</summary>
    public IEnumerable<Deck> From(IEnumerable<Chapter> chapters) =>
        from chapter in chapters
        where chapter.Notebook.Lecture is not null
        orderby chapter.Notebook.Lecture!.Part
        group chapter by chapter.Notebook.Lecture!.Number into lecture
        select DeckOf(lecture.Key, [.. lecture]);

    private Deck DeckOf(int number, Chapter[] chapters)
    {
        var subject = chapters[0].Notebook.Lecture!.Title;
        var title = subject is null ? $"Lecture {number}" : $"Lecture {number}: {subject}";
        var contents = string.Concat(chapters.Select(chapter => $"<li>{chapter.Title.Html}</li>"));
        var opening = new Slide("ResearchKit", $"<h1>{Markup.Escape(title)}</h1><ol>{contents}</ol>");
        return new(number, title, [opening, .. chapters.SelectMany(chapter => Slides(chapter, title))]);
    }

    /// <summary>A notebook opens with its title and its question.</summary>
    private List<Slide> Slides(Chapter chapter, string lectureTitle)
    {
        var opening = $"<h1>{chapter.Title.Html}</h1><p>{chapter.Question}</p>";
        List<Slide> slides = [new(Markup.Escape(lectureTitle), opening)];
        string? question = null;
        foreach (var cell in chapter.Notebook.Cells.Where(cell => cell.SlideType != "skip" && !cell.IsRemoved))
        {
            var startsSlide = cell.SlideType is "slide" or "subslide";
            if (startsSlide)
            {
                var header = cell.IsCode && question is not null ? question : chapter.Title.Text;
                slides.Add(new(Markup.Escape(header), Body: ""));
            }
            var html = cell.IsCode && cell.HasTag(Tags.RemoveOutput) ? "" : view.Fitted(cell, Charts);
            slides[^1] = Extended(slides[^1], cell.SlideType, html);
            if (cell.SlideType != "notes")
                question = startsSlide ? QuestionIn(html) : null;
        }
        return slides;
    }

    private static Slide Extended(Slide slide, string slideType, string html) => slideType switch
    {
        "notes" => slide with { Notes = slide.Notes + html },
        "fragment" => slide with { Body = $"{slide.Body}<div class=\"fragment\">{html}</div>" },
        _ => slide with { Body = slide.Body + html },
    };

    /// <summary>A slide that is one quotation asks about the result on the next, and is its header.</summary>
    private static string? QuestionIn(string html)
    {
        if (!html.StartsWith("<blockquote>", StringComparison.Ordinal))
            return null;
        var words = Markup.Words(html).Split(": ", 2)[^1];
        return words is [var first, .. var rest] ? char.ToUpperInvariant(first) + rest : null;
    }
}
