using System.Net;
using System.Text.RegularExpressions;

namespace ResearchKit.Tests;

/// <summary>A page with sliders, on a projector of 1280 × 720 with no network.</summary>
internal sealed class SliderPage(Scratch scratch, OfflineBrowser browser) : IAsyncDisposable
{
    public OfflineBrowser Browser => browser;

    /// <summary>What the cell of the saved notebook 18 shows.</summary>
    public static string SavedOutput()
    {
        var outputs = SmallCourse.CodeCells(Repository.At("notebooks/18-sliders.ipynb"))
            .SelectMany(cell => cell["outputs"].AsArray())
            .Select(output => SmallCourse.Text(output["data"]?["text/html"]) ?? "");
        return outputs.Single(html => html.Contains(SavedNotebook.Frame, StringComparison.Ordinal));
    }

    public static Task<SliderPage> OpenSaved() =>
        Open(WebUtility.HtmlDecode(Regex.Match(SavedOutput(), "srcdoc='([^']*)'").Groups[1].Value));

    public static async Task<SliderPage> Open(string page)
    {
        var scratch = new Scratch();
        scratch.Write("explore.html", page);
        var browser = await OfflineBrowser.Open(scratch["explore.html"]);
        await browser.Page.SetViewportAsync(new() { Width = 1280, Height = 720 });
        await browser.Page.ReloadAsync();
        return new(scratch, browser);
    }

    public Task<string> Text(string selector) =>
        browser.Get<string>($"document.querySelector('{selector}').textContent");

    public async Task Visit(string address)
    {
        await browser.Get<object>($"location.hash = '{address}'");
        await browser.Page.ReloadAsync();
    }

    /// <summary>Presses an arrow key on a slider, or on the chosen button of a choice.</summary>
    public async Task Move(string control, string key)
    {
        await browser.Page.FocusAsync($"[name={control}]:is([type=range], :checked)");
        await browser.Page.Keyboard.PressAsync(key);
    }

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        scratch.Dispose();
    }
}
