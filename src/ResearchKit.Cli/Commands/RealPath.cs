namespace ResearchKit.Cli;

/// <summary>Tells whether two paths lead to one place, through any links on the way.</summary>
internal static class RealPath
{
    public static bool AreSame(string first, string second) =>
        Resolve(first).Equals(Resolve(second), OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    private static string Resolve(string path)
    {
        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path == "" ? "." : path));
        if (Path.GetDirectoryName(full) is not { } parent)
            return full;
        var entry = new FileInfo(Path.Combine(Resolve(parent), Path.GetFileName(full)));
        return entry.LinkTarget is null ? entry.FullName : Resolve(entry.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }
}
