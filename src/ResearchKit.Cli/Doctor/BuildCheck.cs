using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace ResearchKit.Cli;

/// <summary>What every editor needs: the .NET SDK, and the libraries beside the notebooks.</summary>
internal static class BuildCheck
{
    private const string SdkSeries = "10.0.";

    private static readonly string[] Libraries = ["ResearchKit.dll", "ResearchKit.Notebooks.dll", "kernel.csx"];

    public static Finding ExamineSdk(Machine machine)
    {
        const string Subject = ".NET SDK";
        var onPath = machine.FindOnPath("dotnet");
        // The runtime's folder is shared/Microsoft.NETCore.App/VERSION, under the one that has `dotnet`.
        var ownRoot = Path.GetFullPath("../../..", RuntimeEnvironment.GetRuntimeDirectory());
        var dotnet = onPath ?? machine.Find("dotnet", [ownRoot]);
        var version = SdkVersions(dotnet).LastOrDefault(sdk => sdk.StartsWith(SdkSeries, StringComparison.Ordinal));
        if (version is null)
        {
            return new(Health.Fault, Subject, $"{dotnet ?? "dotnet"} lists no SDK of version {SdkSeries}x.",
                "Install the .NET 10 SDK; environment.md has the command for each system.");
        }
        if (onPath is null)
        {
            return new(Health.Note, Subject, $"Version {version} is installed, but dotnet is not on the PATH.",
                $"Add {ownRoot} to the PATH, where VS Code looks for it.");
        }
        return new(Health.Ok, Subject, $"Version {version} is installed.");
    }

    /// <param name="notebooks">The folder of notebooks, or null if there is none nearby.</param>
    public static Finding ExamineLibraries(string? notebooks)
    {
        const string Subject = "Libraries";
        if (notebooks is null)
        {
            return new(Health.Note, Subject, "Not checked, since there are no notebooks in this folder or above it.",
                "Run this command in their folder. `researchkit init DIR` makes one.");
        }
        var lib = Path.Combine(notebooks, "lib");
        if (Libraries.FirstOrDefault(name => !File.Exists(Path.Combine(lib, name))) is not { } missing)
            return new(Health.Ok, Subject, $"They are built, in {lib}.");

        var parent = Path.GetFullPath("..", notebooks);
        var advice = File.Exists(Path.Combine(parent, "ResearchKit.sln"))
            ? $"Run `dotnet build` in {parent}."
            : $"Run `researchkit init .` in {notebooks}, with --student for a copy without solutions.";
        return new(Health.Fault, Subject, $"{Path.Combine(lib, missing)} is missing.", advice);
    }

    /// <summary>The installed versions, oldest first.</summary>
    private static IEnumerable<string> SdkVersions(string? dotnet)
    {
        if (dotnet is null)
            return [];
        try
        {
            using var process = Process.Start(new ProcessStartInfo(dotnet, "--list-sdks")
            {
                RedirectStandardOutput = true,
            })!;
            var lines = process.StandardOutput.ReadToEnd().Split('\n');
            return lines.Select(line => line.Split(' ')[0]);
        }
        catch (Win32Exception)
        {
            // The file is not a program that can be run.
            return [];
        }
    }
}
