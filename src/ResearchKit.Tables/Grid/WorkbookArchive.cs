using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace ResearchKit.Tables;

/// <summary>
/// A workbook's zip archive, rid of two faults that the SDK refuses and that need not spoil the cells: backslashes in
/// the names of its parts, and links to parts that are not there, such as a chain of calculation that was deleted.
/// </summary>
internal sealed class WorkbookArchive
{
    /// <summary>A higher limit would admit larger workbooks, and let a small file take more memory and time.</summary>
    private const int UnpackedMegabytes = 500;

    /// <summary>Stands for the top of the archive, so that links can be resolved. Nothing is opened there.</summary>
    private static readonly Uri Root = new("zip://book/");

    private readonly HashSet<string> parts;

    /// <summary>The lists of links that had a dead one, without it.</summary>
    private readonly Dictionary<ZipArchiveEntry, XDocument> mendedLists = [];

    public WorkbookArchive(byte[] bytes, string path)
    {
        using var zip = new ZipArchive(new MemoryStream(bytes));
        // .NET never unpacks more than an entry declares, so the declared sizes can be trusted.
        if (zip.Entries.Sum(entry => (double)entry.Length) > (double)UnpackedMegabytes * SavedFile.Megabyte)
            throw new TableException($"{path} unpacks to more than the limit of {UnpackedMegabytes} MB for a table.");

        var names = zip.Entries.Select(entry => "/" + Uri.UnescapeDataString(NameOf(entry)).TrimStart('/'));
        parts = new(names, StringComparer.OrdinalIgnoreCase);
        foreach (var list in zip.Entries.Where(entry => entry.Name.EndsWith(".rels", StringComparison.Ordinal)))
            DropDeadLinks(list);

        var isSound = mendedLists.Count == 0 && zip.Entries.All(entry => entry.FullName == NameOf(entry));
        Bytes = isSound ? bytes : MendedCopy(zip);
    }

    public byte[] Bytes { get; }

    /// <summary>Whether a link led to number formats that are not there.</summary>
    public bool HasLostStyles { get; private set; }

    private static string NameOf(ZipArchiveEntry entry) => entry.FullName.Replace('\\', '/');

    /// <summary>
    /// Null for a damaged list. The SDK refuses that if it needs it, and a leftover one does no harm.
    /// </summary>
    private static XDocument? Load(ZipArchiveEntry list)
    {
        try
        {
            using var xml = XmlReader.Create(list.Open(), new() { CloseInput = true });
            return XDocument.Load(xml);
        }
        catch (XmlException)
        {
            return null;
        }
    }

    private void DropDeadLinks(ZipArchiveEntry list)
    {
        // The links of xl/workbook.xml are in xl/_rels/workbook.xml.rels, and start from xl.
        var folder = new Uri(new Uri(Root, NameOf(list)), "..");
        var document = Load(list);
        XElement[] dead = [.. document?.Root?.Elements().Where(link => IsDead(link, folder)) ?? []];
        if (dead.Length == 0)
            return;

        var types = dead.Select(link => (string?)link.Attribute("Type") ?? "");
        HasLostStyles |= types.Any(type => type.EndsWith("/styles", StringComparison.Ordinal));
        dead.Remove();
        mendedLists[list] = document!;
    }

    private bool IsDead(XElement link, Uri folder)
    {
        if ((string?)link.Attribute("TargetMode") == "External")
            return false;
        return !Uri.TryCreate(folder, (string?)link.Attribute("Target"), out var target)
            || !parts.Contains(Uri.UnescapeDataString(target.AbsolutePath));
    }

    private byte[] MendedCopy(ZipArchive source)
    {
        using var bytes = new MemoryStream();
        using (var copy = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var entry in source.Entries)
            {
                using var from = entry.Open();
                using var to = copy.CreateEntry(NameOf(entry), CompressionLevel.Fastest).Open();
                if (mendedLists.TryGetValue(entry, out var links))
                    links.Save(to);
                else
                    from.CopyTo(to);
            }
        }
        return bytes.ToArray();
    }
}
