using System.Text.RegularExpressions;

namespace ResearchKit.Book;

/// <summary>The manual that came with the tool, as pages of the book.</summary>
internal static partial class Manual
{
    private static readonly string Folder = Path.Combine(Bundle.Folder, "docs");
    private static readonly string[] Topics =
        [.. Directory.GetFiles(Folder, "*.md").Select(Path.GetFileNameWithoutExtension).Order()!];

    public static IEnumerable<string> FileNames => Topics.Select(FileName);

    public static IEnumerable<Page> Pages(Prose prose) =>
        from topic in Topics
        let markdown = File.ReadAllText(Path.Combine(Folder, topic + ".md")).ReplaceLineEndings("\n")
        let html = prose.Html(markdown, $"{topic}.md", Pictures.In(Folder))
        let title = Heading.TitleOf(html)?.Text ?? topic
        select new Page(FileName(topic), title, RepositoryLink().Replace(html, "$1"));

    /// <summary>Points links to the manual's Markdown at its pages.</summary>
    public static string Linked(string html) => TopicLink().Replace(html, link =>
        Topics.Contains(link.Groups[1].Value) ? FileName(link.Groups[1].Value) : link.Value);

    private static string FileName(string topic) => $"manual-{topic}.html";

    [GeneratedRegex("""(?<=href=")(?:\.\./)?(?:docs/)?([a-z-]+)\.md(?=["#])""")]
    private static partial Regex TopicLink();

    /// <summary>A link to source or data, which the book does not carry.</summary>
    [GeneratedRegex("""<a href="\.\./[^"]*">(.*?)</a>""")]
    private static partial Regex RepositoryLink();

    /// <summary>One topic of the manual. Its body is HTML.</summary>
    public sealed record Page(string FileName, string Title, string Body);
}
