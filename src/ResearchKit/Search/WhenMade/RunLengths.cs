namespace ResearchKit;

/// <summary>Turns the range of q that the bound leaves of a region into a range of the run's length L.</summary>
internal sealed class RunLengths(Scenario scenario, Limits limits, SizeGrid grid, int maxShipments)
{
    /// <summary>Stands for a requirement that overflows. It is above that of any plan that the search takes.</summary>
    private const double HugeRequirement = 1e200;

    private readonly Vendor vendor = new(scenario, maxShipments);

    /// <summary>From the shortest length that any of these families has in the region, to the longest.</summary>
    public LogRange Of(in Region region, params ReadOnlySpan<PlanFamily> families) =>
        Of(region.FirstSize, region.LastSize, families);

    /// <summary>The same between two points of the grid.</summary>
    public LogRange Of(int firstSize, int lastSize, ReadOnlySpan<PlanFamily> families)
    {
        var shortest = double.PositiveInfinity;
        var longest = 0.0;
        foreach (var family in families)
        {
            shortest = Math.Min(shortest, LengthFor(family, grid[firstSize].Refill));
            longest = Math.Max(longest, LengthFor(family, grid[lastSize].Refill));
        }
        return new(shortest, longest);
    }

    /// <summary>
    /// The length of the run that feeds these transfers, or else the longest that the vendor can manage.
    /// </summary>
    private double LengthFor(in PlanFamily family, in Refill refill)
    {
        var requirement = double.MinNumber(family.WarehouseAt(refill, scenario).Requirement, HugeRequirement);
        vendor.Divide(family.Shipments, family.Ratio);
        var longest = limits.Making / vendor.LargestShare;
        var mayBeOutOfReach = requirement * vendor.LargestShare > limits.Shipment;
        if (mayBeOutOfReach)
        {
            vendor.RunFor(longest);
            if (vendor.Supplied <= requirement)
                return longest;
        }
        vendor.Supply(requirement);
        return double.MinNumber(vendor.LongestMaking / vendor.LargestShare, longest);
    }
}
