using System.CommandLine;
using ResearchKit.Benchmarks;

var random = new Command("random", "Times solves of random scenarios: the median, the mean and the worst.");
random.SetAction(_ => RandomSolves.Print());
var benchmarks = new RootCommand("Measures the ratios of docs/speed.md.") { random };
benchmarks.SetAction(_ => WarmRatios.Print());
return benchmarks.Parse(args).Invoke();
