namespace ResearchKit;

/// <summary>A rule of the exact model that a plan breaks.</summary>
public enum Violation
{
    /// <summary>A transfer is due before the warehouse has the goods.</summary>
    Shortage,

    /// <summary>Production takes longer than the cycle.</summary>
    Production,

    /// <summary>The warehouse overflows at some point of the cycle.</summary>
    WarehouseCapacity,

    /// <summary>The vendor's stock peaks above what it can hold.</summary>
    VendorCapacity,

    /// <summary>A refill does not fit on the display.</summary>
    DisplayCapacity,

    /// <summary>A limit of a reader's own model, which <see cref="Result.BrokenLimits"/> names.</summary>
    OwnLimit,
}
