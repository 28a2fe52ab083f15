using System.IO.Compression;
using System.Text;
using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

public sealed class ScenarioTableTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("setupCost;price\n1,250;0,5", null, 1.25)]
    [InlineData("setupCost;price\n1,250;0.5", null, 1250)]
    [InlineData("setupCost;price\n1.250;1.000.000", null, 1250)]
    [InlineData("setupCost,price\n1.250,3", null, 1.25)]
    [InlineData("setupCost\n0,125", null, 0.125)]
    [InlineData("setupCost\n\"₹1,25,000\"", null, 125000)]
    [InlineData("setupCost\n1,5E+03", null, 1500)]
    [InlineData("setupCost\n1,250", DecimalMark.Point, 1250)]
    [InlineData("setupCost\n1,250", DecimalMark.Comma, 1.25)]
    public void The_table_or_the_user_settles_the_decimal_mark(string text, DecimalMark? mark, double expected) =>
        Assert.Equal(expected, Read(text, mark).ToFrame().Numbers("setupCost")[0]);

    [Theory]
    [InlineData("name;setupCost\n0,5;1,250", "row 2, setupCost: \"1,250\" could be 1250 or 1.25")]
    [InlineData("name,setupCost\na,\"1,250\"", "--decimal")]
    [InlineData("setupCost;price\n1.250;3", "--decimal")]
    [InlineData("setupCost;price;unitCost\n1,250;0.5;0,5", "--decimal")]
    [InlineData("name,warehouseCapasity\na,1",
        "column B: \"warehouseCapasity\" is not a column that is read. Did you mean warehouseCapacity?")]
    [InlineData("name,prcie\na,1", "Did you mean price?")]
    [InlineData("name,Price (€)\na,1", "Did you mean price?")]
    [InlineData("name,display decay %\na,1", "Did you mean displayDecay?")]
    [InlineData("name,warehouse cap\na,1", "Did you mean warehouseCapacity?")]
    [InlineData("price,Price\n1,2", "price is given twice")]
    [InlineData("price,name\n1,\"open\n2,b\n", "row 2: a quote is opened and never closed")]
    [InlineData("a,b\n1,2", "no header row")]
    [InlineData("", "no header row")]
    [InlineData("price\n", "no rows")]
    [InlineData("PK\u0003\u0004 and no more", "cannot be read as xlsx")]
    public void A_file_that_needs_a_guess_is_refused(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InvalidInputException>(() => Read(text)).Message);

    [Theory]
    [InlineData("-0.05,,", "invalid", "displayDecay: -0.05 is below 0")]
    [InlineData("0€5,,", "invalid", "displayDecay: \"0€5\" is not a number")]
    [InlineData("-$1,,", "invalid", "displayDecay: -1 is below 0")]
    [InlineData("NaN,,", "invalid", "displayDecay: \"NaN\" is not a number")]
    [InlineData("\"0,5\",,", "invalid", "displayDecay: \"0,5\" is not a number with a decimal point")]
    [InlineData("0,5,1,exact", "invalid", "column E (no title): the row has more cells")]
    [InlineData("0.1,0,", "invalid", "ratio: 0")]
    [InlineData("0.1,,right", "invalid", "reading: \"right\"")]
    [InlineData("0,,printed", "invalid", "displayDecay is 0")]
    [InlineData("90,,", "infeasible", "No feasible plan")]
    public void A_bad_row_is_named_and_the_others_are_solved(string cells, string status, string message)
    {
        var plans = Read($"name,displayDecay,ratio,reading\nfirst,0.05,,\n\nbad,{cells}\nlast,0.05,0.8,Printed\n")
            .Solve();

        Assert.Equal(["ok", status, "ok"], plans.Texts("status"));
        Assert.StartsWith(status == "invalid" ? $"items.csv row 4, {message}" : message, plans.Texts("message")[1]);
        Assert.Equal([4208.67, double.NaN, 5007.21], plans.Numbers("averageCost").Select(cost => Math.Round(cost, 2)));
    }

    [Fact]
    public void An_empty_cell_takes_the_base_s_value_and_says_so()
    {
        var table = Read("name,warehouseCapacity\na,\nb,none");

        Assert.Equal([400, double.NaN], table.ToFrame().Numbers("warehouseCapacity"));
        Assert.Equal(
            [
                "Empty cells take the base's value in: warehouseCapacity.",
                "Planned wholly from the base: row 2 (\"a\").",
            ],
            table.Notes);
    }

    [Fact]
    public void With_no_base_a_required_field_never_takes_the_paper_s_value()
    {
        var emptied = File.ReadAllText(Repository.At("data/items.csv")).Replace("example,3500", "example,");

        Assert.Contains(
            "row 2, productionRate: the cell is empty",
            ScenarioTable.Read(scratch.Write("a.csv", emptied)).ToFrame().Texts("message")[0]);
        var partial = scratch.Write("b.csv", "productionRate\n1");
        var refusal = Assert.Throws<InvalidInputException>(() => ScenarioTable.Read(partial));
        Assert.Contains("no column for vendorDecay", refusal.Message);
    }

    [Fact]
    public void Names_and_notes_stay_text_in_a_notebook() =>
        Assert.DoesNotContain("<script>", Read("name,<script>,price\n<script>,1,1").ToHtml());

    [Fact]
    public void Stray_Windows_bytes_are_read_and_spoil_no_other_accent()
    {
        byte[] mixed = [.. Encoding.UTF8.GetBytes("name\nCrème fraîche\n"), .. Encoding.Latin1.GetBytes("pâté à thé")];
        var table = ScenarioTable.Read(scratch.Write("a.csv", mixed), Scenario.Paper);
        Assert.Equal(["Crème fraîche", "pâté à thé"], table.ToFrame().Texts("name"));
    }

    [Theory]
    [InlineData("<c r=\"O2\" t=\"e\"><v>#DIV/0!</v></c>", "#DIV/0! is a spreadsheet error")]
    [InlineData("<c r=\"O2\"><f>A1*2</f><v/></c>", "=A1*2 is a formula with no stored value")]
    [InlineData("<c r=\"O2\" t=\"d\"><v>2026-05-01</v></c>", "2026-05-01 is formatted as a date")]
    public void A_cell_with_no_number_in_it_is_never_taken_for_an_empty_one(string cell, string message)
    {
        var path = EditedWorkbook((sheet, xml) =>
            sheet.Write(Encoding.UTF8.GetBytes(xml.Replace("<c r=\"O2\" s=\"0\" t=\"n\"><v>400</v></c>", cell))));

        Assert.StartsWith(
            $"items.xlsx row 2, warehouseCapacity: {message}",
            ScenarioTable.Read(path).ToFrame().Texts("message")[0]);
    }

    [Fact]
    public void Each_limit_is_named_and_a_huge_workbook_is_never_unpacked()
    {
        static string Refusal(string path) =>
            Assert.Throws<InvalidInputException>(() => ScenarioTable.Read(path, Scenario.Paper)).Message;
        var megabyte = new byte[1 << 20];
        var huge = EditedWorkbook((sheet, _) => Enumerable.Range(0, 501).ToList().ForEach(_ => sheet.Write(megabyte)));
        var large = scratch.Write("large.csv", new byte[(50 << 20) + 1]);
        var before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Contains("500 MB", Refusal(huge));
        Assert.Contains("50 MB", Refusal(large));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 20 << 20);
        var tooLong = "price" + string.Concat(Enumerable.Repeat("\n1", 100_001));
        Assert.Contains("100,000 rows", Refusal(scratch.Write("long.csv", tooLong)));
        Assert.Equal(100_000, Read("price" + string.Concat(Enumerable.Repeat("\n1", 100_000))).ToFrame().Rows.Count);
    }

    private ScenarioTable Read(string text, DecimalMark? mark = null) =>
        ScenarioTable.Read(scratch.Write("items.csv", text), Scenario.Paper, mark);

    private string EditedWorkbook(Action<Stream, string> writeSheet)
    {
        using var source = ZipFile.OpenRead(Repository.At("tests/Formats/v1/table.xlsx"));
        using var copy = ZipFile.Open(scratch["items.xlsx"], ZipArchiveMode.Create);
        foreach (var entry in source.Entries)
        {
            using Stream from = entry.Open(), to = copy.CreateEntry(entry.FullName).Open();
            if (entry.Name == "sheet1.xml")
                writeSheet(to, new StreamReader(from).ReadToEnd());
            else
                from.CopyTo(to);
        }
        return scratch["items.xlsx"];
    }
}
