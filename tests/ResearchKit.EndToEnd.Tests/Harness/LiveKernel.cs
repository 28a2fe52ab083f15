using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace ResearchKit.Tests;

/// <summary>The kernel that VS Code starts, spoken to as VS Code does, with German as the editor's language.</summary>
/// <param name="folder">Where it starts; the repository's notebooks if left out.</param>
internal sealed class LiveKernel(string folder = null) : IDisposable
{
    // On its first start the kernel would print a greeting among its JSON.
    private readonly Process process = Process.Start(Run.Start(
        "dotnet-interactive", folder ?? Repository.At("notebooks"), ["stdio"],
        ("DOTNET_CLI_CULTURE", "de"), ("DOTNET_INTERACTIVE_SKIP_FIRST_TIME_EXPERIENCE", "1")));

    private int sent;

    public async Task<string> Send(string code, string commandType = "SubmitCode")
    {
        var token = $"command{++sent}";
        var request = new { token, commandType, command = new { code, targetKernelName = "csharp" } };
        await process.StandardInput.WriteLineAsync(JsonSerializer.Serialize(request));
        return token;
    }

    /// <summary>Runs a cell, which must succeed, and gives what it showed in one format.</summary>
    public async Task<List<string>> Shown(string code, string mimeType = "text/html")
    {
        var events = await Until(Ends(await Send(code)));
        Assert.True(events[^1].Kind == "CommandSucceeded", events[^1].Body.ToJsonString());
        return [.. events.Select(e => e.In(mimeType)).OfType<string>()];
    }

    /// <summary>Runs a cell, which must fail, and gives every complaint that it drew.</summary>
    public async Task<List<string>> Errors(string code)
    {
        var events = await Until(Ends(await Send(code)));
        Assert.Equal("CommandFailed", events[^1].Kind);
        var failures = events.Where(e => e.Kind is "CommandFailed" or "ErrorProduced");
        return [.. failures.Select(e => (string)e.Body["message"])];
    }

    /// <summary>Each variable's line in the variables view.</summary>
    public async Task<Dictionary<string, string>> Variables()
    {
        var events = await Until(Ends(await Send(null, "RequestValueInfos")));
        return events.Single(e => e.Kind == "ValueInfosProduced").Body["valueInfos"].AsArray()
            .ToDictionary(
                variable => (string)variable["name"],
                variable => (string)variable["formattedValue"]["value"]);
    }

    public static Func<Event, bool> Ends(string token) =>
        e => e.Token == token && e.Kind is "CommandSucceeded" or "CommandFailed";

    /// <summary>The events up to and including the first of this kind.</summary>
    public async Task<List<Event>> Until(Func<Event, bool> isLast)
    {
        List<Event> events = [];
        while (events.Count == 0 || !isLast(events[^1]))
        {
            var line = await process.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(3));
            if (line == "")
                continue;
            var message = JsonNode.Parse(line);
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
            (string)Body?["formattedValues"]?.AsArray()
                .SingleOrDefault(value => (string)value["mimeType"] == mimeType)?["value"];
    }
}
