using System.Text.Json.Nodes;
using static ResearchKit.Tests.MadeUpHome;

namespace ResearchKit.Tests;

public class JupyterCheckTests
{
    private const string UserSpec = $".local/share/jupyter/{Spec}";
    private const string Sound = """{ "argv": ["dotnet-interactive", "jupyter", "--http-local-only"] }""";
    private const string Exposed = """{ "argv": ["dotnet-interactive", "jupyter"] }""";

    [Theory]
    [InlineData("LINUX", "", ".dotnet/tools/dotnet-interactive", ".local/share/jupyter")]
    [InlineData("LINUX", "XDG_DATA_HOME=~/xdg", "bin/dotnet-interactive", "xdg/jupyter")]
    [InlineData("LINUX", "JUPYTER_DATA_DIR=~/j DOTNET_CLI_HOME=~/d", "d/.dotnet/tools/dotnet-interactive", "j")]
    [InlineData("OSX", "", ".dotnet/tools/dotnet-interactive", "Library/Jupyter")]
    [InlineData("OSX", "JUPYTER_PLATFORM_DIRS=1", "bin/dotnet-interactive", "Library/Application Support/Jupyter")]
    [InlineData("WINDOWS", "APPDATA=~/roaming", ".dotnet/tools/dotnet-interactive.exe", "roaming/jupyter")]
    public void Fix_registers_an_installed_kernel_once(string system, string settings, string tool, string data)
    {
        using var home = new MadeUpHome(system, settings);
        home.Write(system == "WINDOWS" ? "bin/jupyter.exe" : "bin/jupyter");
        home.Write(tool);

        Assert.False(home.Doctor().IsWell);
        Assert.False(Directory.Exists(home[data]));
        Assert.True(home.Doctor(fix: true).IsWell);

        var words = JsonNode.Parse(File.ReadAllText(home[$"{data}/{Spec}"]))["argv"].AsArray().GetValues<string>();
        string[] expected = ["jupyter", "--default-kernel", "csharp", "--http-local-only", "{connection_file}"];
        Assert.Equal([home[tool], .. expected], words);
        var before = home.Contents();
        Assert.True(home.Doctor(fix: true).IsWell);
        Assert.Equal(before, home.Contents());
    }

    [Theory]
    [InlineData(Exposed, "lacks --http-local-only")]
    [InlineData("""{ "argv": ["gone/dotnet-interactive", "--http-local-only"] }""", "cannot be found")]
    [InlineData("""{ "argv": [null, 1] }""", "cannot be read")]
    [InlineData("""{ "argv": [], "argv": [] }""", "cannot be read")]
    [InlineData("", "cannot be read")]
    public void A_user_s_faulty_kernel_is_reported_and_left_alone(string text, string message)
    {
        using var home = new MadeUpHome();
        home.Write("bin/jupyter");
        home.Write("bin/dotnet-interactive");
        home.Write(UserSpec, text);
        var before = home.Contents();

        var (isWell, report) = home.Doctor(fix: true);

        Assert.False(isWell);
        Assert.Contains(message, report);
        Assert.Equal(before, home.Contents());
    }

    [Theory]
    [InlineData("JUPYTER_PATH=~/first", "first", true)]
    [InlineData("CONDA_PREFIX=~/env CONDA_DEFAULT_ENV=course", "env/share/jupyter", true)]
    [InlineData("CONDA_PREFIX=~/env CONDA_DEFAULT_ENV=base", "env/share/jupyter", false)]
    [InlineData("VIRTUAL_ENV=~/env JUPYTER_PREFER_ENV_PATH=1", "env/share/jupyter", true)]
    [InlineData("CONDA_PREFIX=~/./env/ CONDA_DEFAULT_ENV=course", "env/share/jupyter", true)]
    [InlineData("VIRTUAL_ENV=~/env JUPYTER_PREFER_ENV_PATH=", "env/share/jupyter", true)]
    [InlineData("PYTHONUSERBASE=~/base", "base/share/jupyter", false)]
    [InlineData("", "root/usr/share/jupyter", false)]
    public void Of_two_kernels_the_one_that_Jupyter_takes_is_judged(string settings, string other, bool isTaken)
    {
        using var home = new MadeUpHome("LINUX", settings);
        home.Write("env/bin/jupyter");
        home.Write("bin/dotnet-interactive");
        home.Write(UserSpec, Sound);
        home.Write($"{other}/{Spec}", Exposed);

        Assert.Equal(!isTaken, home.Doctor().IsWell);
    }

    [Theory]
    [InlineData("WINDOWS", "PROGRAMDATA=~/all", "bin", "all/jupyter", false)]
    [InlineData("WINDOWS", "PROGRAMDATA=~/all JUPYTER_USE_PROGRAMDATA=1", "bin", "all/jupyter", true)]
    [InlineData("WINDOWS", "PROGRAMDATA=~/all JUPYTER_USE_PROGRAMDATA=Off", "bin", "all/jupyter", false)]
    [InlineData("WINDOWS", "APPDATA=~/r", "bin", "r/Python/share/jupyter", true)]
    [InlineData("WINDOWS", "APPDATA=~/r", "r/Python/Python313/Scripts", "r/Python/share/jupyter", true)]
    [InlineData("WINDOWS", "APPDATA=~/r", "r/Python/Python313/Scripts", "r/Python/Python313/share/jupyter", false)]
    [InlineData("OSX", "", "bin", ".local/share/jupyter", true)]
    [InlineData("OSX", "", "Library/Python/3.13/bin", "Library/Python/3.13/share/jupyter", true)]
    [InlineData("OSX", "PATH=~/Versions/3.13/bin", "Versions/3.13/bin", "Library/Python/3.13/share/jupyter", true)]
    [InlineData("OSX", "PATH=~/Versions/3.13/bin", "Versions/3.13/bin", "Library/Python/3.9/share/jupyter", false)]
    [InlineData("LINUX", "XDG_DATA_HOME=~/xdg", "bin", ".local/share/jupyter", true)]
    [InlineData("LINUX", "PYTHONUSERBASE=~/base", "base/bin", "base/share/jupyter", true)]
    [InlineData("LINUX", "PYTHONUSERBASE=~/base PYTHONNOUSERSITE=1", "bin", "base/share/jupyter", false)]
    [InlineData("LINUX", "XDG_DATA_DIRS=~/all", "bin", "all/jupyter", false)]
    [InlineData("LINUX", "XDG_DATA_DIRS=~/all JUPYTER_PLATFORM_DIRS=1", "bin", "all/jupyter", true)]
    public void A_kernel_counts_only_where_Jupyter_looks(
        string system, string settings, string programs, string data, bool isFound)
    {
        using var home = new MadeUpHome(system, settings);
        home.Write($"{programs}/jupyter");

        AssertFinds(isFound, home, data);
    }

    [Theory]
    [InlineData("5.7.2", true)]
    [InlineData("5.8.0", false)]
    [InlineData("5.10.0", false)]
    public void An_older_Jupyter_looks_in_ProgramData_unasked(string version, bool isFound)
    {
        using var home = new MadeUpHome("WINDOWS", "PROGRAMDATA=~/all CONDA_PREFIX=~/conda");
        home.Write("conda/Scripts/jupyter.exe");
        home.Write($"conda/Lib/site-packages/jupyter_core-{version}.dist-info/METADATA");

        AssertFinds(isFound, home, "all/jupyter");
    }

    [Theory]
    [InlineData("false", false)]
    [InlineData("True", true)]
    public void A_virtual_environment_has_the_user_base_only_with_the_system_s_packages(string setting, bool isFound)
    {
        using var home = new MadeUpHome("LINUX", "VIRTUAL_ENV=~/env PYTHONUSERBASE=~/base");
        home.Write("env/bin/jupyter");
        home.Write("env/pyvenv.cfg", $"home = /usr/bin\r\ninclude-system-site-packages = {setting}\r\n");

        AssertFinds(isFound, home, "base/share/jupyter");
    }

    [Fact]
    public void Jupyter_without_the_kernel_is_told_the_version_that_VS_Code_is_pinned_to()
    {
        using var home = new MadeUpHome();
        home.Write(".local/bin/jupyter-lab");
        var settings = JsonNode.Parse(File.ReadAllText(Repository.At(".vscode/settings.json")));

        var (isWell, report) = home.Doctor(fix: true);

        Assert.False(isWell);
        Assert.Contains($"--version {settings["dotnet-interactive.requiredInteractiveToolVersion"]}`", report);
        Assert.False(File.Exists(home[UserSpec]));
    }

    private static void AssertFinds(bool isFound, MadeUpHome home, string data)
    {
        var spec = home.Write($"{data}/{Spec}", Exposed);

        Assert.Contains(isFound ? $"{spec} lacks" : "The C# kernel is not installed", home.Doctor().Report);
    }
}
