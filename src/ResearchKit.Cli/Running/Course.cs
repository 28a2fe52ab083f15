using System.Diagnostics;
using ResearchKit.Notebooks;

namespace ResearchKit.Cli;

/// <summary>A folder of notebooks with their setup script.</summary>
internal sealed record Course(string Folder, string? Description = null)
{
    /// <summary>
    /// The nearest such folder: the current one or one above it, or a <c>notebooks</c> folder in any of those.
    /// </summary>
    public static Course? Find()
    {
        for (var folder = new DirectoryInfo(Environment.CurrentDirectory); folder is not null; folder = folder.Parent)
        {
            string[] candidates = [folder.FullName, Path.Combine(folder.FullName, "notebooks")];
            if (candidates.FirstOrDefault(IsAt) is { } found)
                return new(found);
        }
        return null;
    }

    /// <summary>Whether the folder has our setup script, and not some other project's.</summary>
    public static bool IsAt(string folder)
    {
        var script = Path.Combine(folder, "setup.csx");
        return File.Exists(script) && File.ReadAllText(script).Contains("ResearchKit", StringComparison.Ordinal);
    }

    /// <summary>Whether a notebook is a project, which stands apart from the numbered lessons.</summary>
    public static bool IsProject(string fileName) => fileName.StartsWith("project-", StringComparison.Ordinal);

    /// <summary>
    /// Runs the notebooks in order of name, each in a fresh kernel that starts in their folder, as VS Code's does.
    /// </summary>
    public async Task<IReadOnlyList<Notebook>> RunAsync(CancellationToken cancellation)
    {
        var paths = Directory.GetFiles(Folder, "*.ipynb").Order(StringComparer.Ordinal);
        var notebooks = paths.Select(Notebook.Load).ToList();
        if (notebooks.Count == 0)
            throw new InvalidInputException($"There is no .ipynb file in {Folder}.");
        Environment.SetEnvironmentVariable(LiveCell.UnattendedSetting, "1");
        var log = Console.Error; // A kernel takes over the console while a cell runs.
        var startingFolder = Environment.CurrentDirectory;
        log.WriteLine($"Running the notebooks {Description ?? $"in {Folder}"}");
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
            Environment.CurrentDirectory = startingFolder;
        }
        return notebooks;
    }
}
