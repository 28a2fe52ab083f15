using System.Diagnostics;
using System.Text.RegularExpressions;

namespace ResearchKit.Tests;

/// <summary>Jupyter on loopback, set up as environment.md says, over a copy of the notebooks that it has never trusted.</summary>
public sealed class JupyterServer : IDisposable
{
    private readonly Scratch home = new();
    private readonly string token = Guid.NewGuid().ToString("N");
    private Process server;

    private string Address => field ??= Start();

    internal string Page(string notebook) => $"{Address}notebooks/course/{notebook}?token={token}";

    public void Dispose()
    {
        server?.Kill(entireProcessTree: true);
        server?.WaitForExit();
        home.Dispose();
    }

    private string Start()
    {
        Run.ToolIn(home.Folder, "init", "course").Succeeded();
        home.Write("data/kernels/.net-csharp/kernel.json", Manual.Examples("environment.md", "json").Single());
        string[] flags = ["--ip=127.0.0.1", "--no-browser", "--allow-root", $"--NotebookApp.token={token}"];
        server = Process.Start(Run.Start("jupyter-notebook", home.Folder, flags,
            ("JUPYTER_DATA_DIR", home["data"]), ("JUPYTER_CONFIG_DIR", home["config"]), ("JUPYTER_RUNTIME_DIR", home["run"])));
        var address = new TaskCompletionSource<string>();
        server.ErrorDataReceived += (_, line) =>
        {
            if (Regex.Match(line.Data ?? "", @"http://127\.0\.0\.1:\d+/") is { Success: true } found)
                address.TrySetResult(found.Value);
        };
        server.BeginErrorReadLine();
        server.BeginOutputReadLine();
        return address.Task.WaitAsync(TimeSpan.FromMinutes(2)).Result;
    }
}
