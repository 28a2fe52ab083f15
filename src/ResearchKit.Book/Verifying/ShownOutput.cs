using System.Text.Json.Nodes;

namespace ResearchKit.Book;

/// <summary>An output of a notebook file, in a form that does not depend on which program saved it.</summary>
internal sealed class ShownOutput
{
    private const string PlainText = Output.PlainText;

    private readonly Dictionary<string, Content> formats;

    private ShownOutput(Output output)
    {
        formats = output.Formats.ToDictionary(format => format.Key, format => Content.Of(format.Key, format.Value));
        Stream = output.Stream;
    }

    /// <summary>Null for a value that was displayed.</summary>
    public string? Stream { get; }

    /// <summary>Enough for a reader to know which output is meant.</summary>
    public string Gist
    {
        get
        {
            var plainFirst = formats.OrderBy(format => format.Key != PlainText);
            var texts = plainFirst.Select(format => TextComparison.OneLine(format.Value.Words));
            return texts.FirstOrDefault(text => text != "") ?? "a chart";
        }
    }

    /// <summary>
    /// A cell's outputs, without those that show nothing. Each stream is one output, since editors differ in how they
    /// cut the streams into pieces and weave them together.
    /// </summary>
    public static ShownOutput[] AllIn(JsonArray outputs)
    {
        var byStream = outputs.Select(Output.FromJson).ToLookup(output => output.Stream);
        var streams =
            from pieces in byStream
            where pieces.Key is not null
            select Output.OfStream(pieces.Key!, string.Concat(pieces.Select(piece => piece.Formats[PlainText])));
        var shown = byStream[null].Concat(streams).Select(output => new ShownOutput(output));
        return [.. shown.Where(output => !output.formats.Values.All(content => content.IsEmpty))];
    }

    /// <summary>The changes in every format that both have. One that shows in several formats is given once.</summary>
    public IReadOnlyList<Change> ChangesSince(ShownOutput saved)
    {
        var shared = formats.Keys.Intersect(saved.formats.Keys).OrderBy(format => format != PlainText).ToArray();
        if (shared is [])
            return [.. TextComparison.Changes(saved.Gist, Gist, Agreement.InPrint)];
        List<Change> changes = [];
        foreach (var format in shared)
        {
            var known = changes.Select(change => (change.Saved, change.Now)).ToHashSet();
            var found = Changes(saved.formats[format], formats[format]);
            changes.AddRange(found.Where(change => !known.Contains((change.Saved, change.Now))));
        }
        return changes;
    }

    private static IEnumerable<Change> Changes(Content saved, Content now)
    {
        var inWords = TextComparison.Changes(saved.Words, now.Words, Agreement.InPrint);
        if (saved.Charts.Count != now.Charts.Count)
            return inWords.Append(new("number of charts", $"{saved.Charts.Count}", $"{now.Charts.Count}"));
        var inCharts = now.Charts.SelectMany(
            (plot, i) => ChartComparison.Changes(saved.Charts[i], plot, $"chart {i + 1}"));
        return inWords.Concat(inCharts);
    }
}
