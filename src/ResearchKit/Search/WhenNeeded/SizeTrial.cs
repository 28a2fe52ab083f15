namespace ResearchKit;

/// <summary>
/// What some feeds do at one q: their value, and the share by which they exceed each limit of docs/model.md. An excess
/// of −0.2 means that a fifth of the limit is spare.
/// </summary>
internal readonly record struct SizeTrial(
    double Value, double ProductionExcess, double WarehouseExcess, double VendorExcess, double DisplayExcess)
{
    /// <summary>The excess where none of a limit is used, or there is no limit.</summary>
    public const double Unused = -1;

    /// <summary>Stands for an excess that is huge or has no value, so that interpolation stays finite.</summary>
    public const double FarOver = 1;

    /// <summary>No start of the run is early enough to cover the shipments.</summary>
    public static SizeTrial NoRun => new(double.PositiveInfinity, FarOver, FarOver, FarOver, FarOver);

    /// <summary>The greatest excess of the rules that no larger q can mend: all but the vendor's capacity.</summary>
    public double CeilingExcess => Math.Max(ProductionExcess, Math.Max(WarehouseExcess, DisplayExcess));

    /// <summary>The share of the cycle that the run takes.</summary>
    public double RunShare => 1 + ProductionExcess;

    public bool IsUnderCeiling => CeilingExcess <= Limits.Slack;

    public bool FitsVendor => VendorExcess <= Limits.Slack;

    public bool IsFeasible => IsUnderCeiling && FitsVendor;

    /// <summary>The share of the way to a larger q over which every rule holds, if each excess is linear.</summary>
    public double FeasibleShareOfWayTo(in SizeTrial larger)
    {
        var production = ShareOfWayToLimit(ProductionExcess, larger.ProductionExcess);
        var warehouse = ShareOfWayToLimit(WarehouseExcess, larger.WarehouseExcess);
        var vendor = ShareOfWayToLimit(VendorExcess, larger.VendorExcess);
        var display = ShareOfWayToLimit(DisplayExcess, larger.DisplayExcess);
        return Math.Min(Math.Min(production, warehouse), Math.Min(vendor, display));
    }

    private static double ShareOfWayToLimit(double from, double to) =>
        to > Limits.Slack ? Math.Max(from / (from - to), 0) : 1;
}
