namespace ResearchKit.Cli;

/// <summary>Where Jupyter looks for kernels. Follows paths.py of jupyter_core 5.9.1.</summary>
internal sealed class JupyterFolders(Machine machine)
{
    private static readonly string[] WordsForNo = ["no", "n", "false", "off", "0", "0.0"];

    /// <summary>From this version of jupyter_core on, %PROGRAMDATA% is searched only on request.</summary>
    private static readonly Version ProgramDataDropped = new(5, 8);

    private readonly PythonFolders python = new(machine);

    public bool IsInstalled => python.Launcher is not null;

    /// <summary>The folder that <c>jupyter --data-dir</c> prints.</summary>
    public string UserData => machine.Folder("JUPYTER_DATA_DIR") ?? machine switch
    {
        { IsWindows: true } when UsesPlatformFolders => Path.Combine(machine.LocalAppData, "Jupyter"),
        { IsWindows: true } => Path.Combine(machine.RoamingAppData, "jupyter"),
        { IsMac: true } when UsesPlatformFolders => Path.Combine(machine.ApplicationSupport, "Jupyter"),
        { IsMac: true } => machine.InHome("Library/Jupyter"),
        _ => Path.Combine(machine.XdgData, "jupyter"),
    };

    private bool UsesPlatformFolders => Switch("JUPYTER_PLATFORM_DIRS") ?? false;

    private bool UsesProgramData => Switch("JUPYTER_USE_PROGRAMDATA") == true
        || (python.JupyterCoreOnWindows() is { } version && version < ProgramDataDropped);

    /// <summary>The data folders in Jupyter's order: of two kernels with one name, the first is used.</summary>
    public IEnumerable<string> SearchPath()
    {
        var system = SystemFolders();
        var environment = DataUnder(python.Prefix).Except(system);
        string[] user = [UserData, .. DataUnder(python.UserBase)];
        var own = PrefersEnvironment() ? environment.Concat(user) : user.Concat(environment);
        return [.. machine.Folders("JUPYTER_PATH"), .. own, .. system];
    }

    private static string[] DataUnder(string? prefix) =>
        prefix is null ? [] : [Path.Combine(prefix, "share", "jupyter")];

    private bool PrefersEnvironment()
    {
        if (Switch("JUPYTER_PREFER_ENV_PATH") is { } chosen)
            return chosen;
        var isInConda = machine.Folder("CONDA_PREFIX") is { } conda
            && python.Prefix?.StartsWith(conda, StringComparison.Ordinal) == true;
        return python.IsVirtual || (isInConda && machine.Variable("CONDA_DEFAULT_ENV") is not (null or "base"));
    }

    private string[] SystemFolders()
    {
        if (machine.IsWindows)
            return UsesProgramData && machine.Folder("PROGRAMDATA") is { } all ? [Path.Combine(all, "jupyter")] : [];
        if (UsesPlatformFolders && machine.Folders("XDG_DATA_DIRS").ToArray() is [_, ..] chosen)
            return [.. chosen.Select(folder => Path.Combine(folder, "jupyter"))];
        if (UsesPlatformFolders && machine.IsMac)
            return [Path.Combine(machine.Root, "Library", "Application Support", "Jupyter")];
        var usr = Path.Combine(machine.Root, "usr");
        return [.. DataUnder(Path.Combine(usr, "local")), .. DataUnder(usr)];
    }

    /// <summary>To Jupyter a variable that is set but empty means yes.</summary>
    private bool? Switch(string variable) =>
        machine.ReadVariable(variable) is { } value ? !WordsForNo.Contains(value.ToLowerInvariant()) : null;
}
