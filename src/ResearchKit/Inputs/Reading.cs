namespace ResearchKit;

/// <summary>Which version of the model gives a result.</summary>
public enum Reading
{
    /// <summary>The physical system, with no approximation. Its plans can be carried out.</summary>
    Exact,

    /// <summary>The paper's problem with all five errata fixed.</summary>
    Corrected,

    /// <summary>The paper's formulas as they stand, errors included.</summary>
    Printed,
}
