using System.Runtime.InteropServices;
using ResearchKit.Cli;

namespace ResearchKit.Tests;

/// <summary>A home folder on a made-up system, from which doctor sees none of the real machine's editors.</summary>
internal sealed class MadeUpHome : IDisposable
{
    public const string Extension = "ms-dotnettools.dotnet-interactive-vscode";
    public const string Spec = "kernels/.net-csharp/kernel.json";
    public const string Manifest =
        """{ "version": 1, "isRoot": true, "tools": { "a-tool": { "version": "1.0.0", "commands": ["a"] } } }""";

    private readonly Scratch scratch = new();
    private readonly Dictionary<string, string> variables = [];
    private readonly Machine machine;

    /// <param name="system">LINUX, OSX or WINDOWS.</param>
    /// <param name="settings">Variables as NAME=VALUE, with spaces between. A ~ stands for the home folder.</param>
    public MadeUpHome(string system = "LINUX", string settings = "")
    {
        machine = new(OSPlatform.Create(system), variables.GetValueOrDefault) { Root = this["root"] };
        variables[machine.IsWindows ? "USERPROFILE" : "HOME"] = scratch.Folder;
        variables["PATH"] = this["bin"];
        foreach (var parts in settings.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(s => s.Split('=')))
            variables[parts[0]] = parts[1].Replace("~", scratch.Folder);
    }

    public string this[string name] => Path.GetFullPath(scratch[name]);

    public string Write(string name, string text = "") => Path.GetFullPath(scratch.Write(name, text));

    public (bool IsWell, string Report) Doctor(bool fix = false, string notebooks = null)
    {
        using var report = new StringWriter();
        var isWell = new Checkup(machine, notebooks, report).Run(fix);
        return (isWell, report.ToString());
    }

    /// <summary>Every file with its text, and every folder.</summary>
    public string[] Contents() =>
    [
        .. Directory.GetFileSystemEntries(scratch.Folder, "*", SearchOption.AllDirectories).Order()
            .Select(entry => File.Exists(entry) ? $"{entry}: {File.ReadAllText(entry)}" : entry),
    ];

    public void Dispose() => scratch.Dispose();
}
