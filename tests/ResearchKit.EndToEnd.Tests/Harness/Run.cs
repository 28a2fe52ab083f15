using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;

namespace ResearchKit.Tests;

/// <summary>A program that has been run to its end.</summary>
internal sealed record Run(int ExitCode, string Output, string Errors)
{
    /// <summary>The tool, as built in the same configuration as these tests.</summary>
    public static string ToolPath { get; } =
        Repository.At($"src/ResearchKit.Cli/bin/{Configuration}/net10.0/ResearchKit.Cli.dll");

    private static string Configuration => new DirectoryInfo(AppContext.BaseDirectory).Parent.Name;

    public JsonNode Json => JsonNode.Parse(Succeeded().Output);

    public static Run Tool(params string[] arguments) => ToolIn(Repository.Root, arguments);

    public static Run ToolIn(string folder, params string[] arguments) =>
        Of(Start("dotnet", folder, [ToolPath, .. arguments]));

    public static Run Of(string program, string folder, params string[] arguments) =>
        Of(Start(program, folder, arguments));

    public static Run Of(ProcessStartInfo start)
    {
        using var process = Process.Start(start);
        process.StandardInput.Close();
        var output = process.StandardOutput.ReadToEndAsync();
        var errors = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(TimeSpan.FromMinutes(20)))
            process.Kill(entireProcessTree: true);
        process.WaitForExit();
        return new(process.ExitCode, output.Result, errors.Result);
    }

    public static ProcessStartInfo Start(
        string program, string folder, string[] arguments, params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        // A build server that outlived its command would hold the output open.
        (string, string)[] always =
        [
            ("DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT", "1"),
            ("MSBUILDDISABLENODEREUSE", "1"),
            ("UseSharedCompilation", "false"),
        ];
        foreach (var (name, value) in always.Concat(environment))
            start.Environment[name] = value;
        return start;
    }

    public Run Succeeded()
    {
        Assert.True(ExitCode == 0, $"Exit {ExitCode}\n{Output}\n{Errors}");
        return this;
    }

    public void Failed(int exitCode, string message)
    {
        Assert.Equal((exitCode, ""), (ExitCode, Output));
        Assert.Contains(message, Errors);
        Assert.DoesNotContain("   at ", Errors);
    }
}
