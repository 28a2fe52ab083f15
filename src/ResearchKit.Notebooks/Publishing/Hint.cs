using System.Text.Json;

namespace ResearchKit.Notebooks.Publishing;

/// <summary>A word for the student who makes one mistake. It holds hashes, and no answer.</summary>
/// <param name="Exercise">The exercise's name.</param>
/// <param name="Key">The exercise's key, which tells it from an older question of that name.</param>
/// <param name="Mistake">The key that the wrong answer would have.</param>
/// <param name="Text">What to tell the student.</param>
public sealed record Hint(string Exercise, string Key, string Mistake, string Text)
{
    /// <summary>The file of hints, which lies beside the notebooks.</summary>
    public const string FileName = "hints.json";

    private const int MostMegabytes = 10;

    /// <summary>
    /// The hints in a file. There are none if it is missing or broken, since an exercise works without.
    /// </summary>
    public static IReadOnlyList<Hint> In(string path)
    {
        try
        {
            using var text = InputFile.Decode(InputFile.Read(path, MostMegabytes, "hints"));
            var hints = JsonSerializer.Deserialize<Hint?[]>(text.ReadToEnd(), JsonSerializerOptions.Web) ?? [];
            return [.. hints.OfType<Hint>().Where(hint => !string.IsNullOrWhiteSpace(hint.Text))];
        }
        catch (Exception error) when (error is InvalidInputException or JsonException)
        {
            return [];
        }
    }

    internal bool IsFor(string exercise, string key) => Exercise == exercise && Key == key;
}
