using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Extensions.EmphasisExtras;
using ResearchKit.Notebooks;

namespace ResearchKit.Cli;

/// <summary>Markdown as HTML. Formulas are lifted out first, as notebook viewers do, so Markdown never reads inside one.</summary>
internal sealed partial class Prose(Formulas formulas)
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables().UseTaskLists().UseAutoLinks().UseEmphasisExtras(EmphasisExtraOptions.Strikethrough)
        .UseAutoIdentifiers(AutoIdentifierOptions.GitHub).Build();

    /// <param name="markdown">The text.</param>
    /// <param name="picture">Gives a picture's data for its address, or null to leave the address as it is.</param>
    public string Html(string markdown, Func<string, string?> picture)
    {
        List<Match> lifted = [];
        var plain = CodeOrFormula().Replace(markdown, found =>
        {
            if (!found.Groups["tex"].Success)
                return found.Value;
            lifted.Add(found);
            return $"\uE000{lifted.Count - 1}\uE001";
        });
        string PutBack(string html, Func<Match, string> written) =>
            Placeholder().Replace(html, place => written(lifted[int.Parse(place.Groups[1].Value, CultureInfo.InvariantCulture)]));

        var html = Markdown.ToHtml(plain, Pipeline);
        html = Literal().Replace(html, literal => PutBack(literal.Value, formula => Markup.Attribute(formula.Value)));
        html = PutBack(html, formula => formulas.Html(formula.Groups["tex"].Value, !formula.Groups["inline"].Success));
        return Manual.Linked(NotebookLink().Replace(WithPictures(html, picture), "$1.html"));
    }

    public static string WithPictures(string html, Func<string, string?> picture) => PictureSource().Replace(html, source =>
        picture(WebUtility.HtmlDecode(source.Groups[2].Value)) is { } data ? source.Groups[1].Value + Markup.Attribute(data) : source.Value);

    [GeneratedRegex("""
        (?<ticks>`+)[\s\S]+?\k<ticks> | \\[$\\]
        | \$\$(?<tex>[\s\S]+?)\$\$
        | (?<tex>\\begin\{(?<name>[a-z]+\*?)\}[\s\S]+?\\end\{\k<name>\})
        | (?<inline>\$)(?!\s)(?<tex>(?:\\.|[^$\\\n]|\n(?!\n))+?)(?<!\s)\$(?!\d)
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex CodeOrFormula();

    [GeneratedRegex("\uE000([0-9]+)\uE001")]
    private static partial Regex Placeholder();

    /// <summary>Where dollar signs are only dollar signs: in code, and within a tag.</summary>
    [GeneratedRegex(@"<(code|script)\b[\s\S]*?</\1>|<[^>]*>")]
    private static partial Regex Literal();

    [GeneratedRegex("""(<img\b[^>]*?\ssrc=["'])(?!data:)([^"']+)""")]
    private static partial Regex PictureSource();

    [GeneratedRegex("""(?<=href=")(?:\.\./notebooks/|\./)?([^":/]+)\.ipynb(?=["#])""")]
    private static partial Regex NotebookLink();
}
