using PuppeteerSharp;

namespace ResearchKit.Tests;

/// <summary>A browser that darkens every page which does not say that it must be light.</summary>
internal static class ForcedDark
{
    public static async Task AssertChangesNothing(IPage page)
    {
        // The canvas's colour shows the scheme that the browser has settled on.
        const string Canvas = """
            getComputedStyle(document.body.appendChild(Object.assign(document.createElement("i"), {
              style: "background-color: canvas",
            }))).backgroundColor
            """;

        // Chromium heeds the page only if its user prefers dark.
        var dark = new MediaFeatureValue { MediaFeature = MediaFeature.PrefersColorScheme, Value = "dark" };
        await page.EmulateMediaFeaturesAsync([dark]);
        await page.Client.SendAsync("Emulation.setAutoDarkModeOverride", new { enabled = true });

        Assert.Equal("rgb(255, 255, 255)", await page.EvaluateExpressionAsync<string>(Canvas));
    }
}
