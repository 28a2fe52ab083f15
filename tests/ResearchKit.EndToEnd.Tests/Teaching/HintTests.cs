using ResearchKit.Book;
using ResearchKit.Notebooks;
using static System.FormattableString;

namespace ResearchKit.Tests;

public class HintTests
{
    private static readonly Exercise Sample = new("1.1", Exercise.KeyFor("1.1", 12.5));

    [Fact]
    public void The_committed_hints_are_not_stale()
    {
        var notebooks = Reproduction.NotebookNames
            .Select(name => Notebook.Load(Repository.At($"notebooks/{name}")));
        var committed = File.ReadAllText(Repository.At("notebooks/hints.json")).ReplaceLineEndings("\n");

        var gathered = HintGathering.FileText(HintGathering.Of(notebooks));

        Assert.True(gathered == committed, "hints.json is stale. Run the refresh command.");
    }

    [Fact]
    public void In_a_student_s_copy_each_mistake_of_the_course_gets_its_hint()
    {
        using var scratch = new Scratch();
        Run.ToolIn(scratch.Folder, "init", ".", "--student").Succeeded();
        foreach (var name in Reproduction.NotebookNames)
            File.Delete(scratch[name]);
        var tries = (
            from exercise in CourseExercise.All()
            from mistake in exercise.Mistakes
            let check = $"new Exercise(\"{exercise.Question.Name}\", \"{exercise.Question.Key}\")"
            select (Code: Invariant($"{check}.Try({mistake.Answer:E8}).Display();"), mistake.Hint)).ToArray();
        scratch.Write("01-test.ipynb", SmallCourse.Notebook(string.Join('\n', tries.Select(one => one.Code))));

        Run.ToolIn(scratch.Folder, "reproduce").Succeeded();

        var replies = Replies(scratch);
        Assert.NotEmpty(tries);
        Assert.Equal(tries.Length, replies.Length);
        Assert.All(tries.Zip(replies), pair => Assert.Contains(pair.First.Hint, pair.Second));
    }

    [Fact]
    public void Refresh_gathers_hints_that_hold_no_answer_and_a_broken_file_does_no_harm()
    {
        using var scratch = new Scratch();
        scratch.Write("ResearchKit.sln", "");
        var starter = $"var exercise = new Exercise(\"1.1\", key: \"{Exercise.KeyFor("1.1", 12.5)}\");";
        var solution = "exercise.Mistake(17.25, \"Is T_d < 1?\").Display();";
        SmallCourse.Write(scratch, SmallCourse.Notebook(starter, solution));
        Run.ToolIn(scratch.Folder, "refresh").Succeeded();
        Assert.DoesNotMatch(@"12\.5|17\.25", File.ReadAllText(scratch["notebooks/hints.json"]));

        SmallCourse.Write(scratch, SmallCourse.Notebook(starter, """
            exercise.Try(17.26).Display();
            exercise.Try(18).Display();
            new Exercise("1.1", "an older key").Try(17.26).Display();
            foreach (var broken in new[] { "", "{", "null", "[null, {}]", "[3]" })
            {
                System.IO.File.WriteAllText("hints.json", broken);
                exercise.Try(17.26).Display();
            }
            """));
        Run.ToolIn(scratch.Folder, "reproduce").Succeeded();

        var replies = Replies(scratch);
        Assert.Equal(8, replies.Length);
        Assert.Equal("✗ Exercise 1.1: 17.26 is not it. Hint: Is T_d < 1?", replies[0]);
        Assert.All(replies[1..], reply => Assert.EndsWith("not it. Go through your steps, and try again.", reply));
    }

    [Theory]
    [InlineData(-12.5, "sign")]
    [InlineData(0.125, "a fraction where a percentage")]
    [InlineData(1250, "a percentage where a fraction")]
    [InlineData(12.5 * 365, "unit of time")]
    [InlineData(12.5 / 365, "unit of time")]
    [InlineData(12.6, "four digits")]
    [InlineData(12.3, "four digits")]
    [InlineData(13, "your steps")]
    [InlineData(25, "your steps")]
    [InlineData(12, "whole numbers")]
    [InlineData(0, "whole numbers")]
    [InlineData(1, "whole numbers")]
    [InlineData(double.PositiveInfinity, "whole numbers")]
    public void A_common_slip_is_named(double answer, string advice) =>
        Assert.Matches($"^✗.*{advice}", Sample.Try(answer).ToText());

    [Fact]
    public void A_mistake_that_the_key_accepts_fails_its_check()
    {
        Assert.True(Sample.Mistake(13, "Too high.").Passed);
        Assert.False(Sample.Mistake(12.51, "Too high.").Passed);
    }

    [Fact]
    public void The_recorded_answer_has_the_mark_of_the_answer_even_at_the_edge()
    {
        var right = 12.5;
        var wrong = 13.0;
        while (wrong - right > 1e-12)
        {
            var middle = (right + wrong) / 2;
            if (Sample.Accepts(middle))
                right = middle;
            else
                wrong = middle;
        }

        static double Recorded(double answer) =>
            double.Parse(Sample.Try(answer).ToText().Split(' ')[3], System.Globalization.CultureInfo.InvariantCulture);

        Assert.True(Sample.Accepts(Recorded(right)));
        Assert.False(Sample.Accepts(Recorded(wrong)));
        Assert.Equal("✓ Exercise 1.1: 12.5012 is right.", Sample.Try(12.50123456).ToText());
    }

    private static string[] Replies(Scratch scratch)
    {
        var lastCell = Notebook.Load(scratch["results/notebooks/01-test.ipynb"]).Cells[^1];
        return [.. lastCell.Outputs.Select(output => output.Formats[Output.PlainText])];
    }
}
