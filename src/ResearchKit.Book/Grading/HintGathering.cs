using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using ResearchKit.Notebooks;

namespace ResearchKit.Book;

/// <summary>Makes the file of hints from what <c>Exercise.Mistake</c> showed in the solutions.</summary>
internal static partial class HintGathering
{
    public static string FileText(IEnumerable<Notebook> notebooks)
    {
        var hints = JsonSerializer.SerializeToNode(notebooks.SelectMany(HintsIn), JsonSerializerOptions.Web)!;
        return NotebookJson.Write(hints);
    }

    /// <summary>The likely mistakes that a notebook's solutions name.</summary>
    public static IEnumerable<(string Exercise, double Answer, string Hint)> MistakesIn(Notebook notebook) =>
        from output in notebook.Cells.SelectMany(cell => cell.Outputs)
        let check = MistakeCheck().Match(output.Formats.GetValueOrDefault(Output.PlainText, ""))
        where check.Success
        let answer = double.Parse(check.Groups["answer"].Value, CultureInfo.InvariantCulture)
        select (check.Groups["name"].Value, answer, check.Groups["hint"].Value);

    private static IEnumerable<Hint> HintsIn(Notebook notebook) =>
        from mistake in MistakesIn(notebook)
        join question in Question.In(notebook) on mistake.Exercise equals question.Name
        select new Hint(question.Name, question.Key, Exercise.KeyFor(question.Name, mistake.Answer), mistake.Hint);

    [GeneratedRegex(@"\A✓ Exercise (?<name>\S+) rejects the likely mistake (?<answer>\S+)\. Hint: (?<hint>.+)")]
    private static partial Regex MistakeCheck();
}
