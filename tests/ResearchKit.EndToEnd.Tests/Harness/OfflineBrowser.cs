using System.Collections.Concurrent;
using System.Text;
using System.Text.RegularExpressions;
using PuppeteerSharp;

namespace ResearchKit.Tests;

/// <summary>
/// A headless browser with no network: a request for anything beyond this machine is answered from disk or refused.
/// </summary>
internal sealed class OfflineBrowser(IBrowser browser, IPage page) : IAsyncDisposable
{
    public const string Chromium = "chromium", Firefox = "firefox-esr";

    private const int PatienceMilliseconds = 120_000;

    public IPage Page => page;

    public ConcurrentQueue<string> ScriptErrors { get; } = [];

    /// <summary>
    /// Opens a page. <paramref name="serve"/> maps an address to a local file, or to null to refuse it.
    /// </summary>
    public static async Task<OfflineBrowser> Open(string path, Func<string, string> serve = null)
    {
        string[] sandbox = Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
        string[] flags = ["--disable-gpu", "--disable-quic", "--disable-component-update", .. sandbox];
        var opened = await Launch(new() { ExecutablePath = Outside.Find(Chromium), Args = flags });
        opened.Page.Request += async (_, sent) => await Answer(sent.Request, serve);
        await opened.Page.SetRequestInterceptionAsync(true);
        await opened.GoTo(path);
        return opened;
    }

    /// <summary>Opens a page in either browser, in a window of this width.</summary>
    public static async Task<OfflineBrowser> OpenIn(string program, string path, int width)
    {
        var opened = program == Chromium ? await Open(path) : await Launch(new()
        {
            Browser = SupportedBrowser.Firefox,
            ExecutablePath = Outside.Find(Firefox),
            ExtraPrefsFirefox = new() { ["network.dns.disabled"] = true },
        });
        await opened.Page.SetViewportAsync(new() { Width = width, Height = 720 });
        await opened.GoTo(path);
        return opened;
    }

    public Task GoTo(string path) => page.GoToAsync(new Uri(path).AbsoluteUri);

    public Task<T> Get<T>(string expression) => page.EvaluateExpressionAsync<T>(expression);

    public Task Until(string expression) => page.WaitForExpressionAsync(expression);

    public async Task<int> PrintedPages()
    {
        var pdf = await page.PdfDataAsync(new PdfOptions { PreferCSSPageSize = true });
        return Regex.Count(Encoding.Latin1.GetString(pdf), @"/Type\s*/Page\b");
    }

    public ValueTask DisposeAsync() => browser.DisposeAsync();

    private static async Task<OfflineBrowser> Launch(LaunchOptions options)
    {
        options.DefaultViewport = new() { Width = 1400, Height = 900 };
        options.Timeout = PatienceMilliseconds;
        var browser = await Puppeteer.LaunchAsync(options);
        var opened = new OfflineBrowser(browser, await browser.NewPageAsync());
        opened.Page.DefaultTimeout = PatienceMilliseconds;
        opened.Page.PageError += (_, error) => opened.ScriptErrors.Enqueue(error.Message);
        return opened;
    }

    private static Task Answer(IRequest request, Func<string, string> serve)
    {
        if (!request.Url.StartsWith("http", StringComparison.Ordinal) || new Uri(request.Url).IsLoopback)
            return request.ContinueAsync();
        return serve?.Invoke(request.Url) is not { } file ? request.AbortAsync() : request.RespondAsync(new()
        {
            BodyData = File.ReadAllBytes(file),
            ContentType = file.EndsWith(".css", StringComparison.Ordinal)
                ? "text/css"
                : "text/javascript; charset=utf-8",
            Headers = new() { ["Access-Control-Allow-Origin"] = "*" },
        });
    }
}
