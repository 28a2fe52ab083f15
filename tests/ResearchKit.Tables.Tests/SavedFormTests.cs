using System.IO.Compression;
using System.Text;
using ResearchKit.Tables;
using static ResearchKit.Tests.HandMadeWorkbook;

namespace ResearchKit.Tests;

/// <summary>Encodings, delimiters and flawed workbooks, as other programs save them.</summary>
public sealed class SavedFormTests : IDisposable
{
    private const int Windows = 1252, Mac = 10000;

    private static readonly WantedColumns Birds = new(texts: ["name"], numbers: ["weight", "wingspan", "tailLength"]);

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("Café")]
    [InlineData("CAFÉ")]
    [InlineData("Crème fraîche")]
    [InlineData("Käse")]
    [InlineData("Äpfel")]
    [InlineData("Müsli")]
    [InlineData("Weißbier")]
    [InlineData("Açúcar")]
    [InlineData("Smørrebrød")]
    [InlineData("Baker’s dozen")]
    [InlineData("Box at 5 €")]
    public void Windows_and_Mac_text_are_told_apart_whatever_ends_the_lines(string name)
    {
        foreach (var lineEnd in new[] { "\r", "\r\n", "\n" })
        {
            Assert.Equal(name, NameIn(Encoded(name, Windows, lineEnd)));
            Assert.Equal(name, NameIn(Encoded(name, Mac, lineEnd)));
        }
    }

    [Theory]
    [InlineData("Jalapeño", Mac, "\r")]
    [InlineData("Brötchen", Mac, "\r")]
    [InlineData("Éclair", Mac, "\r")]
    [InlineData("Košice", Windows, "\r\n")]
    [InlineData("north–south", Windows, "\n")]
    public void The_ends_of_lines_decide_where_both_readings_are_words(string name, int codePage, string lineEnd) =>
        Assert.Equal(name, NameIn(Encoded(name, codePage, lineEnd)));

    [Fact]
    public void A_stray_zero_byte_does_not_make_the_text_UTF_16() =>
        Assert.Equal("Wren", NameIn("name,weight\nWren\0,9"u8.ToArray()));

    [Fact]
    public void Only_an_encoding_that_is_a_guess_gets_a_note()
    {
        const string Text = "name,weight\nCafé,9";
        byte[] mixed = [.. Encoding.UTF8.GetBytes(Text), .. Encoding.Latin1.GetBytes("\nThé,9")];

        Assert.Contains("guess: Mac Roman, which gives \"Café\"", Assert.Single(Read(Encoded("Café", Mac)).Notes));
        Assert.Contains("guess: Windows-1252", Assert.Single(Read(Encoded("Чай", codePage: 1251)).Notes));
        Assert.Contains("Some bytes are not UTF-8", Assert.Single(Read(mixed).Notes));
        Assert.Empty(Read(Text).Notes);
        Assert.Empty(Read(Encoding.Unicode.GetBytes(Text)).Notes);
    }

    [Theory]
    [InlineData("name,weight", "Weight 1|Weight 2|Weight 3|Weight 4|Weight 5|Weight 6")]
    [InlineData("name,weight", "Weight +1|Wingspan +1|Tail length doubled")]
    [InlineData("item,weight", "Weight +1|Wingspan +1|Tail length doubled")]
    public void Items_that_are_named_like_columns_are_no_header(string header, string items)
    {
        var names = items.Split('|');

        var table = Read(string.Join('\n', names.Select(name => $"{name},9").Prepend(header)));

        Assert.Equal(names, table.Rows.Select(row => row.Text("name")));
    }

    [Theory]
    [InlineData(',', "\n")]
    [InlineData(';', "\r\n")]
    [InlineData('\t', "\r")]
    public void A_line_over_the_limit_of_columns_is_refused_before_it_is_parsed(char delimiter, string lineEnd)
    {
        string Padded(int cells) => $"weight{lineEnd}9{new string(delimiter, cells - 1)}";
        var path = scratch.Write("wide.csv", Padded(2_000_000));
        var before = GC.GetAllocatedBytesForCurrentThread();

        var refusal = Assert.Throws<TableException>(() => FileTable.Read(path, Birds));

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 8 << 20);
        Assert.Contains("line 2 has more than the limit of 200,000 columns", refusal.Message);
        Assert.Single(Read(Padded(200_000)).Rows);
    }

    [Theory]
    [InlineData("<c t='inlineStr'><is><t>Blue</t><r><t xml:space='preserve'> tit</t></r></is></c>", "Blue tit")]
    [InlineData("<c t='inlineStr'><is><r><t>Tit</t></r><rPh sb='0' eb='1'><t>ti</t></rPh></is></c>", "Tit")]
    [InlineData("<c t='b'><v>false</v></c>", "FALSE")]
    [InlineData("<c t='b'><v>0</v></c>", "FALSE")]
    [InlineData("<c t='b'><v>true</v></c>", "TRUE")]
    public void A_cell_is_read_as_it_shows(string cell, string shown) => Assert.Equal(shown, NameIn(Book(cell)));

    [Theory]
    [InlineData("calcChain", "calcChain.xml")]
    [InlineData("theme", "/xl/theme/theme1.xml")]
    [InlineData("sharedStrings", "../xl/shared%20strings.xml")]
    public void A_link_to_a_part_that_is_not_needed_may_be_dead(string type, string target)
    {
        var table = Read(Edited(Book(), "</Relationships>", Link(type, target) + "</Relationships>"));

        Assert.Equal(9, Assert.Single(table.Rows).Number("weight"));
        Assert.Empty(table.Notes);
    }

    [Fact]
    public void The_loss_of_a_part_that_matters_is_named()
    {
        var lostStyles = Read(Edited(Book(), "Target='styles.xml'", "Target='lost.xml'"));

        Assert.Contains("number formats are missing", Assert.Single(lostStyles.Notes));
        Assert.Contains("sheet \"S\" is missing", Refusal(Edited(Book(), "Target='sheet.xml'", "Target='lost.xml'")));
        Assert.Contains("text of its cells", Refusal(Book("<c t='s'><v>0</v></c>")));
    }

    [Theory]
    [InlineData("hidden")]
    [InlineData("veryHidden")]
    public void A_hidden_sheet_is_named_and_is_read_when_asked_for(string state)
    {
        var book = Edited(Book(), "name='S'", $"name='S' state='{state}'");

        Assert.Contains("hidden sheet \"S\". Unhide it, or give --sheet \"S\"", Refusal(book));
        Assert.Single(FileTable.Read(scratch.Write("birds.xlsx", book), Birds, new() { Sheet = "S" }).Rows);
    }

    private static byte[] Encoded(string name, int codePage, string lineEnd = "\r\n") =>
        CodePagesEncodingProvider.Instance.GetEncoding(codePage).GetBytes($"name,weight{lineEnd}{name},9{lineEnd}");

    private static byte[] Book(string nameCell = null) =>
        Of($"<row>{Words("name")}{Words("weight")}</row><row>{nameCell ?? Words("Wren")}<c><v>9</v></c></row>");

    /// <summary>Replaces the text in every part.</summary>
    private static byte[] Edited(byte[] book, string before, string after)
    {
        using var source = new ZipArchive(new MemoryStream(book));
        using var bytes = new MemoryStream();
        using (var copy = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var entry in source.Entries)
            {
                using var from = new StreamReader(entry.Open());
                using var to = new StreamWriter(copy.CreateEntry(entry.FullName).Open());
                to.Write(from.ReadToEnd().Replace(before, after));
            }
        }
        return bytes.ToArray();
    }

    private FileTable Read(string text) => Read(Encoding.UTF8.GetBytes(text));

    private FileTable Read(byte[] bytes) => FileTable.Read(scratch.Write("birds", bytes), Birds);

    private string NameIn(byte[] bytes) => Assert.Single(Read(bytes).Rows).Text("name");

    private string Refusal(byte[] bytes) => Assert.Throws<TableException>(() => Read(bytes)).Message;
}
