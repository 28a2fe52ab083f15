namespace ResearchKit;

/// <summary>
/// A delivery from vendor to warehouse. Times are years from the arrival of the cycle's first shipment.
/// </summary>
/// <param name="ProductionStart">When the vendor starts to make it; before time 0 for the first.</param>
/// <param name="Arrival">When it leaves the vendor and reaches the warehouse [τ_i].</param>
/// <param name="Size">Its units [Q_i].</param>
public readonly record struct Shipment(double ProductionStart, double Arrival, double Size);

/// <summary>A refill of the display from the warehouse.</summary>
/// <param name="Time">Years from the arrival of the cycle's first shipment.</param>
/// <param name="Size">Its units [q].</param>
public readonly record struct Transfer(double Time, double Size);

/// <summary>The units at each place at one moment.</summary>
/// <param name="Vendor">Made and not yet shipped.</param>
/// <param name="Warehouse">In the warehouse; negative during a shortage.</param>
/// <param name="Display">On display.</param>
public readonly record struct Stock(double Vendor, double Warehouse, double Display);
