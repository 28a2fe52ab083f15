using System.Globalization;
using System.Text.RegularExpressions;
using ResearchKit.Book;
using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

/// <summary>An exercise of a committed notebook, with the answer and the mistakes that its solution shows.</summary>
internal sealed record CourseExercise(
    string Notebook, Question Question, double Answer, (double Answer, string Hint)[] Mistakes)
{
    public Exercise Check => new(Question.Name, Question.Key);

    public static CourseExercise[] All() => [.. Reproduction.NotebookNames.SelectMany(In)];

    public static CourseExercise[] In(string name)
    {
        var path = Repository.At($"notebooks/{name}");
        var notebook = Book.Notebook.Load(path);
        var shown = SmallCourse.Shown(path);
        var mistakes = HintGathering.MistakesIn(notebook)
            .ToLookup(one => one.Record.Name, one => (one.Answer, one.Record.Hint));
        var exercises = Question.In(notebook)
            .Select(one => new CourseExercise(name, one, AnswerTo(one, shown), [.. mistakes[one.Name]]));
        return [.. exercises];
    }

    private static double AnswerTo(Question question, string shown)
    {
        var solved = Regex.Match(shown, $"The answer to exercise {Regex.Escape(question.Name)} is ([^<]+)");
        Assert.True(solved.Success, $"No solution shows the answer to exercise {question.Name}.");
        return double.Parse(solved.Groups[1].Value, CultureInfo.InvariantCulture);
    }
}
