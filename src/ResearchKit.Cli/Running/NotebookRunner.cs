using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;
using ResearchKit.Notebooks;

namespace ResearchKit.Cli;

/// <summary>Runs a notebook's cells on a fresh .NET Interactive kernel in this process, and records what they show.</summary>
internal static class NotebookRunner
{
    public static async Task RunAsync(Notebook notebook, CancellationToken cancellation)
    {
        Formatter.ResetToDefault();
        using var kernel = new CompositeKernel { new CSharpKernel().UseKernelHelpers() }.UseImportMagicCommand();
        kernel.DefaultKernelName = "csharp";
        var executed = 0;
        foreach (var (index, cell) in notebook.Cells.Index().Where(cell => cell.Item.Kind == "code"))
        {
            var events = (await kernel.SendAsync(new SubmitCode(cell.Source), cancellation)).Events;
            cancellation.ThrowIfCancellationRequested();
            NotebookFailedException Failed(string reason) =>
                new($"failed.\n{notebook.FileName}, cell {index + 1} (\"{cell.Source.Trim().Split('\n')[0]}\"):\n{reason}");
            if (events.Select(ErrorIn).FirstOrDefault(error => error is not null) is { } error)
                throw Failed(error);

            // A value that was updated shows as it ended, in the place where it began.
            var shown = events.OfType<DisplayEvent>().GroupBy(e => e.ValueId ?? new object()).Select(versions => versions.Last()).ToList();
            cell.Record(++executed, [.. shown.Select(OutputOf)]);
            foreach (var file in shown.Select(e => e.Value).OfType<IExhibit>().SelectMany(exhibit => exhibit.Files()))
            {
                if (Path.IsPathRooted(file.Path) || file.Path.Split('/', '\\').Contains(".."))
                    throw Failed($"{file.Path} lies outside the results folder.");
                notebook.Shown.Add(file);
            }
        }
    }

    private static string? ErrorIn(KernelEvent happened) => happened switch
    {
        CommandFailed { Exception: { } thrown and not CodeSubmissionCompilationErrorException } => thrown.Message,
        CommandFailed failed => failed.Message,
        ErrorProduced error => error.Message,
        _ => null,
    };

    private static Output OutputOf(DisplayEvent shown) => new(
        shown.FormattedValues.ToDictionary(value => value.MimeType, value => value.Value.ReplaceLineEndings("\n")),
        shown switch { StandardOutputValueProduced => "stdout", StandardErrorValueProduced => "stderr", _ => null });
}
