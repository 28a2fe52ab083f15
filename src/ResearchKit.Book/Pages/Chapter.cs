using System.Text.RegularExpressions;

namespace ResearchKit.Book;

/// <summary>One notebook as a page of the book.</summary>
internal sealed partial class Chapter(
    Notebook notebook, CellView view, PageNames pages, ClaimLinks claims, Glossary glossary)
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

    public string Link => $"<a href=\"{Links.Address(FileName)}\">{Title.Html}</a>";

    /// <summary>The number by which the prose cites it, as it stands before the title. Empty if it has none.</summary>
    public string Ordinal => Course.NumberOf(notebook.FileName) is { } number ? Heading.Ordinal(number) : "";

    public Page Page
    {
        get
        {
            var open = string.Concat(Parts[..^FoldedTogether].Select(part => part.Html));
            var numbered = TitleTag().Replace(open, tag => tag.Value + Ordinal, count: 1);
            var solution = string.Concat(Parts[^FoldedTogether..].Select(part => part.Html));
            var folded = solution == "" ? "" : CellView.Folded("Show the solution", solution);
            return new(FileName, Title.Text, HowToRun + numbered + folded);
        }
    }

    /// <summary>The page without its solutions, which a search must not give away.</summary>
    public Page ForSearch
    {
        get
        {
            var open = Parts.Where(part => !part.Cell.HasTag(Tags.Solution)).Select(part => part.Html);
            return new(FileName, Markup.Words(Ordinal + Title.Html), string.Concat(open));
        }
    }

    /// <summary>The numbers and pictures of the charts that it shows.</summary>
    public IEnumerable<(string Path, string Text)> Downloads =>
        from origin in notebook.Cells.SelectMany(view.Origins)
        where origin.IsPublished
        from file in origin.Downloads
        select (file.Path, file.Text);

    private string HowToRun => Assets.Fill("run.html", new() { ["notebook"] = Markup.Escape(notebook.FileName) });

    /// <summary>The cells tagged <c>front-page</c>, without their code.</summary>
    public string ForFrontPage() =>
        string.Concat(notebook.Cells.Where(cell => cell.HasTag(Tags.FrontPage)).Select(view.Quoted));

    public string Sections() =>
        Heading.SectionsOf(string.Concat(Parts.Where(part => part.Cell.IsProse).Select(part => part.Html)));

    private (Cell Cell, string Html)[] Parts => field ??= LinkedParts();

    /// <summary>How many cells at the end are a project's solution.</summary>
    private int FoldedTogether =>
        IsProject ? notebook.Cells.Reverse().TakeWhile(cell => cell.HasTag(Tags.Solution)).Count() : 0;

    private Heading FindTitle()
    {
        var openingHtml = opening is null ? "" : view.Text(opening, opening.Source);
        return Heading.TitleOf(openingHtml) ?? new(Markup.Escape(notebook.FileName));
    }

    private (Cell Cell, string Html)[] LinkedParts()
    {
        var open = notebook.Cells.SkipLast(FoldedTogether).Select(view.InFull);
        var solution = notebook.Cells.TakeLast(FoldedTogether).Select(view.WithCode);
        string[] cells = [.. open, .. solution];
        var anchors = new Anchors(string.Concat(cells));
        var weighsClaims = claims.AreWeighedIn(notebook);
        var speaksOfOurModel = notebook.Code.Any(code => code.Contains(Course.SetupScript, StringComparison.Ordinal));
        HashSet<string> termsMet = [];

        string Linked(Cell cell, string html)
        {
            if (speaksOfOurModel && !cell.HasTag(Tags.Solution))
                html = glossary.Linked(html, termsMet);
            return anchors.Name(weighsClaims && !cell.Claims.Any() ? claims.Linked(html) : html);
        }
        return [.. notebook.Cells.Zip(cells, (cell, html) => (cell, Linked(cell, html)))];
    }

    [GeneratedRegex(@"<h1\b[^>]*>")]
    private static partial Regex TitleTag();

    [GeneratedRegex("</?p>")]
    private static partial Regex Paragraph();
}
