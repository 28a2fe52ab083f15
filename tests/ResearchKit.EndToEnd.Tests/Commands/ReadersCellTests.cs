using System.Text.Json;

namespace ResearchKit.Tests;

/// <summary>What works in VS Code's C#, HTML and Markdown cells works under <c>reproduce</c>.</summary>
public class ReadersCellTests
{
    private const string Dot =
        "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";

    private static readonly Lazy<(string Page, string Shown)> Book = new(() => Reproduced(
        Code("#!import setup.csx"),
        Code("#!time\n1 + 1"),
        Code("<em>by hand</em>", "html"),
        Code("#!markdown\n**in bold**"),
        Code($"\"{Dot}\".DisplayAs(\"image/png\");"),
        Code("var first = \"one early\".Display(); var second = display(\"two early\"); second.Update(\"two late\");"),
        Code("first.Update(\"one late\"); Console.Write(\"a\"); Console.Write(\"b\"); Console.WriteLine(\"c\");"),
        Code("\"{ not json\".DisplayAs(\"application/json\");"),
        Code("var answer = 6 * 7;\nSay($\"It comes to {answer}.\");\nif (answer > 0) Say($\"It is above {0}.\");"),
        Code("XPlot.Plotly.Chart.Plot(new XPlot.Plotly.Bar { name = \"</script>\", "
            + "x = new[] { \"a\", \"b\" }, y = new[] { 1, 2 } })"),
        new
        {
            cell_type = "markdown",
            source = "![pasted](attachment:my%20dot.png)\n\nSo $$a_1 *\n- b_2 *$$ and `$c$`, from $5 to $6.",
            attachments = new Dictionary<string, Dictionary<string, string>>
            {
                ["my dot.png"] = new() { ["image/png"] = Dot },
            },
        }));

    [Theory]
    [InlineData("<pre>Wall time: ")]
    [InlineData("<div class=\"cell\"><div class=\"output\"><em>by hand</em>")]
    [InlineData("<strong>in bold</strong>")]
    [InlineData($"<img alt=\"\" src=\"data:image/png;base64,{Dot}\">")]
    [InlineData($"<img src=\"data:image/png;base64,{Dot}\" alt=\"pasted\"")]
    [InlineData("<pre>one late</pre></div><div class=\"output\"><pre>two late</pre>")]
    [InlineData("<pre>abc\n</pre>")]
    [InlineData("<pre>{ not json</pre>")]
    [InlineData("<span class=\"math display tex\">a_1 *\n- b_2 *</span> and <code>$c$</code>, from $5 to $6.")]
    [InlineData("\"type\":\"bar\"")]
    public void The_book_shows(string html) => Assert.Contains(html, Book.Value.Page);

    [Fact]
    public void An_updated_display_is_recorded_once() =>
        Assert.Matches("(?s)^(?!.*early).*one late\ntwo late\nabc\n", Book.Value.Shown);

    [Fact]
    public void A_chart_of_XPlot_s_leads_to_its_numbers() =>
        Assert.Contains("href=\"charts/01-test-cell-10-1.csv\">Numbers (CSV)", Book.Value.Page);

    [FactNeeding("RESEARCHKIT_INSTALL")]
    public void A_cell_can_use_a_NuGet_package()
    {
        var cell = Code("#r \"nuget: Humanizer.Core, 2.14.1\"\nusing Humanizer;\n\"box\".ToQuantity(21)");
        Assert.Contains("<pre>21 boxes", Reproduced(cell).Page);
    }

    [Theory]
    [InlineData("let x = 1", "fsharp", "fsharp")]
    [InlineData("#!pwsh\nGet-Date", "csharp", "pwsh")]
    public void Another_language_is_refused_by_cell_and_name(string source, string language, string named)
    {
        using var scratch = new Scratch();
        var notebook = JsonSerializer.Serialize(new { cells = new[] { Code("1"), Code(source, language) } });
        SmallCourse.Write(scratch, notebook, withLibraries: false);

        var run = Run.ToolIn(scratch.Folder, "reproduce");

        run.Failed(1, "01-test.ipynb, cell 2");
        Assert.Contains($"{named}, is not supported", run.Errors);
    }

    private static object Code(string source, string kernelName = "csharp") =>
        new { cell_type = "code", source, metadata = new { polyglot_notebook = new { kernelName } } };

    private static (string Page, string Shown) Reproduced(params object[] cells)
    {
        using var scratch = new Scratch();
        SmallCourse.Write(scratch, JsonSerializer.Serialize(new { cells }));
        Run.ToolIn(scratch.Folder, "reproduce").Succeeded();
        var page = File.ReadAllText(scratch["results/01-test.html"]);
        return (page, SmallCourse.Shown(scratch["results/notebooks/01-test.ipynb"]));
    }
}
