using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;

namespace ResearchKit.Book;

/// <summary>
/// Runs a job's cells on a fresh .NET Interactive kernel in this process, and records what they show.
/// </summary>
internal static class JobRunner
{
    /// <summary>The last report on the job. <paramref name="tell"/> is given one before each cell.</summary>
    public static async Task<Report> RunAsync(Job job, Action<Report> tell)
    {
        Environment.CurrentDirectory = job.Folder;
        using var kernel = await Kernels.StartAsync();
        var transcript = new Transcript();
        foreach (var (index, cell) in job.Cells.Index())
        {
            tell(new(index));
            // The result of a command lacks what is published as it completes, such as the time that it took.
            List<KernelEvent> events = [];
            using (kernel.KernelEvents.Subscribe(events.Add))
                await kernel.SendAsync(new SubmitCode(cell.Code, cell.Language));

            var failure = events.FirstOrDefault(happened => happened is CommandFailed or ErrorProduced);
            if (failure is not null && !cell.MayFail)
                return new(index, Failure: Reason(failure));
            foreach (var shown in events.OfType<DisplayEvent>().Where(shown => shown is not ErrorProduced))
                transcript.Add(index, shown);
            if (failure is not null)
                transcript.AddError(index, AsEditorsSaveIt(failure));
        }

        List<Output[]> outputs = [];
        foreach (var (index, cell) in job.Cells.Index())
        {
            // An exhibit draws itself and its files here, and that may be a reader's own code.
            tell(new(index));
            try
            {
                outputs.Add(transcript.Of(index, cell.Sizes));
            }
            catch (Exception error)
            {
                return new(index, Failure: error.Message);
            }
        }
        return new(Cell: 0, Outputs: [.. outputs]);
    }

    private static string Reason(KernelEvent failure) => ThrownIn(failure)?.Message ?? failure switch
    {
        CommandFailed failed => failed.Message,
        _ => ((ErrorProduced)failure).Message,
    };

    private static string AsEditorsSaveIt(KernelEvent failure) =>
        ThrownIn(failure) is { } thrown ? $"{thrown.GetType()}: {thrown.Message}" : Reason(failure);

    private static Exception? ThrownIn(KernelEvent failure) =>
        failure is CommandFailed { Exception: not CodeSubmissionCompilationErrorException } failed
            ? failed.Exception
            : null;
}
