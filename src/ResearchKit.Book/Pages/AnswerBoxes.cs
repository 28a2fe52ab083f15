using System.Text.RegularExpressions;

namespace ResearchKit.Book;

/// <summary>The boxes in which a reader of the book tries an answer. answers.js judges it, from hashes.</summary>
internal sealed partial class AnswerBoxes
{
    private readonly Dictionary<Cell, (Question Question, string Rules)> byStarter = [];

    public AnswerBoxes(IEnumerable<Notebook> notebooks)
    {
        foreach (var notebook in notebooks)
        {
            var untried = ExerciseCode.CallsIn(notebook)
                .Where(call => call is { Method: ExerciseCall.Try, Argument: "null" })
                .GroupBy(call => call.Cell, call => call.Exercise);
            var keys = Question.In(notebook).ToLookup(question => question.Name, question => question.Key);
            var hints = HintGathering.Of([notebook], Path.GetDirectoryName(notebook.FilePath));
            foreach (var starter in untried)
            {
                if (starter.ToArray() is [var name] && keys[name].FirstOrDefault("") is not "" and var key)
                {
                    var question = new Question(name, key, Question.WordingOf(starter.Key));
                    byStarter[starter.Key] = (question, WrongAnswers.Json(name, key, hints));
                }
            }
        }
    }

    /// <summary>The cell's outputs, in a box if the cell sets one exercise and leaves it untried.</summary>
    public string Around(Cell cell, string outputs)
    {
        if (!byStarter.TryGetValue(cell, out var box))
            return outputs;
        return Assets.Fill("answer.html", new()
        {
            ["rules"] = Markup.Attribute(box.Rules),
            ["name"] = Markup.Attribute(box.Question.Name),
            ["question"] = Markup.Html(OwnNumber().Replace(box.Question.Wording, "")),
            ["outputs"] = outputs,
        });
    }

    /// <summary>A starter's comment begins with its number within the notebook. The box gives the full one.</summary>
    [GeneratedRegex(@"\AExercise \S+[.:] ")]
    private static partial Regex OwnNumber();
}
