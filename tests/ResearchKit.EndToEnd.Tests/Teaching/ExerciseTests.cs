using System.Globalization;
using System.Text.RegularExpressions;
using ResearchKit.Book;
using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

public class ExerciseTests
{
    /// <summary>A solution shows its answer to six digits.</summary>
    private const double AnswerPrecision = 5e-6;

    public static TheoryData<string> Names => [.. Reproduction.LessonNames];

    [Theory]
    [MemberData(nameof(Names))]
    public void Each_solution_passes_its_check_and_a_wrong_answer_does_not(string name)
    {
        var path = Reproduction.At($"notebooks/{name}");
        var shown = SmallCourse.Shown(path);
        var cells = SmallCourse.CodeCells(path);
        var code = string.Concat(cells.Select(cell => SmallCourse.Text(cell["source"])));
        var starters = Regex.Matches(code, "new Exercise\\(\"(.*?)\", key: \"(.*?)\"");

        // A solution that only backs a model answer in words has no starter.
        var solved = cells.Where(cell => SmallCourse.Text(cell["source"]).Contains(".Solved(")).ToArray();
        Assert.All(solved, cell => Assert.Equal("[\"solution\"]", cell["metadata"]["tags"]?.ToJsonString()));
        Assert.Equal(solved.Length, starters.Count);
        foreach (var (number, key) in starters.Select(starter => (starter.Groups[1].Value, starter.Groups[2].Value)))
        {
            var exercise = new Exercise(number, key);
            var stated = Regex.Match(shown, $"The answer to exercise {number} is ([^<]+)").Groups[1].Value;
            var answer = double.Parse(stated, CultureInfo.InvariantCulture);
            Assert.Contains($"Exercise {number} is not tried yet", shown);
            Assert.StartsWith("✓", exercise.Try(1.001 * answer).ToString());
            Assert.All(
                [answer + 0.01 * Math.Abs(answer) + 1e-6, -answer - 1, double.NaN],
                wrong => Assert.StartsWith("✗", exercise.Try(wrong).ToString()));
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void It_starts_with_an_exercise_to_do_by_hand(string name) =>
        Assert.Equal($"{name[..2].TrimStart('0')}.0", CourseExercise.In(name)[0].Question.Name);

    [Theory]
    [MemberData(nameof(Names))]
    public void The_solution_by_hand_is_arithmetic_that_ends_at_the_answer(string name)
    {
        var prose = Notebook.Load(Repository.At($"notebooks/{name}")).Prose;
        var solution = prose.Single(text => text.Contains("<summary>Solution 0</summary>"));

        var result = Regex.Match(solution, @"\*\*([0-9.]+)\*\*").Groups[1].Value;

        var lastPlace = Math.Pow(10, -result.Split('.').Skip(1).Sum(decimals => decimals.Length));
        Assert.Equal(CourseExercise.In(name)[0].Answer, Parsed(result), tolerance: lastPlace / 2);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Each_model_answer_has_a_cell_for_the_student_s(string name)
    {
        var notebook = Notebook.Load(Repository.At($"notebooks/{name}"));

        var modelled = Regex.Matches(string.Concat(notebook.Prose), "Model answer to ([0-9.]+)");

        Assert.Equal(
            modelled.Select(found => new WordCell(found.Groups[1].Value, "")),
            notebook.Cells.Select(WordCell.Of).OfType<WordCell>());
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Each_exercise_rejects_a_likely_mistake_and_no_hint_gives_the_answer(string name) =>
        Assert.All(CourseExercise.In(name), exercise =>
        {
            Assert.NotEmpty(exercise.Mistakes);
            Assert.DoesNotContain(exercise.Mistakes, mistake => exercise.Check.Accepts(mistake.Answer));
            Assert.Empty(exercise.Mistakes.SelectMany(mistake => Giveaways(exercise, mistake.Hint, leastDigits: 2)));
        });

    [Theory]
    [MemberData(nameof(Names))]
    public void No_answer_is_a_whole_number_from_0_to_5(string name) => Assert.All(
        CourseExercise.In(name),
        exercise => Assert.DoesNotContain(Enumerable.Range(0, 6), guess => exercise.Check.Accepts(guess)));

    /// <summary>
    /// Among hundreds of numbers in tables and code, three digits often match by chance. So there it takes four,
    /// or three that are the whole answer. In a sentence, three are enough.
    /// </summary>
    [Theory]
    [MemberData(nameof(Names))]
    public void No_answer_is_printed_in_the_student_s_copy(string name)
    {
        var original = Notebook.Load(Repository.At($"notebooks/{name}"));
        var copy = Notebook.Parse(name, StudentNotebook.Of(original, new Dictionary<string, string>()));
        string[] TextsOf(Output output) =>
            [.. new[] { Output.PlainText, Output.Html }.Select(output.Formats.GetValueOrDefault).OfType<string>()];
        var outputs = copy.Cells.SelectMany(cell => cell.Outputs).Select(TextsOf)
            .Where(texts => texts is not []).ToArray();
        var remarks = outputs.Where(formats => formats[^1].StartsWith("<p class=\"rk-", StringComparison.Ordinal));
        var sentences = string.Join('\n', copy.Prose.Concat(remarks.Select(formats => formats[0])));
        var everything = string.Join('\n', copy.Code.Concat(outputs.Select(formats => formats[0])));

        Assert.All(CourseExercise.In(name), exercise =>
        {
            var isShort = exercise.Answer == Parsed(exercise.Answer.ToString("G3", CultureInfo.InvariantCulture));
            Assert.Empty(Giveaways(exercise, sentences, leastDigits: 3));
            Assert.Empty(Giveaways(exercise, everything, leastDigits: isShort ? 3 : 4));
        });
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_saved_output_of_a_solution_is_folded(string name)
    {
        var outputs = SmallCourse.CodeCells(Repository.At($"notebooks/{name}"))
            .Where(cell => cell["metadata"]["tags"]?.ToJsonString() == "[\"solution\"]")
            .SelectMany(cell => cell["outputs"].AsArray());

        Assert.All(outputs, output =>
            Assert.StartsWith("<details class=\"rk-solution\">", SmallCourse.Text(output["data"]?["text/html"])));
    }

    [Fact]
    public void The_book_folds_a_solution_once()
    {
        using var scratch = new Scratch();
        SmallCourse.Write(scratch, """
            { "cells": [
              { "cell_type": "code", "source": "#!import setup.csx" },
              { "cell_type": "code", "source": "// Solution 1\nSay($\"It is {6 * 7}.\");", "metadata": { "tags": ["solution"] } }
            ] }
            """);

        Run.ToolIn(scratch.Folder, "reproduce").Succeeded();

        var page = File.ReadAllText(scratch["results/01-test.html"]);
        Assert.Matches("(?s)<details class=\"solution\">.*It is 42", page);
        Assert.DoesNotContain("rk-solution", page);
        Assert.Contains("rk-solution", SmallCourse.Shown(scratch["results/notebooks/01-test.ipynb"]));
    }

    [Fact]
    public void The_book_folds_a_model_answer_once()
    {
        using var scratch = new Scratch();
        SmallCourse.Write(scratch, """
            { "cells": [
              { "cell_type": "markdown", "metadata": { "tags": ["solution"] },
                "source": "<details><summary>Model answer to 1.3</summary>\n\nIt *falls*.\n\n</details>" }
            ] }
            """);

        Run.ToolIn(scratch.Folder, "reproduce").Succeeded();

        var page = File.ReadAllText(scratch["results/01-test.html"]);
        Assert.Matches("(?s)<details><summary>Model answer to 1.3</summary>.*<em>falls</em>.*</details>", page);
        Assert.DoesNotContain("<details class=\"solution\">", page);
    }

    [Fact]
    public void A_false_check_in_a_solution_fails_the_run()
    {
        using var scratch = new Scratch();
        SmallCourse.Write(scratch, SmallCourse.Notebook("// Solution 1\nCheck(\"It is so\", false);"));

        Run.ToolIn(scratch.Folder, "reproduce").Failed(1, "Check failed. It is so");
    }

    [Fact]
    public void A_student_s_copy_has_every_starter_and_no_solution()
    {
        using var scratch = new Scratch();

        Run.ToolIn(scratch.Folder, "init", ".", "--student").Succeeded();

        Assert.All(Reproduction.NotebookNames.Select(name => File.ReadAllText(scratch[name])), text =>
        {
            Assert.Contains("is not tried yet", text);
            Assert.DoesNotMatch(@"// Solution|""solution""|### Solutions|\.Solved\(|The answer to|\]\(\.\./docs", text);
            Assert.DoesNotMatch(@"Model answer to|Solution 0|\.Mistake\(|rejects the likely mistake", text);
        });
        Assert.Empty(Directory.GetFiles(scratch.Folder, "lecture-*.md"));
        Assert.False(File.Exists(scratch[Reproduction.BankName]));
        Assert.Equal(File.ReadAllText(Repository.At("notebooks/hints.json")), File.ReadAllText(scratch["hints.json"]));
    }

    [FactNeeding(Outside.Slow)]
    public void A_student_s_copy_reproduces_with_exercises_untried_or_wrong()
    {
        using var scratch = new Scratch();
        Run.ToolIn(scratch.Folder, "init", ".", "--student").Succeeded();
        var starter = File.ReadAllText(scratch["06-one-cycle.ipynb"]);
        scratch.Write("06-one-cycle.ipynb", starter.Replace("exercise1.Try(answer: null)", "exercise1.Try(7)"));

        Run.ToolIn(scratch.Folder, "reproduce").Succeeded();

        var page = File.ReadAllText(scratch["results/06-one-cycle.html"]);
        Assert.Matches("(?s)6.1: 7 is not it.*6.2 is not tried yet", page);
    }

    /// <summary>The numbers in a text that pass the check and are the answer, rounded. A sign is no disguise.</summary>
    private static IEnumerable<string> Giveaways(CourseExercise exercise, string text, int leastDigits) =>
        from number in Regex.Matches(text, @"(?<![\w.])[0-9]+(\.(?<decimals>[0-9]+))?")
        where number.Value.Replace(".", "").TrimStart('0').Length >= leastDigits
        let value = Math.CopySign(Parsed(number.Value), exercise.Answer)
        let lastPlace = Math.Pow(10, -number.Groups["decimals"].Length)
        let rounding = lastPlace / 2 + AnswerPrecision * Math.Abs(exercise.Answer)
        where exercise.Check.Accepts(value) && Math.Abs(value - exercise.Answer) <= rounding
        select $"{number.Value} gives away exercise {exercise.Question.Name}";

    private static double Parsed(string number) => double.Parse(number, CultureInfo.InvariantCulture);
}
