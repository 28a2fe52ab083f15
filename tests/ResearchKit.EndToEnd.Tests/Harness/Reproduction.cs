using System.IO.Compression;
using System.Text.RegularExpressions;

namespace ResearchKit.Tests;

/// <summary>One run of <c>reproduce</c> on the repository, shared by every test that reads its results.</summary>
internal static class Reproduction
{
    public const string BankName = "question-bank.ipynb";

    private static readonly Lazy<string> Results = new(() =>
    {
        var folder = Path.Combine(AppContext.BaseDirectory, "reproduced");
        if (Directory.Exists(folder))
            Directory.Delete(folder, recursive: true);
        Run.Tool("reproduce", "--out", folder).Succeeded();
        return folder;
    });

    public static string Folder => Results.Value;

    /// <summary>Those of the book.</summary>
    public static string[] NotebookNames { get; } =
        [.. Directory.GetFiles(Repository.At("notebooks"), "*.ipynb")
            .Select(Path.GetFileName)
            .Except([BankName])
            .Order(StringComparer.Ordinal)];

    public static string[] ProjectNames { get; } = [.. NotebookNames.Where(name => name.Contains("project"))];

    /// <summary>The numbered course.</summary>
    public static string[] LessonNames { get; } = [.. NotebookNames.Except(ProjectNames)];

    /// <summary>The pages of the book.</summary>
    public static IEnumerable<string> Pages =>
        Directory.GetFiles(Folder, "*.html").Select(Path.GetFileName).Order(StringComparer.Ordinal);

    public static string At(string path) => Path.Combine(Folder, path);

    public static string[] FilesUnder(string folder) =>
        [.. Directory.GetFiles(folder, "*", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(folder, file))
            .Order(StringComparer.Ordinal)];

    /// <summary>course.zip holds the tool's own libraries, whose bytes are the same only within one build.</summary>
    public static void AssertSameBytesIn(string folder, bool isOtherBuild = false)
    {
        Assert.Equal(FilesUnder(Folder), FilesUnder(folder));
        Assert.All(FilesUnder(Folder), file =>
        {
            var other = Path.Combine(folder, file);
            if (isOtherBuild && file == "course.zip")
                Assert.Equal(Entries(At(file)), Entries(other));
            else
                Assert.True(File.ReadAllBytes(At(file)).SequenceEqual(File.ReadAllBytes(other)), file);
        });
    }

    /// <summary>Each name, with a checksum unless we build the file.</summary>
    private static (string, uint)[] Entries(string path)
    {
        using var zip = ZipFile.OpenRead(path);
        static bool IsBuilt(ZipArchiveEntry entry) => Regex.IsMatch(entry.FullName, @"^lib/ResearchKit.*\.dll$");
        return [.. zip.Entries.Select(entry => (entry.FullName, IsBuilt(entry) ? 0 : entry.Crc32))];
    }
}
