using System.ComponentModel;
using System.Diagnostics;
using System.IO.Pipes;
using System.Reflection;
using System.Text.Json;
using System.Threading.Channels;
using ResearchKit.Notebooks;

namespace ResearchKit.Book;

/// <summary>A <see cref="Worker"/> as the tool sees it. Disposing of it ends it, with all that it started.</summary>
internal sealed class WorkerProcess : IDisposable
{
    /// <summary>
    /// A process that starts while another's pipes are being made would inherit them, and hold them open.
    /// </summary>
    private static readonly Lock Starting = new();

    /// <summary>
    /// How long a dead worker's last words are waited for. Its pipes close at once, unless a program that a cell
    /// started holds them.
    /// </summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);

    private readonly Process process;
    private readonly StreamWriter jobs;
    private readonly Channel<string> reports = Channel.CreateUnbounded<string>();
    private readonly LastWords lastWords;

    public WorkerProcess()
    {
        lock (Starting)
        {
            var down = new AnonymousPipeServerStream(PipeDirection.Out, HandleInheritability.Inheritable);
            var up = new AnonymousPipeServerStream(PipeDirection.In, HandleInheritability.Inheritable);
            var start = ThisTool(Worker.Argument, down.GetClientHandleAsString(), up.GetClientHandleAsString());
            process = Process.Start(start)!;
            down.DisposeLocalCopyOfClientHandle();
            up.DisposeLocalCopyOfClientHandle();
            jobs = new(down);
            new Thread(() => Listen(up)) { IsBackground = true }.Start();
        }
        process.StandardInput.Close();
        lastWords = new(process.StandardError);
        _ = EndReportsAfterExitAsync();
    }

    /// <summary>
    /// The outputs of each cell. <paramref name="cells"/> are those of the job, and one is named if it fails.
    /// </summary>
    public async Task<Output[][]> RunAsync(Job job, IReadOnlyList<Cell> cells, CancellationToken cancellation)
    {
        lastWords.Clear();
        Send(job);
        var running = cells[0];
        await foreach (var line in reports.Reader.ReadAllAsync(cancellation))
        {
            if (Parse(line) is not { } report)
                break;
            if (report.Outputs is { } outputs)
                return outputs;
            running = cells[report.Cell];
            if (report.Failure is { } failure)
                throw new NotebookFailedException(running, failure);
        }

        var gone = Task.WhenAll(process.WaitForExitAsync(cancellation), lastWords.Ended);
        await Task.WhenAny(gone, Task.Delay(Grace, cancellation));
        // A worker that was still starting may have died of the Ctrl+C that this process heard too.
        cancellation.ThrowIfCancellationRequested();
        throw new NotebookFailedException(running, lastWords.CauseOfDeath(process.HasExited ? process.ExitCode : null));
    }

    public void Dispose()
    {
        try
        {
            process.Kill(entireProcessTree: true);
            jobs.Dispose();
        }
        catch (Exception error) when (error is Win32Exception or AggregateException or IOException)
        {
            // It was already dying, or a program that it started is not ours to end.
            process.Kill();
        }
        process.WaitForExit(Grace);
        process.Dispose();
    }

    private static ProcessStartInfo ThisTool(params string[] arguments)
    {
        var program = Environment.ProcessPath!;
        var isHosted = Path.GetFileNameWithoutExtension(program) == "dotnet";
        string[] all = isHosted ? [Assembly.GetEntryAssembly()!.Location, .. arguments] : arguments;
        return new(program, all)
        {
            RedirectStandardInput = true,
            RedirectStandardError = true,
            Environment = { [LiveCell.UnattendedSetting] = "1" },
        };
    }

    /// <summary>Null for a line that was cut short by the worker's death.</summary>
    private static Report? Parse(string line)
    {
        try
        {
            return JsonSerializer.Deserialize<Report>(line);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private void Send(Job job)
    {
        try
        {
            jobs.WriteLine(JsonSerializer.Serialize(job));
            jobs.Flush();
        }
        catch (IOException)
        {
            // The worker is dead, which the end of its reports will show.
        }
    }

    private void Listen(Stream pipe)
    {
        using var lines = new StreamReader(pipe);
        while (lines.ReadLine() is { } line)
            reports.Writer.TryWrite(line);
        reports.Writer.TryComplete();
    }

    private async Task EndReportsAfterExitAsync()
    {
        await process.WaitForExitAsync();
        await Task.Delay(Grace);
        reports.Writer.TryComplete();
    }
}
