using System.Text.RegularExpressions;

namespace ResearchKit.Book;

/// <summary>
/// A formula in Markdown, with the delimiters of JupyterLab (rendermime's latex.ts). Unlike there, two prices in a
/// paragraph do not make one.
/// </summary>
/// <param name="Source">As it was written, with its delimiters.</param>
/// <param name="Tex">What is typeset.</param>
/// <param name="IsDisplayed">Whether it stands on a line of its own.</param>
internal sealed partial record Formula(string Source, string Tex, bool IsDisplayed)
{
    /// <summary>The formula that opens at that place in the text, if one does.</summary>
    public static Formula? At(string text, int start)
    {
        var opener = Opener().Match(text, start);
        if (!opener.Success)
            return null;
        var closer = CloserOf(opener);
        var isDisplayed = opener.Value is not ("$" or @"\\(");
        var afterOpener = start + opener.Length;
        if (FindCloser(closer, text, afterOpener, isDisplayed) is not { } end)
            return null;

        var inside = text[afterOpener..end];
        if (string.IsNullOrWhiteSpace(inside))
            return null;
        if (closer == "$" && IsMoney(text, start, end))
            return null;

        // An environment's \begin and \end are part of its TeX.
        var source = text[start..(end + closer.Length)];
        var tex = opener.Groups["environment"].Success ? source : inside;
        return new(source, tex, isDisplayed);
    }

    private static string CloserOf(Match opener) => opener.Value switch
    {
        "$" or "$$" => opener.Value,
        @"\\(" => @"\\)",
        @"\\[" => @"\\]",
        _ => $@"\end{{{opener.Groups["environment"].Value}}}",
    };

    /// <summary>The first closer outside braces, or else the first of all.</summary>
    private static int? FindCloser(string closer, string text, int from, bool isDisplayed)
    {
        int? first = null;
        var depth = 0;
        for (var token = Token().Match(text, from); token.Success; token = token.NextMatch())
        {
            // No formula runs into a block of code, and only a displayed one runs past a blank line or a closing tag.
            var isFence = token.Groups["fence"].Success;
            var isBreak = token.Groups["break"].Success;
            if (isFence || (isBreak && !isDisplayed))
                break;
            if (text.AsSpan(token.Index).StartsWith(closer, StringComparison.Ordinal))
            {
                if (depth == 0)
                    return token.Index;
                first ??= token.Index;
            }
            if (token.Value == "{")
                depth++;
            else if (token.Value == "}" && depth > 0)
                depth--;
        }
        return first;
    }

    /// <summary>Whether two dollar signs read as in "$5-$10", "$5 and $x$" or "5 $ and 10 $".</summary>
    private static bool IsMoney(string text, int open, int close)
    {
        var before = text.AsSpan(0, open);
        var fromOpen = text.AsSpan(open + 1);
        var after = text.AsSpan(close + 1);

        // "$5-$10"
        if (StartsWithDigit(after))
            return true;
        // "5 $ and 10 $"
        if (char.IsWhiteSpace(fromOpen[0]) && EndsWithDigit(before.TrimEnd(' ')))
            return true;
        // "$5x$" is a formula, since its second sign touches what it closes.
        if (!char.IsWhiteSpace(text[close - 1]))
            return false;
        // "$5 and $x$", "$5 or $ more" and "$ 5 and $ 10"
        var opensAnother = after is [var next, ..] && (char.IsLetter(next) || next == '\\');
        return opensAnother || StartsWithDigit(fromOpen) || StartsWithDigit(after.TrimStart(' '));
    }

    private static bool StartsWithDigit(ReadOnlySpan<char> text) => text is [>= '0' and <= '9', ..];

    private static bool EndsWithDigit(ReadOnlySpan<char> text) => text is [.., >= '0' and <= '9'];

    /// <summary><c>$</c>, <c>$$</c>, <c>\\(</c>, <c>\\[</c> or <c>\begin{name}</c>, just at the place given.</summary>
    [GeneratedRegex(@"\G(?:\$\$?|\\\\[(\[]|\\begin\{(?<environment>[A-Za-z]+\*?)\})")]
    private static partial Regex Opener();

    /// <summary>Code, addresses and tags are taken whole, so that a dollar sign in one closes nothing.</summary>
    [GeneratedRegex("""
        (?<fence>\n[ \t>]*(?:```|~~~))
        | (?<break>\n(?=[ \t>]*\n) | </[a-z][a-z0-9]*>)         # a blank line, or a closing tag
        | (?<!`)(?<ticks>`+)(?!`)[^\n]*?(?<!`)\k<ticks>(?!`)    # a code span
        | \]\([^\s()]*\)                                        # a link's address
        | https?://[^\s{}]+                                     # a bare address
        | <[a-z]+\s+[a-z-]+=["'][^<>]*>                         # a tag with attributes
        | \\.                                                   # an escape, or the start of a command
        | [{}$]
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Token();
}
