using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

namespace ResearchKit.Benchmarks;

/// <summary>Times the <see cref="Workloads"/> in a warm process, and holds their ratios to docs/speed.md.</summary>
internal sealed class WarmRatios(Summary summary)
{
    // More iterations steady the medians, and lengthen the run.
    private const int WarmUps = 3;
    private const int Iterations = 7;

    /// <summary>A baseline whose relative excess over the optimizer is below this has found the best plan.</summary>
    private const double NegligibleExcess = 1e-4;

    public static void Print()
    {
        var job = Job.Default
            .WithToolchain(InProcessEmitToolchain.Instance)
            .WithWarmupCount(WarmUps)
            .WithIterationCount(Iterations);
        var summary = BenchmarkRunner.Run<Workloads>(DefaultConfig.Instance.AddJob(job));
        Target.Print(new WarmRatios(summary).Targets());
        PrintBaselineExcess();
    }

    private static void PrintBaselineExcess()
    {
        var excesses = new Workloads().BaselineExcess().ToArray();
        var close = excesses.Count(excess => excess < NegligibleExcess);
        Console.WriteLine(
            $"\nThe baseline is within {NegligibleExcess:0e0} of the optimizer in {close} of {excesses.Length} cases; "
            + $"its excess runs from {excesses.Min():P3} to {excesses.Max():P3}.");
    }

    private Target[] Targets() =>
    [
        Target.AtLeast(50, "baseline over a solve at a given ratio",
            Time(nameof(Workloads.Baseline)) / Time(nameof(Workloads.GivenRatio))),
        Target.AtMost(100, "a free ratio over a given one",
            Time(nameof(Workloads.FreeRatio)) / Time(nameof(Workloads.GivenRatio))),
        Target.AtMost(1000, "a model of one's own over the plain one",
            Time(nameof(Workloads.OwnModel)) / Time(nameof(Workloads.GivenRatio))),
        Target.AtMost(15, "ten times the box",
            Time(nameof(Workloads.TenfoldBox)) / Time(nameof(Workloads.GivenRatio))),
        Target.AtMost(3, "λ = 0.8 over λ = 1, largest box",
            Time(nameof(Workloads.LargestBoxShrinking)) / Time(nameof(Workloads.LargestBoxEqual))),
        Target.AtMost(3, "when needed over a free ratio",
            Time(nameof(Workloads.WhenNeeded)) / Time(nameof(Workloads.FreeRatio))),
        Target.AtMost(15, "when needed, ten times the box, time",
            Time(nameof(Workloads.WhenNeededTenfoldBox)) / Time(nameof(Workloads.WhenNeeded))),
        Target.AtMost(15, "when needed, ten times the box, memory",
            Bytes(nameof(Workloads.WhenNeededTenfoldBox)) / Bytes(nameof(Workloads.WhenNeeded))),
        Target.AtMost(11, "ten times the points, time",
            Time(nameof(Workloads.Sweep1000)) / Time(nameof(Workloads.Sweep100))),
        Target.AtMost(11, "ten times the points, memory",
            Bytes(nameof(Workloads.Sweep1000)) / Bytes(nameof(Workloads.Sweep100))),
        Target.AtLeast(1.7, "one core over two",
            Time(nameof(Workloads.Sweep1000)) / Time(nameof(Workloads.Sweep1000TwoCores))),
        Target.AtMost(11, "ten times the rows, time",
            Time(nameof(Workloads.Batch10000)) / Time(nameof(Workloads.Batch1000))),
        Target.AtMost(11, "ten times the rows, memory",
            Bytes(nameof(Workloads.Batch10000)) / Bytes(nameof(Workloads.Batch1000))),
    ];

    private double Time(string workload) => ReportOf(workload).ResultStatistics.Median;

    private double Bytes(string workload)
    {
        var report = ReportOf(workload);
        return report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase).Value;
    }

    private BenchmarkReport ReportOf(string workload) =>
        summary.Reports.Single(report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name == workload);
}
