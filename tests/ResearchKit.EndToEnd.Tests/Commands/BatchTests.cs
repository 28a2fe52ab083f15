using System.Diagnostics;
using System.IO.Compression;
using System.Text.RegularExpressions;
using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

public sealed class BatchTests : IDisposable
{
    private static readonly string Items = Repository.At("data/items.csv"), Paper = Repository.At("data/paper.json");
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Rows_come_out_in_order_with_the_flags_as_their_defaults()
    {
        var table = scratch.Write(
            "t.csv", "name,ratio,productionRate,shelf\nflags,,3500,A\nown,1,3500,B\nslow,,10,C\nbad,,-1,D\n");

        var run = Run.Tool("batch", table, "--base", Paper, "--ratio", "0.8", "--reading", "corrected");

        Assert.Equal(1, run.ExitCode);
        Assert.Matches(
            "^name,status,message,reading,shipments,.*\nflags,ok,,corrected,6,98,0.8,.*\n"
            + "own,ok,,corrected,10,87,1,.*\nslow,infeasible,.*\nbad,invalid,.*\n$",
            run.Output);
        Assert.Contains("Unused columns: shelf.", run.Errors);
    }

    [Fact]
    public void A_csv_file_keeps_its_accents_for_Excel_and_a_workbook_has_no_formula()
    {
        var table = scratch.Write("t.csv", "name\n=1+1\nCafé\n");

        Assert.Empty(Run.Tool("batch", table, "--base", Paper, "--out", scratch["plans.csv"]).Succeeded().Output);
        Run.Tool("batch", table, "--base", Paper, "--out", scratch["plans.xlsx"]).Succeeded();

        Assert.Equal([0xEF, 0xBB, 0xBF], File.ReadAllBytes(scratch["plans.csv"])[..3]);
        Assert.Matches("\n'=1\\+1,ok.*\nCafé,ok", File.ReadAllText(scratch["plans.csv"]));
        using var book = ZipFile.OpenRead(scratch["plans.xlsx"]);
        var sheet = new StreamReader(book.GetEntry("xl/worksheets/sheet1.xml").Open()).ReadToEnd();
        Assert.Contains("<t>=1+1</t>", sheet);
        Assert.DoesNotContain("<f>", sheet);
    }

    [Fact]
    public void Sales_a_year_follow_the_released_columns_in_csv_and_in_a_workbook()
    {
        var released = File.ReadLines(Repository.At("tests/Formats/v2/plans.csv")).First();
        string[] headings = [.. released.Split(','), "salesPerYear"];
        var table = scratch.Write("t.csv", "name\nshop\n");
        var sales = Optimizer.Solve(Scenario.Paper).SalesPerYear;

        Run.Tool("batch", table, "--base", Paper, "--out", scratch["plans.csv"]).Succeeded();
        Run.Tool("batch", table, "--base", Paper, "--out", scratch["plans.xlsx"]).Succeeded();

        using var book = ZipFile.OpenRead(scratch["plans.xlsx"]);
        var sheet = new StreamReader(book.GetEntry("xl/worksheets/sheet1.xml").Open()).ReadToEnd();
        var firstRow = sheet.Split("</row>")[0];
        Assert.Equal(headings, Regex.Matches(firstRow, "<t>(.*?)</t>").Select(cell => cell.Groups[1].Value));
        Assert.Equal(headings, File.ReadLines(scratch["plans.csv"]).First().Split(','));
        foreach (var file in new[] { "plans.csv", "plans.xlsx" })
        {
            var column = TableFile.ReadNumbers(scratch[file], ["salesPerYear"]).Numbers("salesPerYear");
            Assert.Equal(sales, column.Single(), 9);
        }
    }

    [Fact]
    public void The_flag_that_a_refusal_names_settles_the_number()
    {
        var table = scratch.Write("t.csv", "name;ratio\na;1,250\n");

        Run.Tool("batch", table, "--base", Paper).Failed(2, "--decimal comma");
        Assert.Contains(",1.25,", Run.Tool("batch", table, "--base", Paper, "--decimal", "comma").Succeeded().Output);
    }

    [FactNeeding("sh")]
    public void The_output_never_replaces_the_input_even_through_a_link()
    {
        var table = scratch.Write("real/t.csv", File.ReadAllBytes(Items));
        Directory.CreateSymbolicLink(scratch["link"], scratch["real"]);

        Run.Tool("batch", table, "--out", scratch["real/../real/t.csv"]).Failed(2, "would replace the input");
        Run.Tool("batch", scratch["link/t.csv"], "--out", table).Failed(2, "would replace the input");

        Assert.Equal(File.ReadAllBytes(Items), File.ReadAllBytes(table));
    }

    /// <summary>A limit on the size of a file makes the write fail part-way, as a full disk does.</summary>
    [FactNeeding("sh")]
    public void A_write_that_runs_out_of_room_leaves_the_earlier_file()
    {
        var earlier = scratch.Write("plans.csv", "earlier");
        const string Script = "trap '' XFSZ; ulimit -f 1; exec dotnet \"$@\"";
        string[] command = ["-c", Script, "sh", Run.ToolPath, "batch", Items, "--out", earlier];

        var limited = Run.Start("sh", scratch.Folder, command, ("DOTNET_EnableWriteXorExecute", "0"));
        Run.Of(limited).Failed(2, "Cannot write");

        AssertOnly(earlier);
    }

    [FactNeeding("sh")]
    public async Task An_interruption_leaves_the_earlier_file()
    {
        var earlier = scratch.Write("out/plans.csv", "earlier");
        var table = scratch.Write("t.csv", "ratio,shelf" + string.Concat(Enumerable.Repeat("\noptimal,A", 50_000)));
        string[] arguments = [Run.ToolPath, "batch", table, "--base", Paper, "--out", earlier];
        using var batch = Process.Start(Run.Start("dotnet", scratch.Folder, arguments));

        // The note comes as the solving starts. TERM is handled as Ctrl-C is, and a background job does not ignore it.
        Assert.StartsWith("Unused", await batch.StandardError.ReadLineAsync());
        Run.Of("sh", scratch.Folder, "-c", $"kill -TERM {batch.Id}").Succeeded();

        Assert.Contains("Nothing was written", await batch.StandardError.ReadToEndAsync());
        AssertOnly(earlier);
    }

    [FactNeeding("soffice")]
    public void The_example_saved_again_by_LibreOffice_gives_the_same_plans()
    {
        // Cells take their number format from the profile's locale, so a German profile writes decimal commas.
        scratch.Write("profile/user/registrymodifications.xcu", """
            <oor:items xmlns:oor="http://openoffice.org/2001/registry">
            <item oor:path="/org.openoffice.Setup/L10N"><prop oor:name="ooSetupSystemLocale" oor:op="fuse"><value>de-DE</value></prop></item>
            </oor:items>
            """);
        void Convert(string profile, params string[] arguments) =>
            Run.Of("soffice", scratch.Folder,
                [$"-env:UserInstallation={new Uri(scratch[profile]).AbsoluteUri}", "--headless", .. arguments])
                .Succeeded();

        Convert("plain", "--infilter=CSV:44,34,76,1,,1033", "--convert-to", "xlsx", Items);
        Convert("profile", "--convert-to", "csv:Text - txt - csv (StarCalc):59,34,76", "items.xlsx");

        Assert.Contains(";3500;0,05;", File.ReadAllText(scratch["items.csv"]));
        var original = Run.Tool("batch", Items).Succeeded().Output;
        Assert.Equal(original, Run.Tool("batch", scratch["items.xlsx"]).Succeeded().Output);
        Assert.Equal(original, Run.Tool("batch", scratch["items.csv"]).Succeeded().Output);
    }

    private static void AssertOnly(string earlier)
    {
        Assert.Equal([earlier], Directory.GetFiles(Path.GetDirectoryName(earlier)));
        Assert.Equal("earlier", File.ReadAllText(earlier));
    }
}
