using ResearchKit.Notebooks;

namespace ResearchKit.Cli;

/// <summary>The one way from a cell to HTML, for every kind of page.</summary>
internal sealed class CellView(Prose prose)
{
    /// <summary>
    /// The cell with its code. One tagged <c>solution</c> is folded away, under the comment on its first line.
    /// </summary>
    public string InFull(Cell cell)
    {
        var html = WithCode(cell);
        var foldsItself = cell.IsProse && cell.Source.TrimStart().StartsWith("<details", StringComparison.Ordinal);
        if (!cell.HasTag("solution") || foldsItself)
            return html;

        var firstLine = cell.Source.Split('\n')[0];
        var label = firstLine.StartsWith("// ", StringComparison.Ordinal) ? firstLine["// ".Length..] : "Solution";
        return Folded(label, html);
    }

    /// <summary>The cell with its code, and no fold.</summary>
    public string WithCode(Cell cell) =>
        cell.IsCode ? $"<div class=\"cell\">{Listing.Html(cell)}{Shown(cell)}</div>\n" : Shown(cell);

    public static string Folded(string label, string html) =>
        $"<details class=\"solution\"><summary>{Markup.Escape(label)}</summary>{html}</details>\n";

    /// <summary>The cell's prose, or its outputs.</summary>
    public string Shown(Cell cell) => cell.IsProse
        ? Text(cell, cell.Source)
        : string.Concat(cell.Outputs.Select(output => Framed(Unfolded(cell, output))));

    /// <summary>
    /// The same for a slide or for paper: charts are pictures of one size, and the ticks of checks are left out.
    /// </summary>
    public string Fitted(Cell cell, int width, int height)
    {
        if (cell.IsProse)
            return Shown(cell);
        string HtmlOf(Output output) =>
            output.Exhibit is { } exhibit ? Fitted(exhibit, width, height) : Unfolded(cell, output);
        var outputs = cell.Outputs.Where(output => output.Exhibit is not CheckOutcome);
        return string.Concat(outputs.Select(HtmlOf).Select(Framed));
    }

    private static string Framed(string output) => $"<div class=\"output\">{output}</div>";

    /// <summary>
    /// A cell tagged <c>solution</c> is folded as a whole, so its outputs need no folds of their own.
    /// </summary>
    private string Unfolded(Cell cell, Output output)
    {
        var html = Html(cell, output.Formats);
        return cell.HasTag("solution") ? SolutionFold.Unfolded(html) : html;
    }

    public string Text(Cell cell, string markdown) => prose.Html(markdown, cell.Picture);

    /// <summary>An exhibit with its charts as pictures of one size.</summary>
    public static string Fitted(IExhibit exhibit, int width, int height) => exhibit switch
    {
        Chart chart => Figure.Row(chart).ToPicture(width, height),
        Figure figure => figure.ToPicture(width, height),
        SideBySide row => SideBySide.Row(row.Parts.Select(part => Fitted(part, width / row.Parts.Count, height))),
        _ => exhibit.ToHtml(),
    };

    /// <summary>The richest of an output's formats that a page can show.</summary>
    private string Html(Cell cell, IReadOnlyDictionary<string, string> formats)
    {
        if (formats.TryGetValue("text/html", out var html))
            return Prose.WithPictures(html, cell.Picture);
        if (formats.Keys.FirstOrDefault(type => type.StartsWith("image/", StringComparison.Ordinal)) is { } picture)
            return $"<img alt=\"\" src=\"{Markup.Attribute(Pictures.Address(picture, formats[picture]))}\">";
        if (formats.TryGetValue("text/markdown", out var markdown))
            return Text(cell, markdown);
        if (formats.TryGetValue("text/latex", out var tex))
            return prose.Latex(tex);
        var plain = formats.GetValueOrDefault("text/plain") ?? formats.Values.FirstOrDefault() ?? "";
        return $"<pre>{Ansi.Html(plain)}</pre>";
    }
}
