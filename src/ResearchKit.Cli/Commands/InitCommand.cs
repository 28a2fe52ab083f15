using System.CommandLine;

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
            var (written, kept) = BundledCourse.CopyTo(path, cancellation);
            Console.WriteLine($"Wrote {written} files to {path}{(kept > 0 ? $", and left {kept} that were already there" : "")}.");
            Console.WriteLine("Open that folder in Jupyter or VS Code, or run `researchkit reproduce` in it.");
            return Task.CompletedTask;
        });
        return command;
    }
}
