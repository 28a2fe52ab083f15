using System.Net;
using System.Reflection;
using System.Text;
using System.Text.RegularExpressions;

namespace ResearchKit.Notebooks.Publishing;

/// <summary>Turns plain text into HTML or SVG in which it stays text.</summary>
public static partial class Markup
{
    /// <summary>Each output carries the styles, since a notebook viewer may show any one of them alone.</summary>
    internal static string Style { get; } =
        $"<style>{Resource(typeof(Markup).Assembly, "exhibit.css").ReplaceLineEndings("")}</style>";

    /// <summary>Escapes the text for the inside of an element.</summary>
    public static string Escape(string text) =>
        text.Replace("&", "&amp;", StringComparison.Ordinal).Replace("<", "&lt;", StringComparison.Ordinal)
            .Replace(">", "&gt;", StringComparison.Ordinal);

    /// <summary>Escapes the text, and sets a symbol such as T_d with its subscript.</summary>
    public static string Html(string text) => Subscript().Replace(Escape(text), "<sub>$1</sub>");

    /// <summary>Plain text and subscripts by turns: T_d gives "T", "d" and "".</summary>
    internal static string[] SplitAtSubscripts(string text) => Subscript().Split(text);

    internal static string Notes(IEnumerable<string> notes) =>
        string.Concat(notes.Select(note => $"<p class=\"rk-note\">{Escape(note)}</p>"));

    /// <summary>Escapes the text for an attribute in double quotes.</summary>
    public static string Attribute(string text) => Escape(text).Replace("\"", "&quot;", StringComparison.Ordinal);

    /// <summary>
    /// The text with a space for each control character, and U+FFFD for anything else that XML cannot hold.
    /// </summary>
    public static string Printable(string text) => string.Concat(text.EnumerateRunes().Select(PrintableForm));

    /// <summary>What a reader of the HTML would read.</summary>
    public static string Words(string html)
    {
        var untagged = Tag().Replace(html, StandInFor);
        return WebUtility.HtmlDecode(untagged).Trim();
    }

    /// <summary>A drawing as an image. An untrusted Jupyter strips inline SVG, and keeps this.</summary>
    internal static string Picture(string svg, string description) =>
        $"<img alt=\"{Attribute(description)}\" style=\"max-width:100%;height:auto\" "
        + $"src=\"data:image/svg+xml;base64,{Convert.ToBase64String(Encoding.UTF8.GetBytes(svg))}\">";

    internal static string SvgSubscripts(string svg) =>
        Subscript().Replace(svg, "<tspan baseline-shift=\"sub\" font-size=\"75%\">$1</tspan>");

    /// <summary>A text that is built into an assembly.</summary>
    public static string Resource(Assembly assembly, string name)
    {
        using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    private static string PrintableForm(Rune rune) => rune switch
    {
        _ when Rune.IsControl(rune) => " ",
        { Value: 0xFFFE or 0xFFFF } => "\uFFFD",
        _ => rune.ToString(),
    };

    private static string StandInFor(Match tag) => tag.Value switch
    {
        "<sub>" => "_",
        "<br>" or "</p>" or "</tr>" or "</li>" => "\n",
        "</td>" or "</th>" => "  ",
        _ => "",
    };

    [GeneratedRegex(@"(?<=(?<![A-Za-z\d_])[A-Za-z])_([a-z])(?![A-Za-z\d_])")]
    private static partial Regex Subscript();

    [GeneratedRegex(@"<(script|style)\b[\s\S]*?</\1>|<[^>]*>")]
    private static partial Regex Tag();
}
