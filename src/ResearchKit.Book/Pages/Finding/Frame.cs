using System.Text.RegularExpressions;

namespace ResearchKit.Book;

/// <summary>What stands round a page: the bar with the search box, a list of pages, and the ways back and on.</summary>
internal sealed partial class Frame(Chapter[] chapters, Page[] manual)
{
    private const string ToContents = $"<a href=\"{PageNames.Front}\">Contents</a>";

    public static (string Path, string Text) OfArticle(Page article) => (article.FileName, Assets.Fill(
        "article.html",
        new() { ["title"] = Markup.Escape(article.Title), ["bar"] = Bar(menu: ""), ["body"] = article.Body }));

    public (string Path, string Text) OfFront(Page front) =>
        Framed(front, front.Title, ChapterList(current: null), previous: null, Cited(chapters.FirstOrDefault()));

    public (string Path, string Text) Of(Chapter chapter)
    {
        var place = chapters.IndexOf(chapter);
        var previous = Cited(chapters.ElementAtOrDefault(place - 1)) ?? ToContents;
        var next = Cited(chapters.ElementAtOrDefault(place + 1));
        return Framed(chapter.Page, TabTitle(chapter.Title.Text), ChapterList(chapter), previous, next);
    }

    public (string Path, string Text) OfManual(Page page)
    {
        var items = manual.Select(other => Item(other.Link, other == page ? Heading.SectionsOf(page.Body) : null));
        var list = Part("The manual", items) + $"<p class=\"part\">{Links.To(PageNames.Front, "The chapters")}</p>";
        var place = manual.IndexOf(page);
        var previous = manual.ElementAtOrDefault(place - 1)?.Link ?? ToContents;
        return Framed(page, TabTitle(page.Title), list, previous, manual.ElementAtOrDefault(place + 1)?.Link);
    }

    private static string TabTitle(string pageTitle) => $"{pageTitle} · ResearchKit";

    private static string? Cited(Chapter? chapter) => chapter is null ? null : chapter.Ordinal + chapter.Link;

    private static string Bar(string menu) => Assets.Fill("bar.html", new() { ["menu"] = menu });

    /// <summary>Only the page in view lists its sections.</summary>
    private static string Item(string link, string? sections) =>
        sections is null ? $"<li>{link}</li>" : $"<li aria-current=\"page\">{link}{sections}</li>";

    private static string Part(string name, IEnumerable<string> items) =>
        items.Any() ? $"<p class=\"part\">{name}</p><ol>{string.Concat(items)}</ol>" : "";

    private static (string Path, string Text) Framed(
        Page page, string title, string list, string? previous, string? next)
    {
        const string Menu = "<button type=\"button\" popovertarget=\"rk-menu\">☰ Contents</button>";
        const string Plotly = "<script src=\"assets/plotly-2.28.0.min.js\"></script>";
        var html = Assets.Fill("page.html", new()
        {
            ["title"] = Markup.Escape(title),
            ["plotly"] = CallsPlotly().IsMatch(page.Body) ? Plotly : "",
            ["bar"] = Bar(Menu),
            ["list"] = list,
            ["body"] = page.Body,
            ["previous"] = previous is null ? "" : $"← {previous}",
            ["next"] = next is null ? "" : $"{next} →",
        });
        return (page.FileName, html);
    }

    private string ChapterList(Chapter? current)
    {
        var items = chapters.ToLookup(
            chapter => chapter.IsProject,
            chapter => Item(chapter.Ordinal + chapter.Link, chapter == current ? chapter.Sections() : null));
        return Part("Chapters", items[false]) + Part("Projects", items[true]);
    }

    /// <summary>Our charts wait for plotly.js. A script of a reader's own may expect it to be there already.</summary>
    [GeneratedRegex(@"\bPlotly\.(?:newPlot|plot|react)\(")]
    private static partial Regex CallsPlotly();
}
