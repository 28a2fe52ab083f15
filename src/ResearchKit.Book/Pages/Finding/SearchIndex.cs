using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace ResearchKit.Book;

/// <summary>
/// The book's words for the search box, cut into passages. It is a script, since a page on a disk may read no other
/// kind of file.
/// </summary>
internal static partial class SearchIndex
{
    private static readonly JsonSerializerOptions Layout =
        new(JsonSerializerOptions.Web) { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static (string Path, string Text) Of(IEnumerable<Page> pages)
    {
        var all = pages.Select(page => new { address = Links.Address(page.FileName), page.Title, passages = In(page) });
        return ("assets/search-index.js", $"window.researchKitPages = {JsonSerializer.Serialize(all, Layout)};\n");
    }

    /// <summary>A passage starts at each heading, listing, output and row of the glossary.</summary>
    private static IEnumerable<Passage> In(Page page)
    {
        var heading = "";
        foreach (var html in BeforePassage().Split(NotText().Replace(page.Body, "")))
        {
            var start = Start().Match(html);
            if (start.Groups["heading"] is { Success: true } words)
                heading = Plain(words.Value);
            var id = start.Groups["id"].Value;
            var text = Plain(html[start.Length..]);
            if (text != "" || start.Groups["heading"].Success)
                yield return new(Uri.EscapeDataString(id), heading, text, start.Groups["code"].Success);
        }
    }

    private static string Plain(string html) => Blank().Replace(Markup.Words(html), " ");

    [GeneratedRegex("""(?=<(?:h[1-3]|tr|div class="(?:csharp|output)") id=")""")]
    private static partial Regex BeforePassage();

    [GeneratedRegex("""
        ^<(?: h[1-3]\ id="(?<id>[^"]*)"[^>]*>(?<heading>.*?)</h[1-3]>
        | tr\ id="(?<id>[^"]*)">\s*<td>(?<heading>.*?)</td>
        | div\ class="(?:(?<code>csharp)|output)"\ id="(?<id>[^"]*)"> )
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline)]
    private static partial Regex Start();

    [GeneratedRegex("""(?s)<p class="trail">.*?</p>|<(nav|summary)\b.*?</\1>""")]
    private static partial Regex NotText();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Blank();

    private sealed record Passage(string Id, string Heading, string Text, bool IsCode);
}
