using System.CommandLine;
using System.Globalization;

namespace ResearchKit.Cli;

internal static class EvaluateCommand
{
    public static Command Create()
    {
        var shipments = new Option<int?>("--shipments") { Description = "Shipments in a cycle.", HelpName = "M" };
        var transfers = new Option<int?>("--transfers") { Description = "Transfers in a cycle.", HelpName = "N" };
        var size = new Option<string>("--transfer-size") { Description = "Units in each transfer. Required.", HelpName = "Q" };
        var ratio = new Option<string>("--ratio") { Description = "Size of each shipment over the one before; 1 if left out.", HelpName = "R" };
        var feeds = new Option<string>("--feeds")
        {
            Description = "To ship when needed: the transfers that each shipment supplies, in place of the counts and the ratio.",
            HelpName = "K,K,…",
        };
        var command = new Command("evaluate", "Cost a given plan in the exact model, and list any rules that it breaks.")
        {
            shipments, transfers, size, ratio, feeds,
        };
        var scenario = new ScenarioOptions(command);
        command.SetAction(parsed =>
        {
            Option[] required = parsed.GetValue(feeds) is null ? [shipments, transfers, size] : [size];
            if (required.Where(option => parsed.GetResult(option) is null).ToArray() is [_, ..] missing)
                throw new InvalidInputException(string.Join("\n", missing.Select(option => $"Option '{option.Name}' is required.")));
            var q = ScenarioOptions.Number(size.Name, parsed.GetRequiredValue(size));
            var plan = (parsed.GetValue(feeds), parsed.GetValue(shipments), parsed.GetValue(transfers), parsed.GetValue(ratio)) switch
            {
                (null, { } m, { } n, var λ) => new Plan(m, n, q, ScenarioOptions.Number(ratio.Name, λ ?? "1")),
                ({ } list, null, null, null) => Plan.WhenNeeded(list.Split(list.Contains(',', StringComparison.Ordinal) ? ',' : ' ').Select(Feed), q),
                _ => throw new InvalidInputException("--feeds takes the place of --shipments, --transfers and --ratio. Leave those out."),
            };
            scenario.Print(parsed, ExactModel.Evaluate(scenario.Read(parsed), plan));
        });
        return command;
    }

    private static int Feed(string text) => int.TryParse(text, CultureInfo.InvariantCulture, out var feed)
        ? feed
        : throw new InvalidInputException($"--feeds: \"{text}\" is not a whole number. Write them like 1,8,13.");
}
