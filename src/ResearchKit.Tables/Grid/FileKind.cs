using System.IO.Compression;
using System.Text.RegularExpressions;

namespace ResearchKit.Tables;

/// <summary>Tells a file's format from its bytes, whatever its name says.</summary>
internal static partial class FileKind
{
    /// <summary>The bytes searched for markup. More would find later tags, and take longer over every file.</summary>
    private const int BytesSearched = 4096;

    public static bool IsZip(byte[] bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    /// <summary>What the file is, if it is a format that is known and not read.</summary>
    public static string? Foreign(byte[] bytes) => bytes switch
    {
        [0xD0, 0xCF, 0x11, 0xE0, ..] => "an old .xls file, or a workbook with a password",
        [0x09, 0 or 2 or 4 or 8, _, 0, 0 or 2, 0 or 5 or 6, ..] => "an old .xls file",
        [0x1F, 0x8B, ..] => "compressed with gzip",
        [(byte)'%', (byte)'P', (byte)'D', (byte)'F', ..] => "a PDF document",
        [(byte)'P', (byte)'A', (byte)'R', (byte)'1', 0x15, ..] => "a Parquet file",
        _ => IsZip(bytes) ? ForeignArchive(bytes) : ForeignText(bytes),
    };

    private static string? ForeignArchive(byte[] bytes)
    {
        using var zip = new ZipArchive(new MemoryStream(bytes));
        bool Has(string ending) =>
            zip.Entries.Any(entry => entry.FullName.EndsWith(ending, StringComparison.OrdinalIgnoreCase));

        if (Has("workbook.bin"))
            return "a binary workbook (.xlsb)";
        if (Has("document.xml"))
            return "a Word document";
        if (Has("[Content_Types].xml"))
            return null;
        if (Has("content.xml") || Has("mimetype"))
            return "an OpenDocument file (.ods)";
        return Has(".iwa") ? "an Apple Numbers file" : "a zip archive";
    }

    private static string? ForeignText(byte[] bytes)
    {
        using var reader = SavedFile.Decode(bytes[..Math.Min(bytes.Length, BytesSearched)]);
        var start = reader.ReadToEnd().TrimStart();
        bool StartsWith(string opening) => start.StartsWith(opening, StringComparison.Ordinal);

        var isMarkup = start.StartsWith('<');
        if (isMarkup && start.Contains("opendocument", StringComparison.Ordinal))
            return "a flat OpenDocument file (.fods)";
        if ((isMarkup && HtmlTag().IsMatch(start)) || StartsWith("MIME-Version:"))
            return "a web page (HTML)";
        if (StartsWith("<?xml") || StartsWith("<Workbook"))
            return "an XML file";
        return start is ['[' or '{', ..] && Json().IsMatch(start) ? "JSON" : null;
    }

    [GeneratedRegex(
        @"<(!doctype html|html|head|meta|body|div|style|table(?![^>]*ss:)[^>]*>\s*<(t[rhb]|col|caption))",
        RegexOptions.IgnoreCase)]
    private static partial Regex HtmlTag();

    [GeneratedRegex(@"^(\[\s*)?\{\s*""")]
    private static partial Regex Json();
}
