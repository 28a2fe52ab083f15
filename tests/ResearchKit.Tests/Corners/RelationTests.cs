namespace ResearchKit.Tests;

public class RelationTests
{
    /// <summary>The number of scenarios. A longer run sets RESEARCHKIT_SCENARIOS.</summary>
    private static int Scenarios =>
        int.TryParse(Environment.GetEnvironmentVariable("RESEARCHKIT_SCENARIOS"), out var count) ? count : 600;

    [Fact]
    public void More_freedom_never_makes_the_best_plan_worse()
    {
        var broken = Enumerable.Range(0, Scenarios).AsParallel().AsOrdered().SelectMany(Relations.BrokenBy).ToList();

        Assert.True(broken.Count == 0, string.Join('\n', broken));
    }

    [Theory]
    [InlineData(35224)]
    [InlineData(80585)]
    public void A_run_is_sized_though_a_guess_at_it_overflows(int seed) => Assert.Empty(Relations.BrokenBy(seed));

    [Fact]
    public void Every_field_is_drawn_at_many_values()
    {
        var scenarios = Enumerable.Range(0, 200).Select(seed => WideScenario.Draw(new Draw(seed))).ToList();

        foreach (var field in ScenarioField.All)
            Assert.True(scenarios.Select(field.Get).Distinct().Count() > 20, field.Name);
    }

    [Fact]
    public void The_list_of_fields_has_every_property_of_a_scenario()
    {
        var properties = typeof(Scenario).GetProperties().Where(property => property.CanWrite);

        Assert.Equal(
            properties.Select(property => Require.CamelCase(property.Name)).Order(),
            ScenarioField.All.Select(field => field.Name).Order());
    }
}
