using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax.Inlines;

namespace ResearchKit.Book;

/// <summary>A formula in Markdig's tree.</summary>
internal sealed class FormulaInline(Formula formula) : LeafInline
{
    public Formula Formula => formula;
}

/// <summary>Takes a formula whole, so that its <c>_</c>, <c>*</c> and <c>|</c> are not read as Markdown.</summary>
internal sealed class FormulaInlineParser : InlineParser
{
    public FormulaInlineParser() => OpeningCharacters = ['$', '\\'];

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        // The slice may be one line of a whole document.
        var text = slice.Text[..(slice.End + 1)];
        if (Formula.At(text, slice.Start) is { } formula)
            return Take(formula.Source, new FormulaInline(formula), processor, ref slice);
        // Jupyter unescapes twice, in Markdown and in MathJax, so its users write a dollar sign with two backslashes.
        if (slice.Match(@"\\$"))
            return Take(@"\\$", new LiteralInline("$"), processor, ref slice);
        // A $$ that opens nothing is taken whole, or its second sign could open a formula.
        if (slice.Match("$$"))
            return Take("$$", new LiteralInline("$$"), processor, ref slice);
        return false;
    }

    private static bool Take(string source, Inline inline, InlineProcessor processor, ref StringSlice slice)
    {
        processor.Inline = inline;
        slice.Start += source.Length;
        return true;
    }
}
