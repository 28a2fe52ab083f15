using System.Text.RegularExpressions;
using ResearchKit.Notebooks;

namespace ResearchKit.Cli;

/// <summary>One notebook as a page of the book.</summary>
internal sealed partial class Chapter(Notebook notebook, CellView view)
{
    private readonly Cell? opening = notebook.Cells.FirstOrDefault(cell => cell.IsProse);

    public string FileName => Path.ChangeExtension(notebook.FileName, ".html");

    public string Title => opening?.Source is ['#', ' ', .. var heading] ? heading.Split('\n')[0] : notebook.FileName;

    /// <summary>The paragraph under the title, which by our custom is the notebook's question.</summary>
    public string Question => opening?.Source.Split("\n\n") is [_, var question, ..]
        ? Paragraph().Replace(view.Text(opening, question.Replace("**Question.** ", "", StringComparison.Ordinal)), "")
        : "";

    public string Body() =>
        $"<p class=\"source\"><a href=\"notebooks/{Uri.EscapeDataString(notebook.FileName)}\">{Markup.Escape(notebook.FileName)}</a></p>"
        + string.Concat(notebook.Cells.Select(view.InFull));

    /// <summary>The cells tagged <c>front-page</c>, without their code.</summary>
    public string ForFrontPage() => string.Concat(notebook.Cells.Where(cell => cell.HasTag("front-page")).Select(view.Shown));

    public string Sections() => "<ul>" + string.Concat(
        notebook.Cells.Where(cell => cell.IsProse).SelectMany(cell => Section().Matches(view.Shown(cell)))
            .Select(match => $"<li><a href=\"#{match.Groups[1].Value}\">{match.Groups[2].Value}</a></li>")) + "</ul>";

    [GeneratedRegex("<h2 id=\"([^\"]+)\">(.*?)</h2>")]
    private static partial Regex Section();

    [GeneratedRegex("</?p>")]
    private static partial Regex Paragraph();
}
