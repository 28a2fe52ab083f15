namespace ResearchKit;

/// <summary>
/// The vendor's machine while it makes one shipment, whose stock I follows dI/dt = P − α₁I from 0. See docs/model.md,
/// "The exact reading". Equation numbers are the paper's.
/// </summary>
/// <param name="scenario">Supplies P and α₁.</param>
public sealed class ProductionLine(Scenario scenario)
{
    private readonly double rate = scenario.ProductionRate;
    private readonly double α1 = scenario.VendorDecay;

    /// <summary>Years until the stock reaches this size: −ln(1 − α₁Q/P)/α₁ [t_i, eq. 4.2].</summary>
    /// <exception cref="NoPlanException">The stock levels off at P/α₁, short of this size.</exception>
    public double TimeToMake(double size) => Vendor.TimeToMake(Reachable(size), rate, α1);

    /// <summary>Unit-years held meanwhile: (Pt − Q)/α₁, which is Q²/2P with no decay [a term of V].</summary>
    /// <exception cref="NoPlanException">The stock levels off at P/α₁, short of this size.</exception>
    public double StockTime(double size)
    {
        var undecayedTime = Reachable(size) / rate;
        return size * undecayedTime * Stable.Log2(-α1 * undecayedTime);
    }

    private double Reachable(double size)
    {
        if (α1 * Require.NotNegative(size, nameof(size)) < rate)
            return size;
        throw new NoPlanException(FormattableString.Invariant(
            $"The vendor cannot make {size} units: goods decay as fast as they are made once it holds {rate / α1}."));
    }
}
