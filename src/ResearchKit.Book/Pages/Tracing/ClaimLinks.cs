using System.Text.RegularExpressions;

namespace ResearchKit.Book;

/// <summary>
/// Joins a claim to its evidence, and that to its figures and back. Of the cells tagged <c>claim-C7</c>, those that
/// show a numbered panel are the figures of C7, and the first other one is its evidence.
/// </summary>
internal sealed partial class ClaimLinks
{
    private readonly Dictionary<string, Cell> evidence = [];
    private readonly ILookup<string, Origin> figures;
    private readonly PageNames pages;

    public ClaimLinks(IEnumerable<Notebook> notebooks, PageNames pages)
    {
        this.pages = pages;
        var cells = notebooks.SelectMany(notebook => notebook.Cells).Where(cell => cell.IsCode && !cell.IsRemoved);
        var tagged = (from cell in cells from claim in cell.Claims select (Claim: claim, Cell: cell)).ToArray();
        figures = (from tag in tagged from panel in PanelsOf(tag.Cell) select (tag.Claim, Panel: panel))
            .OrderBy(figure => figure.Panel.Panel, StringComparer.Ordinal)
            .ToLookup(figure => figure.Claim, figure => figure.Panel);
        foreach (var (claim, cell) in tagged.Where(tag => !PanelsOf(tag.Cell).Any()))
            evidence.TryAdd(claim, cell);
    }

    /// <summary>Whether a notebook weighs claims, so that a word such as C1 in it is taken for one.</summary>
    public bool AreWeighedIn(Notebook notebook) => evidence.Values.Any(notebook.Cells.Contains);

    /// <summary>Links each mention of a claim to its evidence.</summary>
    public string Linked(string html) =>
        Links.InText(html, Name(), name => evidence.ContainsKey(name.Value) ? LinkTo(name.Value) : name.Value);

    /// <summary>The line above a claim's evidence, which names its figures.</summary>
    public string Above(Cell cell) => string.Concat(
        from claim in cell.Claims.Distinct()
        where evidence.GetValueOrDefault(claim) == cell
        let panels = string.Join(", ", figures[claim].Select(figure => Links.To(figure.Address, figure.Panel!)))
        let judgedOn = panels == "" ? "" : $", from {(figures[claim].Count() == 1 ? "figure" : "figures")} {panels}"
        select $"<p class=\"claim\" id=\"claim-{Markup.Attribute(claim)}\">"
            + $"The evidence on <b>{Markup.Escape(claim)}</b>{judgedOn}.</p>");

    /// <summary>The way back from a figure to the claims that are judged on it, if any are.</summary>
    public IEnumerable<string> Under(Origin origin)
    {
        var claims = origin.Panel is null ? [] : origin.Cell.Claims.Where(evidence.ContainsKey).ToArray();
        return claims is [] ? [] : [$"Evidence on {string.Join(", ", claims.Select(LinkTo))}"];
    }

    private IEnumerable<Origin> PanelsOf(Cell cell) =>
        Origin.AllOf(cell, pages).Where(origin => origin is { Panel: not null, IsPublished: true });

    private string LinkTo(string claim)
    {
        var page = Links.Address(pages.Of(evidence[claim].NotebookName));
        return Links.To($"{page}#claim-{Uri.EscapeDataString(claim)}", claim);
    }

    [GeneratedRegex(@"\b\p{Lu}\d+\b")]
    private static partial Regex Name();
}
