namespace ResearchKit.Notebooks.Publishing;

/// <summary>Tells whether two paths lead to one place, through any links on the way.</summary>
public static class RealPath
{
    /// <summary>Letter case counts only on Linux.</summary>
    public static bool AreSame(string first, string second)
    {
        var comparison = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        return Of(first).Equals(Of(second), comparison);
    }

    /// <summary>The full path, with every link followed.</summary>
    public static string Of(string path)
    {
        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path == "" ? "." : path));
        if (Path.GetDirectoryName(full) is not { } parent)
            return full;
        var entry = new FileInfo(Path.Combine(Of(parent), Path.GetFileName(full)));
        if (entry.LinkTarget is null)
            return entry.FullName;
        var target = entry.ResolveLinkTarget(returnFinalTarget: true)!;
        return Of(target.FullName);
    }
}
