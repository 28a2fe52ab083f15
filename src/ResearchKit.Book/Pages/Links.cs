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
    /// <param name="html">A page, or a part of one.</param>
    /// <param name="mention">What to replace.</param>
    /// <param name="link">Its replacement.</param>
    /// <param name="inTables">Whether the cells of tables count, which may hold a reader's data.</param>
    public static string InText(string html, Regex mention, MatchEvaluator link, bool inTables = true)
    {
        var isInTable = false;
        return Piece().Replace(html, piece =>
        {
            if (piece.Groups["table"].Success)
                isInTable = piece.Value[1] != '/';
            var counts = piece.Groups["text"].Success && (inTables || !isInTable);
            return counts ? mention.Replace(piece.Value, link) : piece.Value;
        });
    }

    [GeneratedRegex("""
        <!--.*?-->
        | <(?<tag>a|h[1-6]|summary|code|pre|math|svg|script|style|textarea)\b.*?</\k<tag>>
        | <span\ class="math[^"]*\ tex">.*?</span>
        | </?(?:(?<table>table\b)|[a-z])(?>"[^"]*"|'[^']*'|[^>])*>
        | (?<text>[^<]+)
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline | RegexOptions.IgnoreCase)]
    private static partial Regex Piece();
}
