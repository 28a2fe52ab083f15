using System.CommandLine;

namespace ResearchKit.Cli;

internal static class InitCommand
{
    private const string Description =
        "Write a working copy of the notebooks, their data and the library. Overwrites nothing.";

    public static Command Create()
    {
        var folder = new Argument<string>("DIR") { Description = "The folder to write into, new or existing." };
        var student = new Option<bool>("--student")
        {
            Description = "Leave out every solution, the lectures and the bank of questions.",
        };
        var from = new Option<string>("--from")
        {
            Description = "Copy this course of your own, with its hints, in place of ours.",
            HelpName = "COURSE",
        };
        var command = new Command("init", Description) { folder, student, from };
        command.SetAction(async (parsed, cancellation) =>
        {
            var path = parsed.GetRequiredValue(folder);
            await Init.RunAsync(path, parsed.GetValue(student), parsed.GetValue(from), cancellation);
            Console.WriteLine("Open that folder in Jupyter or VS Code, or run `researchkit reproduce` in it.");
            Console.WriteLine("In VS Code, trust the folder: until then outputs are blank.");
            Console.WriteLine("Run `researchkit doctor --fix` first, or the editor may offer no kernel.");
        });
        return command;
    }
}
