using MathNet.Numerics;

namespace ResearchKit.Tests;

public class DenseSearchTests
{
    public static TheoryData<int> Seeds => Draw.Seeds(Environment.GetEnvironmentVariable("RESEARCHKIT_DENSE") == "all" ? 300 : 12);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_optimizer_is_no_worse_than_a_dense_search(int seed)
    {
        var draw = new Draw(seed);
        double Scale() => Math.Pow(1e6, draw.Whole(-1, 1));
        var unit = Scale();
        var scenario = Draw.InOtherUnits(draw.AnyScenario(), money: Scale(), goods: unit);
        var (ratio, box) = (seed % 4) switch
        {
            0 => (draw.Ratio(), SearchBox.Default),
            1 => (ShipmentRatio.Optimal, new SearchBox { MaxShipments = 4, MaxTransfers = 10 }),
            _ => ((ShipmentRatio)draw.Ratio(), new SearchBox { MaxShipments = 6, MaxTransfers = 25 }),
        };
        var ratios = ratio.Value is { } given ? [given] : Generate.LogSpacedMap(41, -1, 1, x => Math.Pow(4, Math.Log10(x)));

        var result = Optimizer.Solve(scenario, ratio, box: box);

        Assert.Empty(ExactModel.Evaluate(scenario, result.Plan).Violations);
        var dense = DenseSearch.Best(scenario, ratios, box, unit, step: seed % 4 < 2 ? 1.04 : 1.01);
        Assert.NotEqual(double.MaxValue, dense);
        Near.AtMost(dense, Draw.Value(result), ratio.IsOptimal ? 1e-4 : 1e-6, $"{result.Plan} in {scenario}");
    }
}
