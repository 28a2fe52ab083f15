using static System.FormattableString;
using static ResearchKit.Notebooks.Rounded;

namespace ResearchKit.Notebooks;

/// <summary>The demand law fitted to a <see cref="SalesTable"/>, with any reasons not to trust it.</summary>
public sealed class SalesFit : IExhibit
{
    internal SalesFit(CountFit law, IReadOnlyList<string> warnings)
    {
        Law = law;
        Warnings = warnings;
    }

    /// <summary>The fitted α and β₁.</summary>
    public CountFit Law { get; }

    /// <summary>Each fault found in the data or the fit, and what to do about it. Empty for a sound table.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <inheritdoc/>
    public string ToHtml()
    {
        var (value, lower, upper) = Law.DemandElasticity;
        return Markup.Style
            + Invariant($"<p>From {Law.Periods} periods, ")
            + Invariant($"demand is {Law.DemandScale:G5} × stock^{ToDecimals(value, 3)} units a year. ")
            + "The 95% interval for the elasticity runs "
            + $"from {ToDecimals(lower, 3)} to {ToDecimals(upper, 3)}.</p>"
            + Markup.Notes(Warnings);
    }
}
