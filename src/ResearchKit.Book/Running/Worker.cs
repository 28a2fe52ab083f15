using System.Collections;
using System.Diagnostics;
using System.Globalization;
using System.IO.Pipes;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Threading.Channels;

namespace ResearchKit.Book;

/// <summary>
/// A process that runs notebooks for the tool, so that no cell can end the tool itself. It is the tool again, started
/// with <see cref="Argument"/>. Jobs come down one pipe and reports go up another, each as a line of JSON, and the
/// standard streams are left to the cells. It takes one notebook after another, since a new process spends seconds on
/// warming up the compiler.
/// </summary>
public static class Worker
{
    /// <summary>The first argument of a worker. The handles of its two pipes follow.</summary>
    public const string Argument = "--run-notebooks-from-pipe";

    /// <summary>Runs jobs until the tool ends this process, or is gone.</summary>
    public static async Task ServeAsync(string jobsHandle, string reportsHandle)
    {
        // Ctrl+C reaches every process of the terminal. The tool hears it too, and ends its workers.
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal => signal.Cancel = true);
        using var reports = new StreamWriter(new AnonymousPipeClientStream(PipeDirection.Out, reportsHandle));
        void Tell(Report report)
        {
            reports.WriteLine(JsonSerializer.Serialize(report));
            reports.Flush();
        }

        var jobs = Channel.CreateUnbounded<Job>();
        new Thread(() => Listen(jobsHandle, jobs.Writer)) { IsBackground = true }.Start();
        var variables = Environment.GetEnvironmentVariables();
        await foreach (var job in jobs.Reader.ReadAllAsync())
        {
            Restore(variables);
            CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
            Tell(await JobRunner.RunAsync(job, Tell));
        }
    }

    /// <summary>
    /// The pipe closes however the tool ends. A cell may be in an endless loop then, so the process is killed.
    /// </summary>
    private static void Listen(string handle, ChannelWriter<Job> jobs)
    {
        using var pipe = new StreamReader(new AnonymousPipeClientStream(PipeDirection.In, handle));
        while (pipe.ReadLine() is { } line)
            jobs.TryWrite(JsonSerializer.Deserialize<Job>(line)!);
        Process.GetCurrentProcess().Kill();
    }

    /// <summary>What a notebook sees must not depend on which one this worker ran before it.</summary>
    private static void Restore(IDictionary variables)
    {
        var names = Environment.GetEnvironmentVariables().Keys.Cast<string>().Union(variables.Keys.Cast<string>());
        foreach (var name in names.Where(name => Environment.GetEnvironmentVariable(name) != (string?)variables[name]))
            Environment.SetEnvironmentVariable(name, (string?)variables[name]);
    }
}
