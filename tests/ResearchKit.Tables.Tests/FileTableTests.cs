using ResearchKit.Tables;
using static ResearchKit.Tests.HandMadeWorkbook;

namespace ResearchKit.Tests;

/// <summary>Uses only what is public.</summary>
public sealed class FileTableTests : IDisposable
{
    private static readonly WantedColumns Birds = new(texts: ["name"], numbers: ["weight"]);

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_table_is_found_between_a_title_and_a_total()
    {
        var table = Read("Spring count\nName;Weight\nWren;9,5\nRobin;18\nTotal;27,5");

        Assert.Equal(["Wren", "Robin"], table.Rows.Select(row => row.Text("name")));
        Assert.Equal([9.5, 18], table.Rows.Select(row => row.Number("weight")));
        Assert.StartsWith("Skipped as a total: row 5", Assert.Single(table.Notes));
    }

    [Fact]
    public void Options_overrule_the_reader()
    {
        var options = new ReadOptions { DecimalSeparator = DecimalSeparator.Comma, KeepRows = "4", SkipRows = "2" };

        var table = Read("name;weight\nWren;1,250\nRobin;2,500\nTotal;3,750", options);

        Assert.Equal([2.5, 3.75], table.Rows.Select(row => row.Number("weight")));
    }

    [Theory]
    [InlineData("Robin,heavy", "birds.csv row 3, weight: \"heavy\" is not a number.")]
    [InlineData("Robin,36:00:00", "birds.csv row 3, weight: \"36:00:00\" is a duration.")]
    [InlineData("Robin,1,800", "the row has more cells")]
    public void A_bad_row_is_refused_by_its_place_and_spoils_no_other(string line, string message)
    {
        var rows = Read($"name,weight\nWren,9\n{line}\nTit,11").Rows;

        Assert.Contains(message, Assert.Throws<TableException>(() => rows[1].Number("weight")).Message);
        Assert.Equal(11, rows[2].Number("weight"));
    }

    [Fact]
    public void A_title_that_nearly_is_a_wanted_name_is_refused_unless_it_is_ordinary()
    {
        var path = scratch.Write("birds.csv", "name,height,ring\nWren,9,A");
        var lenient = new WantedColumns(["name"], ["weight"]) { OrdinaryTitles = ["height"] };

        Assert.Contains(
            "Did you mean weight?", Assert.Throws<TableException>(() => FileTable.Read(path, Birds)).Message);
        Assert.Equal(["height", "ring"], FileTable.Read(path, lenient).UnusedColumns());
        Assert.Equal(["height"], FileTable.Read(path, lenient).UnusedColumns(withNumbers: true));
    }

    [Theory]
    [InlineData("Ringed", null, false)]
    [InlineData("Ringed", "ringed", true)]
    [InlineData("Ringed twice", "ringed", false)]
    [InlineData("Ringed twice", "ringed*", true)]
    [InlineData("Ringed", "r.nged", false)]
    [InlineData("n/a", "ringed", true)]
    [InlineData("exact", "ringed", false)]
    [InlineData("exact", null, true)] // As in the release, which had no ValueWords.
    public void A_lone_word_is_data_if_it_is_a_value_and_else_a_heading(string cell, string word, bool isData)
    {
        var path = scratch.Write("birds.csv", $"state,name,weight\nwild,Wren,9\n{cell}\nwild,Tit,11");
        string[] texts = ["state", "name"];
        WantedColumns wanted =
            word is null ? new(texts, ["weight"]) : new(texts, ["weight"]) { ValueWords = [word] };

        Assert.Equal(isData ? 3 : 2, FileTable.Read(path, wanted).Rows.Count);
    }

    [Fact]
    public void A_date_in_another_column_comes_year_first_however_it_is_shown()
    {
        var rows = $"<row>{Words("weight")}{Words("seen")}</row><row><c><v>9</v></c><c s='1'><v>46024</v></c></row>";
        var path = scratch.Write("birds.xlsx", Of(rows, format: 164, code: "d/m"));

        var seen = Assert.Single(FileTable.Read(path, Birds).ColumnsBesides(["weight"]));

        Assert.Equal(["2026-01-02"], seen.Cells);
    }

    [Fact]
    public void A_table_with_a_stray_cell_far_out_on_every_row_takes_little_memory()
    {
        // Rows with room for every column up to XFD would take 1,310 MB.
        const int Rows = 10_000, MostBytes = 256 << 20;
        var rows = Enumerable.Range(2, Rows)
            .Select(n => $"<row>{Words($"bird {n}")}<c><v>9</v></c><c r='XFD{n}'><v>7</v></c></row>");
        var path = scratch.Write("birds.xlsx", Of($"<row>{Words("name")}{Words("weight")}</row>{string.Concat(rows)}"));
        var before = GC.GetAllocatedBytesForCurrentThread();

        var table = FileTable.Read(path, Birds);

        Assert.Equal(Rows, table.Rows.Count);
        Assert.Equal(["column XFD (no title)"], table.UnusedColumns());
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, MostBytes);
    }

    [Fact]
    public void Reading_can_be_stopped()
    {
        var path = scratch.Write("birds.csv", "name,weight\nWren,9");

        Assert.ThrowsAny<OperationCanceledException>(
            () => FileTable.Read(path, Birds, cancellation: new(canceled: true)));
    }

    private FileTable Read(string text, ReadOptions options = null) =>
        FileTable.Read(scratch.Write("birds.csv", text), Birds, options);
}
