using System.Diagnostics;

namespace ResearchKit.Tests;

/// <summary>
/// The last commit's Windows build, under Wine. Paths, pipes and file locks are then Windows's. The maths library is
/// Wine's own, so this says nothing of Windows's rounding.
/// </summary>
public class WindowsTests(WindowsTests.Windows windows) : IClassFixture<WindowsTests.Windows>
{
    private const string Asked = "RESEARCHKIT_INSTALL";

    [FactNeeding(Asked, "wine")]
    public void The_commands_give_what_they_give_here()
    {
        string[] commands =
        [
            "solve data/perishable.json --ratio optimal",
            "evaluate data/freight.json --feeds 1,8,13 --transfer-size 30",
            "batch data/items.csv",
            "fit data/synthetic-sales.csv",
            "grade notebooks/06-one-cycle.ipynb",
        ];

        Assert.All(commands.Select(command => command.Split(' ')), words =>
        {
            var there = windows.Tool(Repository.Root, words).Succeeded().Output.ReplaceLineEndings("\n");
            Assert.Null(Tolerant.Difference(WithoutFullDigits(Run.Tool(words).Output), WithoutFullDigits(there)));
        });
    }

    [FactNeeding(Asked, "wine")]
    public void A_working_copy_is_examined_and_its_notebooks_agree()
    {
        using var scratch = new Scratch();
        windows.Tool(scratch.Folder, "init", @"my\course").Succeeded();

        var checkup = windows.Tool(scratch["my/course"], "doctor");
        var run = windows.Tool(
            scratch["my/course"], "reproduce", "--verify", "--only", "1", "--only", @".\15", "--only", "17");

        Assert.Contains(@"my\course\lib", checkup.Output);
        Assert.Contains("The results agree with those saved in 3 notebooks.", run.Succeeded().Output);
    }

    [FactNeeding(Asked, "wine")]
    public void A_cell_that_ends_its_process_is_named()
    {
        using var scratch = new Scratch();
        scratch.Write("mine.ipynb", OwnNotebooks.Of("1", "Environment.Exit(0);"));

        windows.Tool(scratch.Folder, "reproduce").Failed(1, "mine.ipynb, cell 2");
    }

    [FactNeeding(Asked, "wine")]
    public async Task A_file_that_is_open_leaves_all_the_old_results_and_says_to_close_it()
    {
        using var scratch = new Scratch();
        scratch.Write("course/mine.ipynb", OwnNotebooks.Of(OwnNotebooks.Cell("markdown", "# New")));
        string[] old = ["index.html", "mine.html", Path.Combine("notebooks", "mine.ipynb")];
        foreach (var name in old)
            scratch.Write($"course/results/{name}", "old");
        // Another program holds the page as Excel holds a table: others may read it, and no more.
        scratch.Write("holder/hold.ipynb", OwnNotebooks.Of("""
            using System.IO;
            using (File.Open("../course/results/mine.html", FileMode.Open, FileAccess.ReadWrite, FileShare.Read))
            {
                File.WriteAllText("held", "");
                while (File.Exists("held")) System.Threading.Thread.Sleep(50);
            }
            """));
        var holder = Task.Run(() => windows.Tool(scratch["holder"], "reproduce"));
        while (!File.Exists(scratch["holder/held"]) && !holder.IsCompleted)
            await Task.Delay(50);

        var refused = windows.Tool(scratch["course"], "reproduce");
        File.Delete(scratch["holder/held"]);

        (await holder).Succeeded();
        refused.Failed(2, "mine.html");
        Assert.Contains("close it", refused.Errors);
        Assert.Equal(old, Reproduction.FilesUnder(scratch["course/results"]));
        Assert.All(old, name => Assert.Equal("old", File.ReadAllText(scratch[$"course/results/{name}"])));
        windows.Tool(scratch["course"], "reproduce").Succeeded();
        Assert.Contains("New", File.ReadAllText(scratch["course/results/mine.html"]));
    }

    /// <summary>A report's last line has every digit of a flat optimum, which no two systems share.</summary>
    private static string WithoutFullDigits(string report) => report.Split("In full")[0];

    /// <summary>The build, and a Wine of its own to run it in.</summary>
    public sealed class Windows : IDisposable
    {
        private readonly Scratch scratch = new();

        private string Program => field ??= Published();

        public void Dispose()
        {
            if (Directory.Exists(scratch["wine"]))
                Run.Of(Start("wineserver", scratch.Folder, "--kill"));
            scratch.Dispose();
        }

        internal Run Tool(string folder, params string[] arguments) =>
            Run.Of(Start("wine", folder, [Program, .. arguments]));

        /// <summary>Under Wine the runtime crashes if it maps its code twice, to write and to execute.</summary>
        private ProcessStartInfo Start(string program, string folder, params string[] arguments) => Run.Start(
            program, folder, arguments, ("WINEPREFIX", scratch["wine"]), ("WINEDEBUG", "-all"), ("LC_ALL", "C.UTF-8"),
            ("DOTNET_EnableWriteXorExecute", "0"));

        /// <summary>From a clone, since publishing for another system rewrites the lock files.</summary>
        private string Published()
        {
            Run.Of("git", scratch.Folder, "clone", new Uri(Repository.Root).AbsoluteUri, "clone").Succeeded();
            Run.Of(
                "dotnet", scratch["clone"], "publish", "src/ResearchKit.Cli", "-r", "win-x64", "--self-contained",
                "-p:RestoreLockedMode=false", "-p:PackAsTool=false", "-p:RunAnalyzers=false", "-o", scratch["tool"])
                .Succeeded();
            return scratch["tool/ResearchKit.Cli.exe"];
        }
    }
}
