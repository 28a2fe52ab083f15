using System.Diagnostics;
using System.Globalization;
using ResearchKit.Book;

namespace ResearchKit.Tests;

/// <summary>No cell can end the tool, and no worker outlives it.</summary>
public class WorkerTests
{
    /// <summary>Tells the test its process, and goes on until a file named "go" appears.</summary>
    private const string Waiting = """
        System.IO.File.WriteAllText("draft", $"{Environment.ProcessId}");
        System.IO.File.Move("draft", "started");
        while (!System.IO.File.Exists("go")) System.Threading.Thread.Sleep(20);
        """;

    [Theory]
    [InlineData("Environment.Exit(0);", "with exit code 0")]
    [InlineData("int Down(int n) => 1 + Down(n + 1);\nDown(0)", "Stack overflow")]
    [InlineData("var t = new System.Threading.Thread(() => throw new(\"adrift\")); t.Start(); t.Join();", "adrift")]
    public void A_cell_that_ends_its_process_fails_the_run_in_a_few_lines(string cell, string cause)
    {
        using var scratch = new Scratch();
        scratch.Write("mine.ipynb", OwnNotebooks.Of(OwnNotebooks.Cell("markdown", "# Mine"), "1", cell, "2"));

        var run = Run.ToolIn(scratch.Folder, "reproduce", "--verify");

        run.Failed(1, "mine.ipynb, cell 3");
        Assert.Contains(cause, run.Errors);
        Assert.InRange(run.Errors.Split('\n').Length, 1, 8);
        Assert.False(Directory.Exists(scratch["results"]));
    }

    [TheoryNeeding("kill", "env")]
    [InlineData("-INT", 130)]
    [InlineData("-KILL", 137)]
    public async Task A_run_that_is_stopped_leaves_no_worker(string signal, int exitCode)
    {
        using var scratch = new Scratch();
        scratch.Write("mine.ipynb", OwnNotebooks.Of(Waiting));
        // The background jobs of a script, as these tests may be, ignore SIGINT.
        using var tool = Process.Start(
            Run.Start("env", scratch.Folder, ["--default-signal=INT", "dotnet", Run.ToolPath, "reproduce"]));
        var worker = await WorkerOnceStarted(scratch["started"], tool);

        Run.Of("kill", scratch.Folder, signal, $"{tool.Id}").Succeeded();

        // The worker shares the tool's standard output, which ends when both have gone.
        await tool.StandardOutput.ReadToEndAsync().WaitAsync(TimeSpan.FromMinutes(2));
        await tool.WaitForExitAsync();
        Assert.NotEqual(tool.Id, worker);
        Assert.Equal(exitCode, tool.ExitCode);
        Assert.False(Directory.Exists(scratch["results"]));
    }

    [Fact]
    public async Task Refresh_keeps_an_edit_that_was_saved_while_it_ran()
    {
        using var scratch = new Scratch();
        scratch.Write("ResearchKit.sln", "");
        scratch.Write("notebooks/setup.csx", "// ResearchKit");
        scratch.Write("notebooks/edited.ipynb", OwnNotebooks.Of(Waiting));
        var other = scratch.Write("notebooks/other.ipynb", OwnNotebooks.Of("6 * 7"));
        using var tool = Process.Start(Run.Start("dotnet", scratch.Folder, [Run.ToolPath, "refresh"]));
        await WorkerOnceStarted(scratch["notebooks/started"], tool);

        var edited = scratch.Write("notebooks/edited.ipynb", OwnNotebooks.Of("// an hour's work"));
        scratch.Write("notebooks/go", "");

        Assert.Contains("edited.ipynb changed during the run", await tool.StandardError.ReadToEndAsync());
        await tool.WaitForExitAsync();
        Assert.Equal(1, tool.ExitCode);
        Assert.Equal(OwnNotebooks.Of("// an hour's work"), File.ReadAllText(edited));
        Assert.Contains("42", SmallCourse.Shown(other));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void A_notebook_sees_the_files_of_earlier_ones_and_none_of_their_settings(int cores)
    {
        using var scratch = new Scratch();
        scratch.Write("passed.txt", "stale");
        scratch.Write("1.ipynb", OwnNotebooks.Of("""
            Environment.SetEnvironmentVariable("LEFT", " and left over");
            System.Threading.Thread.Sleep(2000);
            System.IO.File.WriteAllText("passed.txt", "fresh");
            Environment.CurrentDirectory = "..";
            """));
        scratch.Write("2.ipynb", OwnNotebooks.Of(
            "System.IO.File.ReadAllText(\"passed.txt\") + Environment.GetEnvironmentVariable(\"LEFT\")"));

        OwnNotebooks.Reproduce(scratch, cores).Succeeded();

        Assert.Equal("fresh", SmallCourse.Shown(scratch["results/notebooks/2.ipynb"]));
    }

    [Fact]
    public void Two_cores_give_two_workers()
    {
        using var scratch = new Scratch();
        string[] names = ["1.ipynb", "2.ipynb"];
        foreach (var (name, other) in names.Zip(names.Reverse()))
        {
            scratch.Write(name, OwnNotebooks.Of($"""
                System.IO.File.WriteAllText("{name}.here", "");
                "met: " + System.Threading.SpinWait.SpinUntil(() => System.IO.File.Exists("{other}.here"), 120_000)
                """));
        }

        OwnNotebooks.Reproduce(scratch, cores: 2).Succeeded();

        Assert.All(names, name => Assert.Equal("met: True", SmallCourse.Shown(scratch[$"results/notebooks/{name}"])));
    }

    [Theory]
    [InlineData(26, 8, 64, 8)]
    [InlineData(3, 8, 64, 3)]
    [InlineData(26, 8, 8, 4)]
    [InlineData(26, 8, 1, 1)]
    public void Cores_notebooks_and_memory_limit_the_workers(int notebooks, int cores, long gigabytes, int workers) =>
        Assert.Equal(workers, Runner.WorkersFor(notebooks, cores, gigabytes << 30));

    private static async Task<int> WorkerOnceStarted(string sign, Process tool)
    {
        while (!File.Exists(sign))
        {
            Assert.False(tool.HasExited);
            await Task.Delay(50);
        }
        return int.Parse(await File.ReadAllTextAsync(sign), CultureInfo.InvariantCulture);
    }
}
