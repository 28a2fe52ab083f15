namespace ResearchKit.Cli;

internal enum Health
{
    Ok,

    /// <summary>Worth knowing, but nothing is broken.</summary>
    Note,

    /// <summary>It works for now, but a fault is to come unless it is prevented.</summary>
    Warning,

    Fault,

    /// <summary>An editor that is not installed, which is no fault.</summary>
    Absent,
}

/// <summary>What is so about one thing that the notebooks need, and what to do about it by hand.</summary>
internal sealed record Finding(Health Health, string Subject, string Fact, string? Advice = null)
{
    /// <summary>What <c>--fix</c> does in place of the advice. It returns a sentence on what it changed.</summary>
    public Func<string>? Repair { get; init; }
}
