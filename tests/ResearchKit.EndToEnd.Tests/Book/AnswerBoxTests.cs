using System.Text.Json;
using static System.FormattableString;

namespace ResearchKit.Tests;

public class AnswerBoxTests
{
    [FactNeeding(OfflineBrowser.Chromium)]
    public async Task Every_exercise_s_box_knows_its_answer_and_its_hints()
    {
        await using var browser = await OfflineBrowser.Open(Reproduction.At("index.html"));
        foreach (var lesson in CourseExercise.All().GroupBy(exercise => exercise.Notebook))
        {
            await browser.GoTo(Reproduction.At(Path.ChangeExtension(lesson.Key, ".html")));
            foreach (var exercise in lesson)
            {
                Task<string> Reply(double answer) => ReplyTo(browser, exercise.Question.Name, Invariant($"{answer}"));

                Assert.StartsWith("✓", await Reply(exercise.Answer));
                Assert.StartsWith("✗", await Reply(1.005 * exercise.Answer));
                foreach (var (answer, hint) in exercise.Mistakes)
                    Assert.Contains(hint, await Reply(answer));
            }
        }
        Assert.Empty(browser.ScriptErrors);
    }

    [TheoryNeeding(OfflineBrowser.Chromium, OfflineBrowser.Firefox)]
    [InlineData(OfflineBrowser.Chromium)]
    [InlineData(OfflineBrowser.Firefox)]
    public async Task A_number_is_read_as_people_type_it(string program)
    {
        await using var browser = await OfflineBrowser.OpenIn(program, Reproduction.At("01-introduction.html"), 1280);
        (string Typed, string Reply)[] cases =
        [
            ("1540,9", "1540.9 is right"), (" 1 540.9 ", "is right"), ("1,540.9", "is right"), ("1.540,9", "is right"),
            ("1,541", "1541 is right"), ("−1541", "sign"), ("1520", "four digits"), ("700", "your steps"),
            ("", "Type one number"), ("<b>2</b>", "Type one number"), ("1e999", "Type one number"),
        ];

        foreach (var (typed, reply) in cases)
            Assert.Contains(reply, await ReplyTo(browser, "1.0", typed));
    }

    private static Task<string> ReplyTo(OfflineBrowser browser, string exercise, string typed) => browser.Get<string>($$"""
        new Promise(resolve => {
          const input = document.querySelector('[aria-label="Your answer to {{exercise}}"]');
          const status = input.form.querySelector("[role=status]");
          new MutationObserver(() => resolve(status.textContent)).observe(status, { childList: true });
          input.value = {{JsonSerializer.Serialize(typed)}};
          input.form.querySelector("button").click();
        })
        """);
}
