using System.CommandLine;
using System.Text;

namespace ResearchKit.Cli;

internal static class InitCommand
{
    public static Command Create()
    {
        var folder = new Argument<string>("DIR") { Description = "The folder to write into, new or existing." };
        var command = new Command("init", "Write a working copy of the notebooks, their data and the library. Overwrites nothing.") { folder };
        command.SetAction((parsed, cancellation) =>
        {
            var path = parsed.GetRequiredValue(folder);
            var (written, kept) = BundledCourse.CopyTo(path, WorkingCopy, cancellation);
            Console.WriteLine($"Wrote {written} files to {path}{(kept > 0 ? $", and left {kept} that were already there" : "")}.");
            Console.WriteLine("Open that folder in Jupyter or VS Code, or run `researchkit reproduce` in it.");
            return Task.CompletedTask;
        });
        return command;
    }

    /// <summary>In a working copy the manual lies among the notebooks, so the links between them change.</summary>
    private static byte[] WorkingCopy(string file) => Path.GetExtension(file) is ".ipynb" or ".md"
        ? Encoding.UTF8.GetBytes(new StringBuilder(File.ReadAllText(file))
            .Replace("](../docs/", "](docs/").Replace("](../notebooks/", "](../").Replace("](../environment.md", "](environment.md").ToString())
        : File.ReadAllBytes(file);
}
