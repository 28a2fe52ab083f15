using System.Text.RegularExpressions;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace ResearchKit.Book;

/// <summary>Markdig's HTML, with formulas typeset and headings marked for <see cref="Anchors"/>.</summary>
internal sealed partial class ProseRenderer : HtmlRenderer
{
    /// <summary>Where dollar signs are only dollar signs.</summary>
    private const string Verbatim = @"<!--[\s\S]*?-->|<(?<tag>code|pre|script|style|textarea)\b[\s\S]*?</\k<tag>>";

    private readonly Formulas formulas;

    public ProseRenderer(TextWriter writer, Formulas formulas) : base(writer)
    {
        this.formulas = formulas;
        Add<FormulaInline>(WriteFormula);
        Add<FormulaBlock>(block => Write("<p>").WriteLeafInline(block).WriteLine("</p>"));
        Add<HtmlBlock>(WriteHtml);
        ObjectWriteBefore += (_, node) =>
        {
            if (node is HeadingBlock heading)
                heading.GetAttributes().AddProperty(Anchors.Mark, Words(heading));
        };
    }

    private void Add<T>(Action<T> write) where T : MarkdownObject => ObjectRenderers.Insert(0, new Rule<T>(write));

    private string Words(HeadingBlock heading)
    {
        using var words = new StringWriter();
        var plain = new ProseRenderer(words, formulas) { EnableHtmlForInline = false, EnableHtmlEscape = false };
        plain.WriteLeafInline(heading);
        return words.ToString();
    }

    private void WriteHtml(HtmlBlock block)
    {
        var marked = HeadingWithNoId().Replace(block.Lines.ToString(), Marked);
        WriteLine(WithFormulas(marked));
    }

    private void WriteFormula(FormulaInline inline)
    {
        var formula = inline.Formula;
        if (EnableHtmlForInline && !IsInCodeTag(inline))
            Write(formulas.Html(formula.Tex, formula.IsDisplayed));
        else
            Write(EnableHtmlEscape ? Markup.Attribute(formula.Source) : formula.Source);
    }

    private static bool IsInCodeTag(Inline inline)
    {
        for (var earlier = inline.PreviousSibling; earlier is not null; earlier = earlier.PreviousSibling)
        {
            if (earlier is HtmlInline html && VerbatimTag().Match(html.Tag) is { Success: true } tag)
                return !tag.Groups["closing"].Success;
        }
        return false;
    }

    /// <summary>A heading gets its mark. A match with no words is verbatim text, and stays as it is.</summary>
    private static string Marked(Match found)
    {
        var words = found.Groups["words"];
        if (!words.Success)
            return found.Value;
        var attribute = Markup.Attribute(Markup.Words(words.Value));
        return found.Value.Insert("<h1".Length, $" {Anchors.Mark}=\"{attribute}\"");
    }

    /// <summary>Markdig does not read inside a block of HTML, but Jupyter typesets the text there.</summary>
    private string WithFormulas(string html)
    {
        List<string> pieces = [];
        var place = 0;
        while (place < html.Length)
        {
            if (Formula.At(html, place) is { } formula)
            {
                pieces.Add(formulas.Html(formula.Tex, formula.IsDisplayed));
                place += formula.Source.Length;
                continue;
            }
            var piece = NotAFormula().Match(html, place).Value;
            pieces.Add(piece == @"\$" ? "$" : piece);
            place += piece.Length;
        }
        return string.Concat(pieces);
    }

    [GeneratedRegex(@"^<(?<closing>/)?(?:code|pre|script|style|textarea)\b", RegexOptions.IgnoreCase)]
    private static partial Regex VerbatimTag();

    [GeneratedRegex(Verbatim + @"|<h[1-6]\b(?![^>]*\sid=)[^>]*>(?<words>.*?)</h[1-6]>", RegexOptions.IgnoreCase)]
    private static partial Regex HeadingWithNoId();

    [GeneratedRegex($@"\G(?:{Verbatim}|</?[a-z][^>]*>|\\\$|\$\$|[^<$\\]+|[\s\S])", RegexOptions.IgnoreCase)]
    private static partial Regex NotAFormula();

    private sealed class Rule<T>(Action<T> write) : HtmlObjectRenderer<T> where T : MarkdownObject
    {
        protected override void Write(HtmlRenderer renderer, T obj) => write(obj);
    }
}
