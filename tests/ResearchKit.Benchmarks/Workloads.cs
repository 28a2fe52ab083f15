using BenchmarkDotNet.Attributes;
using ResearchKit.Tests;

namespace ResearchKit.Benchmarks;

/// <summary>Each solve workload covers every reference scenario that has a given ratio, on one core.</summary>
[MemoryDiagnoser]
public class Workloads
{
    private readonly (Scenario Scenario, double Ratio)[] cases =
    [
        .. ReferenceCases.Load("exact-optima").Where(item => !ReferenceCases.RatioOf(item).IsOptimal)
            .Select(item => (ReferenceCases.ScenarioOf(item), (double)item["ratio"])),
    ];

    /// <summary>How far the baseline's answer is above the optimizer's, in each case.</summary>
    public IEnumerable<double> BaselineExcess() => cases.Select(c =>
    {
        var best = Optimizer.Solve(c.Scenario, c.Ratio);
        var value = -best.AverageProfit ?? best.AverageCost;
        return (ObviousSearch.Best(c.Scenario, c.Ratio) - value) / Math.Abs(value);
    });

    [Benchmark]
    public double Baseline() => cases.Sum(c => ObviousSearch.Best(c.Scenario, c.Ratio));

    [Benchmark]
    public double GivenRatio() => cases.Sum(c => Optimizer.Solve(c.Scenario, c.Ratio).AverageCost);

    [Benchmark]
    public double FreeRatio() => cases.Sum(c => Optimizer.Solve(c.Scenario, ShipmentRatio.Optimal).AverageCost);

    [Benchmark]
    public double TenfoldBox() => cases.Sum(c => Optimizer.Solve(c.Scenario, c.Ratio, box: new() { MaxShipments = 32, MaxTransfers = 313 }).AverageCost);

    [Benchmark]
    public long Sweep100() => Sweep(10, cores: 1);

    [Benchmark]
    public long Sweep1000() => Sweep(100, cores: 1);

    [Benchmark]
    public long Sweep1000TwoCores() => Sweep(100, cores: 2);

    private long Sweep(int setups, int cores) => cases.Take(10).Sum(c => Notebooks.Sweep.From(c.Scenario)
        .Vary(s => s.SetupCost, Enumerable.Range(0, setups).Select(i => c.Scenario.SetupCost * (0.5 + (i + 0.5) / setups)))
        .Solve([c.Ratio], cores: cores).Rows.Count);
}
