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

    [GeneratedRegex(@"</?(?:a|img)\b[^>]*>")]
    private static partial Regex LinkOrPicture();

    [GeneratedRegex(@"(?s)<h1\b[^>]*>(.*?)</h1>")]
    private static partial Regex Title();
}
