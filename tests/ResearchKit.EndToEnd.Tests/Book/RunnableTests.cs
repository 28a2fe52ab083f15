using System.IO.Compression;
using System.Net;
using System.Text.RegularExpressions;
using ResearchKit.Book;

namespace ResearchKit.Tests;

/// <summary>What the book prints or offers can be run.</summary>
public class RunnableTests
{
    [Fact]
    public void Every_listing_is_its_cell() => Assert.All(Reproduction.NotebookNames, name =>
    {
        var page = File.ReadAllText(Reproduction.At(Path.ChangeExtension(name, "html")));
        var listings = Regex.Matches(page, "(?s)<div class=\"csharp\" id=\"cell-\\d+\"><pre><code>(.*?)</code>")
            .Select(listing => WebUtility.HtmlDecode(Regex.Replace(listing.Groups[1].Value, "<[^>]*>", "")));

        Assert.Equal(Notebook.Load(Repository.At($"notebooks/{name}")).Code, listings);
    });

    [FactNeeding(OfflineBrowser.Chromium)]
    public async Task The_button_copies_the_whole_cell()
    {
        var cell = Notebook.Load(Repository.At("notebooks/10-verdicts.ipynb")).Cells
            .First(one => one.Source.StartsWith("var paper", StringComparison.Ordinal));
        await using var browser = await OfflineBrowser.Open(Reproduction.At("10-verdicts.html"));

        await browser.Page.ClickAsync($"#cell-{cell.Number} button");
        await browser.Until($"document.querySelector('#cell-{cell.Number} button').textContent == 'Copied'");
        await browser.Get<object>(
            "document.querySelector('main').appendChild(document.createElement('textarea')).focus()");
        await browser.Page.Keyboard.DownAsync("Control");
        await browser.Page.Keyboard.PressAsync("v");

        Assert.Equal(cell.Source, await browser.Get<string>("document.querySelector('textarea').value"));
    }

    [Fact]
    public void The_zip_is_what_init_writes_but_for_the_bank_and_a_chapter_runs_in_it()
    {
        using var scratch = new Scratch();
        ZipFile.ExtractToDirectory(Reproduction.At("course.zip"), scratch["zip"]);
        Run.ToolIn(scratch.Folder, "init", "init").Succeeded();
        File.Delete(scratch[$"init/{Reproduction.BankName}"]);

        var files = Reproduction.FilesUnder(scratch["zip"]);
        Assert.Equal(Reproduction.FilesUnder(scratch["init"]), files);
        byte[] Bytes(string path) => File.ReadAllBytes(scratch[path]);
        Assert.All(files, file => Assert.True(Bytes($"init/{file}").SequenceEqual(Bytes($"zip/{file}"))));
        Run.ToolIn(scratch["zip"], "reproduce", "--only", "15", "--verify").Succeeded();
    }

    [Fact]
    public void A_reader_s_zip_has_what_the_notebooks_need_and_nothing_else_in_their_folder()
    {
        using var scratch = new Scratch();
        scratch.Write("mine.ipynb", OwnNotebooks.Of(
            "System.IO.File.ReadAllText(\"in/sales.csv\") + \"../above.csv\" + \"results/index.html\"",
            OwnNotebooks.Cell("markdown", "![a plan](my%20plan.png)")));
        string[] files = ["in/sales.csv", "my plan.png", "marks.csv", "hand-ins/ana.ipynb"];
        foreach (var file in files)
            scratch.Write(file, "1");

        // The second run finds the results of the first.
        Run.ToolIn(scratch.Folder, "reproduce").Succeeded();
        Run.ToolIn(scratch.Folder, "reproduce").Succeeded();

        using var zip = ZipFile.OpenRead(scratch["results/course.zip"]);
        Assert.Equal(["in/sales.csv", "mine.ipynb", "my plan.png"], zip.Entries.Select(entry => entry.FullName));
    }
}
