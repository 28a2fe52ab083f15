using System.Text.RegularExpressions;

namespace ResearchKit.Book;

/// <summary>
/// The replication as one article. Its words are article.md, beside the notebooks, and all its results are
/// <see cref="Excerpts"/> from them.
/// </summary>
internal static partial class Article
{
    public const string FileName = "report.html";
    public const string SourceName = "article.md";

    /// <summary>Far more than any prose needs. It keeps a wrong file from being read whole into memory.</summary>
    private const int MostMegabytes = 10;

    /// <summary>At this width a chart's labels print a little smaller than the text.</summary>
    public static readonly PictureSize Charts = new(Width: 780, Height: 300);

    /// <summary>On a phone the labels have their full size at this one.</summary>
    public static readonly PictureSize PhoneCharts = new(Width: 340, Height: 300, IsStacked: true);

    /// <summary>Its Markdown. Null if the course has no article.</summary>
    public static string? Source(string folder)
    {
        var path = Path.Combine(folder, SourceName);
        return File.Exists(path) ? SavedText.Read(path, MostMegabytes, "an article") : null;
    }

    public static Page? Read(string folder, Prose prose, Excerpts excerpts, ClaimLinks claims)
    {
        if (Source(folder) is not { } markdown)
            return null;
        var words = prose.Html(markdown, SourceName, Pictures.In(folder));
        var body = Anchors.Named(excerpts.FillInTraced(words, Charts, PhoneCharts, SourceName));
        var title = Heading.TitleOf(body)?.Text ?? Markup.Words(body).Split('\n')[0];
        return new(FileName, title, claims.Linked(CrossReferences.Linked(body)));
    }

    /// <summary>The words without the passages that report solutions, which a student's copy does not have.</summary>
    public static string WithoutSolutions(string markdown) => SolutionPassage().Replace(markdown, "");

    [GeneratedRegex(@"(?ms)^<!-- solution -->.*?^<!-- end of solution -->\s*")]
    private static partial Regex SolutionPassage();
}
