using System.Text.RegularExpressions;

namespace ResearchKit.Book;

/// <summary>Writes links, and finds the running text in which one may be put.</summary>
internal static partial class Links
{
    /// <summary>The address of a file, given by its path within the results.</summary>
    public static string Address(string path) => string.Join('/', path.Split('/').Select(Uri.EscapeDataString));

    public static string To(string address, string text) => $"<a href=\"{address}\">{Markup.Escape(text)}</a>";

    /// <summary>
    /// Replaces matches in running text. Tags, links, headings, code and formulas stay as they are.
    /// </summary>
    public static string InText(string html, Regex mention, MatchEvaluator link) =>
        Piece().Replace(html, piece => piece.Groups["text"].Success ? mention.Replace(piece.Value, link) : piece.Value);

    [GeneratedRegex("""
        <!--.*?-->
        | <(?<tag>a|h[1-6]|th|summary|code|pre|math|svg|script|style|textarea)\b.*?</\k<tag>>
        | <span\ class="math[^"]*\ tex">.*?</span>
        | </?[a-z](?>"[^"]*"|'[^']*'|[^>])*>
        | (?<text>[^<]+)
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline | RegexOptions.IgnoreCase)]
    private static partial Regex Piece();
}
