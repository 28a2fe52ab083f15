using System.IO.Compression;
using System.Text;

namespace ResearchKit.Book;

/// <summary>
/// Reads one zip file, and the zip files in it, in memory. They share the limits, which are checked against each
/// file's list of contents. .NET unpacks no more of an entry than that list says it has.
/// </summary>
internal sealed class ZipReader
{
    private const int MostFiles = 20_000, MostGigabytes = 2;

    /// <summary>Windows' own zip writes names in the code page of DOS. This is the one of western Europe.</summary>
    private static readonly Encoding DosNames = CodePagesEncodingProvider.Instance.GetEncoding(850)!;

    private int filesLeft = MostFiles;
    private double bytesLeft = (long)MostGigabytes << 30;

    /// <param name="zip">A file on disk.</param>
    /// <param name="mustOpen">Whether a fault in the file as a whole is an error, and not a row.</param>
    public IEnumerable<HandIn> HandIns(HandedFile zip, bool mustOpen)
    {
        Stream Open()
        {
            Submissions.RequireContent(zip.Path);
            return File.OpenRead(zip.Path);
        }

        return HandIns(zip, Open, mustOpen, isInner: false);
    }

    private IEnumerable<HandIn> HandIns(HandedFile zip, Func<Stream> open, bool mustOpen, bool isInner)
    {
        Stream? bytes = null;
        try
        {
            IEnumerable<HandIn> handIns;
            try
            {
                bytes = open();
                handIns = Listed(zip, bytes).SelectMany(listed => HandInsAt(listed.File, listed.Entry, isInner));
            }
            catch (Exception error) when (ReasonOf(error, zip) is { } reason)
            {
                handIns = mustOpen ? throw new InvalidInputException(reason) : [HandIn.Unreadable(zip, reason)];
            }
            foreach (var handIn in handIns)
                yield return handIn;
        }
        finally
        {
            bytes?.Dispose();
        }
    }

    private IEnumerable<HandIn> HandInsAt(HandedFile file, ZipArchiveEntry entry, bool isInInnerZip) => file switch
    {
        { IsZip: true } when isInInnerZip =>
            [HandIn.Unreadable(file, $"{file.Path} is a third zip file within two others. Unpack it, and mark that.")],
        { IsZip: true } =>
            HandIns(file, () => new MemoryStream(Unpacked(file, entry)), mustOpen: false, isInner: true),
        _ => [new(file, file.IsNamedAsNotebook ? () => NotebookAt(file, entry) : null)],
    };

    /// <summary>The files of a zip file that keeps within the limits, by name.</summary>
    private (HandedFile File, ZipArchiveEntry Entry)[] Listed(HandedFile zip, Stream bytes)
    {
        using var dosNamed = new ZipArchive(bytes, ZipArchiveMode.Read, leaveOpen: true, DosNames);
        var entries = new ZipArchive(bytes, ZipArchiveMode.Read, leaveOpen: true).Entries;
        Admit(zip, [.. entries.Where(entry => !IsFolder(entry))]);

        string NameAt(int index) =>
            (entries[index].FullName.Contains('\uFFFD', StringComparison.Ordinal) ? dosNamed.Entries : entries)[index]
            .FullName;
        var files =
            from entry in entries.Index()
            let steps = NameAt(entry.Index).Split('/', '\\').Where(step => step is not ("" or "." or "..")).ToArray()
            let file = new HandedFile(string.Join('/', [zip.Path, .. steps]), zip.Source, [.. zip.Steps, .. steps])
            where steps is not [] && !IsFolder(entry.Item) && !file.IsLitter
            select (File: file, Entry: entry.Item);
        var listed = files.OrderBy(found => found.File.Path, StringComparer.Ordinal).ToArray();
        return listed is [] ? throw new InvalidInputException($"{zip.Path} holds no file.") : listed;
    }

    private void Admit(HandedFile zip, ZipArchiveEntry[] files)
    {
        var size = files.Sum(file => (double)(ulong)file.Length);
        if (files.Length > filesLeft || size > bytesLeft)
        {
            var limit = files.Length > filesLeft ? $"{MostFiles} files" : $"{MostGigabytes} GB unpacked";
            throw new InvalidInputException(
                $"{zip.Path} passes the limit of {limit}, for a zip file and those inside it together. "
                + "If you trust it, unpack it and mark the folder.");
        }
        filesLeft -= files.Length;
        bytesLeft -= size;
    }

    private static bool IsFolder(ZipArchiveEntry entry) => entry.FullName is [.., '/' or '\\'];

    private static Notebook NotebookAt(HandedFile file, ZipArchiveEntry entry)
    {
        if (entry.Length > Notebook.MostMegabytes << 20)
            throw new InvalidInputException($"{file.Path} is over the limit of {Notebook.MostMegabytes} MB.");
        if (entry.Length == 0)
            throw new InvalidInputException($"{file.Path} is empty.");
        return Notebook.Parse(file.Path, SavedText.Decode(file.Path, Unpacked(file, entry)));
    }

    private static byte[] Unpacked(HandedFile file, ZipArchiveEntry entry)
    {
        if (entry.IsEncrypted)
            throw new InvalidInputException($"{file.Path} is locked with a password.");
        try
        {
            using var packed = entry.Open();
            var bytes = new byte[Math.Min(entry.Length, Array.MaxLength)];
            packed.ReadExactly(bytes);
            return bytes;
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            throw new InvalidInputException($"{file.Path} cannot be unpacked. {error.Message}");
        }
    }

    private static string? ReasonOf(Exception error, HandedFile zip) => error switch
    {
        InvalidInputException => error.Message,
        InvalidDataException => $"{zip.Path} is not a zip file, or is damaged or cut short. Download it again.",
        IOException or UnauthorizedAccessException => $"Cannot read {zip.Path}: {error.Message}",
        _ => null,
    };
}
