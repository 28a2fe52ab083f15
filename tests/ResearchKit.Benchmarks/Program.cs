using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using ResearchKit.Benchmarks;

var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithWarmupCount(3).WithIterationCount(7);
var reports = BenchmarkRunner.Run<Workloads>(DefaultConfig.Instance.AddJob(job)).Reports
    .ToDictionary(report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name);

double Time(string a, string b) => reports[a].ResultStatistics.Median / reports[b].ResultStatistics.Median;
double Bytes(string name) => reports[name].GcStats.GetBytesAllocatedPerOperation(reports[name].BenchmarkCase).Value;

(string What, double Ratio, double Least, double Most)[] targets =
[
    ("baseline over a solve at a given ratio", Time(nameof(Workloads.Baseline), nameof(Workloads.GivenRatio)), 50, double.MaxValue),
    ("a free ratio over a given one", Time(nameof(Workloads.FreeRatio), nameof(Workloads.GivenRatio)), 0, 100),
    ("ten times the box", Time(nameof(Workloads.TenfoldBox), nameof(Workloads.GivenRatio)), 0, 15),
    ("λ = 0.8 over λ = 1, largest box", Time(nameof(Workloads.LargestBoxShrinking), nameof(Workloads.LargestBoxEqual)), 0, 3),
    ("when needed over a free ratio", Time(nameof(Workloads.WhenNeeded), nameof(Workloads.FreeRatio)), 0, 3),
    ("when needed, ten times the box, time", Time(nameof(Workloads.WhenNeededTenfoldBox), nameof(Workloads.WhenNeeded)), 0, 15),
    ("when needed, ten times the box, memory", Bytes(nameof(Workloads.WhenNeededTenfoldBox)) / Bytes(nameof(Workloads.WhenNeeded)), 0, 15),
    ("ten times the points, time", Time(nameof(Workloads.Sweep1000), nameof(Workloads.Sweep100)), 0, 11),
    ("ten times the points, memory", Bytes(nameof(Workloads.Sweep1000)) / Bytes(nameof(Workloads.Sweep100)), 0, 11),
    ("one core over two", Time(nameof(Workloads.Sweep1000), nameof(Workloads.Sweep1000TwoCores)), 1.7, double.MaxValue),
    ("ten times the rows, time", Time(nameof(Workloads.Batch10000), nameof(Workloads.Batch1000)), 0, 11),
    ("ten times the rows, memory", Bytes(nameof(Workloads.Batch10000)) / Bytes(nameof(Workloads.Batch1000)), 0, 11),
];
Console.WriteLine("\n| What | Ratio | Target | Met |\n|---|---|---|---|");
foreach (var (what, ratio, least, most) in targets)
    Console.WriteLine($"| {what} | {ratio:F2} | {(least > 0 ? $"at least {least}" : $"at most {most}")} | {(ratio >= least && ratio <= most ? "yes" : "NO")} |");

var excess = new Workloads().BaselineExcess().ToArray();
Console.WriteLine($"\nThe baseline is within 1e-4 of the optimizer in {excess.Count(e => e < 1e-4)} of {excess.Length} cases; its excess runs from {excess.Min():P3} to {excess.Max():P3}.");
