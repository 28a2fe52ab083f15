using System.Text.Json;

namespace ResearchKit.Tests;

/// <summary>A reader's own notebooks, with no setup script and none of our libraries.</summary>
internal static class OwnNotebooks
{
    public static string Of(params object[] cells) =>
        JsonSerializer.Serialize(new { cells = cells.Select(cell => cell is string source ? Code(source) : cell) });

    public static object Code(string source, params string[] tags) => Cell("code", source, tags);

    public static object Cell(string type, string source, params string[] tags) =>
        new { cell_type = type, source, metadata = new { tags } };

    public static Run Reproduce(Scratch scratch, int cores, params string[] flags) => Run.Of(Run.Start(
        "dotnet", scratch.Folder, [Run.ToolPath, "reproduce", .. flags], ("DOTNET_PROCESSOR_COUNT", $"{cores}")));
}
