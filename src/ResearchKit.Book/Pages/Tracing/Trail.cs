using System.Text.RegularExpressions;

namespace ResearchKit.Book;

/// <summary>The line of links under a table or a figure: to the cell that made it, its numbers and its SVG.</summary>
internal static partial class Trail
{
    /// <summary>Under an output in its own chapter.</summary>
    public static string InChapter(Origin origin, IEnumerable<string> others) => Line([.. Files(origin), .. others]);

    /// <summary>Under an output that another page repeats. What its chapter leaves out has no trail.</summary>
    public static string Elsewhere(Origin origin) =>
        origin.IsPublished ? Line([$"From {Links.To(origin.Address, origin.Name)}", .. Files(origin)]) : "";

    public static string Line(string[] parts) =>
        parts is [] ? "" : $"<p class=\"trail\">{string.Join(" ", parts.Select(part => $"<span>{part}</span>"))}</p>";

    private static IEnumerable<string> Files(Origin origin) =>
        from file in (origin.Output.Exhibit?.Files ?? []).Concat(origin.Downloads)
        orderby Path.GetExtension(file.Path) != ".csv"
        select $"<a class=\"file\" href=\"{Links.Address(file.Path)}\">{Markup.Escape(Label(file.Path))}</a>";

    private static string Label(string path) => Path.GetExtension(path) switch
    {
        ".csv" => "Numbers (CSV)",
        ".svg" when Reading().Match(path) is { Success: true } reading => $"SVG, {reading.Value}",
        ".svg" => "SVG",
        _ => Path.GetFileName(path),
    };

    [GeneratedRegex(@"(?<=^figures/fig-.*-)(printed|corrected|exact)(?=\.svg$)")]
    private static partial Regex Reading();
}
