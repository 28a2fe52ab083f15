using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

/// <summary>Which rows of an item table are planned, and what is said of them. A bar stands for a new line.</summary>
public sealed class RowRuleTests : IDisposable
{
    private const string Head = "name,setupCost,demandScale", A = "a,400,1400", B = "b,450,700", C = "c,300,650";

    private static readonly Scenario Roomy = Scenario.Paper with { ProductionRate = 50_000, WarehouseCapacity = null };

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData($"{Head}|{A}|{B}|Large,850,2100", "add up", 4)]
    [InlineData($"{Head}|Today,850,2100|{A}|{B}", "add up", 2)]
    [InlineData($"{Head}|{A}|Average,420,1000|{B}", "by its label", 3)]
    [InlineData($"{Head}|{A}|{B}|Total (500 g),850,640", "by its label", 4)]
    [InlineData($"{Head}|{A}|{B}|Gesamt,,", "by its label", 4)]
    [InlineData($"{Head}|{A}|Offer: two for one,,|{B}", "footer", 3)]
    [InlineData($"{Head}|{A}|{B}|Batch 2026-03-01,,", "footer", 4)]
    public void On_one_sign_an_item_is_planned_and_told_what_it_looks_like(string text, string look, int row)
    {
        var plans = Read(text).Solve();

        Assert.Equal(["ok", "ok", "ok"], plans.Texts("status"));
        Assert.Matches($"row {row} looks like .*{look}.*--skip-rows {row}", plans.Texts("message")[row - 2]);
    }

    [Theory]
    [InlineData($"{Head}|{A}|Total,400,1400", "a")]
    [InlineData($"{Head}|Итого,850,2100|{A}|{B}", "a b")]
    [InlineData($"{Head}|{A}|{B}|Total,850,2100|Average,425,1050", "a b")]
    [InlineData($"{Head}|{A}|{B}|Zwischensumme,850,2100|{C}|Zwischensumme,300,650|Gesamt,1150,2750", "a b c")]
    [InlineData($"{Head}|Grand total,1150,2750|{A}|{B}|Subtotal,850,2100|{C}|Subtotal,300,650", "a b c")]
    [InlineData($"{Head}|Dairy total,850,2100|{A}|{B}|Deli total,300,650|{C}|Total,1150,2750", "a b c")]
    [InlineData($"{Head}|{A}|Mean,100,100|{B}|Total,950,2200", "a Mean b")]
    [InlineData($"{Head}|{A}|{B}|Dim sum,850,2100", "a b Dim sum")]
    [InlineData($"{Head}|a,$400,$5|{B}", "a b")]
    [InlineData("SKU,setupCost|7,150|8,410|Total,560", "7 8")]
    [InlineData("supplier,Product name,setupCost|x,a,150|y,b,410", "a b")]
    [InlineData("name,setupCost|a,250|Total (500 g),250|b,250", "a Total (500 g) b")]
    [InlineData($"{Head}|a,order pending,rate pending|{B}", "a b")]
    [InlineData($"{Head}|Item,cost in EUR,sold per year|{A}|{B}|```", "a b")]
    [InlineData("Ware,setupCost|a,150|b,410", "a b")]
    public void The_items_are_found_and_named(string text, string names) =>
        Assert.Equal(names, string.Join(" ", Read(text).ToFrame().Texts("name")));

    [Theory]
    [InlineData($"{Head}|Bran,ask supplier,ask next week|{B}", "\"ask supplier\" is not a number")]
    [InlineData("name,displayHolding|a,25%|b,10", "Give money a unit")]
    [InlineData("name,warehouseCapacity|a,80 %|b,10", "Give a number of units")]
    [InlineData("name,displayDecay|a,36:00:00|b,1", "is a duration")]
    public void A_cell_in_the_wrong_unit_makes_its_row_invalid(string text, string message) =>
        Assert.Contains(message, Read(text).ToFrame().Texts("message")[0]);

    [Theory]
    [InlineData("% per day,EUR a year", "displayDecay is in \"% per day\", displayHolding is in \"EUR a year\"")]
    [InlineData("pro Woche,€/Jahr", "disagree about time")]
    [InlineData("1/day,EUR per day", "taken per year: productionRate")]
    [InlineData("% a year,EUR a year", "Write % after each number")]
    [InlineData("a year,'000", "Write them out in full")]
    [InlineData("p.a.,kEUR", "Write them out in full")]
    public void Units_that_would_change_the_numbers_are_refused(string units, string message)
    {
        var text = $"name,displayDecay,displayHolding|,{units}|a,2,4";

        Assert.Contains(message, Assert.Throws<InvalidInputException>(() => Read(text)).Message);
        Assert.Equal([2], Read(text, new() { Skip = "2" }).ToFrame().Numbers("displayDecay"));
    }

    [Theory]
    [InlineData($"{Head}|{A}|{B}|Total,850,2100", "4", null, "a b Total")]
    [InlineData($"{Head}|{A}|{B}||{C}|d,1,1", null, "2, 4-5", "b d")]
    [InlineData("name,a,b,c|setupCost,400,450,300|demandScale,1400,700,650", null, "c-D", "a")]
    public void The_user_overrules_the_reader(string text, string keep, string skip, string names) =>
        Assert.Equal(names, string.Join(" ", Read(text, new() { Keep = keep, Skip = skip }).ToFrame().Texts("name")));

    [Theory]
    [InlineData(null, "two", "\"two\" cannot be read")]
    [InlineData(null, "4-2", "from low to high")]
    [InlineData("2,", null, "cannot be read")]
    [InlineData(null, "1", "the header")]
    [InlineData(null, "3", "is empty there")]
    [InlineData("2-2000000000", null, "ends at row 4")]
    [InlineData(null, "2-4", "no rows left")]
    [InlineData("2-4", "4", "row 4 is in both")]
    public void A_bad_list_of_rows_is_refused(string keep, string skip, string message)
    {
        var refusal = Assert.Throws<InvalidInputException>(
            () => Read($"{Head}|{A}||{B}", new() { Keep = keep, Skip = skip }));

        Assert.Contains(message, refusal.Message);
    }

    private ScenarioTable Read(string text, RowChoices rows = default) =>
        ScenarioTable.Read(scratch.Write("items.csv", text.Replace('|', '\n')), rows, Roomy);
}
