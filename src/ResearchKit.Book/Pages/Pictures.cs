using System.Text;
using System.Text.RegularExpressions;

namespace ResearchKit.Book;

/// <summary>Pictures as data addresses, so that a page carries its own.</summary>
internal static partial class Pictures
{
    private const string Svg = "image/svg+xml";

    /// <summary>Notebooks hold SVG as text, and every other picture in base 64.</summary>
    public static string Address(string mimeType, string content)
    {
        var base64 = content.Contains('<', StringComparison.Ordinal)
            ? Convert.ToBase64String(Encoding.UTF8.GetBytes(WithNamespaces(content)))
            : content.ReplaceLineEndings("");
        return $"data:{mimeType};base64,{base64}";
    }

    /// <summary>Finds the pictures that a text in this folder names.</summary>
    public static Func<string, string?> In(string folder) => name => AddressOfFile(Path.Combine(folder, name));

    public static string? AddressOfFile(string path)
    {
        var mimeType = Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".SVG" => Svg,
            ".PNG" => "image/png",
            ".JPG" or ".JPEG" => "image/jpeg",
            ".GIF" => "image/gif",
            ".WEBP" => "image/webp",
            _ => null,
        };
        if (mimeType is null || !File.Exists(path))
            return null;
        return Address(mimeType, Convert.ToBase64String(File.ReadAllBytes(path)));
    }

    /// <summary>An SVG that stands alone is XML, and a browser draws it only if it declares its namespaces.</summary>
    private static string WithNamespaces(string svg)
    {
        var root = RootTag().Matches(svg).FirstOrDefault(tag => tag.Groups["attributes"].Success);
        if (root is null)
            return svg;
        var declared = root.Groups["name"].Captures.Select(name => name.Value).ToHashSet();
        var missing = "";
        if (!declared.Contains("xmlns"))
            missing += " xmlns=\"http://www.w3.org/2000/svg\"";
        if (!declared.Contains("xmlns:xlink") && svg.Contains("xlink:", StringComparison.Ordinal))
            missing += " xmlns:xlink=\"http://www.w3.org/1999/xlink\"";
        return svg.Insert(root.Groups["attributes"].Index, missing).TrimStart();
    }

    [GeneratedRegex("""(?s)<!--.*?-->|<svg(?<attributes>(?:\s+(?<name>[^\s=>]+)\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*/?>""")]
    private static partial Regex RootTag();
}
