using ResearchKit.Notebooks;

namespace ResearchKit.Cli;

/// <summary>The executed notebooks as pages that open from disk: a front page with the contents, and a chapter each.</summary>
internal static class Book
{
    private const string Title = "Consignment stock with decay and a limited warehouse";

    public static IEnumerable<(string Path, string Text)> Files(IReadOnlyList<Notebook> notebooks, Formulas formulas)
    {
        var prose = new Prose(formulas);
        var (view, manual) = (new CellView(prose), Manual.Pages(prose).ToArray());
        var chapters = notebooks.Select(notebook => new Chapter(notebook, view)).ToArray();
        yield return ("index.html", Page(Title, FrontPage(chapters) + "<h2 id=\"manual\">The manual</h2><p>"
            + string.Join(" · ", manual.Select(page => $"<a href=\"{page.FileName}\">{Markup.Escape(page.Title)}</a>")) + "</p>", chapters, current: -1));
        foreach (var (fileName, title, body) in manual)
            yield return (fileName, Page($"{title} · ResearchKit", body, chapters, current: -1));
        foreach (var (index, chapter) in chapters.Index())
            yield return (chapter.FileName, Page($"{chapter.Title} · ResearchKit", chapter.Body(), chapters, index));
    }

    private static string FrontPage(Chapter[] chapters) =>
        $"<h1>{Title}</h1><p class=\"lead\">A replication of Sen, Bardhan and Giri (2020), and a short course built on it. "
        + "Every number and figure in these pages was computed by the notebook that shows it.</p>"
        + string.Concat(chapters.Select(chapter => chapter.ForFrontPage()))
        + "<h2>Contents</h2><ol class=\"contents\">"
        + string.Concat(chapters.Select(chapter => $"<li>{Link(chapter)}<br>{chapter.Question}</li>")) + "</ol>";

    private static string Page(string title, string body, Chapter[] chapters, int current)
    {
        var contents = chapters.Select((chapter, i) => i == current
            ? $"<li aria-current=\"page\">{Link(chapter)}{chapter.Sections()}</li>"
            : $"<li>{Link(chapter)}</li>");
        var previous = current > 0 ? $"← {Link(chapters[current - 1])}" : current == 0 ? "← <a href=\"index.html\">Contents</a>" : "";
        var next = current + 1 < chapters.Length ? $"{Link(chapters[current + 1])} →" : "";
        return Assets.Fill("page.html", new()
        {
            ["title"] = Markup.Escape(title),
            ["contents"] = string.Concat(contents),
            ["body"] = body,
            ["previous"] = previous,
            ["next"] = next,
        });
    }

    private static string Link(Chapter chapter) => $"<a href=\"{Uri.EscapeDataString(chapter.FileName)}\">{Markup.Escape(chapter.Title)}</a>";
}
