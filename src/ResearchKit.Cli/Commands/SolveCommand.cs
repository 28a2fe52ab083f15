using System.CommandLine;

namespace ResearchKit.Cli;

internal static class SolveCommand
{
    public static Command Create()
    {
        var command = new Command("solve", "Find the best plan for a scenario.");
        var (search, scenario) = (new SearchOptions(command), new ScenarioOptions(command));
        command.SetAction(parsed =>
        {
            var (ratio, reading, box) = search.Read(parsed);
            Result result;
            using (var progress = new ProgressBar())
                result = Optimizer.Solve(scenario.Read(parsed), ratio, reading, box, progress);
            scenario.Print(parsed, result);
        });
        return command;
    }
}
