using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

public class QuizTests
{
    private const string Seed = "738201946550172";

    [Fact]
    public void Each_of_twenty_questions_is_a_category_of_thirty_sound_variants() =>
        AssertSound(Reproduction.At("quiz/moodle.xml"));

    [Fact]
    public void Another_seed_gives_other_numbers_that_are_as_sound()
    {
        using var scratch = new Scratch();
        var bank = File.ReadAllText(Repository.At($"notebooks/{Reproduction.BankName}"));
        SmallCourse.Write(scratch, bank.Replace("seed: 1)", $"seed: {Seed})"));

        Run.ToolIn(scratch.Folder, "reproduce").Succeeded();

        AssertSound(scratch["results/quiz/moodle.xml"]);
        var pairs = Variants(scratch["results/quiz/moodle.xml"]).Zip(Variants(Reproduction.At("quiz/moodle.xml")));
        Assert.InRange(pairs.Count(pair => TextOf(pair.First) == TextOf(pair.Second)), 0, 5);
        Assert.DoesNotContain("short enough", File.ReadAllText(scratch["results/quiz/lecture-1-key.html"]));
        Assert.Contains("short enough", File.ReadAllText(Reproduction.At("quiz/lecture-1-key.html")));
    }

    [Fact]
    public void The_saved_outputs_are_not_stale() => Assert.Null(Tolerant.Difference(
        SmallCourse.Shown(Repository.At($"notebooks/{Reproduction.BankName}")),
        SmallCourse.Shown(Reproduction.At($"quiz/{Reproduction.BankName}"))));

    [Fact]
    public void The_sheets_and_their_key_have_Moodle_s_variants()
    {
        var variants = Variants(Reproduction.At("quiz/moodle.xml")).Chunk(30).Take(5).ToArray();
        var bySheet = Enumerable.Range(0, 30).SelectMany(sheet => variants.Select(question => question[sheet])).ToArray();
        var sheets = File.ReadAllText(Reproduction.At("quiz/lecture-1-sheets.html"));
        var key = File.ReadAllText(Reproduction.At("quiz/lecture-1-key.html"));

        var asked = Regex.Matches(sheets, "<li><p>(.*?)</p>").Select(found => found.Groups[1].Value).ToArray();
        var answers = Regex.Matches(key, "<td><b>(.*?)</b>").Select(found => found.Groups[1].Value);

        Assert.Equal(150, asked.Length);
        Assert.All(bySheet.Zip(asked), pair => Assert.Contains(pair.Second, TextOf(pair.First)));
        Assert.Equal(bySheet.Select(variant => (string)variant.Element("answer").Element("text")), answers);
    }

    [TheoryNeeding(OfflineBrowser.Chromium)]
    [InlineData(1)]
    [InlineData(4)]
    public async Task A_sheet_prints_on_one_page(int lecture)
    {
        await using var browser = await OfflineBrowser.Open(Reproduction.At($"quiz/lecture-{lecture}-sheets.html"));

        Assert.Equal(30, await browser.PrintedPages());
    }

    [Fact]
    public void Only_the_folder_quiz_has_the_seed_or_a_variant()
    {
        using var scratch = new Scratch();
        SmallCourse.Write(scratch, SmallCourse.Notebook("Say($\"A lesson.\");"));
        scratch.Write("notebooks/secret.csx", $"const long Seed = {Seed};");
        var question = Manual.Examples("docs/quiz.md", "csharp").Single().Replace("seed: 1", "Seed");
        scratch.Write("notebooks/02-exam.ipynb", SmallCourse.Notebook("#!import secret.csx", question, "Seed", "bank"));

        Run.ToolIn(scratch.Folder, "reproduce").Succeeded();
        Run.ToolIn(scratch.Folder, "init", "results/class", "--student", "--from", ".").Succeeded();

        ZipFile.ExtractToDirectory(scratch["results/course.zip"], scratch["results/unpacked"]);
        var variant = Regex.Match(File.ReadAllText(scratch["results/quiz/moodle.xml"]), "A shop sells [0-9]+ a year[^?]*");
        var telling = Reproduction.FilesUnder(scratch["results"]).Where(file =>
            Regex.IsMatch(File.ReadAllText(scratch[$"results/{file}"]), $"{Seed}|{Regex.Escape(variant.Value)}|02-exam"));
        Assert.Equal(["quiz"], telling.Select(Path.GetDirectoryName).Distinct());
    }

    [Fact]
    public void A_question_that_cannot_be_set_is_named_with_the_reason()
    {
        static string Refusal(Func<Draws, Variant> make) =>
            Assert.Throws<InvalidInputException>(() => new QuestionBank(1).Add("Exam", "Odd", make)).Message;
        static Variant Doubling(double x) => new($"Twice {x}?", 2 * x);

        Assert.Matches("\"Odd\".*too near", Refusal(draw => new Variant($"{draw.From(1, 99)}", 100).Mistake(101, "No.")));
        Assert.Matches("variant 11.*earlier variant", Refusal(draw => Doubling(draw.From(1, 10))));
        Assert.Matches("variant 1: The worked solution", Refusal(_ => Doubling(2).Worked($"2 + 3", byHand: 5)));
        Assert.Contains("no number from 5 to 1", Refusal(draw => Doubling(draw.From(5, 1))));
    }

    [Fact]
    public void A_lecturer_s_text_stays_text_and_a_new_question_changes_no_other()
    {
        static Variant Make(Draws draw) => new($"Is <b>x</b> ]]> {draw.From(0.1, 9.9, 0.1)} & more?", 2);
        var (alone, second) = (new QuestionBank(7), new QuestionBank(7));
        second.Add("A/B", "Other", Make);

        var texts = new[] { alone, second }.Select(bank => bank.Add("A/B", "<i>", Make).Variants.Select(one => one.Text));

        Assert.Single(texts.Select(all => string.Concat(all)).Distinct());
        var files = alone.Files().ToDictionary();
        var xml = XDocument.Parse(files["quiz/moodle.xml"]);
        Assert.Equal("$course$/top/ResearchKit/A//B/&lt;i&gt;", xml.Descendants("text").First().Value);
        Assert.Matches(@"^<p>Is &lt;b&gt;x&lt;/b&gt; ]]&gt; \d(\.\d)? &amp;", TextOf(xml.Root.Elements().Last()));
        Assert.DoesNotMatch("<b>x|<i>", files["quiz/a-b-sheets.html"] + files["quiz/a-b-key.html"]);
    }

    /// <summary>
    /// The elements are those that import_numerical reads, in Moodle's question/format/xml/format.php.
    /// </summary>
    private static void AssertSound(string path)
    {
        var categories = XDocument.Load(path).Root.Elements("question").Chunk(31).ToArray();

        Assert.Equal(20, categories.Select(category => (string)category[0].Element("category")).Distinct().Count());
        Assert.All(categories, category => Assert.Equal(30, category.Skip(1).Select(TextOf).Distinct().Count()));
        Assert.All(categories.SelectMany(category => category.Skip(1)), variant =>
        {
            var answers = variant.Elements("answer")
                .Select(answer => (Value: Number(answer, "text"), Tolerance: Number(answer, "tolerance")))
                .ToArray();
            var words = TextOf(variant) + (string)variant.Element("generalfeedback");

            Assert.Equal("numerical", (string)variant.Attribute("type"));
            Assert.Matches("^100( 0){2,}$", string.Join(' ', variant.Elements("answer").Attributes().Select(a => a.Value)));
            Assert.All(variant.Elements("answer"), answer => Assert.NotEmpty((string)answer.Element("feedback")));
            Assert.All(answers, answer => Assert.InRange(answer.Value, 0.01, 100_000));
            Assert.Equal(0.005, answers[0].Tolerance / answers[0].Value, tolerance: 1e-6);
            var inOrder = answers.Order().ToArray();
            Assert.All(inOrder.Zip(inOrder.Skip(1)), pair =>
                Assert.True(pair.First.Value + pair.First.Tolerance < pair.Second.Value - pair.Second.Tolerance, words));
            Assert.DoesNotMatch(@"NaN|Infinity|\d[eE][-+]|-\d|\d{8}|(?<!\.)\b1 (units|years|transfers)", words);
        });
    }

    private static IEnumerable<XElement> Variants(string path) =>
        XDocument.Load(path).Root.Elements().Where(question => (string)question.Attribute("type") == "numerical");

    private static string TextOf(XElement variant) => (string)variant.Element("questiontext").Element("text");

    private static double Number(XElement parent, string name) =>
        double.Parse((string)parent.Element(name), CultureInfo.InvariantCulture);
}
