namespace ResearchKit.Notebooks;

/// <summary>How a claim fared.</summary>
public enum Verdict
{
    /// <summary>Its test passes on every line or point.</summary>
    Holds,

    /// <summary>Its test passes on some.</summary>
    Partly,

    /// <summary>Its test passes on none.</summary>
    Fails,
}
