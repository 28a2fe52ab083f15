using System.Net;
using System.Text.RegularExpressions;
using Markdig.Helpers;

namespace ResearchKit.Book;

/// <summary>
/// Names the headings of one page. "My Heading" answers to <c>#my-heading</c>, as on GitHub, and to
/// <c>#My-Heading</c>, as in Jupyter. A second one is <c>#my-heading-1</c>.
/// </summary>
/// <param name="page">The page's HTML. The ids that it already has are left to their owners.</param>
internal sealed partial class Anchors(string page)
{
    /// <summary>The attribute that holds a heading's words until its page is known.</summary>
    public const string Mark = "data-heading";

    private readonly HashSet<string> taken =
        [.. Id().Matches(page).Select(id => WebUtility.HtmlDecode(id.Groups[1].Value))];

    public static string Named(string page) => new Anchors(page).Name(page);

    /// <summary>Names the headings in the next part of the page.</summary>
    public string Name(string html) => MarkedHeading().Replace(html, WithIds);

    private string WithIds(Match heading)
    {
        var words = WebUtility.HtmlDecode(heading.Groups["words"].Value);
        var slug = LinkHelper.UrilizeAsGfm(words);
        var id = Unused(slug == "" ? "section" : slug);
        var openingTag = $"{heading.Groups["open"].Value} id=\"{id}\"{heading.Groups["rest"].Value}>";

        var jupyterId = words.Replace(' ', '-');
        if (jupyterId == "" || !taken.Add(jupyterId))
            return openingTag;
        return $"{openingTag}<a id=\"{Markup.Attribute(jupyterId)}\"></a>";
    }

    private string Unused(string slug)
    {
        var id = slug;
        for (var count = 1; !taken.Add(id); count++)
            id = $"{slug}-{count}";
        return id;
    }

    [GeneratedRegex("""<[a-zA-Z][^<>]*?\sid=["']([^"']+)""")]
    private static partial Regex Id();

    [GeneratedRegex($"""(?<open><[hH][1-6]) {Mark}="(?<words>[^"]*)"(?<rest>[^>]*)>""")]
    private static partial Regex MarkedHeading();
}
