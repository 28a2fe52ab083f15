using static System.FormattableString;

namespace ResearchKit.Notebooks;

/// <summary>
/// Two plans compared fairly: by profit where there is a price, by cost where they sell about as much, and otherwise by
/// the margin on a unit at which they tie.
/// </summary>
/// <param name="baseline">The plan to measure from.</param>
/// <param name="alternative">The plan that might replace it.</param>
public sealed class PlanComparison(Result baseline, Result alternative) : IExhibit
{
    /// <summary>Sales within this share of each other are alike. More would pass lost sales off as savings.</summary>
    internal const double LikeSales = 0.01;

    /// <summary>A difference under this share of the cost is the search's rounding.</summary>
    private const double Rounding = 1e-9;

    /// <summary>How much less the alternative costs a year; negative if it costs more.</summary>
    public double CostSaved => baseline.AverageCost - alternative.AverageCost;

    /// <summary>How many more units the alternative sells a year; negative if it sells fewer.</summary>
    public double SalesGained => alternative.SalesPerYear - baseline.SalesPerYear;

    /// <summary>How much more profit the alternative earns a year, or null unless both plans have a price.</summary>
    public double? ProfitGained => alternative.AverageProfit - baseline.AverageProfit;

    /// <summary>Whether sales are within 1% of the baseline's, so that costs can be compared.</summary>
    public bool SellAlike => Math.Abs(SalesGained) <= LikeSales * baseline.SalesPerYear;

    /// <summary>
    /// The margin on a unit sold at which margin × sales − cost is the same for both plans. Above it, the plan that
    /// sells more is the better. It is negative if that plan also costs less, and null if the plans sell alike.
    /// </summary>
    public double? TieMargin => SellAlike ? null : -CostSaved / SalesGained;

    private bool PoliciesDiffer => baseline.Plan.Dispatch != alternative.Plan.Dispatch;

    private string Subject => PoliciesDiffer ? $"Shipping {When(alternative)}" : "The second plan";

    private string Rival => PoliciesDiffer ? $"shipping {When(baseline)}" : "the first";

    /// <inheritdoc/>
    public string ToHtml() => $"<p>{string.Join(" ", Sentences().Select(Markup.Html))}</p>";

    /// <inheritdoc/>
    public string ToText() => ToString();

    /// <summary>The comparison as plain text, a sentence to a line.</summary>
    public override string ToString() => string.Join("\n", Sentences());

    private static string When(Result result) => result.Plan.Dispatch switch
    {
        Dispatch.WhenMade => "when made",
        Dispatch.WhenNeeded => "when needed",
        _ => "on the schedule",
    };

    private static string Percent(double change, double whole)
    {
        var percent = 100 * Math.Abs(change) / whole;
        return percent < 0.05 ? "under 0.1%" : Invariant($"{percent:F1}%");
    }

    private static string MoreOrLess(double change) => change > 0 ? "more" : "less";

    private IEnumerable<string> Sentences()
    {
        yield return ProfitGained is { } gain ? OnProfit(gain) : OnCost();
        yield return OnSales();
        if (ProfitGained is null && TieMargin is { } margin)
            yield return OnMargin(margin);
        if (baseline.Violations.Count > 0 || alternative.Violations.Count > 0)
            yield return "At least one of these plans cannot be carried out, so the comparison is nominal.";
    }

    private bool IsRounding(double money) => Math.Abs(money) <= Rounding * baseline.AverageCost;

    private string OnProfit(double gain)
    {
        if (IsRounding(gain))
            return $"{Subject} earns the same profit as {Rival}.";
        var before = baseline.AverageProfit.GetValueOrDefault();
        var after = alternative.AverageProfit.GetValueOrDefault();
        // A percentage of a loss, or of a profit smaller than the change in it, would mislead.
        var share = before > Math.Abs(gain) ? $" ({Percent(gain, before)})" : "";
        return $"{Subject} earns {Rounded.Money(Math.Abs(gain))} a year {MoreOrLess(gain)} profit{share} than {Rival}: "
            + $"{Rounded.Money(after)} against {Rounded.Money(before)}.";
    }

    private string OnCost()
    {
        if (IsRounding(CostSaved))
            return $"{Subject} costs the same as {Rival}.";
        var share = Percent(CostSaved, baseline.AverageCost);
        var difference = Rounded.Money(Math.Abs(CostSaved));
        return $"{Subject} costs {difference} a year {MoreOrLess(-CostSaved)} ({share}) than {Rival}.";
    }

    private string OnSales()
    {
        var change = SellAlike
            ? "about as much"
            : $"{Percent(SalesGained, baseline.SalesPerYear)} {MoreOrLess(SalesGained)}";
        return $"It sells {change}: {Rounded.Units(alternative.SalesPerYear)} units a year "
            + $"against {Rounded.Units(baseline.SalesPerYear)}.";
    }

    private string OnMargin(double margin)
    {
        var sellsMore = SalesGained > 0;
        if (margin <= 0 || IsRounding(CostSaved))
            return $"So it is the {(sellsMore ? "better" : "worse")} plan at any positive margin on a unit sold.";
        var side = sellsMore ? "over" : "under";
        return $"So it is the better plan only if the margin on a unit sold is {side} {Rounded.Money(margin)}.";
    }
}
