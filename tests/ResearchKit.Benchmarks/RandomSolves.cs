using System.Diagnostics;
using MathNet.Numerics.Statistics;
using ResearchKit.Tests;

namespace ResearchKit.Benchmarks;

/// <summary>
/// Times one solve after another on the tests' random scenarios, on one core, beside the obvious program.
/// </summary>
internal static class RandomSolves
{
    /// <summary>Solves that are made first and not timed, so that the rest are warm.</summary>
    private const int WarmUps = 100;

    /// <summary>The slower ways get fewer scenarios, so that a run takes a few minutes.</summary>
    private static readonly Way[] Ways =
    [
        new("the obvious program, given λ", 200, (scenario, ratio) => ObviousSearch.Best(scenario, ratio)),
        new("given λ, the same scenarios", 200, (scenario, ratio) => Optimizer.Solve(scenario, ratio)),
        new("given λ", 10_000, (scenario, ratio) => Optimizer.Solve(scenario, ratio)),
        new("free λ", 3000, (scenario, _) => Optimizer.Solve(scenario, ShipmentRatio.Optimal)),
        new("when needed", 500, (scenario, _) => Optimizer.SolveWith(Dispatch.WhenNeeded, scenario)),
    ];

    public static void Print()
    {
        Console.WriteLine("| Scenarios | Solve | Count | Median, ms | Mean, ms | Worst, ms |\n|---|---|---|---|---|---|");
        PrintRows("ordinary", draw => draw.AnyScenario());
        PrintRows("wide", WideScenario.Draw);
    }

    private static void PrintRows(string kind, Func<Draw, Scenario> scenarioOf)
    {
        foreach (var way in Ways)
        {
            var times = Enumerable.Range(-WarmUps, WarmUps + way.Count)
                .Select(seed => Milliseconds(way, new Draw(Math.Abs(seed)), scenarioOf))
                .ToArray()[WarmUps..];
            Console.WriteLine(
                $"| {kind} | {way.Name} | {way.Count} | {times.Median():F2} | {times.Mean():F2} | {times.Max():F0} |");
        }
    }

    private static double Milliseconds(Way way, Draw draw, Func<Draw, Scenario> scenarioOf)
    {
        var scenario = scenarioOf(draw);
        var ratio = draw.Ratio();
        var start = Stopwatch.GetTimestamp();
        try
        {
            way.Solve(scenario, ratio);
        }
        catch (Exception failure) when (failure is NoPlanException or MathNet.Numerics.Optimization.OptimizationException)
        {
            // The time that it takes to find no plan counts too.
        }
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    private sealed record Way(string Name, int Count, Action<Scenario, double> Solve);
}
