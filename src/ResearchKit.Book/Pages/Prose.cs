using System.Net;
using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.EmphasisExtras;

namespace ResearchKit.Book;

/// <summary>Markdown and TeX as HTML. Its headings have no ids until <see cref="Anchors"/> names them.</summary>
internal sealed partial class Prose(Formulas formulas, PageNames pages)
{
    private static readonly MarkdownPipeline Pipeline = NewPipeline();

    private readonly HashSet<string> placesWarnedOf = [];

    /// <summary>Markdown that is too deep to typeset is shown as it was typed, with a warning.</summary>
    /// <param name="markdown">The text.</param>
    /// <param name="place">Where a warning says that it is.</param>
    /// <param name="picture">Gives a picture's data for its address, or null to leave the address as it is.</param>
    public string Html(string markdown, string place, Func<string, string?> picture)
    {
        if (Rendered(markdown) is { } html)
            return Manual.Linked(NotebookLink().Replace(WithPictures(html, picture), PageAddress));
        if (placesWarnedOf.Add(place))
        {
            Console.Error.WriteLine($"{place}, line {FirstLineTooDeep(markdown)}: the Markdown is nested too deeply, "
                + "in quotations, lists or brackets. It is shown as plain text.");
        }
        return $"<pre>{Markup.Escape(markdown)}</pre>\n";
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

    /// <summary>Null if it is nested deeper than Markdig allows.</summary>
    private string? Rendered(string markdown)
    {
        using var written = new StringWriter();
        var renderer = new ProseRenderer(written, formulas);
        Pipeline.Setup(renderer);
        try
        {
            renderer.Render(Markdown.Parse(markdown, Pipeline));
            return written.ToString();
        }
        catch (ArgumentException error) when (error.Message.Contains("deeply nested", StringComparison.Ordinal))
        {
            return null;
        }
    }

    /// <summary>By bisection, since Markdig does not say.</summary>
    private int FirstLineTooDeep(string markdown)
    {
        var lines = markdown.Split('\n');
        var fine = 0;
        var tooDeep = lines.Length;
        while (tooDeep - fine > 1)
        {
            var middle = (fine + tooDeep) / 2;
            if (Rendered(string.Join('\n', lines[..middle])) is null)
                tooDeep = middle;
            else
                fine = middle;
        }
        return tooDeep;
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
