using System.Text.Json;
using System.Text.Json.Nodes;

namespace ResearchKit.Tests;

/// <summary>Sets up a notebooks folder with one notebook, beside the real setup script.</summary>
internal static class SmallCourse
{
    public static void Write(Scratch scratch, string notebook, bool withLibraries = true)
    {
        scratch.Write("notebooks/01-test.ipynb", notebook);
        File.Copy(Repository.At("notebooks/setup.csx"), scratch["notebooks/setup.csx"], overwrite: true);
        foreach (var file in withLibraries ? Directory.GetFiles(Repository.At("notebooks/lib")) : [])
            scratch.Write($"notebooks/lib/{Path.GetFileName(file)}", File.ReadAllBytes(file));
    }

    public static string Notebook(params string[] cells) =>
        JsonSerializer.Serialize(new
        {
            cells = cells.Prepend("#!import setup.csx").Select(source => new { cell_type = "code", source }),
        });

    public static JsonNode[] CodeCells(string path) =>
        [.. JsonNode.Parse(File.ReadAllText(path))["cells"].AsArray()
            .Where(cell => (string)cell["cell_type"] == "code")];

    public static string Text(JsonNode lines) =>
        lines is JsonArray many ? string.Concat(many.Select(line => (string)line)) : (string)lines;

    /// <summary>All that a notebook's cells showed.</summary>
    public static string Shown(string path)
    {
        var outputs = CodeCells(path).SelectMany(cell => cell["outputs"].AsArray());
        return string.Join("\n", outputs.Select(output => Text(ContentOf(output)).Trim()));
    }

    private static JsonNode ContentOf(JsonNode output) =>
        output["data"]?["text/html"] ?? output["data"]?.AsObject().First().Value ?? output["text"] ?? output["evalue"];
}
