using System.IO.Compression;
using System.Text;
using System.Text.Json;
using ResearchKit.Book;
using ResearchKit.Notebooks;
using static System.FormattableString;

namespace ResearchKit.Tests;

public class GradeTests
{
    /// <summary>
    /// The answers to exercises 1.1, 1.2, 2.1 and so on to 18.2, as the first release's solutions show them.
    /// </summary>
    private static readonly double[] ReleasedAnswers =
    [
        4, 514.993, 0.0020057, 1.75141, 0, 0.069903, 1, 242.68, 3788.97, 3, 0.189265, 4.17017,
        642.392, 400, 97.7135, 1, 1.61617, -780.27, -22.69, 5, 46, 600, 18, 2,
        1858.26, 2243.11, 1814.99, 425, 0.0757246, 49, 4303.69, 4247.06, 24.825, 20, 0, 2398.48,
    ];

    private static readonly Question NineOne = Lesson.Released().Single(question => question.Name == "9.1");

    [Theory]
    [InlineData(24.825, true)] // What the released simulator gave.
    [InlineData(38.825, true)]
    [InlineData(30, false)]
    public void A_released_key_whose_answer_was_corrected_accepts_both(double answer, bool isRight) =>
        Assert.Equal(isRight, new ResearchKit.Notebooks.Exercise("17.1", key: "6768d88d39").Accepts(answer));

    [Fact]
    public void Every_released_key_still_accepts_its_answer_in_a_notebook_and_in_the_marks()
    {
        using var scratch = new Scratch();
        var released = Lesson.Released().Zip(ReleasedAnswers, (question, answer) => (question, answer)).ToArray();
        foreach (var lesson in released.GroupBy(pair => Question.LessonOf(pair.question.Name)))
        {
            var cells = lesson.Select(pair => Starter(pair.question, Plain(Tried(pair.question, pair.answer))));
            scratch.Write($"{lesson.Key.PadLeft(2, '0')}.ipynb", Notebook([.. cells]));
        }

        var rows = Rows(scratch, ".").Select(row => row.Split(',', 2)[1]);

        Assert.Equal(36, released.Length);
        Assert.All(released, pair => Assert.StartsWith("✓", Tried(pair.question, pair.answer)));
        Assert.Equal(released.Select(pair => Invariant($"{pair.question.Name},{pair.answer},right")), rows);
    }

    [Fact]
    public void Today_s_answers_are_right_and_a_lecturer_s_solutions_are_not_attempts()
    {
        using var scratch = new Scratch();
        var exercises = CourseExercise.All();
        foreach (var lesson in exercises.GroupBy(exercise => exercise.Notebook))
        {
            var cells = lesson.Select(one => Starter(one.Question, Plain(Tried(one.Question, one.Answer))));
            scratch.Write($"done/{lesson.Key}", Notebook([.. cells]));
        }

        Assert.Equal(exercises.Select(_ => "right"), Rows(scratch, "done").Select(Result));
        var untouched = Marks.Of(scratch, Repository.At("notebooks")).ToLookup(row => row.Result);
        Assert.Equal(["not tried", "to mark"], untouched.Select(rows => rows.Key));
        Assert.Subset(
            untouched["not tried"].Select(row => row.Exercise).ToHashSet(),
            exercises.Select(one => one.Question.Name).ToHashSet());
        Assert.Equal(Reproduction.ProjectNames, untouched["to mark"].Select(row => Path.GetFileName(row.File)));
    }

    [Fact]
    public void Neither_the_tick_nor_an_edited_key_makes_an_answer_right()
    {
        using var scratch = new Scratch();
        var edited = NineOne with { Key = Exercise.KeyFor("9.1", 7) };
        scratch.Write("cross.ipynb", Notebook(Starter(edited, Plain(Tried(edited, 1.61617)))));
        scratch.Write("key.ipynb", Notebook(Starter(edited, Plain(Tried(edited, 7)))));

        Assert.Equal(
            ["cross.ipynb,9.1,1.61617,right", "key.ipynb,9.1,7,wrong"],
            Rows(scratch, "cross.ipynb", "key.ipynb").Where(row => row.Contains(",9.1,")));
    }

    [Fact]
    public void A_released_key_does_not_open_a_question_that_has_changed()
    {
        using var scratch = new Scratch();
        var changed = (
            from old in Lesson.Released().Zip(ReleasedAnswers)
            join exercise in CourseExercise.All() on old.First.Name equals exercise.Question.Name
            where !exercise.Check.Accepts(old.Second)
            select (exercise, Swapped: exercise.Question with { Key = old.First.Key }, Answer: old.Second)).ToArray();
        foreach (var (exercise, swapped, answer) in changed)
        {
            var copy = File.ReadAllText(Repository.At($"notebooks/{exercise.Notebook}"))
                .Replace(exercise.Question.Key, swapped.Key)
                .Replace(Stored(Check(swapped).Try(null)), Stored(Check(swapped).Try(answer)));
            scratch.Write($"{swapped.Name}.ipynb", copy);
        }

        var tried = Rows(scratch, ".").Select(Result).Where(result => result != "not tried");

        Assert.NotEmpty(changed);
        Assert.Equal(changed.Select(_ => "wrong"), tried);
    }

    [Fact]
    public void Every_way_of_saving_is_read_alike()
    {
        using var scratch = new Scratch();
        var sentence = Tried(NineOne, 1.61617);
        string[] lines = ["<p class=\"rk-remark\">", $"{sentence}</p>\r\n"];
        var html = new Dictionary<string, string[]> { ["text/html"] = lines };
        var plain = Notebook(Starter(NineOne, Plain(sentence)));
        scratch.Write("plain.ipynb", plain);
        scratch.Write("html.IPYNB", Notebook(Starter(NineOne, new { output_type = "execute_result", data = html })));
        scratch.Write("printed.ipynb.txt", Notebook(Starter(NineOne, new { output_type = "stream", text = sentence })));
        scratch.Write("windows.ipynb", '\uFEFF' + plain.ReplaceLineEndings("\r\n"));
        scratch.Write("utf-16.ipynb", Encoding.Unicode.GetBytes('\uFEFF' + plain));

        Assert.Equal(5, Rows(scratch, ".").Count(row => row.EndsWith(",9.1,1.61617,right", StringComparison.Ordinal)));
    }

    [Fact]
    public void Odd_files_get_their_rows_and_stop_nothing()
    {
        using var scratch = new Scratch();
        var right = Starter(NineOne, Plain(Tried(NineOne, 1.61617)));
        var untried = Starter(NineOne, Plain(Tried(NineOne, null)));
        scratch.Write("in/ana/work.ipynb", Notebook(Added(Tried(NineOne, 3)), Added(Tried(NineOne, 1.61617)), untried));
        scratch.Write("in/ana/.ipynb_checkpoints/work-checkpoint.ipynb", Notebook(right));
        scratch.Write("in/ben/work.ipynb", Notebook(Starter(NineOne)));
        scratch.Write("in/cut.ipynb", Notebook(right)[..80]);
        scratch.Write("in/empty.ipynb", "");
        scratch.Write("in/nan.ipynb", Notebook(Starter(NineOne, Plain(Tried(NineOne, double.NaN)))));
        scratch.Write(
            "in/other.ipynb", """{ "cells": [null, { "cell_type": "code", "source": 3, "outputs": [4] }] }""");
        scratch.Write("in/own.ipynb", Notebook(Added("✓ Exercise 99.1: 12 is right.")));
        using (var huge = File.Create(scratch["in/vast.ipynb"]))
            huge.SetLength(201 << 20);

        Assert.Equal(
            [
                "in/ana/work.ipynb,9.1,1.61617,right", "in/ana/work.ipynb,9.2,,not tried",
                "in/ben/work.ipynb,9.1,,not tried", "in/ben/work.ipynb,9.2,,not tried",
                "in/cut.ipynb,,,unreadable",
                "in/empty.ipynb,,,unreadable",
                "in/nan.ipynb,9.1,,wrong", "in/nan.ipynb,9.2,,not tried",
                "in/other.ipynb,,,unreadable",
                "in/own.ipynb,99.1,12,unreadable",
                "in/vast.ipynb,,,unreadable",
            ],
            Rows(scratch, "in", "in/cut.ipynb").Select(row => row.Replace('\\', '/')));
    }

    [Fact]
    public void Names_and_answers_stay_text()
    {
        using var scratch = new Scratch();
        scratch.Write("=1+1.ipynb", Notebook(Starter(NineOne, Plain("✓ Exercise 9.1: =2+2 is right."))));

        Assert.Contains("'=1+1.ipynb,9.1,,unreadable", Rows(scratch, "=1+1.ipynb"));
        Assert.Equal("", Run.ToolIn(scratch.Folder, "grade", "=1+1.ipynb", "--out", "marks.xlsx").Succeeded().Output);

        using var book = ZipFile.OpenRead(scratch["marks.xlsx"]);
        using var reader = new StreamReader(book.GetEntry("xl/worksheets/sheet1.xml").Open());
        var sheet = reader.ReadToEnd();
        Assert.Contains("<t>=1+1.ipynb</t>", sheet);
        Assert.Contains("<t>9.1</t>", sheet);
        Assert.DoesNotContain("<f>", sheet);
    }

    [Fact]
    public void A_path_that_does_not_exist_is_bad_input() =>
        Run.Tool("grade", "notebooks", "nowhere").Failed(2, "nowhere: there is no such file or folder");

    [Fact]
    public void The_help_says_what_it_cannot_catch() =>
        Assert.Matches(@"cannot\s+catch\s+a\s+copied\s+answer", Run.Tool("grade", "--help").Succeeded().Output);

    private static string[] Rows(Scratch scratch, params string[] paths) =>
        [.. Marks.Of(scratch, paths).Select(row => $"{row.File},{row.Exercise},{row.Answer},{row.Result}")];

    private static string Result(string row) => row.Split(',')[^1];

    private static Exercise Check(Question question) => new(question.Name, question.Key);

    /// <summary>The sentence alone, as notebooks of formats 1 to 3 hold it.</summary>
    private static string Tried(Question question, double? answer) => Check(question).Try(answer).ToText();

    private static string Stored(Remark reply) => JsonSerializer.Serialize(reply.ToHtml(), NotebookJson.Layout);

    private static string Notebook(params object[] cells) =>
        JsonSerializer.Serialize(new { cells }, NotebookJson.Layout);

    private static object Starter(Question question, params object[] outputs) => new
    {
        cell_type = "code",
        source = $"// {question.Wording}\nvar exercise = new Exercise(\"{question.Name}\", key: \"{question.Key}\");",
        outputs,
    };

    private static object Added(string shown) =>
        new { cell_type = "code", source = "", outputs = new[] { Plain(shown) } };

    private static object Plain(string text) =>
        new { output_type = "display_data", data = new Dictionary<string, string> { ["text/plain"] = text } };
}
