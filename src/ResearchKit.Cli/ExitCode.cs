namespace ResearchKit.Cli;

internal static class ExitCode
{
    public const int Done = 0, NoResult = 1, BadInput = 2, Interrupted = 130;
}
