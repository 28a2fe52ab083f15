using System.Text;

namespace ResearchKit.Cli;

/// <summary>Pictures as data addresses, so that a page carries its own.</summary>
internal static class Pictures
{
    private const string Svg = "image/svg+xml";

    /// <summary>Notebooks hold SVG as text, and every other picture in base 64.</summary>
    public static string Address(string mimeType, string content) => $"data:{mimeType};base64,"
        + (content.Contains('<', StringComparison.Ordinal) ? Convert.ToBase64String(Encoding.UTF8.GetBytes(content)) : content.ReplaceLineEndings(""));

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
        return mimeType is not null && File.Exists(path) ? Address(mimeType, Convert.ToBase64String(File.ReadAllBytes(path))) : null;
    }
}
