using MathNet.Numerics;

namespace ResearchKit.Tests;

public class DenseSearchTests
{
    public static TheoryData<int> Seeds => FirstSeeds.Take(RunsAll ? 300 : 12);

    private static bool RunsAll => Environment.GetEnvironmentVariable("RESEARCHKIT_DENSE") == "all";

    /// <summary>41 ratios from 1/4 to 4, evenly spaced in their logarithm.</summary>
    private static double[] SpreadOfRatios => Generate.LogSpacedMap(41, -1, 1, x => Math.Pow(4, Math.Log10(x)));

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_optimizer_is_no_worse_than_a_dense_search(int seed)
    {
        var draw = new Draw(seed);
        double Scale() => Math.Pow(1e6, draw.Whole(-1, 1));
        var unit = Scale();
        var scenario = Draw.InOtherUnits(draw.AnyScenario(), money: Scale(), goods: unit);
        // The more plans a box holds, the coarser the step that the dense search can afford.
        var (ratio, box, step) = (seed % 4) switch
        {
            0 => (draw.Ratio(), SearchBox.Default, 1.04),
            1 => (ShipmentRatio.Optimal, new SearchBox { MaxShipments = 4, MaxTransfers = 10 }, 1.04),
            _ => ((ShipmentRatio)draw.Ratio(), new SearchBox { MaxShipments = 6, MaxTransfers = 25 }, 1.01),
        };
        var ratios = ratio.Value is { } given ? [given] : SpreadOfRatios;

        var result = Optimizer.Solve(scenario, ratio, box: box);

        Assert.Empty(ExactModel.Evaluate(scenario, result.Plan).Violations);
        var dense = DenseSearch.Best(scenario, ratios, box, unit, step);
        Assert.NotEqual(double.MaxValue, dense);
        Near.AtMost(dense, Draw.Value(result), ratio.IsOptimal ? 1e-4 : 1e-6, $"{result.Plan} in {scenario}");
    }
}
