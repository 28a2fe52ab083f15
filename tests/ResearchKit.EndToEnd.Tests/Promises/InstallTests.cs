using System.IO.Compression;

namespace ResearchKit.Tests;

/// <summary>
/// Tries the last commit from outside the checkout. These restore packages and take minutes, so they run only when
/// asked.
/// </summary>
public class InstallTests(InstallTests.Installation installed) : IClassFixture<InstallTests.Installation>
{
    private const string Asked = "RESEARCHKIT_INSTALL";

    [TheoryNeeding(Asked)]
    [InlineData("ResearchKit")]
    [InlineData("ResearchKit.Tables")]
    [InlineData("ResearchKit.Notebooks")]
    [InlineData("ResearchKit.Cli")]
    public void Each_package_has_its_readme_licence_and_documentation(string id)
    {
        using var package = ZipFile.OpenRead(Path.Combine(installed.Packages, $"{id}.1.0.0.nupkg"));

        var entries = package.Entries.Select(entry => entry.Name).ToHashSet();
        Assert.Superset(new HashSet<string> { "README.md", "LICENSE", $"{id}.dll", $"{id}.xml" }, entries);
    }

    [FactNeeding(Asked, "unshare")]
    public void The_installed_tool_reproduces_in_an_empty_folder_with_no_network()
    {
        using var empty = new Scratch();

        var run = Run.Of("unshare", empty.Folder, "--net", "--map-root-user", installed.Tool, "reproduce").Succeeded();

        Assert.Contains("that came with the tool", run.Errors);
        Reproduction.AssertSameBytesIn(empty["results"], isOtherBuild: true);
    }

    [FactNeeding(Asked, "dotnet-repl")]
    public void A_course_from_the_installed_tool_runs_under_dotnet_repl()
    {
        using var home = new Scratch();

        Run.Of(installed.Tool, home.Folder, "init", "course").Succeeded();

        // Between them these use every library: charts, frames, Math.NET, and the readers of JSON and tables.
        Assert.All(
            ["01-introduction.ipynb", "07-warehouse-capacity.ipynb", "15-your-own-data.ipynb"],
            name => OtherKernelTests.AssertRunsUnderRepl(home["course"], name));
    }

    [FactNeeding(Asked)]
    public void The_manual_s_file_based_app_solves_with_the_packed_library()
    {
        using var home = new Scratch();
        home.Write("plan.cs", Manual.Examples("docs/installing.md", "csharp").Single());

        // A cache of its own, so that no earlier package of the same version can stand in.
        string[] arguments = ["run", "plan.cs", $"-p:RestoreAdditionalProjectSources={installed.Packages}"];
        var run = Run.Of(Run.Start("dotnet", home.Folder, arguments, ("NUGET_PACKAGES", home["cache"])));

        Assert.Contains("4399.08", run.Succeeded().Output);
    }

    [FactNeeding(Asked)]
    public void A_clone_in_a_path_with_a_space_and_an_accent_passes_the_readme_s_two_commands()
    {
        var commands = Manual.Examples("README.md", "sh")[0].Split('\n', StringSplitOptions.RemoveEmptyEntries);

        Assert.Equal(2, commands.Length);
        foreach (var words in commands.Select(command => command.Split(' ')))
        {
            // As on a reader's machine: none of our settings or notebook tools, which also stops this test from
            // starting itself.
            var start = Run.Start(words[0], installed.Clone, words[1..]);
            var settings = start.Environment.Keys
                .Where(name => name.StartsWith("RESEARCHKIT_", StringComparison.Ordinal));
            foreach (var setting in settings.ToList())
                start.Environment.Remove(setting);
            var folders = start.Environment["PATH"].Split(Path.PathSeparator);
            var replFolder = Path.GetDirectoryName(Outside.Find("dotnet-repl"));
            start.Environment["PATH"] = string.Join(Path.PathSeparator, folders.Except([replFolder]));
            Run.Of(start).Succeeded();
        }
        Reproduction.AssertSameBytesIn(Path.Combine(installed.Clone, "results"), isOtherBuild: true);
    }

    /// <summary>A clone, its packages and the tool installed from them, each made when first needed.</summary>
    public sealed class Installation : IDisposable
    {
        private readonly Scratch scratch = new();

        public string Clone =>
            field ??= Made("a clone", "git", scratch.Folder, "clone", new Uri(Repository.Root).AbsoluteUri);

        public string Packages => field ??= Made("packages", "dotnet", Clone, "pack", "--output");

        public string Tool => field ??= Path.Combine(
            Made("tool", "dotnet", scratch.Folder,
                "tool", "install", "ResearchKit.Cli", "--version", "1.0.0", "--source", Packages, "--tool-path"),
            "researchkit");

        public void Dispose() => scratch.Dispose();

        private string Made(string folder, string program, string from, params string[] arguments)
        {
            Run.Of(program, from, [.. arguments, scratch[folder]]).Succeeded();
            return scratch[folder];
        }
    }
}
