using BenchmarkDotNet.Attributes;
using ResearchKit.Notebooks;
using ResearchKit.Tests;

namespace ResearchKit.Benchmarks;

/// <summary>Each solve workload covers every reference scenario that has a given ratio, on one core.</summary>
[MemoryDiagnoser]
public class Workloads
{
    /// <summary>A sweep workload varies this many of the cases, so it solves ten times its number of setups.</summary>
    private const int SweptCases = 10;

    private readonly SearchBox largest = new() { MaxShipments = 200, MaxTransfers = 5000 };

    /// <summary>About ten times as many pairs (m, n) as the default box.</summary>
    private readonly SearchBox tenfold = new() { MaxShipments = 32, MaxTransfers = 313 };

    /// <summary>The example table's header, and its rows that have a given ratio.</summary>
    private readonly string[] lines =
        [.. File.ReadLines(Repository.At("data/items.csv")).Where(line => !line.Contains("optimal"))];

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

    /// <summary>The slowest kind of model: its own demand and decay, a cost that jumps, and a limit.</summary>
    [Benchmark]
    public double OwnModel() => cases.Sum(c =>
    {
        var s = c.Scenario;
        var model = new CustomModel(s)
        {
            Demand = (stock, _) => s.DemandScale * Math.Pow(stock, s.DemandElasticity),
            DisplayDecay = time => time > 0.05 ? 1 : s.DisplayDecay,
            ExtraCost = r => 80 * r.ShipmentSchedule.Sum(shipment => Math.Ceiling(shipment.Size / 100)),
            Limits = [new Limit("cycle", r => r.CycleTime - 1)],
        };
        return model.Solve(ratio: c.Ratio).AverageCost;
    });

    [Benchmark]
    public double FreeRatio() => cases.Sum(c => Optimizer.Solve(c.Scenario, ShipmentRatio.Optimal).AverageCost);

    [Benchmark]
    public double TenfoldBox() => cases.Sum(c => Optimizer.Solve(c.Scenario, c.Ratio, box: tenfold).AverageCost);

    [Benchmark]
    public double WhenNeeded() => cases.Sum(c => Optimizer.SolveWith(Dispatch.WhenNeeded, c.Scenario).AverageCost);

    [Benchmark]
    public double WhenNeededTenfoldBox() =>
        cases.Sum(c => Optimizer.SolveWith(Dispatch.WhenNeeded, c.Scenario, box: tenfold).AverageCost);

    [Benchmark]
    public double LargestBoxEqual() => Optimizer.Solve(Scenario.Paper, 1, box: largest).AverageCost;

    [Benchmark]
    public double LargestBoxShrinking() => Optimizer.Solve(Scenario.Paper, 0.8, box: largest).AverageCost;

    [Benchmark]
    public long Sweep100() => Sweeps(10, cores: 1);

    [Benchmark]
    public long Sweep1000() => Sweeps(100, cores: 1);

    [Benchmark]
    public long Sweep1000TwoCores() => Sweeps(100, cores: 2);

    [Benchmark]
    public int Batch1000() => Batch(1000);

    [Benchmark]
    public int Batch10000() => Batch(10_000);

    /// <summary>
    /// Reads, solves and writes the example table's rows with a given ratio, repeated to this many rows.
    /// </summary>
    private int Batch(int rows)
    {
        using var scratch = new Scratch();
        var header = lines[0];
        var items = lines[1..];
        var repeated = Enumerable.Range(0, rows).Select(row => items[row % items.Length]);
        var path = scratch.Write("items.csv", string.Join('\n', repeated.Prepend(header)));
        return ScenarioTable.Read(path).Solve().ToCsv().Length;
    }

    /// <summary>Sweeps each case over evenly spaced setup costs, from half its own to half as much again.</summary>
    private long Sweeps(int setups, int cores) => cases.Take(SweptCases).Sum(c =>
    {
        var setupCosts = Enumerable.Range(0, setups).Select(i => c.Scenario.SetupCost * (0.5 + (i + 0.5) / setups));
        var sweep = Sweep.From(c.Scenario).Vary(s => s.SetupCost, setupCosts);
        return sweep.Solve([c.Ratio], cores: cores).Rows.Count;
    });
}
