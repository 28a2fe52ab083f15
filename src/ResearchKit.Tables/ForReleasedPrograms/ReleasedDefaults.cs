namespace ResearchKit.Tables;

/// <summary>What a program gets for an option that the release did not have, so that it reads the same rows.</summary>
internal static class ReleasedDefaults
{
    /// <summary>This list never grows. A caller gives its own in <see cref="WantedColumns.ValueWords"/>.</summary>
    public static readonly IReadOnlyList<string> ValueWords =
        ["unlimited", "optimal", "exact", "corrected", "printed", "best", "when*"];
}
