using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace ResearchKit.Book;

/// <summary>
/// What an output reports in one of its formats, without its styling and what changes from run to run.
/// </summary>
/// <param name="Words">Its text, with that of its pictures.</param>
/// <param name="Charts">The data of each of its charts, as JSON.</param>
internal sealed partial record Content(string Words, IReadOnlyList<string> Charts)
{
    private const string Svg = "image/svg+xml";

    /// <summary>What lies between a tag's name and its end. An attribute may hold a whole page.</summary>
    private const string Attributes = """(?>"[^"]*"|'[^']*'|[^'">]+)*""";

    /// <summary>The attribute that holds a chart's data, in either kind of quotes.</summary>
    private const string PlotAttribute = """\bdata-plot=(?:'(?<plot>[^']*)'|"(?<plot>[^"]*)")""";

    public bool IsEmpty => string.IsNullOrWhiteSpace(Words) && Charts is [];

    public static Content Of(string mimeType, string text)
    {
        if (mimeType is not ("text/html" or Svg))
        {
            var isPicture = mimeType.StartsWith("image/", StringComparison.Ordinal);
            return new(Steady(isPicture ? Fingerprint(text) : text), Charts: []);
        }
        var charts = Chart().Matches(text).Select(chart => WebUtility.HtmlDecode(chart.Groups["plot"].Value));
        var besideCharts = Chart().Replace(FoldLabel().Replace(text, ""), " ");
        return new(Steady(WordsOf(besideCharts)), [.. charts]);
    }

    private static string WordsOf(string html) => WebUtility.HtmlDecode(Tag().Replace(html, WordsOfTag));

    private static string WordsOfTag(Match tag) => tag.Groups["name"].Value switch
    {
        "img" => $" {Description().Match(tag.Value).Value} {PictureIn(tag.Value)} ",
        "iframe" => $" {SliderCostsIn(tag.Value)} ",
        "sub" when !tag.Value.StartsWith("</", StringComparison.Ordinal) => "_",
        "sub" or "b" or "i" or "em" or "strong" or "code" => "",
        _ => " ",
    };

    /// <summary>The page with sliders stands for its costs. The rest of its data is mostly curves, in pixels.</summary>
    private static string SliderCostsIn(string frame)
    {
        var page = WebUtility.HtmlDecode(frame);
        var costs = SliderCost().Matches(page).Select(cost => $"cost {cost.Groups["cost"].Value}");
        return string.Join(", ", costs.Distinct());
    }

    /// <summary>A drawing stands for the text in it, and any other picture for its bytes.</summary>
    private static string PictureIn(string tag)
    {
        if (Embedded().Match(tag) is not { Success: true } picture)
            return "";
        var base64 = picture.Groups["base64"].Value;
        return picture.Groups["type"].Value == Svg && System.Buffers.Text.Base64.IsValid(base64)
            ? WordsOf(Encoding.UTF8.GetString(Convert.FromBase64String(base64)))
            : Fingerprint(base64);
    }

    /// <summary>In letters alone, so that it is compared as one word.</summary>
    private static string Fingerprint(string base64)
    {
        // More letters make it less likely that two pictures are taken for one, and make a message longer.
        const int Letters = 12;
        const int LettersInAlphabet = 26;
        var unwrapped = string.Concat(base64.Where(character => !char.IsWhiteSpace(character)));
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes(unwrapped));
        var letters = hash.Take(Letters).Select(value => (char)('a' + value % LettersInAlphabet));
        return "picture " + string.Concat(letters);
    }

    /// <summary>The text without what may differ between two runs that have the same results.</summary>
    private static string Steady(string text)
    {
        var shown = string.Join('\n', text.Split('\n').Select(Overwritten));
        var results = Incidental().Replace(CheckError().Replace(shown, "…"), "");
        return LinkPrefix().Replace(results, "");
    }

    /// <summary>
    /// After a carriage return, text is written over the start of its line. Jupyter saves only what is left.
    /// </summary>
    private static string Overwritten(string line) =>
        line.Split('\r').Aggregate((under, over) => over + under[Math.Min(over.Length, under.Length)..]);

    /// <summary>A chart's data, and the picture that was drawn from them.</summary>
    [GeneratedRegex($@"<div\b[^<>]*{PlotAttribute}{Attributes}>(?:\s*<img\b{Attributes}>)?")]
    private static partial Regex Chart();

    [GeneratedRegex($"""<(script|style)\b[\s\S]*?</\1>|<!--[\s\S]*?-->|<[/?!]?(?<name>[a-zA-Z]\w*){Attributes}>""")]
    private static partial Regex Tag();

    /// <summary>The words on which a reader clicks to unfold a solution.</summary>
    [GeneratedRegex(@"(?<=<details class=""rk-solution"">)<summary\b[^>]*>[^<]*</summary>")]
    private static partial Regex FoldLabel();

    [GeneratedRegex(@"(?<=\salt="")[^""]*")]
    private static partial Regex Description();

    [GeneratedRegex(@"data:(?<type>[\w/+.-]+);base64,(?<base64>[^""']*)")]
    private static partial Regex Embedded();

    [GeneratedRegex(@"""cost"":""(?<cost>[^""]*)")]
    private static partial Regex SliderCost();

    /// <summary>The error that a check prints. Its result is the tick.</summary>
    [GeneratedRegex(@"(?<=: error )[0-9.]+e[-+][0-9]+(?=, tolerance )")]
    private static partial Regex CheckError();

    /// <summary>What <c>#!time</c> prints, and the compiler's warnings, which editors save among the outputs.</summary>
    [GeneratedRegex(
        @"^(Wall time: [0-9.,]+ms|\([0-9]+,[0-9]+\): (warning|info|hidden) \w+: .*|warning CS[0-9]+: .*)$",
        RegexOptions.Multiline)]
    private static partial Regex Incidental();

    /// <summary>The part of a Markdown link that <c>init</c> rewrites.</summary>
    [GeneratedRegex(@"(?<=\]\()\.\./(notebooks/)?")]
    private static partial Regex LinkPrefix();
}
