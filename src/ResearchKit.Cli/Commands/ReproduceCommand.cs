using System.CommandLine;

namespace ResearchKit.Cli;

internal static class ReproduceCommand
{
    private const string Description =
        "Run every notebook, and write the book, the article, the slides, the figures and the tables.";

    public static Command Create()
    {
        var folder = new Option<string>("--out")
        {
            Description = "Where to write.",
            HelpName = "DIR",
            DefaultValueFactory = _ => "results",
        };
        var verify = new Option<bool>("--verify")
        {
            Description = "Exit 1 if a result differs from the one saved in its notebook.",
        };
        var only = new Option<string[]>("--only")
        {
            Description = "Run and write just this notebook: its number, or the start of its name. Repeatable.",
            HelpName = "NOTEBOOK",
        };
        var command = new Command("reproduce", Description) { folder, verify, only };
        command.SetAction(async (parsed, cancellation) =>
        {
            var output = parsed.GetRequiredValue(folder);
            var differs = await Reproduce.RunAsync(output, parsed.GetValue(only) ?? [], cancellation);
            return differs && parsed.GetValue(verify) ? ExitCode.NoResult : ExitCode.Done;
        });
        return command;
    }
}
