using System.CommandLine;
using ResearchKit.Notebooks;

namespace ResearchKit.Cli;

internal static class ReproduceCommand
{
    public static Command Create()
    {
        var folder = new Option<string>("--out") { Description = "Where to write.", HelpName = "DIR", DefaultValueFactory = _ => "results" };
        var command = new Command("reproduce", "Run every notebook, and write the book, the figures and the tables.") { folder };
        command.SetAction(async (parsed, cancellation) =>
        {
            var given = parsed.GetRequiredValue(folder);
            if (given == "" || File.Exists(given))
                throw new InvalidInputException($"--out \"{given}\" is not a folder. Name a folder, new or existing.");
            var output = Path.GetFullPath(given);
            if (File.Exists(Path.Combine(output, "notebooks", Course.SetupScript)))
                throw new InvalidInputException($"--out {given} would overwrite the notebooks there. Name another folder.");

            var notebooks = await Course.Find().RunAsync(cancellation);

            var files = notebooks.SelectMany(n => n.Files.Prepend(($"notebooks/{n.FileName}", n.ToJson()))).Concat(Book.Files(notebooks));
            OutputFiles.Write(files.Select(file => (Path.Combine(output, file.Item1), OutputFiles.Encode(file.Item1, file.Item2))), cancellation);
            Console.WriteLine($"Done. Open {Path.Combine(given, "index.html")}");
        });
        return command;
    }
}
