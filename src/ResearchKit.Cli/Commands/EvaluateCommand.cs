using System.CommandLine;

namespace ResearchKit.Cli;

internal static class EvaluateCommand
{
    public static Command Create()
    {
        var shipments = new Option<int>("--shipments") { Description = "Shipments in a cycle.", HelpName = "M", Required = true };
        var transfers = new Option<int>("--transfers") { Description = "Transfers in a cycle.", HelpName = "N", Required = true };
        var size = new Option<string>("--transfer-size") { Description = "Units in each transfer.", HelpName = "Q", Required = true };
        var ratio = new Option<string>("--ratio")
        {
            Description = "Size of each shipment over the one before.",
            HelpName = "R",
            DefaultValueFactory = _ => "1",
        };
        var command = new Command("evaluate", "Cost a given plan in the exact model, and list any rules that it breaks.") { shipments, transfers, size, ratio };
        var scenario = new ScenarioOptions(command);
        command.SetAction(parsed =>
        {
            var plan = new Plan(
                parsed.GetValue(shipments), parsed.GetValue(transfers),
                ScenarioOptions.Number(size.Name, parsed.GetRequiredValue(size)), ScenarioOptions.Number(ratio.Name, parsed.GetRequiredValue(ratio)));
            scenario.Print(parsed, ExactModel.Evaluate(scenario.Read(parsed), plan));
        });
        return command;
    }
}
