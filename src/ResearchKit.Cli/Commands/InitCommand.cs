using System.CommandLine;
using System.IO.Enumeration;
using System.Text;

namespace ResearchKit.Cli;

internal static class InitCommand
{
    private const string Description =
        "Write a working copy of the notebooks, their data and the library. Overwrites nothing.";

    public static Command Create()
    {
        var folder = new Argument<string>("DIR") { Description = "The folder to write into, new or existing." };
        var student = new Option<bool>("--student") { Description = "Leave out every solution, and the lectures." };
        var command = new Command("init", Description) { folder, student };
        command.SetAction((parsed, cancellation) =>
        {
            var path = parsed.GetRequiredValue(folder);
            var isForStudent = parsed.GetValue(student);
            var (written, kept) = BundledCourse.CopyTo(
                path,
                isWanted: file => !(isForStudent && IsLecture(file)),
                read: file => WorkingCopy(file, isForStudent),
                cancellation);
            var leftAlone = kept > 0 ? $", and left {kept} that were already there" : "";
            Console.WriteLine($"Wrote {written} files to {path}{leftAlone}.");
            Console.WriteLine("Open that folder in Jupyter or VS Code, or run `researchkit reproduce` in it.");
            Console.WriteLine("In VS Code, trust the folder: until then outputs are blank.");
            Console.WriteLine("If VS Code offers no kernel, run `researchkit doctor --fix` and restart it.");
            return Task.CompletedTask;
        });
        return command;
    }

    private static bool IsLecture(string file) =>
        FileSystemName.MatchesSimpleExpression("lecture-*.md", Path.GetFileName(file));

    /// <summary>In a working copy the manual lies among the notebooks, so the links between them change.</summary>
    private static byte[] WorkingCopy(string file, bool isForStudent)
    {
        if (Path.GetExtension(file) is not (".ipynb" or ".md"))
            return File.ReadAllBytes(file);
        var text = isForStudent ? WithoutSolutions(file) : File.ReadAllText(file);
        var relinked = new StringBuilder(text)
            .Replace("](../docs/", "](docs/")
            .Replace("](../notebooks/", "](../")
            .Replace("](../environment.md", "](environment.md");
        return Encoding.UTF8.GetBytes(relinked.ToString());
    }

    private static string WithoutSolutions(string file)
    {
        if (Path.GetExtension(file) == ".ipynb")
            return Notebook.Load(file).WithoutSolutions();
        var text = File.ReadAllText(file);
        return Path.GetFileName(file) == Article.SourceName ? Article.WithoutSolutions(text) : text;
    }
}
