using ResearchKit.Notebooks;
using static ResearchKit.Notebooks.Verdict;

namespace ResearchKit.Tests;

public class JudgeTests
{
    [Fact]
    public void Rising() => AssertTells(
        Judge.Rising,
        [Line(100, 100.11), Line(100, 103, 102.1, 104)],
        [Line(100, 100.09), Line(100, 110, 108.8), Line(2, 1)]);

    [Fact]
    public void Falling() => AssertTells(
        Judge.Falling,
        [Line(100, 99.89), Line(-1, -2), Line(3, double.NaN, 1)],
        [Line(100, 99.91), Line(100, 90, 91), Line(double.NaN)]);

    [Fact]
    public void Dipping() => AssertTells(
        Judge.Dipping,
        [Line(5, 3, 2, 3)],
        [Line(3, 2, 1), Line(1, 2, 3), Line(5, 2, 2.001), Line(5, 3, 4, 2, 3)]);

    [Fact]
    public void Levelling_off() =>
        AssertTells(Judge.LevellingOff, [Line(5, 2.001, 2, 2)], [Line(3, 2, 1), Line(2.001, 2, 2)]);

    [Fact]
    public void Least_at()
    {
        AssertTells(lines => Judge.LeastAt(lines, 200), [Line(3, 1, 2)], [Line(3, 1.0005, 1)]);
        AssertTells(lines => Judge.LeastAt(lines, 200, Judge.CloseEnough), [Line(3, 1.0005, 1)], [Line(3, 1.002, 1)]);
    }

    [Fact]
    public void Flat() => AssertTells(Judge.Flat, [Line(100, 100.9, 100)], [Line(100, 101.1, 100)]);

    [Fact]
    public void Switching() =>
        AssertTells(
            lines => Judge.Switching(lines, [.. lines.Select(_ => Line(2, 2, 2))]),
            [Line(1, 1, 3)],
            [Line(3, 1, 1), Line(1, 1, 1), Line(1, 3, 1)]);

    [Theory]
    [InlineData(1, 250, Holds, "250")]
    [InlineData(1, 400, Partly, "250")]
    [InlineData(3, 250, Fails, "no switch")]
    public void Switch_near(double start, double expectedAt, Verdict verdict, string evidence)
    {
        var finding = Judge.SwitchNear(Line(start, 1, 3), Line(2, 2, 2), expectedAt, within: 100);

        Assert.Equal(verdict, finding.Verdict);
        Assert.Contains(evidence, finding.Evidence);
    }

    [Fact]
    public void Above_needs_every_pair_at_a_point()
    {
        Assert.Equal(Holds, Judge.Above((Line(2, 2), Line(1, 1))).Verdict);
        Assert.Equal(Partly, Judge.Above((Line(2, 2), Line(1, 2))).Verdict);
        Assert.Equal(Fails, Judge.Above((Line(2, 2), Line(1, 3)), (Line(2, 2), Line(3, 1))).Verdict);
    }

    [Theory]
    [InlineData(1, 1, Holds)]
    [InlineData(1, double.NaN, Partly)]
    [InlineData(double.NaN, double.NaN, Fails)]
    public void Complete(double first, double second, Verdict verdict) =>
        Assert.Equal(verdict, Judge.Complete([first, second]).Verdict);

    [Theory]
    [InlineData(Holds, Holds, Holds)]
    [InlineData(Holds, Fails, Partly)]
    [InlineData(Partly, Fails, Partly)]
    [InlineData(Fails, Fails, Fails)]
    public void Together(Verdict first, Verdict second, Verdict both) =>
        Assert.Equal(both, Finding.Together(("a", new(first, "")), ("b", new(second, ""))).Verdict);

    [Fact]
    public void Evidence_has_the_numbers() => Assert.Equal(
        "Rises on 1 of 2 lines. They change by +4.00% to +10.00% from end to end. "
            + "The largest step the other way is 20.00%.",
        Judge.Rising([Line(100, 110), Line(100, 130, 104)]).Evidence);

    private static Curve Line(params double[] y) => new("", Sweep.Steps(100, 100 * y.Length, 100), y);

    private static void AssertTells(Func<IReadOnlyList<Curve>, Finding> test, Curve[] passing, Curve[] failing) =>
        Assert.Equal(
            (Holds, Partly, Fails),
            (test(passing).Verdict, test([.. passing, .. failing]).Verdict, test(failing).Verdict));
}
