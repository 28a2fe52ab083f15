using Microsoft.Data.Analysis;
using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

/// <summary>Holds claims.csv to what notebook 10 says of the verdicts in words.</summary>
public class VerdictTests
{
    private static readonly Lazy<DataFrame> Rulings = new(() => DataFrame.LoadCsv(Reproduction.At("claims.csv")));

    [Theory]
    [InlineData("C1 C4 C5 C7 C9 C16", "holds holds holds")]
    [InlineData("C6 C10 C15", "fails fails fails")]
    [InlineData("C2 C3", "partly fails fails")]
    [InlineData("C8", "holds holds partly")]
    [InlineData("C11 C14", "holds fails partly")]
    [InlineData("C12", "partly partly partly")]
    [InlineData("C13", "holds holds fails")]
    public void The_verdicts_as_printed_corrected_and_exact(string claims, string verdicts) =>
        Assert.All(claims.Split(' '), claim => Assert.Equal(verdicts.Split(' '), Of(claim).Texts("verdict")));

    [Theory]
    [InlineData("C2")]
    [InlineData("C3")]
    [InlineData("C6")]
    [InlineData("C16")]
    public void No_variation_changes_the_verdict(string claim) =>
        Assert.Equal(Of(claim).Numbers("variations"), Of(claim).Numbers("unchanged"));

    [Theory]
    [InlineData("C2", "printed", "0 of 1 cases pass")]
    [InlineData("C3", "exact", "beats both 0.8 and 1 at 130 of 130")]
    [InlineData("C7", "printed", "Of 52 plans")] // Two unequal ratios at 26 rates.
    [InlineData("C8", "exact", "25 of 26 cases pass")]
    [InlineData("C10", "printed", "Change in each time: -0.08% to")]
    [InlineData("C14", "exact", "W higher by 50: fails")]
    [InlineData("C14", "exact", "as the paper requires, 13 of 13 cases pass")]
    public void The_evidence_has_what_the_prose_relies_on(string claim, string reading, string words) =>
        Assert.Contains(words, Of(claim).Only("reading", reading).Texts("evidence").Single());

    [Fact]
    public void The_median_line_of_decay_falls_in_every_reading() =>
        Assert.All(Of("C15").Numbers("effect"), percent => Assert.True(percent < 0));

    [Fact]
    public void No_other_yardstick_changes_a_verdict_on_the_two_numbers()
    {
        var shown = SmallCourse.CodeCells(Reproduction.At("notebooks/10-verdicts.ipynb"))
            .SelectMany(cell => cell["outputs"].AsArray())
            .Select(output => SmallCourse.Text(output["data"]["text/plain"]));

        Assert.DoesNotMatch(@"\bC[236]\b", shown.Single(text => text.Contains("Verdicts that change")));
    }

    private static DataFrame Of(string claim) => Rulings.Value.Only("claim", claim);
}
