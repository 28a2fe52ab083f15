using System.Runtime.InteropServices;

namespace ResearchKit.Cli;

/// <summary>An operating system and its environment variables, which decide where programs keep their files.</summary>
internal sealed record Machine(OSPlatform System, Func<string, string?> ReadVariable)
{
    public static Machine Current { get; } = new(CurrentSystem(), Environment.GetEnvironmentVariable);

    public bool IsWindows => System == OSPlatform.Windows;

    public bool IsMac => System == OSPlatform.OSX;

    /// <summary>The folder that holds <c>usr</c> on Linux and macOS.</summary>
    public string Root { get; init; } = "/";

    public string Home =>
        Folder(IsWindows ? "USERPROFILE" : "HOME")
        ?? Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);

    public string RoamingAppData => Folder("APPDATA") ?? InHome("AppData/Roaming");

    public string LocalAppData => Folder("LOCALAPPDATA") ?? InHome("AppData/Local");

    public string ApplicationSupport => InHome("Library/Application Support");

    public string XdgConfig => Folder("XDG_CONFIG_HOME") ?? InHome(".config");

    public string XdgData => Folder("XDG_DATA_HOME") ?? InHome(".local/share");

    /// <summary>A variable's value, or null if it is unset or empty.</summary>
    public string? Variable(string name) => ReadVariable(name) is { Length: > 0 } value ? value : null;

    public string InHome(string path) => Path.GetFullPath(Path.Combine(Home, path));

    /// <summary>The folder that a variable names, or null if it names none.</summary>
    public string? Folder(string variable) => Normalized(Variable(variable));

    /// <summary>The folders in a variable such as PATH.</summary>
    public IEnumerable<string> Folders(string variable) =>
        Variable(variable)?.Split(Path.PathSeparator).Select(Normalized).OfType<string>() ?? [];

    public string? FindOnPath(string program) => Find(program, Folders("PATH"));

    /// <summary>The full path of a program, in the first of the folders that has it.</summary>
    public string? Find(string program, IEnumerable<string> folders)
    {
        string[] endings = IsWindows ? [".exe", ".cmd", ".bat", ""] : [""];
        var candidates =
            from folder in folders
            from ending in endings
            select Path.GetFullPath(Path.Combine(folder, program + ending));
        return candidates.FirstOrDefault(file => File.Exists(file) && File.Exists(Target(file)));
    }

    /// <summary>The folder that a program was installed in: the one above its <c>bin</c>, after any links.</summary>
    public static string InstallFolder(string program) =>
        Path.GetFullPath(Path.Combine(Target(program), "..", ".."));

    /// <summary>One spelling for each folder, so that paths can be compared and shown.</summary>
    private static string? Normalized(string? folder)
    {
        var unquoted = folder?.Trim('"');
        return string.IsNullOrWhiteSpace(unquoted)
            ? null
            : Path.TrimEndingDirectorySeparator(Path.GetFullPath(unquoted));
    }

    private static string Target(string file)
    {
        try
        {
            return File.ResolveLinkTarget(file, returnFinalTarget: true)?.FullName ?? file;
        }
        catch (IOException)
        {
            // The links form a loop.
            return file;
        }
    }

    private static OSPlatform CurrentSystem()
    {
        if (OperatingSystem.IsWindows())
            return OSPlatform.Windows;
        return OperatingSystem.IsMacOS() ? OSPlatform.OSX : OSPlatform.Linux;
    }
}
