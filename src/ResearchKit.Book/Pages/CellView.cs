using System.Text.RegularExpressions;

namespace ResearchKit.Book;

/// <summary>The one way from a cell to HTML, for every kind of page.</summary>
internal sealed partial class CellView(Prose prose, PageNames pages, ClaimLinks claims, AnswerBoxes boxes)
{
    /// <summary>
    /// The cell with its code. One tagged <c>solution</c> is folded away, under the comment on its first line.
    /// </summary>
    public string InFull(Cell cell)
    {
        var html = WithCode(cell);
        if (html == "")
            return html;
        var foldsItself = cell.IsProse && html.TrimStart().StartsWith("<details", StringComparison.Ordinal);
        if (!cell.HasTag(Tags.Solution) || foldsItself)
            return html;

        var firstLine = cell.HasTag(Tags.RemoveInput) ? "" : cell.Source.Split('\n')[0];
        var label = firstLine.StartsWith("// ", StringComparison.Ordinal) ? firstLine["// ".Length..] : "Solution";
        return Folded(label, html);
    }

    /// <summary>
    /// The cell with its code, and no fold. What its tags remove is left out, and so is
    /// an empty cell for an answer in words.
    /// </summary>
    public string WithCode(Cell cell)
    {
        if (cell.IsRemoved || WordCell.Of(cell) is { Text: "" })
            return "";
        if (cell.IsProse)
            return Unfolded(cell, Text(cell, cell.Source));
        var code = cell.HasTag(Tags.RemoveInput) ? "" : Listing.Html(cell);
        var outputs = cell.HasTag(Tags.RemoveOutput) ? "" : string.Concat(Origins(cell).Select(InChapter));
        const string NotRun = "<p class=\"rk-check\">This cell was not run. Any output is as it was saved.</p>";
        var note = cell.HasTag(Tags.SkipExecution) ? NotRun : "";
        return $"<div class=\"cell\">{claims.Above(cell)}{code}{note}{boxes.Around(cell, outputs)}</div>\n";
    }

    public static string Folded(string label, string html) =>
        $"<details class=\"solution\"><summary>{Markup.Escape(label)}</summary>{html}</details>\n";

    public IEnumerable<Origin> Origins(Cell cell) => Origin.AllOf(cell, pages);

    /// <summary>The cell's prose, or its outputs, for another page. What they show links back to the cell.</summary>
    public string Quoted(Cell cell) => claims.Linked(cell.IsProse
        ? Text(cell, cell.Source)
        : string.Concat(Origins(cell).Select(origin => Framed(Traced(origin, Unfolded(cell, origin.Output))))));

    /// <summary>
    /// The cell's prose or its outputs for a slide or for paper: charts are pictures of one size, and the ticks of
    /// checks are left out.
    /// </summary>
    public string Fitted(Cell cell, DrawnSize size) => Fitted(cell, origin => Fitted(cell, origin.Output, size));

    /// <summary>The same, with each output written by the caller.</summary>
    public string Fitted(Cell cell, Func<Origin, string> html)
    {
        if (cell.IsProse)
            return Text(cell, cell.Source);
        var results = Origins(cell).Where(origin => origin.Output.Exhibit?.Kind != ExhibitKind.Check);
        return string.Concat(results.Select(origin => Framed(html(origin))));
    }

    public string Fitted(Cell cell, Output output, DrawnSize size) =>
        output.Exhibit?.Fitted.FirstOrDefault(drawn => drawn.Key == size).Value ?? Unfolded(cell, output);

    /// <summary>A table or a picture gets its trail, and in a sentence each number becomes a link.</summary>
    public static string Traced(Origin origin, string html) => origin.Output switch
    {
        { IsTable: true } or { IsPicture: true } => html + Trail.Elsewhere(origin),
        { Exhibit: not null } => Links.InText(html, Number(), number => origin.Cite(number.Value)),
        _ => html,
    };

    private static string Framed(string output) => $"<div class=\"output\">{output}</div>";

    private string InChapter(Origin origin)
    {
        var html = Unfolded(origin.Cell, origin.Output) + Trail.InChapter(origin, claims.Under(origin));
        return origin.Id is null ? Framed(html) : $"<div class=\"output\" id=\"{origin.Id}\">{html}</div>";
    }

    /// <summary>
    /// A cell tagged <c>solution</c> is folded as a whole, so its prose and outputs need no folds of their own.
    /// </summary>
    private static string Unfolded(Cell cell, string html) =>
        cell.HasTag(Tags.Solution) ? ExhibitRecord.Unfolded(html.TrimEnd()) : html;

    private string Unfolded(Cell cell, Output output) => Unfolded(cell, Html(cell, output.Formats));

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

    [GeneratedRegex(@"(?<![\w.#])\d+(?:[.,]\d+)*(?!\w)")]
    private static partial Regex Number();
}
