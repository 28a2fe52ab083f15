using static System.FormattableString;

namespace ResearchKit;

/// <summary>How many of a reader's limits a plan breaks, and by how much in all.</summary>
internal readonly record struct Miss(int Broken, double Excess)
{
    public Miss With(double excess) => excess > 0 ? new(Broken + 1, Excess + excess) : this;

    public bool IsNearerThan(Miss other) => Broken != other.Broken ? Broken < other.Broken : Excess < other.Excess;
}

/// <summary>
/// Watches the plans tried that keep the scenario's own rules, in case none keeps the reader's limits too.
/// </summary>
internal sealed class NearestMiss
{
    /// <summary>
    /// Until some plan keeps the limits, none is looked for that costs over this many times the least without them.
    /// More would lengthen a search that finds nothing.
    /// </summary>
    private const double MostCostOfLimits = 1e6;

    private Result? nearest;
    private Miss nearestMiss;

    /// <summary>The greatest value that is worth looking at.</summary>
    public double Ceiling { get; private set; } = double.PositiveInfinity;

    public void Consider(Result result, Miss miss)
    {
        if (result.Violations.Count > 0)
            return;
        Ceiling = Math.Min(Ceiling, result.Value + MostCostOfLimits * Math.Abs(result.AverageCost));
        if (nearest is not null && !miss.IsNearerThan(nearestMiss))
            return;
        nearest = result;
        nearestMiss = miss;
    }

    /// <summary>Why there is no plan.</summary>
    public string Explain(CustomModel model)
    {
        if (nearest is null)
        {
            return "No feasible plan: every plan in the box runs short, overruns its cycle or breaks a capacity. "
                + "The display may sell faster than productionRate.";
        }
        var broken = from limit in model.Limits
                     let excess = CustomModel.ExcessOf(limit, nearest)
                     where excess > 0
                     select Invariant($"\"{limit.Name}\" by {excess:G4}");
        return "No feasible plan: the search found none in the box that keeps the limits. The closest is "
            + Invariant($"{nearest.Plan}, which breaks {string.Join(" and ", broken.DefaultIfEmpty("one by rounding"))}.");
    }
}
