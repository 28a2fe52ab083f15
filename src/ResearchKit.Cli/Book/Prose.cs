using System.Net;
using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.EmphasisExtras;
using ResearchKit.Notebooks;

namespace ResearchKit.Cli;

/// <summary>Markdown and TeX as HTML. Its headings have no ids until <see cref="Anchors"/> names them.</summary>
internal sealed partial class Prose(Formulas formulas, PageNames pages)
{
    private static readonly MarkdownPipeline Pipeline = NewPipeline();

    /// <param name="markdown">The text.</param>
    /// <param name="picture">Gives a picture's data for its address, or null to leave the address as it is.</param>
    public string Html(string markdown, Func<string, string?> picture)
    {
        using var written = new StringWriter();
        var renderer = new ProseRenderer(written, formulas);
        Pipeline.Setup(renderer);
        renderer.Render(Markdown.Parse(markdown, Pipeline));
        var html = WithPictures(written.ToString(), picture);
        return Manual.Linked(NotebookLink().Replace(html, PageAddress));
    }

    /// <summary>A <c>text/latex</c> output: text with delimited formulas, or one bare formula.</summary>
    public string Latex(string text)
    {
        if (!LatexPiece().Matches(text).Any(piece => piece.Groups["tex"].Success))
            return $"<p>{formulas.Html(text, isDisplayed: true)}</p>\n";
        return $"<p>{LatexPiece().Replace(text.Trim(), PieceAsHtml)}</p>\n";
    }

    /// <summary>The HTML with each picture's data in place of its address, where there are any.</summary>
    public static string WithPictures(string html, Func<string, string?> picture)
    {
        return PictureSource().Replace(html, source =>
        {
            var data = picture(WebUtility.HtmlDecode(source.Groups["address"].Value));
            return data is null ? source.Value : source.Groups["before"].Value + Markup.Attribute(data);
        });
    }

    private string PieceAsHtml(Match piece)
    {
        var tex = piece.Groups["tex"];
        if (tex.Success)
            return formulas.Html(tex.Value, isDisplayed: piece.Groups["displayed"].Success);
        return Markup.Escape(piece.Value == @"\$" ? "$" : piece.Value);
    }

    private static MarkdownPipeline NewPipeline()
    {
        var builder = new MarkdownPipelineBuilder()
            .UsePipeTables()
            .UseTaskLists()
            .UseAutoLinks()
            .UseEmphasisExtras(EmphasisExtraOptions.Strikethrough);
        builder.BlockParsers.Insert(0, new FormulaBlockParser());
        builder.InlineParsers.Insert(0, new FormulaInlineParser());
        return builder.Build();
    }

    private string PageAddress(Match link)
    {
        var notebook = Uri.UnescapeDataString(WebUtility.HtmlDecode(link.Groups[1].Value)) + ".ipynb";
        return Uri.EscapeDataString(pages.Of(notebook));
    }

    [GeneratedRegex("""
        (?<displayed>\$\$)(?<tex>(?:\\.|[^\\])+?)\$\$ | (?<displayed>\\\[)(?<tex>(?:\\.|[^\\])+?)\\\]
        | \$(?<tex>(?:\\.|[^\\$])+)\$ | \\\((?<tex>(?:\\.|[^\\])+?)\\\)
        | \\. | [^\\$]+
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline)]
    private static partial Regex LatexPiece();

    [GeneratedRegex("""(?<before><img\b[^>]*?\ssrc=["'])(?!data:)(?<address>[^"']+)""")]
    private static partial Regex PictureSource();

    [GeneratedRegex("""(?<=href=")(?:\.\./notebooks/|\./)?([^":/#]+)\.ipynb(?=["#])""")]
    private static partial Regex NotebookLink();
}
