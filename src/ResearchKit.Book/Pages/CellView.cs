namespace ResearchKit.Book;

/// <summary>The one way from a cell to HTML, for every kind of page.</summary>
internal sealed class CellView(Prose prose)
{
    /// <summary>
    /// The cell with its code. One tagged <c>solution</c> is folded away, under the comment on its first line.
    /// </summary>
    public string InFull(Cell cell)
    {
        var html = WithCode(cell);
        if (html == "")
            return html;
        var foldsItself = cell.IsProse && cell.Source.TrimStart().StartsWith("<details", StringComparison.Ordinal);
        if (!cell.HasTag(Tags.Solution) || foldsItself)
            return html;

        var firstLine = cell.HasTag(Tags.RemoveInput) ? "" : cell.Source.Split('\n')[0];
        var label = firstLine.StartsWith("// ", StringComparison.Ordinal) ? firstLine["// ".Length..] : "Solution";
        return Folded(label, html);
    }

    /// <summary>The cell with its code, and no fold. What its tags remove is left out.</summary>
    public string WithCode(Cell cell)
    {
        if (cell.IsRemoved)
            return "";
        if (cell.IsProse)
            return Shown(cell);
        var code = cell.HasTag(Tags.RemoveInput) ? "" : Listing.Html(cell);
        var outputs = cell.HasTag(Tags.RemoveOutput) ? "" : Shown(cell);
        const string NotRun = "<p class=\"rk-check\">This cell was not run. Any output is as it was saved.</p>";
        var note = cell.HasTag(Tags.SkipExecution) ? NotRun : "";
        return $"<div class=\"cell\">{code}{note}{outputs}</div>\n";
    }

    public static string Folded(string label, string html) =>
        $"<details class=\"solution\"><summary>{Markup.Escape(label)}</summary>{html}</details>\n";

    /// <summary>The cell's prose, or its outputs.</summary>
    public string Shown(Cell cell) => cell.IsProse
        ? Text(cell, cell.Source)
        : string.Concat(cell.Outputs.Select(output => Framed(Unfolded(cell, output))));

    /// <summary>
    /// The same for a slide or for paper: charts are pictures of one size, and the ticks of checks are left out.
    /// </summary>
    public string Fitted(Cell cell, DrawnSize size)
    {
        if (cell.IsProse)
            return Shown(cell);
        var outputs = cell.Outputs.Where(output => output.Exhibit?.Kind != ExhibitKind.Check);
        return string.Concat(outputs.Select(output => Framed(Fitted(cell, output, size))));
    }

    public string Fitted(Cell cell, Output output, DrawnSize size) =>
        output.Exhibit?.Fitted.FirstOrDefault(drawn => drawn.Key == size).Value ?? Unfolded(cell, output);

    private static string Framed(string output) => $"<div class=\"output\">{output}</div>";

    /// <summary>
    /// A cell tagged <c>solution</c> is folded as a whole, so its outputs need no folds of their own.
    /// </summary>
    private string Unfolded(Cell cell, Output output)
    {
        var html = Html(cell, output.Formats);
        return cell.HasTag(Tags.Solution) ? ExhibitRecord.Unfolded(html) : html;
    }

    public string Text(Cell cell, string markdown) => prose.Html(markdown, cell.Place, cell.Picture);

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
