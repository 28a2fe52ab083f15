using System.Globalization;
using System.Text.RegularExpressions;

namespace ResearchKit.Book;

/// <summary>
/// Brings the notebooks' results into a page that has words of its own, so that the two cannot drift apart.
/// <list type="bullet">
/// <item><c>{{name}}</c> is a value that a notebook named in a sentence, with <c>Quoted</c>.</item>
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
        var outputs = cells.SelectMany(cell => cell.Outputs);
        foreach (var (name, text) in outputs.SelectMany(output => output.Exhibit?.Quoted ?? []))
            values.TryAdd(name, text);
    }

    /// <summary>The size at which a page's Markdown asks for the charts of each tag.</summary>
    public static IEnumerable<(string Tag, DrawnSize Size)> SizesIn(string markdown, PictureSize room) =>
        Include().Matches(markdown).Select(include => (include.Groups["tag"].Value, SizeOf(include, room)));

    /// <summary>
    /// The page with its excerpts in place. A name or a tag that no notebook gave stays in view, with a warning.
    /// </summary>
    /// <param name="html">The page's own words.</param>
    /// <param name="room">The room for a picture.</param>
    /// <param name="place">Where a warning says that the page is.</param>
    public string FillIn(string html, PictureSize room, string place)
    {
        var withValues = Value().Replace(html, value => Quoted(value, place));
        return Include().Replace(withValues, include => Included(include, SizeOf(include, room), place));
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

    private static DrawnSize SizeOf(Match include, PictureSize room)
    {
        if (include.Groups["height"] is { Success: true } height)
            room = room with { Height = int.Parse(height.Value, CultureInfo.InvariantCulture) };
        return room.Drawn;
    }

    private string Quoted(Match value, string place)
    {
        if (values.TryGetValue(value.Groups["name"].Value, out var text))
            return Markup.Html(text);
        Console.Error.WriteLine($"Warning: {place}: no notebook gives the value {value.Value}.");
        return value.Value;
    }

    private string Included(Match include, DrawnSize size, string place)
    {
        var kind = include.Groups["kind"].Value;
        var tagged = cells.Where(cell => cell.HasTag(include.Groups["tag"].Value));
        var html = string.Concat(tagged.Select(cell => Excerpt(cell, kind, size)));
        if (include.Groups["rows"] is { Success: true } rows)
            html = new RowList(rows.Value).Of(html);
        if (html != "")
            return html;
        var request = include.Groups["request"].Value;
        Console.Error.WriteLine($"Warning: {place}: no notebook shows \"{request}\".");
        return $"<p class=\"missing\">No notebook shows this: {Markup.Escape(request)}</p>";
    }

    /// <summary>A frame that is a cell's value becomes a table only in the kernel, so it has no exhibit.</summary>
    private static bool IsTable(Output output) => output.Exhibit is null
        ? output.Formats.GetValueOrDefault(Output.Html, "").Contains("<table", StringComparison.Ordinal)
        : output.Exhibit.Kind == ExhibitKind.Table;

    private string Excerpt(Cell cell, string kind, DrawnSize size) => kind switch
    {
        "table" => string.Concat(cell.Outputs.Where(IsTable).Select(output => output.Formats[Output.Html])),
        "chart" => PicturesOf(cell, size),
        _ => view.Fitted(cell, size),
    };

    private string PicturesOf(Cell cell, DrawnSize size)
    {
        var pictures = cell.Outputs.Where(output => output.Exhibit?.Kind == ExhibitKind.Picture);
        return string.Concat(pictures.Select(picture => Caption().Replace(view.Fitted(cell, picture, size), "")));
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
