using System.CommandLine;
using System.Text.Json;
using ResearchKit.Notebooks;

namespace ResearchKit.Cli;

internal static class FitCommand
{
    public static Command Create()
    {
        static Option<T> Column<T>(string name, string description) => new(name) { Description = description, HelpName = "COLUMN" };
        var stock = Column<string>("--stock", "The mean units on display; stock if left out.");
        var sold = Column<string>("--sold", "The units sold; sold if left out.");
        var days = Column<string>("--days", "The period's length; days if left out, or 1 if there is no such column.");
        var by = Column<string[]>("--by", "Give each value of this column, such as a store, its own level of demand. Repeatable.");
        var json = new Option<bool>("--json") { Description = "Print one JSON object, at full precision." };
        var command = new Command("fit", "Fit the demand law to a table of sales.") { stock, sold, days, by, json };
        var input = new TableOptions(command, "one period");
        command.SetAction(parsed =>
        {
            var (path, mark, sheet) = input.Read(parsed);
            var table = SalesTable.Read(
                path, parsed.GetValue(stock) ?? "stock", parsed.GetValue(sold) ?? "sold", parsed.GetValue(days), parsed.GetValue(by), mark, sheet);
            foreach (var note in table.Notes)
                Console.Error.WriteLine(note);
            var fit = CountFit.Of(table.Periods);
            if (fit.Warning is { } warning)
                Console.Error.WriteLine(warning);
            Console.Out.Write(parsed.GetValue(json) ? Json(fit) : Report(fit));
        });
        return command;
    }

    private static string Json(CountFit fit) => JsonSerializer.Serialize(
        new
        {
            fit.DemandScale,
            DemandElasticity = fit.DemandElasticity.Value,
            DemandElasticityLower = fit.DemandElasticity.Lower,
            DemandElasticityUpper = fit.DemandElasticity.Upper,
            fit.Periods,
            fit.Dispersion,
        },
        ResultJson.Options) + "\n";

    private static string Report(CountFit fit)
    {
        var (value, lower, upper) = fit.DemandElasticity;
        return $"From {fit.Periods} periods, demand is {fit.DemandScale:G5} × stock^{value:F3} units a year.\n"
            + $"The 95% interval for the elasticity runs from {lower:F3} to {upper:F3}. Sales vary {fit.Dispersion:G3} times as much as Poisson counts.\n"
            + (value is >= 0 and < 1 ? $"To plan with it: --set demandScale={fit.DemandScale:G6} --set demandElasticity={value:G6}\n" : "");
    }
}
