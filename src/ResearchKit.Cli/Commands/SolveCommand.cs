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
            var (dispatch, ratio, reading, box) = search.Read(parsed);
            Result result;
            using (var progress = new ProgressBar())
                result = Optimizer.SolveWith(dispatch, scenario.Read(parsed), ratio, reading, box, progress);
            scenario.Print(parsed, result, () => dispatch == Dispatch.WhenMade && reading == Reading.Exact ? Advice(result) : "");
        });
        return command;
    }

    /// <summary>A line for the user whom the default policy serves poorly.</summary>
    private static string Advice(Result made)
    {
        try
        {
            var needed = Optimizer.SolveWith(Dispatch.WhenNeeded, made.Scenario);
            var saving = needed.AverageProfit - made.AverageProfit ?? made.AverageCost - needed.AverageCost;
            var share = saving / Math.Abs(made.AverageProfit ?? made.AverageCost);
            return share > 0.01
                ? $"Shipping when needed would save {saving:G6} a year ({100 * share:F1}%). Try --dispatch when-needed.\n"
                : "";
        }
        catch (NoPlanException)
        {
            return "";
        }
    }
}
