using System.Reflection;
using System.Text.RegularExpressions;

namespace ResearchKit.Notebooks;

/// <summary>Turns plain text into HTML or SVG in which it stays text.</summary>
internal static partial class Markup
{
    /// <summary>Each output carries the styles, since a notebook viewer may show any one of them alone.</summary>
    public static string Style { get; } = $"<style>{Resource(typeof(Markup).Assembly, "exhibit.css").ReplaceLineEndings("")}</style>";

    public static string Escape(string text) =>
        text.Replace("&", "&amp;", StringComparison.Ordinal).Replace("<", "&lt;", StringComparison.Ordinal).Replace(">", "&gt;", StringComparison.Ordinal);

    /// <summary>Escapes the text, and sets a symbol such as T_d with its subscript.</summary>
    public static string Html(string text) => Subscript().Replace(Escape(text), "<sub>$1</sub>");

    public static string SvgSubscripts(string svg) =>
        Subscript().Replace(svg, "<tspan baseline-shift=\"sub\" font-size=\"75%\">$1</tspan>");

    public static string Resource(Assembly assembly, string name)
    {
        using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    [GeneratedRegex(@"(?<=(?<![A-Za-z\d_])[A-Za-z])_([a-z])(?![A-Za-z\d_])")]
    private static partial Regex Subscript();
}
