using static System.FormattableString;
using static ResearchKit.Notebooks.Rounded;

namespace ResearchKit.Notebooks;

/// <summary>A fit to sales in words, as <c>researchkit fit</c> prints it.</summary>
public static class FitReport
{
    /// <summary>A longer list of groups would push the fit itself off the screen.</summary>
    private const int MostGroupsShown = 20;

    /// <summary>The demand law, how sure it is, any warnings, and the flags that plan with it.</summary>
    public static string Of(SalesFit fit) => string.Concat(Lines(fit).Select(line => line + "\n"));

    private static IEnumerable<string> Lines(SalesFit fit)
    {
        var law = fit.Law;
        var scale = law.DemandScale;
        var (elasticity, lower, upper) = law.DemandElasticity;
        yield return Invariant(
            $"From {law.Periods} periods, demand is {scale:G5} × stock^{ToDecimals(elasticity, 3)} units a year.");
        yield return "The 95% interval for the elasticity runs "
            + $"from {ToDecimals(lower, 3)} to {ToDecimals(upper, 3)}. "
            + Invariant($"Sales vary {law.Dispersion:G3} times as much as Poisson counts.");

        foreach (var group in law.Groups.Take(MostGroupsShown))
            yield return Invariant($"  {Markup.Printable(group.Group)}: demandScale {group.DemandScale:G6}");
        if (law.Groups.Count > MostGroupsShown)
            yield return Invariant($"  --json lists all {law.Groups.Count} groups.");

        foreach (var warning in fit.Warnings)
            yield return $"Warning: {warning}";

        var fitsTheModel = elasticity is >= 0 and < 1;
        if (fitsTheModel)
        {
            yield return Invariant(
                $"To plan with it: --set demandScale={scale:G6} --set demandElasticity={elasticity:G6}");
        }
    }
}
