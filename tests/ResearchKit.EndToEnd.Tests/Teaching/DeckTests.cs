using System.Text.RegularExpressions;

namespace ResearchKit.Tests;

/// <summary>The course's own four decks. <see cref="DeckFormatTests"/> shows that these checks can fail.</summary>
public class DeckTests
{
    private const int MinutesInLecture = 75;

    public static TheoryData<int> Lectures => [1, 2, 3, 4];

    [TheoryNeeding("chromium")]
    [MemberData(nameof(Lectures))]
    public async Task Every_slide_is_complete_and_legible_and_prints_on_a_page(int lecture)
    {
        var deck = DeckOf(lecture);
        await using var browser = await deck.Open();

        AssertNone(await DeckPage.Faults(browser));
        Assert.True(await browser.Get<int>("document.querySelectorAll('aside:not(:empty)').length") > 5);
        Assert.Equal(deck.Minutes.Length, await browser.PrintedPages());
        Assert.Empty(browser.ScriptErrors);
    }

    [Theory]
    [MemberData(nameof(Lectures))]
    public void The_slides_fit_the_lecture_and_the_guide_agrees_with_them(int lecture)
    {
        var deck = DeckOf(lecture);

        Assert.StartsWith($"Lecture {lecture}: ", deck.Title);
        Assert.InRange(deck.Minutes.Sum(), 1, MinutesInLecture);
        AssertNone(deck.DifferencesFrom(File.ReadAllText(Repository.At("docs/teaching.md"))));
    }

    /// <summary>A formula is typeset before quotes are filled in, so it would show the name alone.</summary>
    [Theory]
    [MemberData(nameof(Lectures))]
    public void No_quote_stands_inside_a_formula(int lecture)
    {
        var source = File.ReadAllText(Repository.At($"notebooks/lecture-{lecture}.md"));
        var formulas = Regex.Matches(source, @"(?<!\\)(\$\$?)[^$]+\1").Select(formula => formula.Value);

        AssertNone(formulas.Where(formula => Regex.IsMatch(formula, @"\{\{\w+\}\}")));
    }

    [FactNeeding("chromium")]
    public async Task Each_link_to_the_sliders_names_settings_that_they_have()
    {
        const string Offered = "controls.flatMap(({ key, values }) => values.map(value => `${key}=${value}`))";
        var lectures = Enumerable.Range(1, Lectures.Count);
        var linked = lectures.SelectMany(lecture => DeckOf(lecture).SliderSettings).ToArray();
        await using var browser = await OfflineBrowser.Open(Reproduction.At("explore.html"));

        Assert.NotEmpty(linked);
        AssertNone(linked.Except(await browser.Get<string[]>(Offered)));
    }

    private static DeckPage DeckOf(int lecture) => new(Reproduction.At($"slides/lecture-{lecture}.html"));

    private static void AssertNone(IEnumerable<string> faults) =>
        Assert.True(!faults.Any(), string.Join("\n", faults));
}
