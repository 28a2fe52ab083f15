using static System.FormattableString;

namespace ResearchKit.Tests;

/// <summary>
/// Holds the optimizers to the plans that they are known to return, so that a change of code is no change of behaviour.
/// With RESEARCHKIT_RECORD=1 the test writes the record anew.
/// </summary>
public class RecordedResultTests
{
    /// <summary>
    /// Wide enough for another system's maths library, and far below any difference between two plans.
    /// </summary>
    private const double Tolerance = 1e-9;

    /// <summary>A free ratio is refined only to this share of the cost, so rounding can move it further.</summary>
    private const double FreeRatioTolerance = 1e-7;

    [Theory]
    [InlineData("reference", Tolerance)]
    [InlineData("given-ratio", Tolerance)]
    [InlineData("free-ratio", FreeRatioTolerance)]
    [InlineData("when-needed", Tolerance)]
    [InlineData("paper", Tolerance)]
    public void The_best_plans_are_those_on_record(string kind, double tolerance)
    {
        var path = Repository.At($"tests/ResearchKit.Tests/Reference/recorded-{kind}.csv");
        var lines = Solves(kind).Select(Line).ToArray();
        if (Environment.GetEnvironmentVariable("RESEARCHKIT_RECORD") == "1")
            File.WriteAllText(path, string.Concat(lines.Select(line => line + "\n")));

        var recorded = File.ReadAllLines(path);
        Assert.Equal(recorded.Length, lines.Length);
        Assert.All(recorded.Zip(lines), pair => AssertSame(pair.First, pair.Second, tolerance));
    }

    private static IEnumerable<Func<Result>> Solves(string kind) => kind switch
    {
        "reference" => ReferenceSolves(),
        "given-ratio" => Seeded(300, draw => Optimizer.Solve(draw.AnyScenario(), draw.Ratio())),
        "free-ratio" => Seeded(40, draw => Optimizer.Solve(draw.AnyScenario(), ShipmentRatio.Optimal)),
        "when-needed" => Seeded(60, draw => Optimizer.SolveWith(Dispatch.WhenNeeded, draw.AnyScenario())),
        _ => Seeded(40, PaperSolve),
    };

    private static IEnumerable<Func<Result>> ReferenceSolves()
    {
        foreach (var item in ReferenceCases.Load("exact-optima"))
        {
            var scenario = ReferenceCases.ScenarioOf(item);
            yield return () => Optimizer.Solve(scenario, ReferenceCases.RatioOf(item).Value ?? 1);
            yield return () => Optimizer.SolveWith(Dispatch.WhenNeeded, scenario);
        }
    }

    private static Result PaperSolve(Draw draw)
    {
        var reading = draw.Chance(0.5) ? Reading.Printed : Reading.Corrected;
        return Optimizer.Solve(draw.PaperScenario(), draw.Ratio(), reading);
    }

    private static IEnumerable<Func<Result>> Seeded(int count, Func<Draw, Result> solve) =>
        Enumerable.Range(0, count).Select(seed => new Func<Result>(() => solve(new Draw(seed))));

    /// <summary>The case's number, m, n and the feeds; then the cost, or the profit with its sign turned.</summary>
    private static string Line(Func<Result> solve, int number)
    {
        try
        {
            var best = solve();
            return Invariant(
                $"{number},{best.Plan.Shipments},{best.Plan.Transfers},{best.Plan.Feeds};{Draw.Value(best):R}");
        }
        catch (NoPlanException)
        {
            return Invariant($"{number},no plan;0");
        }
    }

    private static void AssertSame(string recorded, string found, double tolerance)
    {
        static double Value(string line) =>
            double.Parse(line.Split(';')[1], System.Globalization.CultureInfo.InvariantCulture);

        Assert.Equal(recorded.Split(';')[0], found.Split(';')[0]);
        Near.Equal(Value(recorded), Value(found), tolerance, recorded);
    }
}
