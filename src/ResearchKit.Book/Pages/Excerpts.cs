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
    private readonly Dictionary<string, (string Text, Origin Origin)> values = [];

    public Excerpts(IEnumerable<Notebook> notebooks, CellView view)
    {
        this.view = view;
        cells = [.. notebooks.SelectMany(notebook => notebook.Cells)];
        foreach (var origin in cells.SelectMany(view.Origins))
        {
            foreach (var (name, text) in origin.Output.Exhibit?.Quoted ?? [])
                values.TryAdd(name, (text, origin));
        }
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
    public string FillIn(string html, PictureSize room, string place) =>
        FillIn(html, place, (include, origin) => Shown(origin, include, SizeOf(include, room)));

    /// <summary>
    /// The same for a page that leads to its sources: each excerpt links to its cell. A picture comes twice, and the
    /// page's style shows the one that suits the screen.
    /// </summary>
    public string FillInTraced(string html, PictureSize wide, PictureSize narrow, string place)
    {
        string Traced(Match include, Origin origin)
        {
            string At(PictureSize room) => Shown(origin, include, SizeOf(include, room));
            var shown = origin.Output.IsPicture
                ? $"<div class=\"wide\">{At(wide)}</div><div class=\"narrow\">{At(narrow)}</div>"
                : At(wide);
            return CellView.Traced(origin, shown);
        }
        return FillIn(Links.InText(html, Value(), Cited), place, Traced);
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

    private string FillIn(string html, string place, Func<Match, Origin, string> show)
    {
        var withValues = Value().Replace(html, value => Quoted(value, place));
        return Include().Replace(withValues, include => Included(include, origin => show(include, origin), place));
    }

    private string Cited(Match value) => values.TryGetValue(value.Groups["name"].Value, out var found)
        ? found.Origin.Cite(Markup.Html(found.Text))
        : value.Value;

    private string Quoted(Match value, string place)
    {
        if (values.TryGetValue(value.Groups["name"].Value, out var found))
            return Markup.Html(found.Text);
        Console.Error.WriteLine($"Warning: {place}: no notebook gives the value {value.Value}.");
        return value.Value;
    }

    private string Included(Match include, Func<Origin, string> show, string place)
    {
        var tagged = cells.Where(cell => cell.HasTag(include.Groups["tag"].Value));
        var html = string.Concat(tagged.Select(cell => Excerpt(cell, include.Groups["kind"].Value, show)));
        if (include.Groups["rows"] is { Success: true } rows)
            html = new RowList(rows.Value).Of(html);
        if (html != "")
            return html;
        var request = include.Groups["request"].Value;
        Console.Error.WriteLine($"Warning: {place}: no notebook shows \"{request}\".");
        return $"<p class=\"missing\">No notebook shows this: {Markup.Escape(request)}</p>";
    }

    private string Excerpt(Cell cell, string kind, Func<Origin, string> show) => kind switch
    {
        "table" => string.Concat(view.Origins(cell).Where(origin => origin.Output.IsTable).Select(show)),
        "chart" => string.Concat(view.Origins(cell).Where(origin => origin.Output.IsPicture).Select(show)),
        _ => view.Fitted(cell, show),
    };

    private string Shown(Origin origin, Match include, DrawnSize size) => include.Groups["kind"].Value switch
    {
        "table" => origin.Output.Formats[Output.Html],
        "chart" => Caption().Replace(view.Fitted(origin.Cell, origin.Output, size), ""),
        _ => view.Fitted(origin.Cell, origin.Output, size),
    };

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
