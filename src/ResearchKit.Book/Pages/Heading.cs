using System.Text.RegularExpressions;

namespace ResearchKit.Book;

/// <summary>A heading as it is repeated elsewhere: in the contents, on a slide or in the browser's tab.</summary>
internal sealed partial class Heading(string html)
{
    /// <summary>Without links and anchors, since it may itself be the text of a link.</summary>
    public string Html { get; } = LinkOrPicture().Replace(html, "").Trim();

    public string Text => Markup.Words(Html).ReplaceLineEndings(" ");

    /// <summary>A page's first heading of the top level, if it has one with words in it.</summary>
    public static Heading? TitleOf(string page) => Title().Matches(page)
        .Select(title => new Heading(title.Groups[1].Value))
        .FirstOrDefault(title => title.Text != "");

    /// <summary>A list of links to a page's headings of the second level.</summary>
    public static string SectionsOf(string page)
    {
        var items =
            from section in Section().Matches(page)
            let heading = new Heading(section.Groups["words"].Value)
            select $"<li><a href=\"#{section.Groups["id"].Value}\">{heading.Html}</a></li>";
        return $"<ul>{string.Concat(items)}</ul>";
    }

    /// <summary>The number before a chapter's or a section's title.</summary>
    public static string Ordinal(int number) => $"<span class=\"ordinal\">{number}</span> ";

    [GeneratedRegex("<h2 id=\"(?<id>[^\"]+)\">(?<words>.*?)</h2>")]
    private static partial Regex Section();

    [GeneratedRegex(@"</?(?:a|img)\b[^>]*>")]
    private static partial Regex LinkOrPicture();

    [GeneratedRegex(@"(?s)<h1\b[^>]*>(.*?)</h1>")]
    private static partial Regex Title();
}
