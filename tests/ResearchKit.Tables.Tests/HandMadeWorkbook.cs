using System.IO.Compression;
using System.Security;

namespace ResearchKit.Tests;

/// <summary>Writes an xlsx file of one sheet from its XML, so that a test can store what no library would.</summary>
internal static class HandMadeWorkbook
{
    private const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private const string Office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Package = "http://schemas.openxmlformats.org/package/2006";

    /// <summary>
    /// A cell with <c>s='1'</c> has the format with this number, and this code unless it is built in.
    /// </summary>
    public static byte[] Of(
        string rows, string merges = "", int format = 0, string code = null, bool isFrom1904 = false)
    {
        var custom = code is null
            ? ""
            : $"<numFmts><numFmt numFmtId='{format}' formatCode='{SecurityElement.Escape(code)}'/></numFmts>";
        var parts = new Dictionary<string, string>
        {
            ["[Content_Types].xml"] = $"<Types xmlns='{Package}/content-types'>"
                + "<Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
                + $"{Part("book", "sheet.main")}{Part("sheet", "worksheet")}{Part("styles", "styles")}</Types>",
            ["_rels/.rels"] = Links(Link("officeDocument", "xl/book.xml")),
            ["xl/_rels/book.xml.rels"] = Links(Link("worksheet", "sheet.xml") + Link("styles", "styles.xml")),
            ["xl/book.xml"] = $"<workbook {Main} xmlns:r='{Office}'><workbookPr date1904='{(isFrom1904 ? 1 : 0)}'/>"
                + "<sheets><sheet name='S' sheetId='1' r:id='worksheet'/></sheets></workbook>",
            ["xl/styles.xml"] =
                $"<styleSheet {Main}>{custom}"
                + $"<cellXfs><xf numFmtId='0'/><xf numFmtId='{format}'/></cellXfs></styleSheet>",
            ["xl/sheet.xml"] =
                $"<worksheet {Main}><sheetData>{rows}</sheetData><mergeCells>{merges}</mergeCells></worksheet>",
        };

        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, xml) in parts)
            {
                using var entry = new StreamWriter(zip.CreateEntry(name).Open());
                entry.Write(xml);
            }
        }
        return bytes.ToArray();
    }

    public static string Words(string text) => $"<c t='str'><v>{text}</v></c>";

    public static string Link(string type, string target) =>
        $"<Relationship Id='{type}' Type='{Office}/{type}' Target='{target}'/>";

    private static string Part(string name, string type) =>
        $"<Override PartName='/xl/{name}.xml' "
        + $"ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.{type}+xml'/>";

    private static string Links(string links) =>
        $"<Relationships xmlns='{Package}/relationships'>{links}</Relationships>";
}
