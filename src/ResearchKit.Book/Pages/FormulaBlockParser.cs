using System.Text.RegularExpressions;
using Markdig.Parsers;
using Markdig.Syntax;

namespace ResearchKit.Book;

/// <summary>A displayed formula with blank lines in it, which a paragraph cannot hold.</summary>
internal sealed class FormulaBlock : LeafBlock
{
    public FormulaBlock(BlockParser parser) : base(parser) => ProcessInlines = true;

    /// <summary>Where it ends in the document.</summary>
    public required int End { get; init; }
}

/// <summary>
/// Keeps the lines of a formula together for <see cref="FormulaInlineParser"/>. Otherwise one that begins with a minus
/// would start a list, and a lone equals sign would make a heading.
/// </summary>
internal sealed partial class FormulaBlockParser : BlockParser
{
    /// <summary>What opens a displayed formula, and what can end a paragraph other than a fence.</summary>
    public FormulaBlockParser() => OpeningCharacters = [.. @"$\-+*_=#<>0123456789"];

    public override BlockState TryOpen(BlockProcessor processor)
    {
        if (processor.CurrentBlock is not ParagraphBlock paragraph)
            return TryOpenFormula(processor);
        if (!IsInFormula(paragraph, processor))
            return BlockState.None;

        // The line joins the paragraph here, and is discarded so that no other parser sees it.
        paragraph.AppendLine(
            ref processor.Line,
            processor.Column,
            processor.LineIndex,
            processor.CurrentLineStartPosition,
            trackTrivia: false);
        paragraph.IsOpen = true;
        return BlockState.BreakDiscard;
    }

    public override BlockState TryContinue(BlockProcessor processor, Block block)
    {
        var formula = (FormulaBlock)block;
        var isLastLine = processor.Line.End + 1 >= formula.End;
        return isLastLine ? BlockState.Break : BlockState.Continue;
    }

    /// <summary>Only a formula with lines to itself passes a blank line: a stray <c>$$</c> takes no prose.</summary>
    private BlockState TryOpenFormula(BlockProcessor processor)
    {
        if (processor.IsCodeIndent)
            return BlockState.None;
        var document = processor.Line.Text;
        var formula = Formula.At(document, processor.Start);
        if (formula is null || !BlankLine().IsMatch(formula.Source))
            return BlockState.None;
        var end = processor.Start + formula.Source.Length;
        var endsItsLine = document.AsSpan(end).TrimStart(' ') is [] or ['\n', ..];
        if (!endsItsLine)
            return BlockState.None;
        processor.NewBlocks.Push(new FormulaBlock(this) { End = end });
        return BlockState.Continue;
    }

    /// <summary>Whether a formula opens in the paragraph so far, and closes on this line or a later one.</summary>
    private static bool IsInFormula(ParagraphBlock paragraph, BlockProcessor processor)
    {
        var soFar = paragraph.Lines.ToString();
        var ahead = processor.Line.Text[processor.Start..];
        var untilBlankLine = BlankLine().Split(ahead, 2)[0];
        var text = soFar + "\n" + untilBlankLine;

        // Each formula is stepped over whole, so only one that is still open carries us past the end.
        var place = 0;
        while (place < soFar.Length)
        {
            if (Formula.At(text, place) is { } formula)
                place += formula.Source.Length;
            else
                place += NotAFormula().Match(soFar, place).Length;
        }
        return place > soFar.Length;
    }

    [GeneratedRegex(@"\n[ \t>]*\n")]
    private static partial Regex BlankLine();

    /// <summary>A code span, an address, an escape, or any one character.</summary>
    [GeneratedRegex("""
        \G(?: (?<ticks>`+)(?!`).*?(?<!`)\k<ticks>(?!`) | `+
        | \]\([^\s()]*\) | https?://\S+
        | \\\\?\$ | \\. | \$\$ | . )
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline)]
    private static partial Regex NotAFormula();
}
