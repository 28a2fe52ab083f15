using System.Globalization;
using System.Text.RegularExpressions;
using ResearchKit.Notebooks;

namespace ResearchKit.Cli;

/// <summary>
/// Brings the notebooks' results into a page that has words of its own, so that the two cannot drift apart.
/// <list type="bullet">
/// <item><c>{{name}}</c> is a value that a notebook named in a sentence, with <see cref="Quotes.Quoted"/>.</item>
/// <item><c>&lt;!-- cells: TAG --&gt;</c> is all that the cells with that tag show.</item>
/// <item><c>&lt;!-- table: TAG --&gt;</c> is their tables alone. <c>rows 1,3,5-7</c> may follow.</item>
/// <item><c>&lt;!-- chart: TAG --&gt;</c> is their pictures, without captions. A height may follow the tag.</item>
/// </list>
/// </summary>
internal sealed partial class Excerpts
{
    private readonly Cell[] cells;
    private readonly CellView view;
    private readonly Dictionary<string, string> values = [];

    public Excerpts(IEnumerable<Notebook> notebooks, CellView view)
    {
        this.view = view;
        cells = [.. notebooks.SelectMany(notebook => notebook.Cells)];
        var remarks = cells.SelectMany(cell => cell.Outputs).Select(output => output.Exhibit).OfType<Remark>();
        foreach (var (name, text) in remarks.SelectMany(remark => remark.Quoted))
            values.TryAdd(name, text);
    }

    /// <summary>The page with its excerpts in place. A name or a tag that no notebook gave stays in view.</summary>
    /// <param name="html">The page's own words.</param>
    /// <param name="size">The room for a picture.</param>
    public string FillIn(string html, PictureSize size)
    {
        var withValues = Value().Replace(html, place =>
            values.TryGetValue(place.Groups["name"].Value, out var text) ? Markup.Html(text) : place.Value);
        return Include().Replace(withValues, include => Included(include, size));
    }

    /// <summary>Stops at a comment that is meant as an excerpt, but would be passed over in silence.</summary>
    public static void RejectMalformed(string html)
    {
        var wrong = MeantAsInclude().Matches(html).FirstOrDefault(comment => !Include().IsMatch(comment.Value));
        if (wrong is not null)
        {
            throw new InvalidInputException($"{wrong.Value} cannot be read. Write it as <!-- chart: TAG -->, "
                + "<!-- chart: TAG 300 --> or <!-- table: TAG rows 1,3,5-7 -->.");
        }
    }

    private string Included(Match include, PictureSize size)
    {
        if (include.Groups["height"] is { Success: true } height)
            size = size with { Height = int.Parse(height.Value, CultureInfo.InvariantCulture) };
        var kind = include.Groups["kind"].Value;
        var tagged = cells.Where(cell => cell.HasTag(include.Groups["tag"].Value));
        var html = string.Concat(tagged.Select(cell => Excerpt(cell, kind, size.DrawnWidth, size.DrawnHeight)));
        if (include.Groups["rows"] is { Success: true } rows)
            html = new RowList(rows.Value).Of(html);
        var request = Markup.Escape(include.Groups["request"].Value);
        return html == "" ? $"<p class=\"missing\">No notebook shows this: {request}</p>" : html;
    }

    private static bool IsPicture(IExhibit exhibit) => exhibit is Chart or Figure or SideBySide or GoodsPath;

    /// <summary>A frame that is a cell's value becomes a table only in the kernel, so it has no exhibit.</summary>
    private static bool IsTable(Output output) => output.Exhibit is null
        ? output.Formats.GetValueOrDefault("text/html", "").Contains("<table", StringComparison.Ordinal)
        : output.Exhibit is Table or VerdictTable;

    private string Excerpt(Cell cell, string kind, int width, int height) => kind switch
    {
        "table" => string.Concat(cell.Outputs.Where(IsTable).Select(output => output.Formats["text/html"])),
        "chart" => PicturesOf(cell, width, height),
        _ => view.Fitted(cell, width, height),
    };

    private static string PicturesOf(Cell cell, int width, int height)
    {
        var exhibits = cell.Outputs.Select(output => output.Exhibit).OfType<IExhibit>();
        var pictures = exhibits.Where(IsPicture).Select(picture => CellView.Fitted(picture, width, height));
        return string.Concat(pictures.Select(html => Caption().Replace(html, "")));
    }

    [GeneratedRegex(@"\{\{(?<name>\w+)\}\}")]
    private static partial Regex Value();

    [GeneratedRegex(@"<!-- (?<request>(?<kind>cells|table|chart): (?<tag>\S+)"
        + "(?: (?<height>[1-9][0-9]{2})|(?<=table: [^ ]+) rows (?<rows>[^>]*?))?) -->")]
    private static partial Regex Include();

    [GeneratedRegex(@"(?s)<!--\s*(?:cells|table|chart)\s*:.*?-->")]
    private static partial Regex MeantAsInclude();

    [GeneratedRegex("<figcaption>.*?</figcaption>")]
    private static partial Regex Caption();
}
