using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using ResearchKit.Cli;

namespace ResearchKit.Tests;

public class PlannerOutputTests
{
    [Fact]
    public void The_plan_in_whole_units_can_be_typed_into_evaluate()
    {
        var report = Run.Tool("evaluate", "--feeds", "1,4,39,56", "--transfer-size", "4.6").Succeeded().Output;
        var flags = report.Split("To evaluate it: ")[1].Split('\n')[0].Split(' ');

        var whole = Run.Tool(["evaluate", "--json", .. flags]).Json;

        Assert.Empty(whole["violations"].AsArray());
        Assert.True(double.IsInteger((double)whole["transferSize"]));
        Assert.Contains(FormattableString.Invariant($"It costs {(double)whole["averageCost"]:F2} a year"), report);
    }

    [Theory]
    [InlineData("7")]
    [InlineData("point,comma")]
    public void The_decimal_flag_takes_only_its_words(string text) =>
        Run.Tool("batch", "data/items.csv", "--decimal", text).Failed(2, "Give point or comma.");

    [Fact]
    public async Task A_workbook_keeps_characters_that_xml_cannot_hold()
    {
        string[] names = ["a\uFFFEb\uFFFF", "\uD800x\uDC00", "bell\a\r\0", "_x0041\uFFFE", "_x0041_ \U0001F600"];
        var rows = names.Select(name => new object[] { name });

        var bytes = await XlsxOutput.Of(["name\uFFFF"], rows, "plans", CancellationToken.None);
        using var zip = new ZipArchive(new MemoryStream(bytes));
        var sheet = XDocument.Load(zip.GetEntry("xl/worksheets/sheet1.xml").Open());

        var texts = sheet.Descendants().Where(element => element.Name.LocalName == "t");
        Assert.Equal(["name\uFFFF", .. names], texts.Select(text => XmlConvert.DecodeName(text.Value)));
    }

    [Fact]
    public void A_long_text_is_cut_between_escapes() =>
        Assert.Matches("^(_xFFFE_){4680}…$", XlsxText.Of(new string('\uFFFE', 5000)));
}
