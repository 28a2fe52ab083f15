using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace ResearchKit.Cli;

/// <summary>A <c>dotnet-tools.json</c>, judged by the rules of the SDK's ToolManifestEditor.cs.</summary>
internal static partial class ToolManifest
{
    private const int FormatVersion = 1;

    public static JsonObject Empty() =>
        new() { ["version"] = FormatVersion, ["isRoot"] = true, ["tools"] = new JsonObject() };

    /// <summary>Why dotnet rejects the file, in words that follow its name. Null if it does not.</summary>
    public static string? Flaw(string path)
    {
        try
        {
            // As bytes, since dotnet takes UTF-8 alone.
            using var file = File.OpenRead(path);
            using var json = JsonDocument.Parse(file);
            return Flaw(json.RootElement);
        }
        catch (Exception error)
            when (error is JsonException or InvalidOperationException or IOException or UnauthorizedAccessException)
        {
            return "cannot be read as JSON in UTF-8";
        }
    }

    private static string? Flaw(JsonElement manifest)
    {
        if (Member(manifest, "isRoot") is not { ValueKind: JsonValueKind.True or JsonValueKind.False })
            return "lacks \"isRoot\": true";
        if (Member(manifest, "version") is { } version && !IsFormatVersion(version))
            return $"has a \"version\" other than {FormatVersion}";
        if (Member(manifest, "tools") is not { } tools)
            return null;
        if (tools.ValueKind != JsonValueKind.Object)
            return "has \"tools\" that are not in braces";

        HashSet<string> names = [];
        foreach (var tool in tools.EnumerateObject())
        {
            if (!names.Add(tool.Name))
                return $"lists {tool.Name} twice";
            if (!HasVersion(tool.Value))
                return $"gives {tool.Name} no valid \"version\"";
            if (!HasCommands(tool.Value))
                return $"gives {tool.Name} no list of \"commands\"";
        }
        return null;
    }

    private static bool IsFormatVersion(JsonElement version) =>
        version.ValueKind == JsonValueKind.Number && version.TryGetInt32(out var number) && number == FormatVersion;

    private static bool HasVersion(JsonElement tool) =>
        Member(tool, "version") is { ValueKind: JsonValueKind.String } version
        && PackageVersion().IsMatch(version.GetString()!);

    private static bool HasCommands(JsonElement tool) =>
        Member(tool, "commands") is { ValueKind: JsonValueKind.Array } commands
        && commands.GetArrayLength() > 0
        && commands.EnumerateArray().All(command => command.ValueKind == JsonValueKind.String);

    private static JsonElement? Member(JsonElement parent, string name) =>
        parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(name, out var member) ? member : null;

    [GeneratedRegex(@"\A\s*[0-9]+(\.[0-9]+){0,3}([-+][0-9A-Za-z.+-]+)?\s*\z")]
    private static partial Regex PackageVersion();
}
