using System.Text.Json;
using ResearchKit.Book;
using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

/// <summary>A lecturer's own exercises, from the course to the marks.</summary>
public class OwnCourseTests
{
    private const string Copy = "class/01-test.ipynb", Ran = "class/results/notebooks/01-test.ipynb";

    [Fact]
    public void The_manual_s_exercise_reaches_students_with_its_hint_and_is_marked()
    {
        using var scratch = new Scratch();
        SmallCourse.Write(scratch, SmallCourse.Notebook(Manual.Examples("docs/teaching.md", "csharp")));

        Run.ToolIn(scratch.Folder, "init", "class", "--student", "--from", "notebooks").Succeeded();

        var given = File.ReadAllText(scratch[Copy]);
        Assert.DoesNotMatch(@"141\.4|Solved|Mistake|KeyFor", given + File.ReadAllText(scratch["class/hints.json"]));
        scratch.Write(Copy, given.Replace("order.Try(answer: null)", "order.Try(100);\\norder.Try(answer: 141.4);"));
        var run = Run.ToolIn(scratch["class"], "reproduce").Succeeded();
        Assert.Matches("(?s)100 is not it. Hint: .*141.4 is right.*Hand in that file", run.Errors);
        Assert.Matches("(?s)100 is not it. Hint: On average only half.*141.4 is right", SmallCourse.Shown(scratch[Ran]));

        Assert.Equal("right", Marks.Of(scratch, Ran, "--course", "notebooks").Single().Result);
        Assert.Contains("never run", Marks.Of(scratch, Copy, "--course", "notebooks").Single().Note);
        var byOurs = Marks.Of(scratch, Ran).Single(row => row.Exercise == "6.4");
        Assert.Equal("unreadable", byOurs.Result);
        Assert.Contains("--course", byOurs.Note);
    }

    [Fact]
    public void A_reply_is_shown_once_and_in_its_turn()
    {
        using var scratch = new Scratch();
        string[] cells =
        [
            "e.Try(1)", "e.Try(2);", "e.Try(3).Display();", "e.Try(4); e.Try(5)", "display(e.Try(6)); e.Try(7);",
            "Console.WriteLine(e.Try(8));", "foreach (var i in new[] { 9, 10 }) e.Try(i);",
        ];
        SmallCourse.Write(scratch, SmallCourse.Notebook(["var e = new Exercise(\"a\", \"none\");", .. cells]));

        Run.ToolIn(scratch.Folder, "reproduce").Succeeded();

        var attempts = Attempt.In(Notebook.Load(scratch["results/notebooks/01-test.ipynb"]));
        Assert.Equal(Enumerable.Range(1, 10).Select(i => $"{i}"), attempts.Select(attempt => attempt.Answer));
    }

    [Fact]
    public void A_changed_key_counts_where_the_course_is_named()
    {
        using var scratch = new Scratch();
        var ours = CourseExercise.In(Homework.Name)[0].Question.Key;
        var edited = File.ReadAllText(Repository.At($"notebooks/{Homework.Name}")).Replace(ours, Exercise.KeyFor("6.0", 500));
        scratch.Write($"course/{Homework.Name}", edited);
        scratch.Write("in/ana.ipynb", Homework.With(500));
        scratch.Write("in/ben.ipynb", Homework.Right);

        var rows = Marks.Of(scratch, "in", "--course", "course", "--exercises", "6.0");

        Assert.Equal(["right", "wrong"], rows.Select(row => row.Result));
    }

    [Fact]
    public void A_key_that_the_course_computes_is_found_by_running_it()
    {
        using var scratch = new Scratch();
        const string Starter = """
            Exercise root = new("root", Exercise.KeyFor("root", Sqrt(200)));
            root.Try(null)
            """;
        SmallCourse.Write(scratch, SmallCourse.Notebook(Starter), withLibraries: false);
        var reply = new Exercise("root", "edited").Try(14.14).ToHtml();
        var outputs = new[] { Output.Of([(Output.Html, reply)]).ToJson() };
        scratch.Write("ana.ipynb", JsonSerializer.Serialize(new { cells = new[] { new { cell_type = "code", outputs } } }));

        Run.ToolIn(scratch.Folder, "init", "class", "--student", "--from", ".").Succeeded();

        Assert.Contains($"new(\"root\", \"{Exercise.KeyFor("root", Math.Sqrt(200))}\")", CodeOf(scratch[Copy]));
        Assert.Equal("right", Marks.Of(scratch, "ana.ipynb", "--course", ".").Single().Result);
    }

    [Fact]
    public void A_student_s_copy_is_refused_where_it_would_hold_a_solution()
    {
        using var scratch = new Scratch();
        Run.ToolIn(scratch.Folder, "init", "course").Succeeded();
        var before = Reproduction.FilesUnder(scratch["course"]);

        Run.ToolIn(scratch.Folder, "init", "course", "--student").Failed(2, "holds solutions");
        Assert.Equal(before, Reproduction.FilesUnder(scratch["course"]));
        Assert.Contains("--from", Run.ToolIn(scratch["course"], "init", "../ours", "--student").Succeeded().Errors);
        Run.ToolIn(scratch.Folder, "init", "ours", "--student").Succeeded();

        scratch.Write("course/30-own.ipynb", SmallCourse.Notebook("var e = new Exercise(\"a\", \"b\"); e.Solved(2);"));
        Run.ToolIn(scratch.Folder, "init", "class", "--student", "--from", "course").Failed(2, "30-own.ipynb, cell 2");
        Assert.False(Directory.Exists(scratch["class"]));
    }

    [Fact]
    public void An_unedited_course_gives_our_own_student_s_copy_and_runs_nothing()
    {
        using var scratch = new Scratch();
        Run.ToolIn(scratch.Folder, "init", "course").Succeeded();
        Run.ToolIn(scratch.Folder, "init", "ours", "--student").Succeeded();

        var run = Run.ToolIn(scratch.Folder, "init", "class", "--student", "--from", "course").Succeeded();

        Assert.Equal("", run.Errors);
        Assert.Equal(Reproduction.FilesUnder(scratch["ours"]), Reproduction.FilesUnder(scratch["class"]));
        Assert.All(Reproduction.FilesUnder(scratch["ours"]), file =>
            Assert.Equal(File.ReadAllBytes(scratch[$"ours/{file}"]), File.ReadAllBytes(scratch[$"class/{file}"])));
    }

    [Fact]
    public void A_course_that_cannot_give_keys_is_bad_input()
    {
        using var scratch = new Scratch();
        scratch.Write("ana.ipynb", Homework.Right);
        scratch.Write("course/a.ipynb", SmallCourse.Notebook("new Exercise(\"1\", \"a\")"));
        scratch.Write("course/b.ipynb", SmallCourse.Notebook("new Exercise(\"1\", \"b\")"));

        Run.ToolIn(scratch.Folder, "grade", "ana.ipynb", "--course", "course").Failed(2, "a.ipynb and b.ipynb");
        Run.ToolIn(scratch.Folder, "grade", "ana.ipynb", "--course", "none").Failed(2, "--course \"none\" is not a folder");
        Run.ToolIn(scratch.Folder, "init", "class", "--from", "none").Failed(2, "--from \"none\" is not a folder");
    }

    private static string CodeOf(string path) => string.Join('\n', Notebook.Load(path).Code);
}
