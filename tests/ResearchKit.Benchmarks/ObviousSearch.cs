using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace ResearchKit.Benchmarks;

/// <summary>
/// The baseline: the program one would write first. It tries every (m, n), with Math.NET's golden section over ln q, a
/// penalty for broken rules, and Math.NET's quadrature and root finder inside. It is given a low order and a loose
/// tolerance, so that it is not slow by design.
/// </summary>
internal static class ObviousSearch
{
    private const double Penalty = 1e9;

    public static double Best(Scenario s, double ratio) => (
        from m in Enumerable.Range(1, SearchBox.Default.MaxShipments)
        from n in Enumerable.Range(1, SearchBox.Default.MaxTransfers)
        let logSize = FindMinimum.OfScalarFunctionConstrained(logSize => Value(s, m, n, ratio, logSize), -3, 8, 1e-5)
        select Value(s, m, n, ratio, logSize)).Min();

    private static double Value(Scenario s, int m, int n, double ratio, double logSize)
    {
        // Golden section needs its best point inside the bracket, so the plainly useless sizes slope toward the middle.
        var useless = Penalty * (1e6 + Math.Abs(logSize - 2));
        if (logSize is <= -3 or >= 8)
            return useless;
        double q = Math.Exp(logSize), x = s.DisplayBuffer, β = s.WarehouseDecay, P = s.ProductionRate, c = 1 - s.DemandElasticity;
        var interval = s.DisplayDecay == 0
            ? (Math.Pow(q + x, c) - Math.Pow(x, c)) / (s.DemandScale * c)
            : Math.Log((s.DemandScale + s.DisplayDecay * Math.Pow(q + x, c)) / (s.DemandScale + s.DisplayDecay * Math.Pow(x, c))) / (s.DisplayDecay * c);
        var shown = n * Integrate.GaussLegendre(i => i / (s.DemandScale * Math.Pow(i, s.DemandElasticity) + s.DisplayDecay * i), x, x + q, 16);

        double Drawn(double transfers) => β == 0 ? q * transfers : q * (Math.Exp(transfers * β * interval) - 1) / (Math.Exp(β * interval) - 1);
        double Time(double size) => s.VendorDecay == 0 ? size / P : -Math.Log(1 - s.VendorDecay * size / P) / s.VendorDecay;
        double Supplied(double first)
        {
            double total = 0, arrival = 0, size = first;
            for (var i = 0; i < m; i++, size *= ratio)
                total += size * Math.Exp(β * (arrival += i == 0 ? 0 : Time(size)));
            return total;
        }
        var (required, largest) = (Drawn(n), Math.Max(1, Math.Pow(ratio, m - 1)));
        var most = Math.Min(1.001 * required, 0.999 * P / s.VendorDecay) / largest;
        if (!double.IsFinite(Supplied(most)) || !Brent.TryFindRoot(first => Supplied(first) / required - 1, 0, most, 1e-10, 100, out var Q))
            return useless;

        double shipped = 0, run = 0, atVendor = 0, waited = 0, received = 0, τ = 0;
        var broken = Over(Q * largest, s.VendorCapacity) + Over(q + x, s.DisplayCapacity);
        for (var (i, size) = (0, Q); i < m; i++, size *= ratio)
        {
            var t = Time(size);
            (shipped, run, τ) = (shipped + size, run + t, i == 0 ? 0 : τ + t);
            atVendor += s.VendorDecay == 0 ? size * t / 2 : (P * t - size) / s.VendorDecay;
            waited += size * τ;
            broken += i == 0 ? 0 : Over(Drawn(Math.Min(Math.Ceiling(τ / interval), n)), received);
            received += size * Math.Exp(β * τ);
            broken += Over((received - Drawn(Math.Min(Math.Floor(τ / interval) + 1, n))) * Math.Exp(-β * τ), s.WarehouseCapacity);
        }
        broken += Over(run, n * interval);

        var stored = β == 0 ? q * interval * n * (n - 1) / 2 - waited : (shipped - n * q) / β;
        var sold = n * q - s.DisplayDecay * shown;
        var cost = s.SetupCost + s.OrderCost + m * s.ShipmentCost + n * s.TransferCost + s.VendorHolding * atVendor
            + s.WarehouseHolding * stored + s.DisplayHolding * shown + s.DecayCost * (P * run - sold);
        return (cost - s.Price * sold + s.UnitCost * P * run) / (n * interval) + Penalty * Math.Min(broken, 1e5);
    }

    private static double Over(double amount, double? limit) => amount > limit * (1 + 1e-9) ? amount / limit.Value - 1 : 0;
}
