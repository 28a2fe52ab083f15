using System.Text.RegularExpressions;
using PuppeteerSharp.Media;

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

        // On paper, a link to the sliders brings more words.
        await browser.Page.EmulateMediaTypeAsync(MediaType.Print);
        AssertNone(await DeckPage.Faults(browser));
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

    [FactNeeding("chromium")]
    public async Task Moving_P_as_lecture_2_says_compares_the_policies_at_one_rate_and_leads_back_to_the_slide()
    {
        await using var browser = await DeckOf(2).Open();
        var slide = await browser.Get<int>("slides.findIndex(slide => slide.innerHTML.includes('P=2450')) + 1");
        await browser.Get<object>($"go({slide})");
        await browser.Page.ClickAsync(".current a[href*='P=2450']");
        var window = await browser.Page.Browser.WaitForTargetAsync(target => target.Url.Contains("explore.html"));
        var sliders = await window.PageAsync();
        await sliders.WaitForSelectorAsync("[name=P]");

        await sliders.FocusAsync("[name=P]");
        await sliders.Keyboard.PressAsync("ArrowLeft");

        var words = await sliders.EvaluateExpressionAsync<string>("document.body.innerText");
        Assert.Contains("costs 137.44 more", words);
        Assert.Contains($"Back to slide {slide}", words);

        await browser.Get<object>("go(1)");
        var closed = new TaskCompletionSource();
        sliders.Close += (_, _) => closed.SetResult();
        await sliders.FocusAsync("#back");
        // The window may close before it can confirm the key.
        _ = sliders.Keyboard.DownAsync("Enter");

        await closed.Task.WaitAsync(TimeSpan.FromMinutes(2));
        await browser.Page.WaitForExpressionAsync($"current === {slide}", new() { PollingInterval = 50 });
    }

    private static DeckPage DeckOf(int lecture) => new(Reproduction.At($"slides/lecture-{lecture}.html"));

    private static void AssertNone(IEnumerable<string> faults) =>
        Assert.True(!faults.Any(), string.Join("\n", faults));
}
