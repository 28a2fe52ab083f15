namespace ResearchKit.Cli;

internal sealed class NotebookFailedException(string message) : Exception(message);
