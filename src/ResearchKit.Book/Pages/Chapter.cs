using System.Text.RegularExpressions;

namespace ResearchKit.Book;

/// <summary>One notebook as a page of the book.</summary>
internal sealed partial class Chapter(Notebook notebook, CellView view, PageNames pages)
{
    private readonly Cell? opening = notebook.Cells.FirstOrDefault(cell => cell.IsProse && !cell.IsRemoved);

    public string FileName => pages.Of(notebook.FileName);

    public Notebook Notebook => notebook;

    /// <summary>A project is listed apart from the course, and its whole solution has one fold.</summary>
    public bool IsProject => Course.IsProject(notebook.FileName);

    public Heading Title => field ??= FindTitle();

    /// <summary>The paragraph under the title, which by our custom is the notebook's question.</summary>
    public string Question
    {
        get
        {
            if (opening?.Source.Split("\n\n") is not [_, var paragraph, ..])
                return "";
            var question = paragraph.Replace("**Question.** ", "", StringComparison.Ordinal);
            return Paragraph().Replace(view.Text(opening, question), "");
        }
    }

    public string Link => $"<a href=\"{Uri.EscapeDataString(FileName)}\">{Title.Html}</a>";

    public string Body()
    {
        var address = $"notebooks/{Uri.EscapeDataString(notebook.FileName)}";
        var source = $"<p class=\"source\"><a href=\"{address}\">{Markup.Escape(notebook.FileName)}</a></p>";
        var open = Parts[..^FoldedTogether].Select(part => part.Html);
        var solution = string.Concat(Parts[^FoldedTogether..].Select(part => part.Html));
        return source + string.Concat(open) + (solution == "" ? "" : CellView.Folded("Show the solution", solution));
    }

    /// <summary>The cells tagged <c>front-page</c>, without their code.</summary>
    public string ForFrontPage() =>
        string.Concat(notebook.Cells.Where(cell => cell.HasTag(Tags.FrontPage)).Select(view.Shown));

    /// <summary>A list of links to the headings of the second level.</summary>
    public string Sections()
    {
        var items =
            from part in Parts
            where part.Cell.IsProse
            from section in Section().Matches(part.Html)
            let heading = new Heading(section.Groups["words"].Value)
            select $"<li><a href=\"#{section.Groups["id"].Value}\">{heading.Html}</a></li>";
        return $"<ul>{string.Concat(items)}</ul>";
    }

    private (Cell Cell, string Html)[] Parts => field ??= NameHeadings();

    /// <summary>How many cells at the end are a project's solution.</summary>
    private int FoldedTogether =>
        IsProject ? notebook.Cells.Reverse().TakeWhile(cell => cell.HasTag(Tags.Solution)).Count() : 0;

    private Heading FindTitle()
    {
        var openingHtml = opening is null ? "" : view.Shown(opening);
        return Heading.TitleOf(openingHtml) ?? new(Markup.Escape(notebook.FileName));
    }

    private (Cell Cell, string Html)[] NameHeadings()
    {
        var open = notebook.Cells.SkipLast(FoldedTogether).Select(view.InFull);
        var solution = notebook.Cells.TakeLast(FoldedTogether).Select(view.WithCode);
        string[] cells = [.. open, .. solution];
        var anchors = new Anchors(string.Concat(cells));
        return [.. notebook.Cells.Zip(cells.Select(anchors.Name))];
    }

    [GeneratedRegex("<h2 id=\"(?<id>[^\"]+)\">(?<words>.*?)</h2>")]
    private static partial Regex Section();

    [GeneratedRegex("</?p>")]
    private static partial Regex Paragraph();
}
