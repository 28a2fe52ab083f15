namespace ResearchKit;

/// <summary>An edge of the search box. A best plan that sits on one may be beaten in a larger box.</summary>
public enum Bound
{
    /// <summary>The most shipments allowed.</summary>
    Shipments,

    /// <summary>The most transfers allowed.</summary>
    Transfers,

    /// <summary>The least or the greatest λ allowed, when λ is free.</summary>
    Ratio,
}
