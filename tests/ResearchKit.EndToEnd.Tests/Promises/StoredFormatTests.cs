using System.Text.Json.Nodes;
using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

/// <summary>What release 1 took must still open, and what it wrote must still be there. Outputs may gain fields.</summary>
public class StoredFormatTests
{
    [Fact]
    public void A_scenario_gives_every_field_that_it_gave()
    {
        var now = Run.Tool("solve", Sample("scenario.json"), "--json").Json;

        Assert.All(JsonNode.Parse(File.ReadAllText(Sample("result.json"))).AsObject(),
            field => Assert.Null(Tolerant.Difference(field.Value.ToJsonString(), now[field.Key].ToJsonString())));
    }

    [Theory]
    [InlineData("table.csv")]
    [InlineData("table.xlsx")]
    public void A_table_gives_every_column_that_it_gave(string name)
    {
        var (then, now) = (File.ReadAllLines(Sample("plans.csv")), Run.Tool("batch", Sample(name)).Succeeded().Output.TrimEnd().Split('\n'));

        Assert.Equal(then.Length, now.Length);
        Assert.All(then.Zip(now), rows => Assert.Null(Tolerant.Difference(rows.First, string.Join(',', rows.Second.Split(',').Take(rows.First.Split(',').Length)))));
    }

    [Fact]
    public void A_sales_table_opens() => Assert.Equal(40, TableFile.ReadNumbers(Sample("sales.csv"), ["days", "stock", "sold"]).Rows.Count);

    [Fact]
    public void A_notebook_runs_with_the_setup_script_of_its_day()
    {
        using var scratch = new Scratch();
        SmallCourse.Write(scratch, File.ReadAllText(Sample("notebook.ipynb")));
        File.Copy(Sample("setup.csx"), scratch["notebooks/setup.csx"], overwrite: true);

        Run.ToolIn(scratch.Folder, "reproduce").Succeeded();

        Assert.Contains("4208.67", SmallCourse.Shown(scratch["results/notebooks/01-test.ipynb"]));
    }

    private static string Sample(string name) => Repository.At($"tests/Formats/v1/{name}");
}
