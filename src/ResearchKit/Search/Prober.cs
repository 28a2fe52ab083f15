namespace ResearchKit;

/// <summary>
/// Measures the plans of one (m, n) as q varies. Over a range of λ it gives the best of both ends, in value and in every
/// rule, so that no λ within the range does better.
/// </summary>
internal sealed class Prober(Scenario scenario, Objective objective, Limits limits, int maxShipments)
{
    private readonly Vendor atMinRatio = new(scenario, maxShipments), atMaxRatio = new(scenario, maxShipments);
    private readonly Probe other = new(maxShipments);
    private int transfers;
    private bool isRange;
    private double bend;

    public void Enter(in Region region)
    {
        var m = region.MinShipments;
        (transfers, isRange) = (region.Transfers, region.MinRatio < region.MaxRatio);
        atMinRatio.Divide(m, region.MinRatio);
        if (!isRange)
            return;
        atMaxRatio.Divide(m, region.MaxRatio);
        RunShape left = RunShape.Of(m, region.MinRatio), middle = RunShape.Of(m, region.MiddleRatio), right = RunShape.Of(m, region.MaxRatio);
        bend = Math.Max(Math.Abs((left.Squares + right.Squares) / middle.Squares - 2), Math.Abs((left.Lag + right.Lag) / middle.Lag - 2));
    }

    /// <summary>The value of the plan with this refill. Its rules are read into the probe, if one is given.</summary>
    public double Measure(in Refill refill, Probe? probe = null)
    {
        var warehouse = new Warehouse(scenario.WarehouseDecay, transfers, refill.Size, refill.Interval);
        var value = Measure(atMinRatio, warehouse, refill, probe);
        if (isRange)
        {
            var otherValue = Measure(atMaxRatio, warehouse, refill, probe is null ? null : other);
            probe?.Widen(other);
            // The value can dip between the ends. Allow for a parabola that sags twice as much as the run's shape does.
            var sag = bend * (objective.VendorWeight * atMaxRatio.StockTime + objective.WarehouseWeight * atMaxRatio.StockTimeSaved)
                / (transfers * refill.Interval);
            var dip = 4 * sag - Math.Abs(value - otherValue);
            value = Math.Min(value, otherValue) - (dip > 0 ? dip * dip / (16 * sag) : 0);
        }
        probe?.Value = value;
        return value;
    }

    private double Measure(Vendor vendor, in Warehouse warehouse, in Refill refill, Probe? probe)
    {
        vendor.Supply(warehouse.Requirement);
        probe?.Read(vendor, warehouse, transfers, refill, limits);
        return objective.Value(vendor.Shipments, transfers, vendor.StockTime, warehouse.StockTime(vendor), refill);
    }
}
