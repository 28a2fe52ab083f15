using System.IO.Compression;

namespace ResearchKit.Book;

/// <summary>A working copy of the book's course, so that its reader can run a chapter.</summary>
internal static class CourseZip
{
    public const string FileName = "course.zip";

    /// <summary>Every entry has the same date, so that two runs give the same bytes.</summary>
    private static readonly DateTimeOffset Date = new(2020, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static (string Path, byte[] Bytes) Of(Course course, Notebook[] run)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (place, content) in WorkingCopy.Files(course, Audience.Reader, run))
            {
                // The libraries are most of it, and a slower level would add seconds to every run.
                var entry = zip.CreateEntry(place, CompressionLevel.Fastest);
                entry.LastWriteTime = Date;
                using var stream = entry.Open();
                stream.Write(content);
            }
        }
        return (FileName, bytes.ToArray());
    }
}
