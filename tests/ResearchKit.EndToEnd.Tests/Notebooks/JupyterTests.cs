using System.Text.Json;

namespace ResearchKit.Tests;

/// <summary>The notebooks in a real front end. Each test leaves a screenshot in artifacts/screenshots.</summary>
public class JupyterTests(JupyterServer jupyter) : IClassFixture<JupyterServer>
{
    private const string Pictures = "[...document.querySelectorAll('.output_area img')].filter(img => img.naturalWidth && img.clientWidth).length";
    private const string Idle = "Jupyter.notebook.get_cells().every(cell => cell.input_prompt_number !== '*')";

    public static TheoryData<string> Names => [.. Reproduction.NotebookNames];

    [TheoryNeeding("jupyter-notebook", "chromium", "dotnet-interactive")]
    [MemberData(nameof(Names))]
    public async Task Untrusted_every_chart_shows(string name)
    {
        await using var browser = await Open(name);

        await browser.Until("[...document.images].every(img => img.complete)");

        Assert.False(await browser.Get<bool>("Jupyter.notebook.trusted"));
        Assert.Equal(Saved(name, "<img "), await browser.Get<int>(Pictures));
        await Close(browser, $"untrusted-{name}");
    }

    [TheoryNeeding("jupyter-notebook", "chromium", "dotnet-interactive")]
    [InlineData("02-time-to-sell.ipynb")]
    [InlineData("07-warehouse-capacity.ipynb")]
    public async Task Run_All_passes_and_every_chart_turns_interactive(string name)
    {
        await using var browser = await Open(name);
        await browser.Until("Jupyter.notebook.kernel?.info_reply.status");

        await browser.Get<object>("Jupyter.notebook.clear_all_output(), Jupyter.notebook.execute_all_cells()");
        await browser.Until(Idle);

        Assert.Empty(await browser.Get<string[]>("[...document.querySelectorAll('.output_error, .output_stderr, .rk-failed')].map(e => e.innerText)"));
        await browser.Until($"document.querySelectorAll('.rk-plot .scatterlayer').length === {Saved(name, "class=\"rk-chart\"")}");
        await Close(browser, $"run-{name}");
    }

    [FactNeeding("jupyter-notebook", "chromium", "dotnet-interactive")]
    public async Task Stop_ends_a_sweep_and_keeps_the_kernel()
    {
        await using var browser = await Open("06-one-cycle.ipynb");
        await browser.Until("Jupyter.notebook.kernel?.info_reply.status");
        Task Execute(string code) => browser.Get<object>(
            $"window.cell = Jupyter.notebook.insert_cell_at_bottom('code'), cell.set_text({JsonSerializer.Serialize(code)}), cell.execute()");
        await Execute("#!import setup.csx");
        await Execute("var kept = 6;");
        await Execute(LiveKernelTests.EndlessSweep);
        await browser.Until("cell.element.text().includes('Working: ')");

        await browser.Get<object>("Jupyter.notebook.kernel.interrupt()");
        await browser.Until(Idle);

        Assert.DoesNotContain("Working", await browser.Get<string>("JSON.stringify(cell.toJSON().outputs)"));
        await Task.Delay(TimeSpan.FromSeconds(8)); // A kernel that took the signal for a request to quit is gone by now.
        await Execute("kept * 7");
        await browser.Until(Idle);
        Assert.Contains("42", await browser.Get<string>("cell.output_area.element[0].innerText"));
        await Close(browser, "stop");
    }

    private static int Saved(string name, string mark) => SmallCourse.Shown(Repository.At($"notebooks/{name}")).Split(mark).Length - 1;

    private static async Task Close(OfflineBrowser browser, string name)
    {
        await browser.Get<object>("(document.querySelector('.output_area :is(img, .rk-plot)') ?? document.body).parentNode.scrollIntoView({ block: 'center' })");
        var folder = Directory.CreateDirectory(Repository.At("artifacts/screenshots")).FullName;
        await browser.Page.ScreenshotAsync(Path.Combine(folder, $"{Path.GetFileNameWithoutExtension(name)}.png"));
        await browser.Get<object>("void Jupyter.notebook.session?.delete()");
    }

    private async Task<OfflineBrowser> Open(string name)
    {
        var browser = await OfflineBrowser.Open(jupyter.Page(name), url => Reproduction.At($"assets/{new Uri(url).Segments[^1]}"));
        await browser.Until("window.Jupyter?.notebook?._fully_loaded");
        return browser;
    }
}
