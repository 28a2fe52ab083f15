namespace ResearchKit.Cli;

/// <summary>Where one edition of VS Code keeps its user's data and its extensions.</summary>
/// <remarks>Follows VS Code's userDataPath.ts and server-main.js, and code-server's util.js.</remarks>
internal sealed record VsCodeFolders(string Name, string UserData, string Extensions)
{
    private static readonly Desktop[] Desktops =
    [
        new("VS Code", "Code", ".vscode", "code", "code-portable-data"),
        new("VS Code Insiders", "Code - Insiders", ".vscode-insiders", "code-insiders", "code-insiders-portable-data"),
        new("VSCodium", "VSCodium", ".vscode-oss", "codium", "codium-portable-data"),
        new("VSCodium Insiders", "VSCodium - Insiders", ".vscodium-insiders", "codium-insiders",
            "codium-insiders-portable-data"),
        new("Code - OSS", "Code - OSS", ".vscode-oss", "code-oss", "code-oss-portable-data"),
    ];

    /// <summary>The far end of a window opened over SSH, in WSL, in a container or through a tunnel.</summary>
    private static readonly (string Name, string Folder)[] Servers =
    [
        ("VS Code Server", ".vscode-server"),
        ("VS Code Insiders Server", ".vscode-server-insiders"),
        ("VSCodium Server", ".vscodium-server"),
        ("VSCodium Insiders Server", ".vscodium-server-insiders"),
        ("OpenVSCode Server", ".openvscode-server"),
        ("VS Code Remote", ".vscode-remote"),
    ];

    /// <summary>The editions that have left files on this machine.</summary>
    public static IReadOnlyList<VsCodeFolders> Installed(Machine machine)
    {
        var known = Desktops.Select(desktop => OfDesktop(desktop, machine))
            .Concat(Portables(machine))
            .Concat(OfServers(machine))
            .Concat(Flatpaks(machine))
            .Append(CodeServer(machine))
            .DistinctBy(edition => edition.UserData)
            .ToList();
        var installed = known.Where(edition => Directory.Exists(edition.UserData)).ToList();

        // `code --install-extension` can come before the first start. Editions may share a folder of extensions.
        foreach (var edition in known.Where(edition => Directory.Exists(edition.Extensions)))
        {
            if (installed.All(other => other.Extensions != edition.Extensions))
                installed.Add(edition);
        }
        return installed;
    }

    private static VsCodeFolders OfDesktop(Desktop desktop, Machine machine)
    {
        var appData = machine.Folder("VSCODE_APPDATA") ?? machine switch
        {
            { IsWindows: true } => machine.RoamingAppData,
            { IsMac: true } => machine.ApplicationSupport,
            _ => machine.XdgConfig,
        };
        var extensions = machine.Folder("VSCODE_EXTENSIONS") ?? machine.InHome($"{desktop.HomeFolder}/extensions");
        return new(desktop.Name, Path.Combine(appData, desktop.Product), extensions);
    }

    private static IEnumerable<VsCodeFolders> Portables(Machine machine)
    {
        if (machine.Folder("VSCODE_PORTABLE") is { } chosen)
            yield return Portable("VS Code", chosen);
        foreach (var desktop in Desktops)
        {
            if (machine.FindOnPath(desktop.Launcher) is not { } launcher)
                continue;
            // On macOS the launcher is in NAME.app/Contents/Resources/app/bin, and the data lies beside NAME.app.
            var data = machine.IsMac ? $"../../../../{desktop.PortableOnMac}" : "data";
            yield return Portable(desktop.Name, Path.GetFullPath(data, Machine.InstallFolder(launcher)));
        }
    }

    private static VsCodeFolders Portable(string name, string folder) =>
        new($"{name} (portable)", Path.Combine(folder, "user-data"), Path.Combine(folder, "extensions"));

    private static IEnumerable<VsCodeFolders> OfServers(Machine machine)
    {
        foreach (var (name, folder) in Servers)
            yield return Server(name, machine.InHome(folder));
        if (machine.Folder("VSCODE_AGENT_FOLDER") is { } chosen)
            yield return Server("VS Code Server", chosen);
    }

    private static VsCodeFolders Server(string name, string folder) =>
        new(name, Path.Combine(folder, "data"), Path.Combine(folder, "extensions"));

    private static IEnumerable<VsCodeFolders> Flatpaks(Machine machine) =>
    [
        new("VS Code (Flatpak)",
            machine.InHome(".var/app/com.visualstudio.code/config/Code"),
            machine.InHome(".var/app/com.visualstudio.code/data/vscode/extensions")),
        new("VSCodium (Flatpak)",
            machine.InHome(".var/app/com.vscodium.codium/config/VSCodium"),
            machine.InHome(".var/app/com.vscodium.codium/data/codium/extensions")),
    ];

    /// <summary>code-server follows Linux's conventions on macOS too.</summary>
    private static VsCodeFolders CodeServer(Machine machine)
    {
        var folder = machine.IsWindows
            ? Path.Combine(machine.LocalAppData, "code-server", "Data")
            : Path.Combine(machine.XdgData, "code-server");
        return new("code-server", folder, Path.Combine(folder, "extensions"));
    }

    private sealed record Desktop(
        string Name, string Product, string HomeFolder, string Launcher, string PortableOnMac);
}
