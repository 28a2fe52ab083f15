using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

public class SavedTableTests
{
    private static readonly string[] Names = ["Crème fraîche", "Nails, 5\"", "two\nlines", "=1+1", "a;b\tc", "1,250"];

    public static TheoryData<int> Seeds => FirstSeeds.Take(120);

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task However_a_table_is_saved_it_reads_back_exactly(int seed)
    {
        using var scratch = new Scratch();
        var draw = new Draw(seed);
        var items = Names.Select(name => (Name: name, Scenario: Rounded(draw.AnyScenario()))).ToArray();
        var saved = new SavedTable(draw, items);
        var path = scratch.Write("items", seed % 4 == 0 ? await saved.AsWorkbook() : saved.AsText());

        var table = seed % 2 == 0 ? ScenarioTable.Read(path) : CommaLocale.Run(() => ScenarioTable.Read(path));

        var frame = table.ToFrame();
        Assert.All(frame.Texts("message"), Assert.Empty);
        Assert.Equal(Names, frame.Texts("name"));
        Assert.All(ScenarioField.All, field => Assert.Equal(
            items.Select(item => field.Get(item.Scenario) ?? double.NaN),
            frame.Numbers(field.Name)));
        Assert.Contains("Unused columns: supplier.", table.Notes);
    }

    private static Scenario Rounded(Scenario scenario) =>
        ScenarioField.All.Aggregate(scenario, (s, field) =>
            field.Get(s) is { } value ? field.Set(s, (double)Math.Round((decimal)value, 4)) : s);
}
