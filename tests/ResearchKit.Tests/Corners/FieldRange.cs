namespace ResearchKit.Tests;

/// <summary>Which way a field can move without making the best plan worse.</summary>
internal enum Relief
{
    /// <summary>Neither. A faster vendor, for one, fills a small warehouse with a shorter run.</summary>
    None,

    /// <summary>A cost: every plan stays feasible, and costs no more.</summary>
    Lower,

    /// <summary>A capacity: every feasible plan stays so, at the same cost.</summary>
    Higher,
}

/// <summary>
/// How one field of a <see cref="WideScenario"/> is drawn: evenly in its logarithm, or as a special value.
/// </summary>
/// <param name="Least">The low end.</param>
/// <param name="Most">The high end.</param>
/// <param name="Zero">The chance of 0.</param>
/// <param name="Absent">The chance that an optional field is left out.</param>
/// <param name="Relief">Which way it can move without harm.</param>
internal sealed record FieldRange(double Least, double Most, double Zero = 0, double Absent = 0, Relief Relief = default)
{
    public double? Draw(Draw draw)
    {
        if (draw.Chance(Absent))
            return null;
        return draw.Chance(Zero) ? 0 : draw.Between(Least, Most);
    }
}
