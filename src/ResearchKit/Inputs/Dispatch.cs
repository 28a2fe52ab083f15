namespace ResearchKit;

/// <summary>When a shipment leaves the vendor.</summary>
public enum Dispatch
{
    /// <summary>As soon as it is made: the paper's rule.</summary>
    WhenMade,

    /// <summary>When the warehouse is empty and a transfer is due. Exact reading only.</summary>
    WhenNeeded,

    /// <summary>For a search: whichever of the two gives the better plan. No result has this.</summary>
    Best,

    /// <summary>At the times of a <see cref="Plan.Scheduled"/> plan. No search takes this.</summary>
    Scheduled,
}
