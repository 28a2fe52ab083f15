using System.Text;
using PuppeteerSharp.Media;

namespace ResearchKit.Tests;

/// <summary>A deck on paper.</summary>
[Collection(nameof(MadeUpLectures))]
public class DeckPrintTests(MadeUpLectures lectures)
{
    [FactNeeding("chromium")]
    public async Task A_sound_deck_prints_a_slide_a_page_or_all_small_with_their_notes()
    {
        await using var browser = await lectures[1].Open();

        Assert.Empty(await DeckPage.Faults(browser));
        Assert.Equal("_blank", await browser.Get<string>("document.querySelector('main a[href]').target"));
        Assert.Equal(3, await browser.PrintedPages());

        await browser.Page.GoToAsync(browser.Page.Url + "?notes");

        Assert.Contains("Ask who knew 144.", await browser.Get<string>("document.body.innerText"));
        Assert.Equal(1, await browser.PrintedPages());
        Assert.Empty(browser.ScriptErrors);
    }

    [FactNeeding("chromium")]
    public async Task The_handout_has_four_slides_to_a_page_and_no_notes()
    {
        await using var browser = await lectures[4].Open();
        await browser.Page.GoToAsync(await browser.Get<string>("document.querySelector('#list a').href"));

        Assert.Contains("Point 12", await browser.Get<string>("document.body.innerText"));
        Assert.Equal(3, await browser.PrintedPages());

        await browser.Page.GoToAsync(lectures[2].Address + "?handout");

        var words = await browser.Get<string>("document.body.innerText");
        Assert.Contains("A step later", words);
        Assert.DoesNotContain("An aside", words);
        Assert.Empty(browser.ScriptErrors);
    }

    [TheoryNeeding("chromium")]
    [InlineData("")]
    [InlineData("?handout")]
    [InlineData("?notes")]
    public async Task Paper_has_the_setting_in_words_and_no_link_to_the_lecturer_s_disk(string view)
    {
        await using var browser = await lectures[4].Open();
        await browser.Page.GoToAsync(lectures[4].Address + view);
        var pdf = Encoding.Latin1.GetString(await browser.Page.PdfDataAsync());

        Assert.Contains("/URI (https://example.org/)", pdf);
        Assert.DoesNotContain("/URI (file:", pdf);

        await browser.Page.GoToAsync(lectures[1].Address + view);
        await browser.Page.EmulateMediaTypeAsync(MediaType.Print);

        var words = await browser.Get<string>("document.body.innerText");
        Assert.Contains(
            "See the sliders (sliders: policy = when needed, against W = 400).", words.Replace('\u00a0', ' '));
    }
}
