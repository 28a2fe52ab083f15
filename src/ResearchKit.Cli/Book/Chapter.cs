using System.Text.RegularExpressions;
using ColorCode;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using ResearchKit.Notebooks;

namespace ResearchKit.Cli;

/// <summary>
/// One notebook as HTML. Cells tagged <c>solution</c> are folded away, and those tagged <c>front-page</c> also appear
/// on the book's front page, without their code.
/// </summary>
internal sealed partial class Chapter(Notebook notebook)
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables().UseMathematics().UseAutoIdentifiers(AutoIdentifierOptions.GitHub).Build();

    private readonly string[] opening = notebook.Cells.FirstOrDefault(cell => cell.Kind == "markdown")?.Source.Split("\n\n") ?? [];

    public string FileName => Path.ChangeExtension(notebook.FileName, ".html");

    public string Title => opening is [['#', ' ', .. var heading], ..] ? heading.Split('\n')[0] : notebook.FileName;

    /// <summary>The paragraph under the title, which by our custom is the notebook's question.</summary>
    public string Question => opening.Length > 1 ? Paragraph().Replace(Prose(opening[1].Replace("**Question.** ", "", StringComparison.Ordinal)), "") : "";

    public string Body() =>
        $"<p class=\"source\"><a href=\"notebooks/{Uri.EscapeDataString(notebook.FileName)}\">{Markup.Escape(notebook.FileName)}</a></p>"
        + string.Concat(notebook.Cells.Select(Html));

    public string ForFrontPage() =>
        string.Concat(notebook.Cells.Where(cell => cell.HasTag("front-page")).Select(cell => cell.Kind == "code" ? Outputs(cell) : Prose(cell.Source)));

    public string Sections() => "<ul>" + string.Concat(
        notebook.Cells.Where(cell => cell.Kind == "markdown").SelectMany(cell => Section().Matches(Prose(cell.Source)))
            .Select(match => $"<li><a href=\"#{match.Groups[1].Value}\">{match.Groups[2].Value}</a></li>")) + "</ul>";

    private static string Html(Cell cell)
    {
        if (cell.Kind != "code")
            return cell.Kind == "markdown" ? Prose(cell.Source) : "";
        var html = $"<div class=\"cell\">{new HtmlClassFormatter().GetHtmlString(cell.Source, Languages.CSharp)}{Outputs(cell)}</div>\n";
        var label = cell.Source.StartsWith("// ", StringComparison.Ordinal) ? cell.Source[3..].Split('\n')[0] : "Solution";
        return cell.HasTag("solution") ? $"<details class=\"solution\"><summary>{Markup.Escape(label)}</summary>{html}</details>\n" : html;
    }

    private static string Outputs(Cell cell) => string.Concat(cell.Outputs.Select(output => "<div class=\"output\">" + (
        output.Formats.TryGetValue("text/html", out var html) ? html
        : output.Formats.TryGetValue("text/markdown", out var markdown) ? Prose(markdown)
        : $"<pre>{Markup.Escape(output.Formats.Values.FirstOrDefault() ?? "")}</pre>") + "</div>"));

    private static string Prose(string markdown) => NotebookLink().Replace(Markdown.ToHtml(markdown, Pipeline), ".html");

    [GeneratedRegex("(?<=href=\"[^\":/]+)\\.ipynb(?=[\"#])")]
    private static partial Regex NotebookLink();

    [GeneratedRegex("<h2 id=\"([^\"]+)\">(.*?)</h2>")]
    private static partial Regex Section();

    [GeneratedRegex("</?p>")]
    private static partial Regex Paragraph();
}
