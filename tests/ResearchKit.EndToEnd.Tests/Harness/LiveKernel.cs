using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace ResearchKit.Tests;

/// <summary>The kernel that VS Code starts, spoken to as VS Code does, with German as the editor's language.</summary>
internal sealed class LiveKernel : IDisposable
{
    // On its first start the kernel would print a greeting among its JSON.
    private readonly Process process = Process.Start(Run.Start("dotnet-interactive", Repository.At("notebooks"), ["stdio"],
        ("DOTNET_CLI_CULTURE", "de"), ("DOTNET_INTERACTIVE_SKIP_FIRST_TIME_EXPERIENCE", "1")));

    private int sent;

    public async Task<string> Send(string code, string commandType = "SubmitCode")
    {
        var token = $"command{++sent}";
        await process.StandardInput.WriteLineAsync(JsonSerializer.Serialize(new { token, commandType, command = new { code, targetKernelName = "csharp" } }));
        return token;
    }

    /// <summary>Runs a cell, which must succeed, and gives what it showed in one format.</summary>
    public async Task<List<string>> Shown(string code, string mimeType = "text/html")
    {
        var events = await Until(Ends(await Send(code)));
        Assert.True(events[^1].Kind == "CommandSucceeded", events[^1].Body.ToJsonString());
        return [.. events.Select(e => e.In(mimeType)).OfType<string>()];
    }

    public static Func<Event, bool> Ends(string token) => e => e.Token == token && e.Kind is "CommandSucceeded" or "CommandFailed";

    /// <summary>The events up to and including the first of this kind.</summary>
    public async Task<List<Event>> Until(Func<Event, bool> isLast)
    {
        List<Event> events = [];
        while (events.Count == 0 || !isLast(events[^1]))
        {
            if (await process.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(3)) is not "" and var line && JsonNode.Parse(line) is var message)
                events.Add(new((string)message["eventType"], (string)message["command"]?["token"], message["event"]));
        }
        return events;
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.Dispose();
    }

    public sealed record Event(string Kind, string Token, JsonNode Body)
    {
        public string In(string mimeType) =>
            (string)Body?["formattedValues"]?.AsArray().SingleOrDefault(value => (string)value["mimeType"] == mimeType)?["value"];
    }
}
