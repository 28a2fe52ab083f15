using PuppeteerSharp;

namespace ResearchKit.Tests;

/// <summary>The second window, with the notes and the clock.</summary>
[Collection(nameof(MadeUpLectures))]
public class SpeakerWindowTests(MadeUpLectures lectures)
{
    [FactNeeding("chromium")]
    public async Task The_notes_have_a_window_that_keeps_in_step_both_ways_and_through_reloads()
    {
        await using var browser = await lectures[1].Open();
        var deck = browser.Page;
        await deck.Keyboard.PressAsync("ArrowRight");
        await deck.Keyboard.PressAsync("n");
        var speaker = await SpeakerWindow(deck);

        await Shows(speaker, "#notes", "Ask who knew 144.");
        await Shows(speaker, ".next h2", "Some rows are enough");
        await Shows(speaker, "#plan", "planned from minute 1 to 3.5 of 6.5");
        Assert.DoesNotContain("Ask who knew", await browser.Get<string>("document.body.innerText"));

        await deck.Keyboard.PressAsync("ArrowRight");
        await Shows(speaker, "#notes", "Read the last row.");
        await speaker.Keyboard.PressAsync("Home");
        await Shows(deck, ".current", "Lecture 1");

        await deck.ReloadAsync();
        await deck.Keyboard.PressAsync("End");
        await Shows(speaker, "#notes", "Read the last row.");

        await speaker.EvaluateExpressionAsync("localStorage.setItem(deckAddress, Date.now() - 3600_000)");
        await speaker.ReloadAsync();
        await Shows(speaker, "#pace", "min behind");
        await speaker.Keyboard.PressAsync("ArrowLeft");
        await Shows(deck, ".current", "The square of twelve");
        Assert.Empty(browser.ScriptErrors);
    }

    [FactNeeding("chromium")]
    public async Task A_blocked_window_is_offered_as_a_link_and_then_steps_through_fragments()
    {
        await using var browser = await lectures[2].Open();
        var deck = browser.Page;
        await browser.Get<object>("void (window.open = () => null)");
        await deck.Keyboard.PressAsync("End");
        await deck.Keyboard.PressAsync("n");
        await deck.ClickAsync("#blocked a");
        var speaker = await SpeakerWindow(deck);

        await Shows(speaker, "#notes", "An aside");
        await speaker.Keyboard.PressAsync("ArrowRight");
        await Shows(deck, ".fragment.shown", "A step later");

        await deck.CloseAsync();
        await Shows(speaker, "#alone:not([hidden])", "press N there");
    }

    [FactNeeding("chromium")]
    public async Task The_clock_runs_on_in_a_window_that_is_opened_again_but_not_from_yesterday()
    {
        await using var browser = await lectures[1].Open();
        async Task<int> MinutesOnReopening(int hoursAgo)
        {
            await browser.Page.Keyboard.PressAsync("n");
            var first = await SpeakerWindow(browser.Page);
            await first.EvaluateExpressionAsync($"Date.now = () => new Date() - {hoursAgo} * 3600_000");
            await first.ClickAsync("#restart");
            await Close(first, browser.Page);

            await browser.Page.Keyboard.PressAsync("n");
            var second = await SpeakerWindow(browser.Page);
            var minutes = await second.EvaluateExpressionAsync<int>("parseInt(byId('elapsed').textContent)");
            await Close(second, browser.Page);
            return minutes;
        }

        Assert.InRange(await MinutesOnReopening(hoursAgo: 1), 60, 119);
        Assert.InRange(await MinutesOnReopening(hoursAgo: 24), 0, 59);
    }

    [FactNeeding("chromium")]
    public async Task The_notes_stop_while_the_deck_s_tab_is_elsewhere_and_go_on_when_it_is_back()
    {
        await using var browser = await lectures[1].Open();
        var deck = browser.Page;
        await deck.Keyboard.PressAsync("n");
        var speaker = await SpeakerWindow(deck);

        await deck.GoToAsync(lectures[2].Address);
        await Shows(speaker, "#alone:not([hidden])", "Go back to the deck");
        await speaker.Keyboard.PressAsync("ArrowRight");
        await Shows(speaker, "#plan", "Slide 1 of 3");

        await deck.GoToAsync(lectures[1].Address + "#3");
        await Shows(speaker, "#notes", "Read the last row.");
        await speaker.Keyboard.PressAsync("ArrowLeft");
        await Shows(deck, ".current", "The square of twelve");
    }

    [FactNeeding("chromium")]
    public async Task A_screen_blanked_from_the_notes_is_blank_for_the_class_alone()
    {
        await using var browser = await lectures[1].Open();
        await browser.Page.Keyboard.PressAsync("n");
        var speaker = await SpeakerWindow(browser.Page);

        await speaker.Keyboard.PressAsync("b");

        await Shows(browser.Page, ".blank .current", "Lecture 1");
        Assert.DoesNotContain("Lecture 1", await browser.Get<string>("document.body.innerText"));
        var seenBySpeaker = await speaker.EvaluateExpressionAsync<string>("document.body.innerText");
        Assert.Matches("(?s)Lecture 1.*The class sees a blank screen", seenBySpeaker);
    }

    private static async Task Close(IPage speaker, IPage deck)
    {
        await speaker.CloseAsync();
        await deck.WaitForExpressionAsync("otherWindow?.closed ?? true", new() { PollingInterval = 50 });
    }

    private static async Task<IPage> SpeakerWindow(IPage deck)
    {
        var window = await deck.Browser.WaitForTargetAsync(target => target.Url.Contains("?speaker"));
        var speaker = await window.PageAsync();
        await Shows(speaker, "#plan", "Slide");
        return speaker;
    }

    /// <summary>Polls by the clock, since a window in the background draws no frames.</summary>
    private static async Task Shows(IPage page, string selector, string words) => await page.WaitForFunctionAsync(
        "(selector, words) => document.querySelector(selector)?.textContent.includes(words)",
        new WaitForFunctionOptions { PollingInterval = 50, Timeout = 120_000 },
        selector,
        words);
}
