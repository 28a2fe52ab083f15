using System.Text.RegularExpressions;
using ResearchKit.Notebooks;

namespace ResearchKit.Cli;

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
    private static readonly PictureSize Charts = new(Width: 780, Height: 300);

    /// <summary>Null if the course has no article.</summary>
    public static string? Html(string folder, Prose prose, Excerpts excerpts)
    {
        var path = Path.Combine(folder, SourceName);
        if (!File.Exists(path))
            return null;
        using var file = InputFile.Decode(InputFile.Read(path, MostMegabytes, "an article"));
        var markdown = file.ReadToEnd().ReplaceLineEndings("\n");
        var words = prose.Html(markdown, picture => Pictures.AddressOfFile(Path.Combine(folder, picture)));
        var body = Anchors.Named(excerpts.FillIn(words, Charts));
        var title = Heading.TitleOf(body)?.Text ?? Markup.Words(body).Split('\n')[0];
        return Assets.Fill("article.html", new() { ["title"] = Markup.Escape(title), ["body"] = body });
    }

    /// <summary>The words without the passages that report solutions, which a student's copy does not have.</summary>
    public static string WithoutSolutions(string markdown) => SolutionPassage().Replace(markdown, "");

    [GeneratedRegex(@"(?ms)^<!-- solution -->.*?^<!-- end of solution -->\s*")]
    private static partial Regex SolutionPassage();
}
