using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

public class FitTests
{
    [Fact]
    public void Fit_gives_its_warnings_in_text_and_JSON_and_takes_a_number_of_days()
    {
        using var scratch = new Scratch();
        var path = scratch.Write(
            "sales.csv", "stock,sold\n5,5\n6,6\n30,13\n8,8\n7,7\n25,11\n9,9\n4,4\n40,12\n10,10\n11,11\n");

        var daily = Run.Tool("fit", path, "--json").Json;
        var weekly = Run.Tool("fit", path, "--days", "7", "--json").Json;

        Assert.Contains("Warning: In 8 of 11 periods", Run.Tool("fit", path).Output);
        Assert.Contains("In 8 of 11 periods", daily["warnings"].ToString());
        Assert.Equal(7, (double)daily["demandScale"] / (double)weekly["demandScale"], 6);
    }

    [Fact]
    public void Fit_takes_named_columns_and_groups_and_notes_what_it_left_out()
    {
        using var scratch = new Scratch();
        var path = scratch.Write(
            "sales.csv", "Shop;Shown;Units\nA;10;0\nA;10;4\nA;40;4\nA;0;0\nB;100;20\nB;400;40\nGesamt;560;68\n");

        string[] fit = ["fit", path, "--stock", "shown", "--sold", "units", "--by", "shop", "--json"];

        Run.Tool(fit).Failed(2, "--skip-rows 8");
        var run = Run.Tool([.. fit, "--skip-rows", "8"]);

        Assert.Equal((0.5, 5), (Math.Round((double)run.Json["demandElasticity"], 8), (int)run.Json["periods"]));
        Assert.True((double)run.Json["demandElasticityLower"] < 0.5 && (double)run.Json["demandElasticityUpper"] > 0.5);
        Assert.Matches("(?s)--skip-rows asks: row 8.*no stock: row 5", run.Errors);
        Run.Tool("fit", path, "--stock", "shown").Failed(2, "no column for sold");
    }

    [Fact]
    public void A_name_comes_back_from_xlsx_as_it_was_and_within_Excel_s_limit()
    {
        using var scratch = new Scratch();
        var path = scratch.Write("items.csv", $"name,setupCost\n_x0041_x0042_,300\n{new string('a', 40_000)},500\n");

        Run.Tool("batch", path, "--base", "data/paper.json", "--out", scratch["plans.xlsx"]).Succeeded();

        var sales = SalesTable.Read(scratch["plans.xlsx"], "shipments", "transfers", by: ["name"]);
        var names = sales.Periods.Select(row => row.Groups[0]).ToArray();
        Assert.Equal(("_x0041_x0042_", 32_767), (names[0], names[1].Length));
    }
}
