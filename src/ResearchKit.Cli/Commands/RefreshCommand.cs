using System.CommandLine;
using ResearchKit.Notebooks;

namespace ResearchKit.Cli;

internal static class RefreshCommand
{
    /// <summary>The figure that the README shows.</summary>
    private const string ReadmeFigure = "fig-4a-exact.svg";

    public static Command Create()
    {
        var command = new Command("refresh", "For maintainers: run every notebook, and save its outputs in it and its tables in data/sweeps.");
        command.SetAction(async (_, cancellation) =>
        {
            var course = Course.Find();
            var notebooks = await course.RunAsync(cancellation);
            var files = notebooks.SelectMany(n => n.Files.Select(file => (Path: KeptAt(file.Path, course), file.Text))
                .Append((Path: Path.Combine(course.Folder, n.FileName), Text: n.ToJson())));
            OutputFiles.Write(files.Where(file => file.Path is not null).Select(file => (file.Path!, OutputFiles.Encode(file.Path!, file.Text))), cancellation);
            Console.WriteLine($"Refreshed {notebooks.Count} notebooks and their tables.");
        });
        return command;
    }

    private static string? KeptAt(string result, Course course) => Path.GetFileName(result) switch
    {
        var name when result.StartsWith("tables/", StringComparison.Ordinal) => Path.Combine(course.Folder, "..", "data", "sweeps", name),
        ReadmeFigure when Directory.Exists(Path.Combine(course.Folder, "..", "docs")) => Path.Combine(course.Folder, "..", "docs", ReadmeFigure),
        _ => null,
    };
}
