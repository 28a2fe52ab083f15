namespace ResearchKit;

/// <summary>One transfer to the display, with all that the rest of the model needs to know of it.</summary>
/// <param name="Size">Units moved [q].</param>
/// <param name="Interval">Years until the display is back at its buffer [T_d].</param>
/// <param name="StockTime">Unit-years held on display meanwhile [H].</param>
/// <param name="Lost">Units that decay meanwhile [Λ, which is δH at a constant rate].</param>
internal readonly record struct Refill(double Size, double Interval, double StockTime, double Lost);
