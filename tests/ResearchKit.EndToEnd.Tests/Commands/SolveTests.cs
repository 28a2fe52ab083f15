namespace ResearchKit.Tests;

public class SolveTests
{
    private const string Tight = "solve data/freight.json --set warehouseCapacity=200";

    public static TheoryData<string> Examples =>
        [.. Directory.GetFiles(Repository.At("data"), "*.json").Select(Path.GetFileName)];

    [Theory]
    [InlineData("printed", 5484.36)]
    [InlineData("corrected", 4212.56)]
    [InlineData("exact", 4208.67)]
    public void The_paper_s_scenario_in_each_reading(string reading, double cost)
    {
        var result = Run.Tool("solve", "--reading", reading, "--json").Json;

        Assert.Equal(cost, (double)result["averageCost"], 2);
        Assert.Equal(
            (reading, 10, "[\"shipments\"]"),
            ((string)result["reading"], (int)result["shipments"], result["atBound"].ToJsonString()));
        Assert.False(result.AsObject().ContainsKey("averageProfit"));
    }

    [Fact]
    public void A_best_ratio_comes_with_the_range_searched()
    {
        string[] free = ["solve", "data/freight.json", "--ratio", "optimal"];
        var wide = Run.Tool([.. free, "--min-ratio", "0.5", "--max-ratio", "9", "--json"]).Json;

        Assert.Contains("searched from 0.25 to 4.", Run.Tool(free).Succeeded().Output);
        Assert.Equal(
            (0.5, 9, 4375.54),
            ((double)wide["minRatio"], (double)wide["maxRatio"], Math.Round((double)wide["averageCost"], 2)));
        Run.Tool([.. free, "--min-ratio", "5"]).Failed(2, "--min-ratio 5 is above --max-ratio");
    }

    [Fact]
    public void A_poor_default_plan_points_to_shipping_when_needed_whose_flags_evaluate()
    {
        string[] tight = ["data/freight.json", "--set", "warehouseCapacity=200"];
        var report = Run.Tool(["solve", .. tight, "--dispatch", "best"]).Succeeded().Output;
        var again = Run.Tool(["evaluate", .. tight, "--json", .. report.Split("In full: ")[1].Trim().Split(' ')]).Json;

        Assert.Contains("Try --dispatch when-needed.", Report(Tight));
        Assert.DoesNotContain("Try", report + Report("solve --set warehouseCapacity=none --set warehouseHolding=2"));
        Assert.Equal(
            ("when-needed", "[1,8,8,8]", null),
            ((string)again["dispatch"], again["feeds"].ToJsonString(), again["ratio"]));
        Assert.Equal(4063.16, (double)again["averageCost"], 2);
        Run.Tool("solve", "--dispatch", "when-needed", "--ratio", "1").Failed(2, "no ratio");
        Run.Tool("evaluate", "--feeds", "1,x", "--transfer-size", "5").Failed(2, "\"x\" is not a whole number");
    }

    [Theory]
    [InlineData("--ratio optimal --max-ratio 9", "Try --dispatch when-needed.")]
    [InlineData("--dispatch best", "chosen by cost alone")]
    public void A_cheaper_plan_that_sells_less_comes_with_the_margin_at_which_it_ties(string flags, string words)
    {
        var report = Report($"{Tight} {flags}");

        Assert.Contains(words, report);
        Assert.Contains("sells 31.9% less: 402.4 units a year against 591.", report);
        Assert.Contains("only if the margin on a unit sold is under 5.32.", report);
        Assert.DoesNotContain("save", report);
    }

    [Theory]
    [InlineData("", "Try --dispatch when-needed.")]
    [InlineData(" --dispatch best", "chosen by profit")]
    public void With_a_price_the_gain_is_in_profit_and_is_no_percentage_of_a_loss(string flags, string words)
    {
        var report = Report($"{Tight} --set price=12 --set unitCost=10{flags}");

        Assert.Contains(words, report);
        Assert.Contains("earns 660.57 a year more profit than shipping when made: -3463.04 against -4123.61.", report);
        Assert.Contains("sells 31.7% less", report);
    }

    [Fact]
    public void The_advice_keeps_to_the_user_s_box()
    {
        var small = $"{Tight} --max-shipments 2 --max-transfers 4";
        var needed = Run.Tool($"{small} --dispatch when-needed --json".Split(' ')).Json;
        var sales = (double)needed["salesPerYear"];

        Assert.Contains(FormattableString.Invariant($"{sales:G4} units a year"), Report(small));
        Assert.DoesNotContain("when needed", Report($"{Tight} --max-shipments 1"));
    }

    [Fact]
    public void The_best_policy_is_compared_with_the_other_when_it_is_shipping_when_made() => Assert.Contains(
        "Shipping when made costs 127.52 a year less (4.5%) than shipping when needed.\nIt sells about as much",
        Report("solve --set warehouseCapacity=none --set warehouseHolding=2 --dispatch best"));

    [Theory]
    [InlineData("solve")]
    [InlineData("solve --reading printed")]
    [InlineData("evaluate --feeds 1,8,13 --transfer-size 30")]
    public void Sales_a_year_are_in_the_report_and_last_in_the_json(string command)
    {
        var result = Run.Tool([.. command.Split(' '), "--json"]).Json.AsObject();
        var sales = (double)result["unitsSold"] / (double)result["cycleTime"];

        Assert.Equal("salesPerYear", result.Last().Key);
        Assert.Equal(sales, (double)result["salesPerYear"]);
        Assert.Contains(FormattableString.Invariant($"The plan sells {sales:G4} units a year."), Report(command));
    }

    [Fact]
    public void The_report_names_the_bound_and_gives_flags_that_evaluate_to_the_same_plan_even_in_French()
    {
        var inFrench = Run.Start("dotnet", Repository.Root, [Run.ToolPath, "solve"],
            ("LC_ALL", "fr_FR.UTF-8"), ("DOTNET_SYSTEM_GLOBALIZATION_INVARIANT", "0"));
        var report = Run.Of(inFrench).Succeeded().Output;
        var again = Run.Tool(["evaluate", "--json", .. report.Split("In full: ")[1].Trim().Split(' ')]).Json;

        Assert.Contains("Cost 4208.67 a year", report);
        Assert.Contains("search bound for shipments", report);
        Assert.Equal(4208.67, (double)again["averageCost"], 2);
        Assert.Empty(again["violations"].AsArray());
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void Every_example_has_a_best_ratio(string file)
    {
        var result = Run.Tool("solve", $"data/{file}", "--ratio", "optimal", "--json").Json;

        Assert.InRange((double)result["ratio"], 0.25, 4);
        Assert.Empty(result["violations"].AsArray());
    }

    [Fact]
    public void Set_and_the_box_flags_change_the_problem()
    {
        var result = Run.Tool(
            "solve", "--set", "price=30", "--set", "warehouseCapacity=none",
            "--max-shipments", "2", "--max-transfers", "3", "--json").Json;
        var scenario = Scenario.Paper with { Price = 30, WarehouseCapacity = null };
        var expected = Optimizer.Solve(scenario, box: new() { MaxShipments = 2, MaxTransfers = 3 });

        Assert.Equal(expected.AverageProfit, (double)result["averageProfit"]);
    }

    [Fact]
    public void An_infeasible_plan_is_costed_with_its_violations() => Assert.Equal(
        "[\"warehouseCapacity\"]",
        Run.Tool(
            "evaluate", "data/paper.json", "--shipments", "2", "--transfers", "6", "--transfer-size", "100",
            "--json").Json["violations"].ToJsonString());

    [Theory]
    [InlineData("solve --set productionRate=300", 1, "Raise productionRate")]
    [InlineData("evaluate --shipments 1 --transfers 9 --transfer-size 1e6", 1, "no cost")]
    [InlineData("solve --set productionRat=1", 2, "Did you mean productionRate?")]
    [InlineData("solve --set displayDecay=NaN", 2, "displayDecay: NaN")]
    [InlineData("solve --set displayDecay", 2, "give a field and a value")]
    [InlineData("solve --ratio 1,5", 2, "ratio: \"1,5\"")]
    [InlineData("solve --ratio -1", 2, "ratio: -1")]
    [InlineData("solve --ratio optimal --reading printed", 2, "exact reading")]
    [InlineData("solve --reading 1", 2, "not a reading")]
    [InlineData("solve --max-shipments 201", 2, "200")]
    [InlineData("solve --max-transfers many", 2, "--max-transfers")]
    [InlineData("solve data/freight.json --reading corrected", 2, "shipmentCost")]
    [InlineData("solve nowhere.json", 2, "nowhere.json")]
    [InlineData("solve --jsno", 2, "--jsno")]
    [InlineData("evaluate --shipments 2", 2, "--transfers")]
    [InlineData("reproduce --out .", 2, "overwrite")]
    [InlineData("sovle", 2, "--help")]
    public void A_failure_has_its_status_and_a_message(string command, int status, string message) =>
        Run.Tool(command.Split(' ')).Failed(status, message);

    [Theory]
    [InlineData("--help", "reproduce")]
    [InlineData("solve --help", "--max-shipments")]
    [InlineData("evaluate --help", "--transfer-size")]
    [InlineData("--version", "1.0.0")]
    public void The_tool_explains_itself(string command, string text) => Assert.Contains(text, Report(command));

    private static string Report(string command) => Run.Tool(command.Split(' ')).Succeeded().Output;
}
