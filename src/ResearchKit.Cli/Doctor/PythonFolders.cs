using System.Text.RegularExpressions;

namespace ResearchKit.Cli;

/// <summary>Where Jupyter is installed, and the folders of the Python that runs it. Follows Python's site.py.</summary>
internal sealed partial class PythonFolders(Machine machine)
{
    private static readonly string[] Launchers = ["jupyter", "jupyter-lab", "jupyter-notebook"];

    /// <summary>The program that starts Jupyter, if there is one.</summary>
    public string? Launcher =>
        Launchers.Select(name => machine.Find(name, ProgramFolders())).FirstOrDefault(path => path is not null);

    /// <summary>Python's <c>sys.prefix</c>. A launcher among the user's own programs does not reveal it.</summary>
    public string? Prefix => Launcher switch
    {
        null => ActiveEnvironment,
        var launcher when IsUsersOwn(launcher) => PrefixOnPath(),
        var launcher => Machine.InstallFolder(launcher),
    };

    public bool IsVirtual => VirtualSettings is not null;

    /// <summary>Where <c>pip install --user</c> puts things, or null if this Python does not look there.</summary>
    public string? UserBase
    {
        get
        {
            var isSwitchedOff = machine.Variable("PYTHONNOUSERSITE") is not (null or "0");
            var isIsolated = VirtualSettings is { } settings && Isolation().IsMatch(settings);
            return isSwitchedOff || isIsolated ? null : ChosenUserBase ?? FrameworkUserBase() ?? UsualUserBase;
        }
    }

    private string? ActiveEnvironment => machine.Folder("VIRTUAL_ENV") ?? machine.Folder("CONDA_PREFIX");

    private string? ChosenUserBase => machine.Folder("PYTHONUSERBASE");

    private string UsualUserBase => machine.IsWindows
        ? Path.Combine(machine.Folder("APPDATA") ?? machine.Home, "Python")
        : machine.InHome(".local");

    /// <summary>On macOS, a Python that is a framework has a user base here for each version.</summary>
    private string FrameworkUserBases => machine.InHome("Library/Python");

    /// <summary>The text of a virtual environment's pyvenv.cfg.</summary>
    private string? VirtualSettings
    {
        get
        {
            try
            {
                return Prefix is { } prefix ? File.ReadAllText(Path.Combine(prefix, "pyvenv.cfg")) : null;
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                return null;
            }
        }
    }

    /// <summary>On Windows, the version of jupyter_core that lies beside the launcher.</summary>
    public Version? JupyterCoreOnWindows()
    {
        const string Package = "jupyter_core-";
        if (Launcher is not { } launcher)
            return null;
        var packages = IsUsersOwn(launcher) ? "site-packages" : "Lib/site-packages";
        var records = Subfolders(Path.Combine(Machine.InstallFolder(launcher), packages), $"{Package}*.dist-info");
        var versions = records.Select(record => Path.GetFileNameWithoutExtension(record)[Package.Length..]);
        return versions.Max(text => Version.TryParse(text, out var version) ? version : null);
    }

    private List<string> ProgramFolders()
    {
        var folders = machine.Folders("PATH").ToList();
        if (ActiveEnvironment is { } environment)
            folders.Add(Path.Combine(environment, machine.IsWindows ? "Scripts" : "bin"));
        folders.AddRange(UsersPrograms());
        folders.Add(machine.InHome(".local/bin")); // pipx and uv use it on every system.
        return folders;
    }

    /// <summary>Where <c>pip install --user</c> puts programs. These folders are often not on the PATH.</summary>
    private IEnumerable<string> UsersPrograms()
    {
        var userBase = ChosenUserBase ?? UsualUserBase;
        if (machine.IsWindows)
            return Subfolders(userBase, "Python*").Select(version => Path.Combine(version, "Scripts"));
        var frameworks = machine.IsMac ? Subfolders(FrameworkUserBases, "*") : [];
        return frameworks.Prepend(userBase).Select(folder => Path.Combine(folder, "bin"));
    }

    /// <summary>A link there, as pipx makes, belongs to the environment that it leads to.</summary>
    private bool IsUsersOwn(string launcher) =>
        UsersPrograms().Any(folder => Path.GetDirectoryName(folder) == Machine.InstallFolder(launcher));

    private string? PrefixOnPath()
    {
        if (machine.IsWindows)
            return Path.GetDirectoryName(machine.FindOnPath("python"));
        return machine.FindOnPath("python3") is { } python ? Machine.InstallFolder(python) : null;
    }

    private string? FrameworkUserBase()
    {
        if (!machine.IsMac || Launcher is not { } launcher)
            return null;
        var folder = Machine.InstallFolder(launcher);
        var parent = Path.GetDirectoryName(folder);
        var isNamedForVersion = parent == FrameworkUserBases || Path.GetFileName(parent) == "Versions";
        return isNamedForVersion ? Path.Combine(FrameworkUserBases, Path.GetFileName(folder)) : null;
    }

    /// <summary>A folder that is missing, or that may not be read, has none.</summary>
    private static IEnumerable<string> Subfolders(string folder, string pattern) =>
        Directory.Exists(folder) ? Directory.GetDirectories(folder, pattern, new EnumerationOptions()).Order() : [];

    [GeneratedRegex(
        @"^\s*include-system-site-packages\s*=(?!\s*true\s*$)", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex Isolation();
}
