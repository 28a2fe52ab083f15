using System.Text.RegularExpressions;

namespace ResearchKit.Book;

/// <summary>The manual that came with the tool, as pages of the book.</summary>
internal static partial class Manual
{
    private static readonly string Folder = Path.Combine(Bundle.Folder, "docs");

    /// <summary>From first steps to internals. A page that is not named here comes last.</summary>
    private static readonly string[] ReadingOrder =
    [
        "environment", "installing", "book", "primer", "commands", "input-files", "api", "own-model", "results",
        "teaching", "marking", "quiz", "projects", Glossary.Topic, "model", "errata", "method", "bounds",
        "feed-search", "speed", "layout",
    ];

    private static readonly string[] Topics = InReadingOrder(
        [.. Directory.GetFiles(Folder, "*.md").Select(path => Path.GetFileNameWithoutExtension(path)).Order()]);

    public static IEnumerable<string> FileNames => Topics.Select(FileName);

    public static Page[] Pages(Prose prose) => [.. Topics.Select(topic => Read(topic, prose))];

    /// <summary>Points links to the manual's Markdown at its pages.</summary>
    public static string Linked(string html) => TopicLink().Replace(html, link =>
        Topics.Contains(link.Groups[1].Value) ? FileName(link.Groups[1].Value) : link.Value);

    private static string[] InReadingOrder(string[] topics) => [.. ReadingOrder.Intersect(topics).Union(topics)];

    private static string FileName(string topic) =>
        topic == Glossary.Topic ? Glossary.FileName : $"manual-{topic}.html";

    private static Page Read(string topic, Prose prose)
    {
        var markdown = File.ReadAllText(Path.Combine(Folder, topic + ".md")).ReplaceLineEndings("\n");
        var html = RepositoryLink().Replace(prose.Html(markdown, $"{topic}.md", Pictures.In(Folder)), "$1");
        var body = Anchors.Named(WithScripts(html));
        var title = Heading.TitleOf(body)?.Text ?? topic;
        return new(FileName(topic), title, topic == Glossary.Topic ? Glossary.WithIds(body) : body);
    }

    /// <summary>
    /// A short formula in a sentence is typed as text. Here its T_d and e^(βt) are lowered and raised.
    /// </summary>
    private static string WithScripts(string html) => Links.InText(html, Script(), script =>
    {
        var tag = script.Groups["sign"].Value == "_" ? "sub" : "sup";
        return $"<{tag}>{WithScripts(script.Groups["text"].Value)}</{tag}>";
    });

    [GeneratedRegex("""
        (?<=[\p{L})]) (?<sign>[_^]) (?: \((?<text>(?:[^()]|\([^()]*\))*)\) | (?<text>[a-zβ]₁?)(?![a-z]) )
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Script();

    [GeneratedRegex("""(?<=href=")(?:\.\./)?(?:docs/)?([a-z-]+)\.md(?=["#])""")]
    private static partial Regex TopicLink();

    /// <summary>A link to source or data, which the book does not carry.</summary>
    [GeneratedRegex("""<a href="\.\./[^"]*">(.*?)</a>""")]
    private static partial Regex RepositoryLink();
}
