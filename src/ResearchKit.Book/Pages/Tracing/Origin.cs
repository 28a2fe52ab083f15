using System.Text.RegularExpressions;

namespace ResearchKit.Book;

/// <summary>One output of a cell, as a place in the book and as the files that lie behind it.</summary>
/// <param name="Cell">The cell that showed it.</param>
/// <param name="Index">Its place among that cell's outputs.</param>
/// <param name="Page">The file of the cell's chapter.</param>
internal sealed partial record Origin(Cell Cell, int Index, string Page)
{
    public const string Folder = "charts";

    public Output Output => Cell.Outputs[Index];

    /// <summary>
    /// Its number as a figure, such as 3a. It is read from the caption, which a saved output has too.
    /// </summary>
    public string? Panel { get; } =
        Caption().Match(Cell.Outputs[Index].Formats.GetValueOrDefault(Output.Html, "")) is { Success: true } caption
            ? caption.Groups["number"].Value
            : null;

    /// <summary>Whether its chapter shows it.</summary>
    public bool IsPublished => !Cell.IsRemoved && !Cell.HasTag(Tags.RemoveOutput);

    /// <summary>Null for an output that no page can quote.</summary>
    public string? Id => this switch
    {
        { Panel: not null } => $"figure-{Panel}",
        { Output.Exhibit: not null } or { Output.IsTable: true } => $"{IdOf(Cell)}-{Index + 1}",
        _ => null,
    };

    public string Address => Id is null ? Links.Address(Page) : $"{Links.Address(Page)}#{Id}";

    /// <summary>As the prose would cite it.</summary>
    public string Name => Course.NumberOf(Cell.NotebookName) is { } number
        ? $"notebook {number}, cell {Cell.Number}"
        : Cell.Place;

    /// <summary>The numbers and pictures of its charts, named after the place where they are shown.</summary>
    public IEnumerable<ExhibitFile> Downloads =>
        from download in Output.Exhibit?.Downloads ?? []
        group download by download.Ending into ofOneKind
        from numbered in ofOneKind.Index()
        let count = numbered.Index == 0 ? "" : $"-{numbered.Index + 1}"
        let name = $"{Path.GetFileNameWithoutExtension(Page)}-{Id}{count}{ofOneKind.Key}"
        select new ExhibitFile($"{Folder}/{name}", numbered.Item.Text);

    public static string IdOf(Cell cell) => $"cell-{cell.Number}";

    public static IEnumerable<Origin> AllOf(Cell cell, PageNames pages) =>
        cell.Outputs.Select((_, index) => new Origin(cell, index, pages.Of(cell.NotebookName)));

    /// <summary>A value of this output, as a quiet link to it.</summary>
    public string Cite(string html) => IsPublished
        ? $"<a class=\"traced\" href=\"{Address}\" title=\"Computed in {Markup.Attribute(Name)}\">{html}</a>"
        : html;

    [GeneratedRegex(@"<figcaption><b>Figure (?<number>[\w.-]+)\.</b>")]
    private static partial Regex Caption();
}
