using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

public class YardstickTests
{
    [Theory]
    [InlineData(true, new[] { 100, 100.11d })]
    [InlineData(false, new[] { 100, 100.09d })]
    [InlineData(true, new[] { 100, 190, 181, 200d })]
    [InlineData(false, new[] { 100, 190, 184, 179, 200d })]
    [InlineData(false, new[] { 100, 100.6, 100.2, 100.5d })]
    [InlineData(true, new[] { 1, double.NaN, 2 })]
    public void A_trend_gives_back_at_most_a_tenth_of_its_move_between_any_two_points(bool rises, double[] y)
    {
        Assert.Equal(rises, new Yardstick().Rise([Line(y)]).Passed == 1);
        Assert.Equal(rises, new Yardstick().Fall([Line([.. y.Select(value => -value)])]).Passed == 1);
    }

    [Theory]
    [InlineData(true, true, new[] { 9, 4, 2, 3d })]
    [InlineData(false, true, new[] { 9, 4, 2, 2d })]
    [InlineData(false, false, new[] { 9, 4, 3, 2d })]
    [InlineData(false, false, new[] { 9, 8.9, 8.8, 2, 3d })]
    public void A_best_capacity_needs_a_convex_line(bool dips, bool levelsOff, double[] y)
    {
        Assert.Equal(dips, new Yardstick().HaveBestInside([Line(y)], mayLevelOff: false).Passed == 1);
        Assert.Equal(levelsOff, new Yardstick().HaveBestInside([Line(y)], mayLevelOff: true).Passed == 1);
    }

    [Fact]
    public void Scores_add_their_cases_and_give_the_median_effect()
    {
        var score = new Yardstick().Rise([Line(100, 110), Line(100, 150)]) + new Yardstick().Rise([Line(100, 90)]);

        Assert.Equal(
            (Verdict.Partly, 2, 3, 10),
            (score.Verdict, score.Passed, score.Cases, Math.Round(score.Effect, 9)));
    }

    [Theory]
    [InlineData(Verdict.Holds, new[] { -2, -1, 1, 2d })]
    [InlineData(Verdict.Holds, new[] { double.NaN, -1, 1, double.NaN })]
    [InlineData(Verdict.Partly, new[] { -1, 1, 2, 3d })] // Elsewhere.
    [InlineData(Verdict.Partly, new[] { -2, -1, 1, -1d })] // It turns back.
    [InlineData(Verdict.Partly, new[] { -2, -1, 1, -1, 1d })]
    [InlineData(Verdict.Fails, new[] { 2, 1, -1, -2d })] // The other way round.
    [InlineData(Verdict.Fails, new[] { -2, -1, 0, -1d })]
    [InlineData(Verdict.Fails, new[] { -1e-12, -1e-12, 1, 2 })] // A tie is no win.
    [InlineData(Verdict.Fails, new[] { double.NaN, double.NaN })]
    public void A_switch_holds_only_where_it_is_claimed_and_for_good(Verdict verdict, double[] gap) =>
        Assert.Equal(verdict, new Yardstick().SwitchForGood([Line(gap)], x => x is > 2 and < 3).Verdict);

    [Fact]
    public void Crossings_are_interpolated_over_points_with_no_plan() =>
        Assert.Equal(
            [new(2.5, IsUpward: true), new Crossing(4.5, IsUpward: false)],
            Line(double.NaN, -1, double.NaN, 3, -3).Crossings());

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_table_explains_a_near_miss_only_when_it_has_one(bool hasNearMiss)
    {
        var score = new Score(Passed: 0, Effects: [1]) { HasNearMiss = hasNearMiss };

        var table = new VerdictTable([new("C2", "A switch", Reading.Printed, score, "", Unchanged: 1, Variations: 1)]);
        var html = table.ToHtml();

        Assert.Equal(hasNearMiss, html.Contains("with none passing"));
    }

    private static Curve Line(params double[] y) => new("", Sweep.Steps(1, y.Length, 1), y);
}
