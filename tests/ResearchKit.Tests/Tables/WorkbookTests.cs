using System.IO.Compression;
using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

/// <summary>Each test writes the XML of a workbook whose header is name, shipmentCost and warehouseDecay.</summary>
public sealed class WorkbookTests : IDisposable
{
    private const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private const string Office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("<c s='1'><v>70</v></c><c><v>5</v></c><c s='2'><v>40</v></c>", "00070,5,0.4,")]
    [InlineData("<c s='3'><v>46023</v></c><c t='str'><v> -  </v></c><c s='4'><v>0.4</v></c>", "2026-01-01,0,0.4,")]
    [InlineData("<c t='str'><v>_x005F_x0041_</v></c><c><f>2+3</f><v>5</v></c>", "_x0041_,5,0.05,")]
    [InlineData("<c t='str'><v>a</v></c><c><f>2+3</f><v>0</v></c>",
        "a,,,\"items.xlsx row 2, shipmentCost: =2+3 is a formula that was never calculated")]
    public void A_cell_is_read_as_it_is_shown(string cells, string row) =>
        Assert.StartsWith(row, Rows(Read($"<row>{cells}</row>")));

    [Theory]
    [InlineData('/')]
    [InlineData('\\')]
    public void A_merged_value_holds_for_every_row_and_a_hidden_row_gets_a_note(char slash)
    {
        var table = Read(
            "<row><c t='str'><v>a</v></c><c><v>7</v></c></row>"
            + "<row hidden='1'><c t='str'><v>b</v></c></row>"
            + "<row><c t='str'><v>Deli</v></c></row>",
            "<mergeCells><mergeCell ref='B2:B3'/><mergeCell ref='A4:XFD4'/></mergeCells>", slash);

        Assert.Equal("a,7,0.05,\nb,7,0.05,\n", Rows(table));
        Assert.Contains(table.Notes,
            note => note.StartsWith("Hidden", StringComparison.Ordinal) && note.Contains("row 3"));
    }

    [Fact]
    public void Another_format_is_refused_by_its_real_name()
    {
        string Refusal(string path) => Assert.Throws<InvalidInputException>(() => ScenarioTable.Read(path)).Message;

        Assert.Contains("(.ods)", Refusal(Zip([("mimetype", ""), ("content.xml", "")])));
        Assert.Contains("old .xls", Refusal(scratch.Write("a.xlsx", [0xD0, 0xCF, 0x11, 0xE0, 0])));
    }

    private static string Rows(ScenarioTable table) =>
        table.ToFrame().Pick("name", "shipmentCost", "warehouseDecay", "message").ToCsv().Split('\n', 2)[1];

    private static string Links(params (string Type, string Target)[] links) =>
        "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
        + string.Concat(links.Select(link =>
            $"<Relationship Id='{link.Type}' Type='{Office}/{link.Type}' Target='{link.Target}'/>"))
        + "</Relationships>";

    private ScenarioTable Read(string rows, string after = "", char slash = '/')
    {
        static string Part(string name, string type) =>
            $"<Override PartName='/xl/{name}.xml' "
            + $"ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.{type}+xml'/>";
        var titles = new[] { "name", "shipmentCost", "warehouseDecay" };
        var header = string.Concat(titles.Select(title => $"<c t='str'><v>{title}</v></c>"));
        (string Name, string Xml)[] parts =
        [
            ("[Content_Types].xml", "<Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'>"
                + "<Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
                + $"{Part("book", "sheet.main")}{Part("sheet", "worksheet")}{Part("styles", "styles")}</Types>"),
            ("_rels/.rels", Links(("officeDocument", "xl/book.xml"))),
            ("xl/_rels/book.xml.rels", Links(("worksheet", "sheet.xml"), ("styles", "styles.xml"))),
            ("xl/book.xml", $"<workbook {Main} xmlns:r='{Office}'>"
                + "<sheets><sheet name='S' sheetId='1' r:id='worksheet'/></sheets>"
                + "<calcPr fullCalcOnLoad='1'/></workbook>"),
            ("xl/styles.xml", $"<styleSheet {Main}>"
                + "<numFmts><numFmt numFmtId='164' formatCode='00000'/>"
                + "<numFmt numFmtId='165' formatCode='0\"%\"'/></numFmts>"
                + "<cellXfs><xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='165'/>"
                + "<xf numFmtId='14'/><xf numFmtId='9'/></cellXfs></styleSheet>"),
            ("xl/sheet.xml", $"<worksheet {Main}><sheetData><row>{header}</row>{rows}</sheetData>{after}</worksheet>"),
        ];
        return ScenarioTable.Read(Zip(parts.Select(part => (part.Name.Replace('/', slash), part.Xml))), Scenario.Paper);
    }

    private string Zip(IEnumerable<(string Name, string Text)> entries)
    {
        using var zip = ZipFile.Open(scratch["items.xlsx"], ZipArchiveMode.Create);
        foreach (var (name, text) in entries)
        {
            using var entry = new StreamWriter(zip.CreateEntry(name).Open());
            entry.Write(text);
        }
        return scratch["items.xlsx"];
    }
}
