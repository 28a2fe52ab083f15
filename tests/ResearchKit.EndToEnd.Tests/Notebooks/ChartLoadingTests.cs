using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

/// <summary>A chart fetches plotly.js in a page to which VS Code's extension adds RequireJS.</summary>
public class ChartLoadingTests
{
    /// <summary>
    /// Stands in for RequireJS 2.3.6, with the rule that matters here: a script that it did not load may not define a
    /// module without a name, and the next call of <c>require</c> fails if one did.
    /// </summary>
    private const string Loader = """
        <script>
          const unclaimed = [];
          window.define = Object.assign((needs, make) => unclaimed.push(make), { amd: {} });
          window.require = ([src], loaded) => {
            if (unclaimed.length) throw new Error("Mismatched anonymous define() module");
            const onload = () => loaded(unclaimed.pop()());
            document.head.append(Object.assign(document.createElement("script"), { src, onload }));
          };
        </script>
        """;

    [TheoryNeeding("chromium")]
    [InlineData(Loader, "")]
    [InlineData("", Loader)]
    public async Task A_chart_turns_interactive_whenever_RequireJS_arrives(string before, string whilePlotlyIsOnItsWay)
    {
        using var scratch = new Scratch();
        var chart = new Chart("x", "y").Line("a", [1, 2], [1, 2]).ToHtml();
        var page = scratch.Write("output.html", "<meta charset=utf-8>" + before + chart + whilePlotlyIsOnItsWay);

        await using var browser = await OfflineBrowser.Open(page, JupyterServer.PlotlyFile);

        await browser.Until("document.querySelector('.rk-plot .scatterlayer') || unclaimed.length");
        Assert.Equal(0, await browser.Get<int>("unclaimed.length"));
        await browser.Until("!document.images[0].clientWidth");
        Assert.Empty(browser.ScriptErrors);
    }
}
