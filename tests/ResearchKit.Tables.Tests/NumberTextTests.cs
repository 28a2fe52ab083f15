using ResearchKit.Tables;

namespace ResearchKit.Tests;

public class NumberTextTests
{
    [Theory]
    [InlineData("1.250", 1250.0)]
    [InlineData("1.000.000", 1e6)]
    [InlineData("1.25.000", 125_000.0)]
    [InlineData("1.250,5", 1250.5)]
    [InlineData("1.250 €", 1250.0)]
    [InlineData("Rs.25", 25.0)]
    [InlineData("25", 25.0)]
    [InlineData("0.125", null)]
    [InlineData("1.25", null)]
    [InlineData("1.2500", null)]
    [InlineData("12.", null)]
    [InlineData(".5", null)]
    public void Under_a_decimal_comma_a_point_must_set_off_whole_groups(string text, double? number) =>
        Assert.Equal(number, NumberText.Parse(text, DecimalSeparator.Comma));
}
