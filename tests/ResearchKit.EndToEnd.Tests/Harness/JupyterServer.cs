using System.Diagnostics;
using System.Text.Json;

namespace ResearchKit.Tests;

/// <summary>
/// JupyterLab, which has never trusted the notebooks. In its page, <c>panel</c> is the one that is open.
/// </summary>
public sealed class JupyterServer : Editor
{
    private const string Settings = "config/lab/user-settings/@jupyterlab";
    private const string Idle = "panel.content.widgets.every(cell => cell.model.executionState !== 'running')";

    private readonly string token = Guid.NewGuid().ToString("N");

    /// <summary>Opens a notebook as it was saved, in place of the one before.</summary>
    internal async Task Open(string notebook, bool withKernel = false)
    {
        await Started();
        await Until("window.jupyterapp");
        await Do($$"""
            await jupyterapp.restored;
            await window.panel?.sessionContext.shutdown();
            window.panel?.dispose();
            const kernelPreference = { shouldStart: {{Json(withKernel)}}, canStart: {{Json(withKernel)}} };
            const path = {{Json(notebook)}};
            window.panel = await jupyterapp.commands.execute('docmanager:open', { path, kernelPreference });
            await panel.context.ready;
            await panel.revealed;
            """);
        if (withKernel)
            await Until("panel.sessionContext.session?.kernel?.status === 'idle'");
    }

    /// <summary>Gives a command of the menus, and does not wait for its end.</summary>
    internal Task Command(string id) => Do($"jupyterapp.commands.execute('{id}');");

    internal async Task RunAll()
    {
        await Command("notebook:clear-all-cell-outputs");
        await Until("!panel.node.querySelector('.jp-OutputArea-child')");
        await Command("notebook:run-all-cells");
        await Until("panel.content.widgets.some(cell => cell.model.executionCount)");
        await UntilIdle();
    }

    /// <summary>Starts a new cell at the end of the notebook. In the page it is <c>cell</c>.</summary>
    internal Task Execute(string code) => Do($$"""
        panel.model.sharedModel.addCell({ cell_type: 'code', source: {{Json(code)}} });
        panel.content.activeCellIndex = panel.content.widgets.length - 1;
        window.cell = panel.content.activeCell;
        await cell.ready;
        jupyterapp.commands.execute('notebook:run-cell');
        """);

    /// <summary>
    /// Trusts the open notebook until it is closed. Nothing is signed, so the next test finds it untrusted.
    /// </summary>
    internal Task Trust() => Do("for (const cell of panel.model.cells) cell.trusted = true;");

    internal Task UntilIdle() => Until(Idle);

    /// <summary>
    /// Brings a cell's outputs into view, since JupyterLab lays out only those. In the page it is <c>cell</c>.
    /// </summary>
    internal Task Reveal(int index) => Do($"""
        window.cell = panel.content.widgets[{index}];
        await panel.content.scrollToItem({index});
        await cell.ready;
        cell.outputHidden = false;
        cell.node.scrollIntoView(false);
        """);

    private protected override ProcessStartInfo SetUp()
    {
        Home.Write($"{Settings}/apputils-extension/notification.jupyterlab-settings", """{ "fetchNews": "false" }""");
        Home.Write($"{Settings}/docmanager-extension/plugin.jupyterlab-settings", """{ "autosave": false }""");
        (string, string)[] folders =
        [
            ("JUPYTER_DATA_DIR", Home["data"]), ("JUPYTER_CONFIG_DIR", Home["config"]),
            ("JUPYTER_RUNTIME_DIR", Home["run"]),
        ];
        RegisterKernel();
        string[] flags =
        [
            "--ip=127.0.0.1", "--no-browser", "--allow-root", "--expose-app-in-browser",
            $"--IdentityProvider.token={token}", "--LabApp.extension_manager=readonly",
            "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
        ];
        return Run.Start("jupyter-lab", Home["course"], flags, folders);
    }

    private protected override Task<OfflineBrowser> Visit(string address) =>
        OfflineBrowser.Open($"{address}lab?token={token}", PlotlyFile);

    /// <summary>As environment.md says, with no variable that could lead the tool to the real user's editors.</summary>
    private void RegisterKernel()
    {
        var start = Run.Start("dotnet", Home["course"], [Run.ToolPath, "doctor", "--fix"]);
        start.Environment.Clear();
        start.Environment["PATH"] = Path.GetDirectoryName(Outside.Find("dotnet-interactive"));
        start.Environment["HOME"] = Home.Folder;
        start.Environment["USERPROFILE"] = Home.Folder;
        start.Environment["JUPYTER_DATA_DIR"] = Home["data"];
        start.Environment["SystemRoot"] = Environment.GetEnvironmentVariable("SystemRoot");

        var doctor = Run.Of(start);

        Assert.True(File.Exists(Home["data/kernels/.net-csharp/kernel.json"]), doctor.Output + doctor.Errors);
    }

    /// <summary>All that the browser gets from outside is plotly.js: the copy that the tool's build took.</summary>
    internal static string PlotlyFile(string url)
    {
        var configuration = new DirectoryInfo(AppContext.BaseDirectory).Parent.Name;
        var file = Repository.At($"src/ResearchKit.Book/obj/{configuration}/net10.0/{new Uri(url).Segments[^1]}");
        return File.Exists(file) ? file : null;
    }

    private static string Json<T>(T value) => JsonSerializer.Serialize(value);

    private Task<object> Do(string statements) => Browser.Get<object>($"(async () => {{ {statements} }})()");
}
