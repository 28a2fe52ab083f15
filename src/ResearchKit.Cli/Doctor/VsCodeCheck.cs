namespace ResearchKit.Cli;

/// <summary>Whether an edition of VS Code has the Polyglot Notebooks extension, and whether that can start.</summary>
/// <remarks>
/// The extension records its kernel in a tool manifest, which it looks for in <c>.config</c> in its storage folder.
/// If none is there it runs <c>dotnet new tool-manifest</c>. Since SDK 10.0.102 that writes into the storage folder
/// itself, so at the second start it fails because the file exists, and the extension gives up without a word.
/// </remarks>
internal sealed class VsCodeCheck(VsCodeFolders edition)
{
    private const string ExtensionId = "ms-dotnettools.dotnet-interactive-vscode";
    private const string ManifestName = "dotnet-tools.json";

    private string Storage => Path.Combine(edition.UserData, "User", "globalStorage", ExtensionId);

    private string Manifest => Path.Combine(Storage, ".config", ManifestName);

    private string Misplaced => Path.Combine(Storage, ManifestName);

    public static IEnumerable<Finding> Examine(Machine machine)
    {
        var editions = VsCodeFolders.Installed(machine);
        if (editions.Count == 0)
            return [new(Health.Absent, "VS Code", "Not found. If you have it, start it once and check again.")];
        return editions.SelectMany(edition => new VsCodeCheck(edition).Examine());
    }

    private Finding[] Examine()
    {
        const string Install = $"In the Extensions view, install Polyglot Notebooks ({ExtensionId}).";
        if (HasExtension())
            return [Found(Health.Ok, "The Polyglot Notebooks extension is installed."), ExamineManifest()];
        if (!Directory.Exists(Storage))
            return [Found(Health.Fault, $"The Polyglot Notebooks extension is not in {edition.Extensions}.", Install)];

        // The editor may be started with --extensions-dir, which cannot be seen from here.
        var elsewhere = $"The Polyglot Notebooks extension has run here, but is not in {edition.Extensions}.";
        return [Found(Health.Note, elsewhere, $"If you removed it: {Install}"), ExamineManifest()];
    }

    private bool HasExtension()
    {
        if (!Directory.Exists(edition.Extensions))
            return false;
        // A removed extension's folder stays for a while, and is listed in this file.
        var removed = JsonFile.Read(Path.Combine(edition.Extensions, ".obsolete")) ?? [];
        var search = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive };
        var versions = new DirectoryInfo(edition.Extensions).EnumerateDirectories($"{ExtensionId}-*", search);
        return versions.Any(folder => !removed.ContainsKey(folder.Name));
    }

    private Finding ExamineManifest()
    {
        // Once this file exists, neither the extension nor the SDK needs a second one outside .config.
        if (Path.Exists(Manifest))
        {
            if (ToolManifest.Flaw(Manifest) is not { } flaw)
                return Found(Health.Ok, $"The extension's list of tools is in its place, {Manifest}.");
            return Found(Health.Fault, $"The extension will offer no kernel: {Manifest} {flaw}.",
                "Delete or rename that file, then run this command with --fix.");
        }
        if (!Path.Exists(Misplaced))
        {
            var notYet = Found(Health.Warning,
                "The extension has not fetched its kernel yet. It will work once, and then offer no kernel.",
                $"After its first start, move {Misplaced} to {Manifest}.");
            return notYet with { Repair = WriteEmptyManifest };
        }
        if (ToolManifest.Flaw(Misplaced) is { } damage)
        {
            var damaged = Found(Health.Fault,
                $"The extension will offer no kernel: {Misplaced} is misplaced, and {damage}.",
                "Delete that file, and check again.");
            return damaged with { Repair = WriteEmptyManifest };
        }
        var misplaced = Found(Health.Fault, $"The extension will offer no kernel: {Misplaced} is misplaced.",
            "Move that file into a folder named .config beside it, and restart the editor.");
        return misplaced with { Repair = MoveManifest };
    }

    private string MoveManifest()
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Manifest)!);
        File.Move(Misplaced, Manifest, overwrite: false);
        return $"Moved {Misplaced} to {Manifest}. Restart the editor.";
    }

    private string WriteEmptyManifest()
    {
        JsonFile.Create(Manifest, ToolManifest.Empty());
        return $"Wrote {Manifest}, an empty list of tools to which the extension adds its kernel when it next starts.";
    }

    private Finding Found(Health health, string fact, string? advice = null) => new(health, edition.Name, fact, advice);
}
