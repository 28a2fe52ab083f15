using System.Text.RegularExpressions;
using ResearchKit.Notebooks;

namespace ResearchKit.Cli;

/// <summary>
/// The replication as one article. Its prose is article.md, beside the notebooks. A line <c>&lt;!-- cells: TAG --&gt;</c>
/// there stands for what the cells with that tag show, which is where all its results come from.
/// </summary>
internal static partial class Article
{
    public const string FileName = "report.html";

    private const int ChartWidth = 900, ChartHeight = 340;

    /// <summary>Null if the course has no article.</summary>
    public static string? Html(string folder, IReadOnlyList<Notebook> notebooks, Prose prose, CellView view)
    {
        var path = Path.Combine(folder, "article.md");
        if (!File.Exists(path))
            return null;
        using var file = InputFile.Decode(InputFile.Read(path, megabytes: 10, "an article"));
        var markdown = file.ReadToEnd().ReplaceLineEndings("\n");
        var body = Include().Replace(
            prose.Html(markdown, picture => Pictures.AddressOfFile(Path.Combine(folder, picture))),
            include => string.Concat(notebooks.SelectMany(notebook => notebook.Cells).Where(cell => cell.HasTag(include.Groups[1].Value))
                .Select(cell => view.Fitted(cell, ChartWidth, ChartHeight))));
        return Assets.Fill("article.html", new() { ["title"] = Markup.Escape(markdown.Split('\n')[0].TrimStart('#', ' ')), ["body"] = body });
    }

    [GeneratedRegex(@"<!-- cells: (\S+) -->")]
    private static partial Regex Include();
}
