namespace ResearchKit.Tests;

/// <summary>A deck on a screen: its size, and the ways from slide to slide.</summary>
[Collection(nameof(MadeUpLectures))]
public class DeckScreenTests(MadeUpLectures lectures)
{
    [TheoryNeeding("chromium")]
    [InlineData(375, 667)]
    [InlineData(667, 375)]
    [InlineData(768, 1024)]
    public async Task A_slide_just_fits_a_phone_or_a_tablet_and_answers_to_a_finger(int width, int height)
    {
        await using var browser = await lectures[4].Open();
        await browser.Page.SetViewportAsync(new() { Width = width, Height = height, IsMobile = true, HasTouch = true });
        Task<double> Measure(string side) =>
            browser.Get<double>($"document.querySelector('.current').getBoundingClientRect().{side}");

        var scale = Math.Min(width / 1280.0, height / 720.0);
        Assert.Equal(width, await browser.Get<int>("innerWidth"));
        Assert.Equal(1280 * scale, await Measure("width"), tolerance: 1);
        Assert.Equal((width - 1280 * scale) / 2, await Measure("left"), tolerance: 1);
        Assert.Equal((height - 720 * scale) / 2, await Measure("top"), tolerance: 1);

        await browser.Page.TapAsync("#open-list");
        await browser.Page.TapAsync("#list li:nth-child(7) button");
        await browser.Until("location.hash === '#7'");
        await browser.Page.TapAsync(".current");
        await browser.Until("location.hash === '#8'");
    }

    [TheoryNeeding("chromium")]
    [InlineData("1 1 Enter", "Point 11")]
    [InlineData("9 9 Enter", "Point 12")]
    [InlineData("1 1 Backspace 0 Enter", "Point 10")]
    [InlineData("7 Escape Enter", "Lecture 4")]
    [InlineData("l ArrowDown ArrowDown Enter", "List")]
    [InlineData("l End Escape ArrowRight", "Plan")]
    [InlineData("l 6 Enter ArrowRight", "Point 7")]
    [InlineData("End b", "")]
    [InlineData("End .", "")]
    [InlineData("End . B", "Point 12")]
    [InlineData("End b PageUp", "Point 12")]
    [InlineData("b PageDown PageDown", "Plan")]
    public async Task Keys_jump_to_a_slide_and_blank_the_screen(string keys, string shown)
    {
        await using var browser = await lectures[4].Open();

        foreach (var key in keys.Split(' '))
            await browser.Page.Keyboard.PressAsync(key);

        Assert.Equal(shown, await browser.Get<string>("document.querySelector('main').innerText.trim()"));
        Assert.Empty(browser.ScriptErrors);
    }

    [FactNeeding("chromium")]
    public async Task The_list_names_slides_from_cells_by_their_first_words()
    {
        await using var browser = await lectures[2].Open();

        var titles = await browser.Get<string[]>("listButtons.map(button => button.textContent)");

        Assert.Equal(["Lecture 2: stored", "From cells", "At once"], titles);
    }

    [FactNeeding("chromium")]
    public async Task A_deck_stays_light_and_loads_no_large_script()
    {
        await using var browser = await lectures[1].Open();
        await browser.Page.Keyboard.PressAsync("ArrowRight");

        var scripts = await browser.Get<string[]>("[...document.scripts].map(script => script.src).filter(Boolean)");

        Assert.InRange(scripts.Sum(script => new FileInfo(new Uri(script).LocalPath).Length), 1, 100_000);
        await ForcedDark.AssertChangesNothing(browser.Page);
    }
}
