namespace ResearchKit;

/// <summary>What the paper's model does with a field. A refusal lists its faults in this order.</summary>
internal enum PaperUse
{
    /// <summary>The paper has no such field, so it must be left unset.</summary>
    Absent,

    /// <summary>Its formulas divide by the field, so it must be above 0.</summary>
    Divisor,

    /// <summary>Its plans fill this capacity, so there must be one.</summary>
    Filled,

    /// <summary>It takes the field as it is.</summary>
    Plain,
}
