using System.Text.RegularExpressions;

namespace ResearchKit.Book;

/// <summary>
/// Makes links of an article's mentions of its own tables, figures, theorems, sections and references.
/// </summary>
internal static partial class CrossReferences
{
    /// <summary>The sections that have no number.</summary>
    private static readonly string[] Unnumbered = ["abstract", "references"];

    /// <summary>The article with those links, numbers on its sections, and a list of them before the first.</summary>
    /// <param name="html">Its headings must have their ids.</param>
    public static string Linked(string html)
    {
        Dictionary<string, string> ids = new(StringComparer.OrdinalIgnoreCase);
        var marked = NameReferences(NameLabels(NumberSections(html, ids), ids), ids);
        string Link(string name, string text) => ids.TryGetValue(name, out var id) ? Links.To($"#{id}", text) : text;

        var mentioned = Links.InText(marked, Mention(), name => Link(name.Value.Replace('\n', ' '), name.Value));
        var cited = Links.InText(mentioned, Cited(), number => Link($"reference {number.Value}", number.Value));
        var contents = $"<nav aria-label=\"Contents\">{Heading.SectionsOf(marked)}</nav>\n";
        return Section().Replace(cited, first => contents + first.Value, count: 1);
    }

    private static string NumberSections(string html, Dictionary<string, string> ids)
    {
        var count = 0;
        return Section().Replace(html, heading =>
        {
            var id = heading.Groups["id"].Value;
            if (Unnumbered.Contains(id))
                return heading.Value;
            ids[$"section {++count}"] = id;
            return heading.Value + Heading.Ordinal(count);
        });
    }

    /// <summary>A bold "Table 3." names the figure round it, or else its own place.</summary>
    private static string NameLabels(string html, Dictionary<string, string> ids) => Label().Replace(html, label =>
    {
        var name = label.Groups["name"].Value;
        var id = name.Replace(' ', '-').ToLowerInvariant();
        if (!ids.TryAdd(name, id))
            return label.Value;
        var opening = label.Value.IndexOf('>', StringComparison.Ordinal);
        return label.Value.Insert(opening, $" id=\"{id}\"");
    });

    private static string NameReferences(string html, Dictionary<string, string> ids) =>
        ReferenceList().Replace(html, list =>
        {
            var count = 0;
            return Item().Replace(list.Value, _ =>
            {
                var id = $"reference-{++count}";
                ids[$"reference {count}"] = id;
                return $"<li id=\"{id}\">";
            });
        });

    [GeneratedRegex("<h2 id=\"(?<id>[^\"]+)\">")]
    private static partial Regex Section();

    [GeneratedRegex("""
        (?:<figure\ class="numbered">(?>[^<]+|<(?!strong>|figure\ class="numbered"))*)?
        <strong>(?<name>(?:Table|Figure|Theorem)\ \d+)\.?</strong>
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Label();

    [GeneratedRegex("(?s)<h2 id=\"references\">.*?</ol>")]
    private static partial Regex ReferenceList();

    [GeneratedRegex("<li>")]
    private static partial Regex Item();

    /// <summary>"Its section 4" and "the paper's Table 2" are another's. A label is all the text of its tag.</summary>
    [GeneratedRegex("""
        (?<!(?:\bits|\btheir|'s)\s) (?!^\w+\s\d+\.?$)
        \b(?:table|figure|theorem|section)\s\d+\b (?!\.\d)
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase)]
    private static partial Regex Mention();

    /// <summary>A number in a citation such as [3, 6].</summary>
    [GeneratedRegex(@"(?<=\[(?:\d+,\s)*)\d+(?=(?:,\s\d+)*\])")]
    private static partial Regex Cited();
}
