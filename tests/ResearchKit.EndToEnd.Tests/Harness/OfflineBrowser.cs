using System.Collections.Concurrent;
using System.Text;
using System.Text.RegularExpressions;
using PuppeteerSharp;

namespace ResearchKit.Tests;

/// <summary>
/// Headless Chromium with no network: a request for anything beyond this machine is answered from disk or refused.
/// </summary>
internal sealed class OfflineBrowser(IBrowser browser, IPage page) : IAsyncDisposable
{
    public IPage Page => page;

    public ConcurrentQueue<string> ScriptErrors { get; } = [];

    /// <summary>
    /// Opens a page. <paramref name="serve"/> maps an address to a local file, or to null to refuse it.
    /// </summary>
    public static async Task<OfflineBrowser> Open(string path, Func<string, string> serve = null)
    {
        string[] sandbox = Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
        string[] flags = ["--disable-gpu", "--disable-quic", "--disable-component-update", .. sandbox];
        var browser = await Puppeteer.LaunchAsync(new()
        {
            ExecutablePath = Outside.Find("chromium"),
            Args = flags,
            DefaultViewport = new() { Width = 1400, Height = 900 },
            Timeout = 120_000,
        });
        var opened = new OfflineBrowser(browser, await browser.NewPageAsync());
        opened.Page.DefaultTimeout = 120_000;
        opened.Page.PageError += (_, error) => opened.ScriptErrors.Enqueue(error.Message);
        opened.Page.Request += async (_, sent) => await Answer(sent.Request, serve);
        await opened.Page.SetRequestInterceptionAsync(true);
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
