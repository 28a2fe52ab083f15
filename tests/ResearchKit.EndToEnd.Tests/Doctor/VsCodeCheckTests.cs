using System.Text.Json.Nodes;
using static ResearchKit.Tests.MadeUpHome;

namespace ResearchKit.Tests;

public class VsCodeCheckTests
{
    private const string Storage = $".config/Code/User/globalStorage/{Extension}";
    private const string Misplaced = $"{Storage}/dotnet-tools.json";
    private const string InPlace = $"{Storage}/.config/dotnet-tools.json";
    private const string Package = $".vscode/extensions/{Extension}-1.0.7120010/package.json";

    [Theory]
    [InlineData("LINUX", "", ".config/Code", ".vscode")]
    [InlineData("LINUX", "XDG_CONFIG_HOME=", ".config/Code - Insiders", ".vscode-insiders")]
    [InlineData("LINUX", "XDG_CONFIG_HOME=~/xdg", "xdg/VSCodium", ".vscode-oss")]
    [InlineData("LINUX", "", ".vscode-server/data", ".vscode-server")]
    [InlineData("LINUX", "", ".vscode-server-insiders/data", ".vscode-server-insiders")]
    [InlineData("LINUX", "VSCODE_AGENT_FOLDER=~/agent", "agent/data", "agent")]
    [InlineData("LINUX", "", ".local/share/code-server", ".local/share/code-server")]
    [InlineData("LINUX", "XDG_DATA_HOME=~/xdg", "xdg/code-server", "xdg/code-server")]
    [InlineData("LINUX", "VSCODE_APPDATA=~/a VSCODE_EXTENSIONS=~/b/extensions", "a/Code", "b")]
    [InlineData("LINUX", "XDG_CONFIG_HOME=~/a/../xdg//", "xdg/Code", ".vscode")]
    [InlineData("LINUX", "VSCODE_AGENT_FOLDER=~/./agent/", "agent/data", "agent")]
    [InlineData("WINDOWS", "APPDATA=\"~//roaming\" PATH=\"\"", "roaming/Code", ".vscode")]
    [InlineData("OSX", "XDG_CONFIG_HOME=~/xdg", "Library/Application Support/Code", ".vscode")]
    [InlineData("OSX", "", "Library/Application Support/VSCodium", ".vscode-oss")]
    [InlineData("OSX", "", ".local/share/code-server", ".local/share/code-server")]
    [InlineData("WINDOWS", "", "AppData/Roaming/Code", ".vscode")]
    [InlineData("WINDOWS", "APPDATA=~/roaming", "roaming/Code - Insiders", ".vscode-insiders")]
    [InlineData("WINDOWS", "", ".vscodium-server/data", ".vscodium-server")]
    [InlineData("WINDOWS", "", "AppData/Local/code-server/Data", "AppData/Local/code-server/Data")]
    [InlineData("WINDOWS", "VSCODE_PORTABLE=~/stick", "stick/user-data", "stick")]
    public void A_misplaced_manifest_is_found_and_moved_once(string system, string settings, string data, string add)
    {
        using var home = new MadeUpHome(system, settings);
        home.Write($"{add}/extensions/{Extension}-1.0.7120010/package.json");
        var misplaced = home.Write($"{data}/User/globalStorage/{Extension}/dotnet-tools.json", Manifest);
        var before = home.Contents();

        var (isWell, report) = home.Doctor();

        Assert.False(isWell);
        Assert.Contains("extension is installed", report);
        Assert.Contains($"no kernel: {misplaced}", report);
        Assert.Equal(before, home.Contents());

        Assert.True(home.Doctor(fix: true).IsWell);
        var moved = home[$"{data}/User/globalStorage/{Extension}/.config/dotnet-tools.json"];
        Assert.Equal(Manifest, File.ReadAllText(moved));
        Assert.False(File.Exists(misplaced));
        AssertFixChangesNothing(home, isWell: true);
    }

    [TheoryNeedingUnix]
    [InlineData("WINDOWS", "zip/bin", "code.cmd", "zip/data")]
    [InlineData("LINUX", "tar/bin", "codium", "tar/data")]
    [InlineData("OSX", "Code.app/Contents/Resources/app/bin", "code", "code-portable-data")]
    public void A_portable_copy_is_found_through_its_launcher(string system, string bin, string launcher, string data)
    {
        using var home = new MadeUpHome(system);
        Directory.CreateDirectory(home["bin"]);
        File.CreateSymbolicLink(home[$"bin/{launcher}"], home.Write($"{bin}/{launcher}"));
        var misplaced = home.Write($"{data}/user-data/User/globalStorage/{Extension}/dotnet-tools.json", Manifest);

        Assert.Contains($"(portable): The extension will offer no kernel: {misplaced}", home.Doctor().Report);
    }

    [Theory]
    [InlineData(Manifest, true)]
    [InlineData("""{ "version": 1, "isRoot": true, "tools": {} }""", true)]
    [InlineData("", false)]
    [InlineData("{}", false)]
    [InlineData("{ \"version\": ", false)]
    public void A_manifest_in_its_place_is_never_replaced(string text, bool isWell)
    {
        using var home = new MadeUpHome();
        home.Write(Misplaced, Manifest);
        home.Write(InPlace, text);

        AssertFixChangesNothing(home, isWell);
    }

    [Theory]
    [InlineData("")]
    [InlineData("[1]")]
    [InlineData("{}")]
    public void A_damaged_misplaced_manifest_is_kept_and_a_sound_one_written(string text)
    {
        using var home = new MadeUpHome();
        home.Write(Misplaced, text);

        Assert.False(home.Doctor().IsWell);
        Assert.True(home.Doctor(fix: true).IsWell);

        Assert.Equal(text, File.ReadAllText(home[Misplaced]));
        Assert.True((bool)JsonNode.Parse(File.ReadAllText(home[InPlace]))["isRoot"]);
    }

    [Fact]
    public void An_extension_that_has_not_started_is_warned_of_a_fault_and_fix_forestalls_it()
    {
        using var home = new MadeUpHome();
        home.Write(Package);

        var (isWell, warning) = home.Doctor();
        var mending = home.Doctor(fix: true).Report;

        Assert.True(isWell);
        Assert.EndsWith("A fault is to come. Run this command with --fix to prevent it.", warning.TrimEnd());
        Assert.Contains($"Wrote {home[InPlace]}", mending);
        Assert.EndsWith("No fault was found.", mending.TrimEnd());
        AssertFixChangesNothing(home, isWell: true);
    }

    [Fact]
    public void A_fix_that_cannot_forestall_the_fault_fails()
    {
        using var home = new MadeUpHome();
        home.Write(Package);
        home.Write($"{Storage}/.config", "a file where the folder should be");

        Assert.Contains("A fault is still to come", home.Doctor(fix: true).Report);
        AssertFixChangesNothing(home, isWell: false);
    }

    [Fact]
    public void An_editor_whose_extension_was_removed_has_a_fault()
    {
        using var home = new MadeUpHome();
        home.Write(Package);
        home.Write(".vscode/extensions/.obsolete", $$"""{ "{{Extension}}-1.0.7120010": true }""");

        Assert.Contains("install Polyglot Notebooks", home.Doctor().Report);
        AssertFixChangesNothing(home, isWell: false);
    }

    [Fact]
    public void A_repair_that_fails_loses_nothing_and_does_not_stop_the_next()
    {
        using var home = new MadeUpHome();
        home.Write(Misplaced, Manifest);
        home.Write($"{Storage}/.config", "a file where the folder should be");
        var other = home.Write($".vscode-server/data/User/globalStorage/{Extension}/dotnet-tools.json", Manifest);

        var (isWell, report) = home.Doctor(fix: true);

        Assert.False(isWell);
        Assert.Matches("(?s)Could not mend it.*Move that file", report);
        Assert.Equal(Manifest, File.ReadAllText(home[Misplaced]));
        Assert.False(File.Exists(other));
    }

    [Fact]
    public void No_editor_is_no_fault()
    {
        using var home = new MadeUpHome();

        Assert.Contains("No editor was found", home.Doctor().Report);
        AssertFixChangesNothing(home, isWell: true);
    }

    [Theory]
    [InlineData("ResearchKit.sln", "dotnet build")]
    [InlineData("notes.txt", "researchkit init .")]
    public void Missing_libraries_are_a_fault_with_the_cure_for_that_kind_of_folder(string neighbour, string cure)
    {
        using var home = new MadeUpHome();
        home.Write(InPlace, Manifest);
        home.Write($"work/{neighbour}");

        var (isWell, report) = home.Doctor(notebooks: home["work/notebooks"]);

        Assert.False(isWell);
        Assert.Contains(cure, report);
    }

    private static void AssertFixChangesNothing(MadeUpHome home, bool isWell)
    {
        var before = home.Contents();
        Assert.Equal(isWell, home.Doctor(fix: true).IsWell);
        Assert.Equal(before, home.Contents());
    }

    /// <summary>Making a link on Windows needs a privilege that few users have.</summary>
    private sealed class TheoryNeedingUnixAttribute : TheoryAttribute
    {
        public override string Skip => OperatingSystem.IsWindows() ? "Needs symbolic links." : null;
    }
}
