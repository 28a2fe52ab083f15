namespace ResearchKit.Tests;

/// <summary>
/// Programs beyond the .NET SDK. A test that needs one is skipped where it is missing; .ci/run installs them all.
/// </summary>
internal static class Outside
{
    public const string Slow = "RESEARCHKIT_SLOW";

    /// <summary>
    /// The path of a program on the PATH, or the value of a RESEARCHKIT_ setting. Null if there is none.
    /// </summary>
    public static string Find(string need) => need.StartsWith("RESEARCHKIT_", StringComparison.Ordinal)
        ? Environment.GetEnvironmentVariable(need)
        : Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? need + ".exe" : need))
            .FirstOrDefault(File.Exists);

    /// <summary>Tests in a browser are all slow.</summary>
    public static string ReasonToSkip(string[] needs)
    {
        string[] all = needs.Contains("chromium") ? [.. needs, Slow] : needs;
        var missing = all.FirstOrDefault(need => Find(need) is null);
        return missing is null ? null : $"Needs {missing}; see environment.md.";
    }
}

internal sealed class FactNeedingAttribute : FactAttribute
{
    public FactNeedingAttribute(params string[] needs) => Skip = Outside.ReasonToSkip(needs);
}

internal sealed class TheoryNeedingAttribute : TheoryAttribute
{
    public TheoryNeedingAttribute(params string[] needs) => Skip = Outside.ReasonToSkip(needs);
}
