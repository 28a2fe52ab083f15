using System.Diagnostics;

namespace ResearchKit.Cli;

/// <summary>A folder of notebooks with their setup script.</summary>
internal sealed record Course(string Folder)
{
    public const string SetupScript = "setup.csx";

    /// <summary>The notebooks in the current folder, or under it or one above it.</summary>
    public static Course Find()
    {
        for (var folder = new DirectoryInfo(Environment.CurrentDirectory); folder is not null; folder = folder.Parent)
        {
            if (File.Exists(Path.Combine(folder.FullName, "notebooks", SetupScript)))
                return new(Path.Combine(folder.FullName, "notebooks"));
        }
        throw new InvalidInputException($"There is no notebooks/{SetupScript} here or in a folder above. Run this in a clone of the repository.");
    }

    /// <summary>Runs the notebooks in order of name, each in a fresh kernel that starts in their folder, as VS Code's does.</summary>
    public async Task<IReadOnlyList<Notebook>> RunAsync(CancellationToken cancellation)
    {
        var notebooks = Directory.GetFiles(Folder, "*.ipynb").Order(StringComparer.Ordinal).Select(Notebook.Load).ToList();
        if (notebooks.Count == 0)
            throw new InvalidInputException($"There is no .ipynb file in {Folder}.");
        // A kernel takes over the console while a cell runs.
        var (log, before) = (Console.Error, Environment.CurrentDirectory);
        log.WriteLine($"Running the notebooks in {Folder}");
        try
        {
            foreach (var (index, notebook) in notebooks.Index())
            {
                var clock = Stopwatch.StartNew();
                log.Write($"[{index + 1}/{notebooks.Count}] {notebook.FileName} ");
                Environment.CurrentDirectory = Folder;
                await NotebookRunner.RunAsync(notebook, cancellation);
                log.WriteLine($"({clock.Elapsed.TotalSeconds:F1} s)");
            }
        }
        finally
        {
            Environment.CurrentDirectory = before;
        }
        return notebooks;
    }
}
