namespace ResearchKit.Notebooks;

/// <summary>What <c>researchkit solve</c> says of the policy of dispatch that its plan does not use.</summary>
/// <param name="ratio">The ratio that the user gave, if any.</param>
/// <param name="box">The user's search box, from which the other policy's plan comes too.</param>
/// <param name="progress">Told how far the search for that plan has come.</param>
internal sealed class DispatchAdvice(ShipmentRatio? ratio, SearchBox box, IProgress<double>? progress)
{
    /// <summary>The least gain, as a share of the cost or profit, for which another policy is suggested.</summary>
    private const double WorthTelling = 0.01;

    /// <summary>Whole lines to follow the report, or nothing.</summary>
    /// <param name="result">The plan that was found.</param>
    /// <param name="asked">The policy that the user asked for.</param>
    public string On(Result result, Dispatch asked) => asked switch
    {
        Dispatch.WhenMade when result.Reading == Reading.Exact => SuggestWhenNeeded(result),
        Dispatch.Best => ExplainChoice(result),
        _ => "",
    };

    private static string PriceHint(PlanComparison comparison) =>
        comparison is { ProfitGained: null, TieMargin: > 0 } ? "Set price and unitCost to choose by profit.\n" : "";

    private string SuggestWhenNeeded(Result made)
    {
        if (UnderOtherPolicy(made) is not { } needed)
            return "";
        var comparison = new PlanComparison(made, needed);
        var gain = comparison.ProfitGained ?? comparison.CostSaved;
        var whole = Math.Abs(made.AverageProfit ?? made.AverageCost);
        return gain > WorthTelling * whole ? $"{comparison}\n{PriceHint(comparison)}Try --dispatch when-needed.\n" : "";
    }

    private string ExplainChoice(Result chosen)
    {
        if (UnderOtherPolicy(chosen) is not { } rejected)
            return "";
        var comparison = new PlanComparison(rejected, chosen);
        var aim = chosen.AverageProfit is null ? "cost alone" : "profit";
        return $"The policy was chosen by {aim}.\n{comparison}\n{PriceHint(comparison)}";
    }

    private Result? UnderOtherPolicy(Result result)
    {
        try
        {
            return result.Plan.Dispatch == Dispatch.WhenMade
                ? Optimizer.SolveWith(Dispatch.WhenNeeded, result.Scenario, box: box, progress: progress)
                : Optimizer.Solve(result.Scenario, ratio ?? ShipmentRatio.Optimal, box: box, progress: progress);
        }
        catch (NoPlanException)
        {
            return null;
        }
    }
}
