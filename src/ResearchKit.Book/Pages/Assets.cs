namespace ResearchKit.Book;

/// <summary>The templates, styles and scripts that are built into the tool.</summary>
internal static class Assets
{
    private static readonly string[] Linked =
    [
        "common.css", "book.css", "deck.css", "article.css", "book.js", "deck.js", "speaker.css", "speaker.js",
        "site.css", "search.js", "cues.js", "listings.js", "answers.js", "plotly-later.js",
        "deck-jump.js", "deck-links.js", "deck-sheets.css", "deck-sheets.js",
        "plotly-2.28.0.min.js", "plotly-2.28.0.min.js.LICENSE.txt",
        "latinmodern-math.otf", "latinmodern-math.otf.LICENSE.txt",
    ];

    /// <summary>Those that pages link to, by path within the results.</summary>
    public static IEnumerable<(string Path, byte[] Bytes)> Files() => Linked.Select(name =>
    {
        using var resource = new BinaryReader(typeof(Assets).Assembly.GetManifestResourceStream(name)!);
        return ($"assets/{name}", resource.ReadBytes((int)resource.BaseStream.Length));
    });

    /// <summary>
    /// A template with its {{slots}} filled. Doing it in one pass keeps any braces in the filling as they are.
    /// </summary>
    public static string Fill(string template, Dictionary<string, string> slots)
    {
        var text = Markup.Resource(typeof(Assets).Assembly, template);
        // The pieces alternate between the template's own text and the name of a slot.
        var pieces = text.Split(["{{", "}}"], StringSplitOptions.None);
        return string.Concat(pieces.Select((piece, i) => int.IsEvenInteger(i) ? piece : slots[piece]));
    }
}
