using System.CommandLine;

namespace ResearchKit.Cli;

internal static class RefreshCommand
{
    public static Command Create()
    {
        var command = new Command(
            "refresh", "For maintainers: run every notebook, and save its outputs, tables, hints and formulas.");
        command.SetAction(async (_, cancellation) =>
            await Refresh.RunAsync(cancellation) ? ExitCode.Done : ExitCode.NoResult);
        return command;
    }
}
