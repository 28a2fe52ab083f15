using System.Text;

namespace ResearchKit.Notebooks.Publishing;

/// <summary>
/// Writes all of some files or none. Each is first written beside its place, and only then do they take their places.
/// If one cannot, the old files are put back.
/// </summary>
public static class OutputFiles
{
    /// <summary>
    /// UTF-8. Excel reads accents in a CSV file only after a byte-order mark, so one that has any gets the mark.
    /// </summary>
    public static (string Path, byte[] Bytes) Encoded((string Path, string Text) file)
    {
        var needsMark = file.Path.EndsWith(".csv", StringComparison.OrdinalIgnoreCase) && !Ascii.IsValid(file.Text);
        return (file.Path, Encoding.UTF8.GetBytes(needsMark ? '\uFEFF' + file.Text : file.Text));
    }

    /// <summary>Refuses, before any work is done, a folder that cannot be made or written in.</summary>
    public static void RequireWritable(string folder) => Naming(folder, () =>
    {
        var nearest = Path.GetFullPath(folder);
        while (!Path.Exists(nearest))
            nearest = Path.GetDirectoryName(nearest) ?? throw new IOException("there is no such drive.");
        if (!Directory.Exists(nearest))
            throw new IOException($"{nearest} is a file, and not a folder.");
        File.Create(Drafts.NewIn(nearest), bufferSize: 0, FileOptions.DeleteOnClose).Dispose();
    });

    /// <summary>Writes texts, as <see cref="Encoded"/> gives them.</summary>
    public static void WriteText(IEnumerable<(string Path, string Text)> files, CancellationToken cancellation) =>
        Write(files.Select(Encoded), cancellation);

    /// <summary>Writes the files, and makes their folders.</summary>
    public static void Write(IEnumerable<(string Path, byte[] Bytes)> files, CancellationToken cancellation)
    {
        List<Swap> swaps = [];
        try
        {
            foreach (var (path, bytes) in files)
            {
                cancellation.ThrowIfCancellationRequested();
                Naming(path, () =>
                {
                    swaps.Add(new(path));
                    swaps[^1].WriteDraft(bytes);
                });
            }
            cancellation.ThrowIfCancellationRequested();
            MakeAll(swaps);
            foreach (var folder in swaps.Select(swap => swap.Folder).Distinct())
                Drafts.RemoveAbandonedIn(folder);
        }
        finally
        {
            swaps.ForEach(swap => swap.RemoveDrafts());
        }
    }

    private static void MakeAll(List<Swap> swaps)
    {
        Stack<Swap> made = [];
        foreach (var swap in swaps)
        {
            try
            {
                swap.Make();
                made.Push(swap);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                foreach (var earlier in made)
                    Naming(earlier.Target, earlier.Undo);
                throw new InvalidInputException(
                    $"Cannot write {swap.Target}: {error.Message.TrimEnd('.', ' ')}. If it is open in another "
                    + "program, such as Excel, close it and run this again. No file was changed.");
            }
        }
    }

    private static void Naming(string path, Action write)
    {
        try
        {
            write();
        }
        catch (UnauthorizedAccessException)
        {
            // Its own message names the hidden draft.
            throw new InvalidInputException($"Cannot write {path}: permission is denied.");
        }
        catch (Exception error) when (error is IOException or ArgumentOutOfRangeException)
        {
            // .NET reports a file that outgrows the system's size limit as an argument out of range.
            throw new InvalidInputException($"Cannot write {path}: {error.Message}");
        }
    }

    /// <summary>A new file, and the old one whose place it takes.</summary>
    private sealed class Swap
    {
        private readonly string draft;
        private string? old;

        public Swap(string target)
        {
            Target = target;
            Folder = Path.GetDirectoryName(Path.GetFullPath(target))!;
            draft = Drafts.NewIn(Folder);
        }

        public string Target { get; }

        public string Folder { get; }

        public void WriteDraft(byte[] bytes)
        {
            if (Directory.Exists(Target))
                throw new IOException("it is a folder.");
            Directory.CreateDirectory(Folder);
            using var stream = new FileStream(draft, FileMode.CreateNew);
            stream.Write(bytes);
            stream.Flush(flushToDisk: true);
        }

        public void Make()
        {
            old = File.Exists(Target) ? Drafts.NewIn(Folder) : null;
            if (old is null)
                File.Move(draft, Target, overwrite: true);
            else
                File.Replace(draft, Target, old, ignoreMetadataErrors: true);
        }

        public void Undo()
        {
            if (old is null)
                File.Delete(Target);
            else
                File.Move(old, Target, overwrite: true);
        }

        public void RemoveDrafts()
        {
            Drafts.Remove(draft);
            if (old is not null)
                Drafts.Remove(old);
        }
    }
}
