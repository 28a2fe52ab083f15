using System.Globalization;
using System.Text.Json;
using ResearchKit.Notebooks;

namespace ResearchKit.Book;

/// <summary>Makes the file of hints from what <c>Exercise.Mistake</c> recorded in the solutions' outputs.</summary>
internal static class HintGathering
{
    /// <summary>
    /// The notebooks' hints. An exercise whose solution shows none keeps those that the course's file has for it.
    /// </summary>
    public static Hint[] Of(IEnumerable<Notebook> notebooks, string? courseFolder = null)
    {
        var fresh = notebooks.SelectMany(MistakesIn)
            .Select(mistake => new Hint(
                mistake.Record.Name,
                mistake.Record.Key,
                Exercise.KeyFor(mistake.Record.Name, mistake.Answer),
                mistake.Record.Hint!))
            .ToArray();
        var covered = fresh.Select(hint => (hint.Exercise, hint.Key)).ToHashSet();
        var filed = courseFolder is null ? [] : Hint.In(Path.Combine(courseFolder, Hint.FileName));
        return [.. fresh, .. filed.Where(hint => !covered.Contains((hint.Exercise, hint.Key)))];
    }

    public static string FileText(IEnumerable<Hint> hints) =>
        NotebookJson.Write(JsonSerializer.SerializeToNode(hints, JsonSerializerOptions.Web)!);

    /// <summary>The likely mistakes that a notebook's solutions name.</summary>
    public static IEnumerable<(ExerciseRecord Record, double Answer)> MistakesIn(Notebook notebook)
    {
        var records = notebook.Cells.SelectMany(cell => cell.Outputs).SelectMany(output => output.Exercises);
        foreach (var record in records.Where(record => record is { Call: ExerciseCall.Mistake, Hint: not null }))
        {
            if (double.TryParse(record.Answer, NumberStyles.Float, CultureInfo.InvariantCulture, out var answer))
                yield return (record, answer);
        }
    }
}
