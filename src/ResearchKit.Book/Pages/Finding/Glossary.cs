using System.Text.RegularExpressions;
using Markdig.Helpers;

namespace ResearchKit.Book;

/// <summary>
/// The manual's page of terms and symbols, each a row of a table. A chapter's first use of a term that is bold there
/// links to its row.
/// </summary>
internal sealed partial class Glossary
{
    public const string Topic = "glossary", FileName = "glossary.html";

    /// <summary>After these words, or before these, a term such as "reading" or "feeds" is a verb.</summary>
    private const string BeforeAVerb = "to|by|after|before|worth|that|which|it|must|can|would";

    private const string AfterAVerb = "the|a|an|it|its|this|them|your|our|one";

    private readonly Dictionary<string, string> meanings = new(StringComparer.OrdinalIgnoreCase);
    private readonly Regex use;

    public Glossary(Page page)
    {
        foreach (var row in Row().Matches(page.Body).Where(row => row.Groups["bold"].Success))
            meanings[row.Groups["term"].Value] = Markup.Words(row.Groups["meaning"].Value);
        var longestFirst = meanings.Keys.OrderByDescending(term => term.Length).Select(Regex.Escape);
        use = new(
            $@"(?<!\b(?:{BeforeAVerb}) )\b(?<term>{string.Join('|', longestFirst)})s?\b(?! (?:{AfterAVerb})\b)",
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
    }

    /// <summary>
    /// The page's HTML with an id on each row. Symbols are numbered, since α and α₁ would share a name.
    /// </summary>
    public static string WithIds(string html)
    {
        var symbols = 0;
        return Row().Replace(html, row =>
        {
            var term = row.Groups["term"].Value;
            var id = term.Contains('<', StringComparison.Ordinal) ? $"symbol-{++symbols}" : IdOf(term);
            return row.Value.Insert("<tr".Length, $" id=\"{id}\"");
        });
    }

    /// <summary>Links the terms that are not among those <paramref name="met"/> so far, and adds them.</summary>
    public string Linked(string html, HashSet<string> met) => Links.InText(html, use, found =>
    {
        var term = found.Groups["term"].Value;
        if (!meanings.TryGetValue(term, out var meaning) || !met.Add(IdOf(term)))
            return found.Value;
        var attributes = $"class=\"term\" href=\"{FileName}#{IdOf(term)}\" title=\"{Markup.Attribute(meaning)}\"";
        return $"<a {attributes}>{found.Value}</a>";
    }, inTables: false);

    private static string IdOf(string term) => $"term-{LinkHelper.UrilizeAsGfm(term)}";

    [GeneratedRegex("<tr[^>]*>\n<td>(?<bold><strong>)?(?<term>.*?)(?:</strong>)?</td>\n<td>(?<meaning>.*?)</td>")]
    private static partial Regex Row();
}
