using System.Text.Json;
using System.Text.Json.Nodes;

namespace ResearchKit.Cli;

/// <summary>Whether Jupyter knows a C# kernel that can start, and that listens on this machine only.</summary>
internal sealed class JupyterCheck(Machine machine)
{
    /// <summary>The version that the notebooks are tested with. .vscode/settings.json names it too.</summary>
    public const string KernelVersion = "1.0.712001";

    private const string Tool = "dotnet-interactive";
    private const string LocalOnly = "--http-local-only";
    private const string InstallTool =
        $"dotnet tool install --global Microsoft.dotnet-interactive --version {KernelVersion}";

    private readonly JupyterFolders folders = new(machine);

    public IEnumerable<Finding> Examine()
    {
        var spec = folders.SearchPath().Select(SpecIn).FirstOrDefault(File.Exists);
        return spec is null ? [ExamineUnregistered()] : ExamineSpec(spec);
    }

    /// <summary>The file that tells Jupyter how to start the kernel that the notebooks name.</summary>
    private static string SpecIn(string dataFolder) =>
        Path.GetFullPath(Path.Combine(dataFolder, "kernels", ".net-csharp", "kernel.json"));

    private Finding ExamineUnregistered()
    {
        var hasJupyter = folders.IsInstalled;
        if (FindTool() is not { } tool)
        {
            return hasJupyter
                ? Found(Health.Fault, "The C# kernel is not installed.",
                    $"Run `{InstallTool}`, then this command with --fix.")
                : Found(Health.Absent, "Not found. If it is in a Python environment, activate that and check again.");
        }

        // Jupyter may be in an environment that is not active, so the kernel is worth registering in any case.
        var advice = $"Save the kernel.json of environment.md as {SpecIn(folders.UserData)}.";
        var finding = hasJupyter
            ? Found(Health.Fault, $"The C# kernel is installed at {tool}, but not registered.", advice)
            : Found(Health.Absent, $"Not found. The C# kernel at {tool} is not registered for it.", advice);
        return finding with { Repair = () => Register(tool) };
    }

    private List<Finding> ExamineSpec(string spec)
    {
        const string StartAfresh = "delete or rename the file and run this command with --fix.";
        if (CommandIn(spec) is not { } command)
        {
            return [Found(Health.Fault, $"{spec} cannot be read as JSON with a command in \"argv\".",
                $"Correct it, or {StartAfresh}")];
        }

        List<Finding> faults = [];
        if (MissingProgram(command) is { } missing)
        {
            var advice = FindTool() is { } tool
                ? $"The kernel is at {tool}. Start \"argv\" with that path and \"jupyter\", or {StartAfresh}"
                : $"Run `{InstallTool}`, and check again.";
            faults.Add(Found(Health.Fault, $"{spec} starts {missing}, which cannot be found.", advice));
        }
        if (!command.Contains(LocalOnly))
        {
            faults.Add(Found(Health.Fault,
                $"{spec} lacks {LocalOnly}, so the kernel listens on every network interface.",
                $"Add \"{LocalOnly}\" to the end of its \"argv\", or {StartAfresh}"));
        }
        return faults.Count > 0 ? faults : [Found(Health.Ok, $"The C# kernel is registered in {spec}.")];
    }

    private static string[]? CommandIn(string spec)
    {
        if (JsonFile.Read(spec)?["argv"] is not JsonArray { Count: > 0 } words)
            return null;
        if (words.Any(word => word?.GetValueKind() != JsonValueKind.String))
            return null;
        return [.. words.Select(word => word!.GetValue<string>())];
    }

    private string? MissingProgram(string[] command)
    {
        // `dotnet interactive` looks on the PATH for the tool.
        var program = command is ["dotnet", "interactive", ..] ? Tool : command[0];
        var exists = File.Exists(program) || (!program.Contains('\0') && machine.FindOnPath(program) is not null);
        return exists ? null : program;
    }

    /// <summary>A global tool's folder is often not on the PATH, so it is searched as well.</summary>
    private string? FindTool()
    {
        var globalTools = Path.Combine(machine.Folder("DOTNET_CLI_HOME") ?? machine.Home, ".dotnet", "tools");
        return machine.Find(Tool, machine.Folders("PATH").Append(globalTools));
    }

    private string Register(string tool)
    {
        var content = new JsonObject
        {
            ["argv"] = new JsonArray(tool, "jupyter", "--default-kernel", "csharp", LocalOnly, "{connection_file}"),
            ["display_name"] = ".NET (C#)",
            ["language"] = "C#",
        };
        // A Jupyter that is started from a menu does not have the shell's variables.
        if (machine.Folder("DOTNET_ROOT") is { } root)
            content["env"] = new JsonObject { ["DOTNET_ROOT"] = root };

        var spec = SpecIn(folders.UserData);
        JsonFile.Create(spec, content);
        return $"Wrote {spec}, which registers the C# kernel.";
    }

    private static Finding Found(Health health, string fact, string? advice = null) =>
        new(health, "Jupyter", fact, advice);
}
