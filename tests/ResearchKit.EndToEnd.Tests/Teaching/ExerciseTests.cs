using System.Globalization;
using System.Text.RegularExpressions;
using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

public class ExerciseTests
{
    public static TheoryData<string> Names => [.. Reproduction.NotebookNames];

    [Theory]
    [MemberData(nameof(Names))]
    public void Each_solution_passes_its_check_and_a_wrong_answer_does_not(string name)
    {
        var path = Reproduction.At($"notebooks/{name}");
        var (shown, cells) = (SmallCourse.Shown(path), SmallCourse.CodeCells(path));
        var starters = Regex.Matches(string.Concat(cells.Select(cell => SmallCourse.Text(cell["source"]))), "new Exercise\\(\"(.*?)\", key: \"(.*?)\"");

        Assert.Equal(cells.Count(cell => cell["metadata"]["tags"]?.ToJsonString() == "[\"solution\"]"), starters.Count);
        foreach (var (number, key) in starters.Select(starter => (starter.Groups[1].Value, starter.Groups[2].Value)))
        {
            var exercise = new Exercise(number, key);
            var answer = double.Parse(Regex.Match(shown, $"The answer to exercise {number} is ([^<]+)").Groups[1].Value, CultureInfo.InvariantCulture);
            Assert.Contains($"Exercise {number} is not tried yet", shown);
            Assert.StartsWith("✓", exercise.Try(1.001 * answer).ToString());
            Assert.All([answer + 0.01 * Math.Abs(answer) + 1e-6, -answer - 1, double.NaN], wrong => Assert.StartsWith("✗", exercise.Try(wrong).ToString()));
        }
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
        });
    }

    [FactNeeding(Outside.Slow)]
    public void A_student_s_copy_reproduces_with_exercises_untried_or_wrong()
    {
        using var scratch = new Scratch();
        Run.ToolIn(scratch.Folder, "init", ".", "--student").Succeeded();
        scratch.Write("06-one-cycle.ipynb", File.ReadAllText(scratch["06-one-cycle.ipynb"]).Replace("exercise1.Try(answer: null)", "exercise1.Try(7)"));

        Run.ToolIn(scratch.Folder, "reproduce").Succeeded();

        Assert.Matches("(?s)6.1: 7 is not it.*6.2 is not tried yet", File.ReadAllText(scratch["results/06-one-cycle.html"]));
    }
}
