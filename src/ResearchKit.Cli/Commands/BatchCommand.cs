using System.CommandLine;
using Microsoft.Data.Analysis;
using ResearchKit.Notebooks;

namespace ResearchKit.Cli;

internal static class BatchCommand
{
    public static Command Create()
    {
        var basis = new Option<string>("--base") { Description = "A JSON file with the fields that the table lacks.", HelpName = "FILE" };
        var output = new Option<string>("--out")
        {
            Description = "Write a .csv or .xlsx file, and nothing to standard output.",
            HelpName = "FILE",
        };
        var command = new Command("batch", "Find the best plan for every row of a table.") { basis, output };
        var (input, search) = (new TableOptions(command, "one scenario"), new SearchOptions(command));
        command.SetAction(async (parsed, cancellation) =>
        {
            var (path, mark, sheet) = input.Read(parsed);
            var (basePath, outPath) = (parsed.GetValue(basis), parsed.GetValue(output));
            var (dispatch, ratio, reading, box) = search.Read(parsed);
            if (outPath is not null)
                RequireSafe(outPath, inputs: [path, basePath]);
            var table = ScenarioTable.ReadOver(basePath is null ? ScenarioDraft.Empty : ScenarioFile.ReadDraft(basePath), path, mark, sheet);
            foreach (var note in table.Notes)
                Console.Error.WriteLine(note);

            DataFrame plans;
            using (var progress = new ProgressBar())
                plans = table.SolveWith(dispatch, ratio, reading, box, progress, cancellation);

            if (outPath is null)
                Console.Out.Write(plans.ToCsv());
            else if (IsWorkbook(outPath))
                OutputFiles.Write([(outPath, await XlsxOutput.Of(plans, cancellation))], cancellation);
            else
                OutputFiles.WriteText([(outPath, plans.ToCsv())], cancellation);
            return Summarize(plans);
        });
        return command;
    }

    private static bool IsWorkbook(string path) => path.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase);

    private static void RequireSafe(string output, string?[] inputs)
    {
        if (inputs.FirstOrDefault(input => File.Exists(input) && RealPath.AreSame(input, output)) is { } replaced)
            throw new InvalidInputException($"--out {output} would replace the input {replaced}. Name another file.");
        if (!IsWorkbook(output) && !output.EndsWith(".csv", StringComparison.OrdinalIgnoreCase))
            throw new InvalidInputException($"--out {output}: end the name with .csv or .xlsx, to choose the format.");
    }

    private static int Summarize(DataFrame plans)
    {
        var faults = plans.Texts("name").Zip(plans.Texts("message")).Where(row => row.Second != "").ToArray();
        foreach (var (name, message) in faults.Take(5))
            Console.Error.WriteLine(name == "" ? message : $"{name}: {message}");
        Console.Error.WriteLine($"{plans.Rows.Count - faults.Length} of {plans.Rows.Count} rows have a plan.");
        return faults.Length == 0 ? ExitCode.Done : ExitCode.NoResult;
    }
}
