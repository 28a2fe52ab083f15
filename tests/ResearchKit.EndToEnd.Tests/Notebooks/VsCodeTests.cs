namespace ResearchKit.Tests;

/// <summary>The saved notebooks in VS Code, offline. The tests leave screenshots in artifacts/screenshots.</summary>
public class VsCodeTests(CodeServer code) : IClassFixture<CodeServer>
{
    /// <summary>A formula is blank until then. There are no such faces until their style sheet has come.</summary>
    private const string FormulaFontsLoaded = """
        Promise.all(['italic 1em KaTeX_Math', '1em KaTeX_Main'].map(font => document.fonts.load(font)))
          .then(fonts => fonts.every(faces => faces.length > 0), () => false)
        """;

    public static TheoryData<string> Names => [.. Reproduction.NotebookNames];

    [TheoryNeeding("code-server", "chromium")]
    [MemberData(nameof(Names))]
    public async Task Answers_are_folded_and_every_chart_shows(string name)
    {
        var outputs = await code.Open(name);
        var answers = SavedNotebook.Count(code.PathOf(name), SavedNotebook.Answer);
        var pictures = SavedNotebook.Count(code.PathOf(name), SavedNotebook.Picture);

        await code.ScrollUntil(outputs, $"{Shown.Answers("document")}.length === {answers}");

        await code.Until("the formulas' fonts", () => outputs.EvaluateExpressionAsync<bool>(FormulaFontsLoaded));
        await code.Screenshot($"vscode-{name}");
        await Shown.AssertAnswersAreFolded(outputs, "document");
        await code.ScrollUntil(outputs, $"{Shown.Pictures("document")} === {pictures}");
    }

    [FactNeeding("code-server", "chromium")]
    public async Task The_sliders_respond_with_no_kernel_and_no_network()
    {
        var outputs = await code.Open("18-sliders.ipynb");

        await code.ScrollUntil(outputs, "document.querySelector('iframe[srcdoc]')");

        await Shown.AssertSlidersRespond(code);
        await code.Screenshot("vscode-sliders");
    }

    [TheoryNeeding("code-server", "chromium")]
    [InlineData("02-time-to-sell.ipynb")]
    [InlineData("18-sliders.ipynb")]
    public async Task Opening_and_saving_changes_nothing(string name)
    {
        await code.Open(name);
        var before = File.ReadAllText(code.PathOf(name));

        await code.Save(name);

        Assert.Equal(before, File.ReadAllText(code.PathOf(name)));
    }
}
