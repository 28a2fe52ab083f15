namespace ResearchKit.Tests;

public class InputTests
{
    [Theory]
    [InlineData(-1, "-1")]
    [InlineData(double.NaN, "NaN")]
    [InlineData(double.PositiveInfinity, "Infinity")]
    public void No_field_can_be_set_to_a_bad_value(double value, string shown)
    {
        Assert.Equal(typeof(Scenario).GetProperties().Count(p => p.CanWrite), ScenarioField.All.Count);
        foreach (var field in ScenarioField.All)
        {
            var message = Assert.Throws<InvalidInputException>(() => field.Set(Scenario.Paper, value)).Message;
            Assert.StartsWith($"{field.Name}: {shown} ", message);
            Assert.Contains("Give a number", message);
        }
    }

    [Fact]
    public void With_does_not_get_round_the_ranges()
    {
        Assert.Throws<InvalidInputException>(() => Scenario.Paper with { DemandElasticity = 1 });
        Assert.Throws<InvalidInputException>(() => Scenario.Paper with { ProductionRate = 0 });
        Assert.Throws<InvalidInputException>(() => new Plan(1, 1, 1) with { Ratio = 0 });
        Assert.Contains("200", Assert.Throws<InvalidInputException>(() => new Plan(201, 1, 1)).Message);
        var refusal = Assert.Throws<InvalidInputException>(() => SearchBox.Default with { MaxTransfers = 5001 });
        Assert.Contains("5000", refusal.Message);
        Assert.Throws<InvalidInputException>(() => Optimizer.Solve(Scenario.Paper, box: new() { MinShipments = 11 }));
    }
}
