using System.Text;
using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

public class ScenarioFileTests
{
    private static readonly string Paper = File.ReadAllText(Repository.At("data/paper.json"));

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("latin1", false)]
    public void Encodings_comments_commas_and_case_change_nothing(string name, bool marked)
    {
        using var scratch = new Scratch();
        var text = "// café\r" + Paper
            .Replace("productionRate", "PRODUCTION_RATE")
            .Replace("0.3", "0.3, /* β */")
            .ReplaceLineEndings("\r\n");
        var encoding = Encoding.GetEncoding(name);

        var path = scratch.Write("s.json", [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)]);
        Assert.Equal(Scenario.Paper, ScenarioFile.Read(path));
    }

    [Theory]
    [InlineData("\"setupCost\"", "“setupCost”")]
    [InlineData("\"setupCost\"", "„setupCost“")]
    [InlineData("\"setupCost\"", "‘setupCost’")]
    [InlineData("\"setupCost\"", "'setupCost'")]
    [InlineData("\"setupCost\"", "\"setupCost”")]
    [InlineData("\"setupCost\"", "«\u202FsetupCost\u202F»\u00A0")]
    [InlineData("setupCost", "setup\u00ADCost")]
    [InlineData(": 3000,", "：\u200B30000e–1，\v")]
    [InlineData("3000,", "30000e−1, /* the vendor’s “cost” */")]
    public void A_word_processor_s_punctuation_changes_nothing(string plain, string typeset)
    {
        using var scratch = new Scratch();

        Assert.Contains(plain, Paper);
        Assert.Equal(Scenario.Paper, ScenarioFile.Read(scratch.Write("s.json", Paper.Replace(plain, typeset))));
    }

    [Theory]
    [InlineData(1252)]
    [InlineData(10000)]
    public void Curly_quotes_are_read_in_the_encodings_of_Windows_and_the_Mac(int codePage)
    {
        using var scratch = new Scratch();
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage);

        var path = scratch.Write("s.json", encoding.GetBytes(Paper.Replace("\"setupCost\"", "“setupCost”")));
        Assert.Equal(Scenario.Paper, ScenarioFile.Read(path));
    }

    [Fact]
    public void A_missing_capacity_is_no_limit_and_never_the_paper_s()
    {
        using var scratch = new Scratch();

        var path = scratch.Write("s.json", Paper.Replace("\"warehouseCapacity\": 400,", ""));
        Assert.Null(ScenarioFile.Read(path).WarehouseCapacity);
    }

    [Theory]
    [InlineData("\"setupCost\": 3000,", "", "missing setupCost")]
    [InlineData("3000", "null", "missing setupCost")]
    [InlineData("warehouseCapacity", "warehouseCapasity", "Did you mean warehouseCapacity?")]
    [InlineData("3000", "-5", "line 11, setupCost: -5 is below 0")]
    [InlineData("3000", "NaN", "line 11: broken JSON, at or after setupCost")]
    [InlineData("3000", "\"NaN\"", "setupCost: \"NaN\" is text")]
    [InlineData("3000", "–5", "line 11, setupCost: -5 is below 0")]
    [InlineData("3000", "“3000”", "setupCost: \"3000\" is text")]
    [InlineData("3000", "3000 €", "line 11: broken JSON, at or after setupCost. The character € (U+20AC)")]
    [InlineData("3000", "3’000", "The character ’ (U+2019)")]
    [InlineData("3000", "3\u00A0000", "line 11: broken JSON")]
    [InlineData("{", @"{\rtf1", "rich text")]
    [InlineData("3000", "1e999", "setupCost: Infinity")]
    [InlineData("3000", "[1]", "setupCost: the value is not a number")]
    [InlineData("3000", "3000, \"SetupCost\": 1", "setupCost is given twice")]
    [InlineData("}", "", "broken JSON")]
    [InlineData("}", "} {}", "broken JSON")]
    [InlineData("{", "[", "one JSON object")]
    public void A_fault_is_named(string good, string bad, string message)
    {
        using var scratch = new Scratch();

        var path = scratch.Write("s.json", Paper.Replace(good, bad));
        Assert.Contains(message, Assert.Throws<InvalidInputException>(() => ScenarioFile.Read(path)).Message);
    }

    [Fact]
    public void A_file_that_cannot_be_a_scenario_is_refused()
    {
        using var scratch = new Scratch();
        static string Refusal(string path) =>
            Assert.Throws<InvalidInputException>(() => ScenarioFile.Read(path)).Message;

        Assert.Contains("1 MB", Refusal(scratch.Write("big.json", Paper + new string(' ', 1 << 20))));
        Assert.Contains("broken JSON", Refusal(scratch.Write("empty.json", "")));
        Assert.Contains("no such file", Refusal(scratch["none.json"]));
        Assert.Contains("folder", Refusal(scratch.Folder));
    }
}
