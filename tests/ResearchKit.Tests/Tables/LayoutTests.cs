using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

/// <summary>Tables with more in them than items. In the samples a bar stands for a new line.</summary>
public sealed class LayoutTests : IDisposable
{
    private const string Head = "name,setupCost,demandScale", A = "a,400,1400", B = "b,450,700", C = "c,300,650";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData($"{Head}|{A}|{B}|{C}|Total,1150,2750", "a total: row 5")]
    [InlineData($"{Head}|{A}|{B}|{C}|,,2750", "a total")]
    [InlineData($"{Head}|{A}|{B}|{C}|Mittelwert,383,917", "a total")]
    [InlineData($"{Head}|All stores total,1150,2750|{A}|{B}|{C}", "a total: row 2")]
    [InlineData($"{Head}|{A}|{B}|Dairy total,850,2100|{C}|Deli total,300,650|合計,1150,2750", "row 7")]
    [InlineData($"{Head}|---,---,---|{A}|{B}|{C}|======|Source: purchasing,,", "ruled line")]
    [InlineData($"{Head}|,EUR,units a year|{A}|{B}|{C}", "units")]
    [InlineData($"{Head}|Artikel,€,Stück|{A}|{B}|{C}", "units")]
    [InlineData($"{Head}|{A}|Seite 1 von 2,,|{Head}|{B}|{C}", "repeated header")]
    [InlineData($"{Head}|{A}|{B}|{C}||Quelle: Einkauf,,|Vertraulich", "footer")]
    [InlineData($"{Head}|{A}|{B}|{C}|Quelle: Einkauf", "footer")]
    [InlineData("name,a,b,c|setupCost,400,450,300|demandScale,1400,700,650", "down the side")]
    [InlineData("Autumn|Field;Unit;a;b;c|setup cost;EUR;400;450;300|demand scale;a year;1400;700;650",
        "units: column B")]
    [InlineData($"name,Setup,Demand|,cost,scale|{A}|{B}|{C}", "")]
    [InlineData($"{Head}|{A},|{B},|{C},", "")]
    [InlineData($"{Head},dispatch|{A},Monday|{B},Friday|{C},", "Unused columns: dispatch")]
    public void What_is_not_an_item_is_skipped_with_a_note(string text, string note)
    {
        var table = Read(text);

        Assert.Equal(
            "name,setupCost,demandScale,message\na,400,1400,\nb,450,700,\nc,300,650,\n",
            table.ToFrame().Pick("name", "setupCost", "demandScale", "message").ToCsv());
        Assert.Contains(note, string.Join(" ", table.Notes));
    }

    [Theory]
    [InlineData($"{Head}|a,100,500|b,200,1000|c,300,1500")]
    [InlineData($"{Head}|{A}|{B}|Total Greek yoghurt,300,650")]
    [InlineData($"{Head}|{A}|{B}|c,850,650")]
    [InlineData($"{Head}|{A}|{B}|Harbour,,")]
    [InlineData($"{Head}|{A}||{B}||Harbour,,")]
    [InlineData($"{Head},supplier|{A},Total|{B},Sum|{C},x")]
    [InlineData($"{Head}|{A}|\"two, or|three lines\",1,2|{C}")]
    [InlineData($"{Head}|{A}|Total Greek yoghurt,400,650|{C}")]
    [InlineData($"{Head}|setupCost,500,900|demandScale,400,1400|price,450,700")]
    [InlineData($"{Head}|a,400,|b,,700|c,400,700")]
    [InlineData("name|a|b|c")]
    public void An_item_is_not_taken_for_something_else(string text) =>
        Assert.Equal(["", "", ""], Read(text).ToFrame().Texts("message"));

    [Theory]
    [InlineData($"{Head}|{A}|b,700", "fewer cells than the header (2 against 3)")]
    [InlineData($"{Head},note|{A},|b,450,1,700,", "more cells than the header (5 against 4)")]
    [InlineData($"{Head},note|b,450,1,700,", "more cells than the header (5 against 4)")]
    [InlineData("name,warehouseCapacity|a,1|b,-", "Write 0 or none")]
    [InlineData($"{Head}|{A}|b,n/a,n/a", "is not a number")]
    public void A_doubtful_row_is_invalid(string text, string message) =>
        Assert.Contains(message, Read(text).ToFrame().Texts("message")[^1]);

    [Theory]
    [InlineData($"{Head}|{A}||name,demandScale,setupCost|b,700,450", "row 4 is a second header")]
    [InlineData($"{Head}|\"{A}|{B}|c 5\",300,650", "row 2: a quote")]
    [InlineData($"{Head},note|{A},\"big|{B},5\"", "row 2: a quote")]
    [InlineData($"name,Rüstkosten,Nachfrage|{A}", "the header names no field")]
    [InlineData("name,a,b|setupCost,400|demandScale,1400,700", "row 2 has 2 cells")]
    [InlineData("<!DOCTYPE html><table><tr><td>name", "HTML")]
    [InlineData("<?xml version=\"1.0\"?><Workbook>", "an XML file")]
    [InlineData("{ \"name\": 1 }", "JSON")]
    public void A_doubtful_file_is_refused_by_its_cause(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InvalidInputException>(() => Read(text)).Message);

    [Theory]
    [InlineData("Day,days,stock,sold|1,7,30,4|2,7,90,0|3,7,0,0|4,7,200,9|,28,320,13")]
    [InlineData("Day,stock,sold|Mo,30,4|Di,90,-|Mi,0,0|Do,200,9|Woche,80,13")]
    public void A_sales_table_gets_the_same_care(string text)
    {
        var table = SalesTable.Read(scratch.Write("sales.csv", text.Replace('|', '\n')));

        Assert.Equal([4, 0, 0, 9], table.Periods.Select(period => period.Sold));
        Assert.Matches("a total: row 6.*no stock: row 4", string.Join(" ", table.Notes));
    }

    private ScenarioTable Read(string text) =>
        ScenarioTable.Read(scratch.Write("items.csv", text.Replace('|', '\n')), Scenario.Paper);
}
