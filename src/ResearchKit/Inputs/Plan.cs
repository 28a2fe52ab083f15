namespace ResearchKit;

/// <summary>The four decisions of a cycle. Everything else follows from them and the scenario.</summary>
public sealed record Plan
{
    /// <summary>The most shipments that a plan or a search box may have.</summary>
    internal const int ShipmentLimit = 200;

    /// <summary>The most transfers that a plan or a search box may have.</summary>
    internal const int TransferLimit = 5000;

    /// <summary>A plan, with equal shipments unless a ratio is given.</summary>
    public Plan(int shipments, int transfers, double transferSize, double ratio = 1) =>
        (Shipments, Transfers, TransferSize, Ratio) = (shipments, transfers, transferSize, ratio);

    /// <summary>Shipments from vendor to warehouse in a cycle [m].</summary>
    public int Shipments { get; init => field = Require.Count(value, ShipmentLimit); }

    /// <summary>Transfers from warehouse to display in a cycle [n].</summary>
    public int Transfers { get; init => field = Require.Count(value, TransferLimit); }

    /// <summary>Units in each transfer [q].</summary>
    public double TransferSize { get; init => field = Require.Positive(value); }

    /// <summary>Size of each shipment over the one before it [λ].</summary>
    public double Ratio { get; init => field = Require.Positive(value); }
}
