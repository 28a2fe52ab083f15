namespace ResearchKit;

/// <summary>
/// A reader's limit may hold only around the bottom of a dip, as one on the cost or the carbon of a unit does. The
/// <see cref="SizeSearch"/> could step over that, so its range is cut at each such bottom.
/// </summary>
internal sealed class LimitDips(CustomModel model, CustomEvaluator evaluator)
{
    /// <summary>The share of the length within which a bottom is found.</summary>
    private const double Accuracy = 1e-7;

    /// <summary>
    /// The lengths within the range, in order, at which some limit is at the bottom of a dip and may hold.
    /// </summary>
    public IEnumerable<double> In(PlanFamily family, LogRange lengths)
    {
        if (model.Limits.Count == 0)
            return [];

        // The samples reach past both ends, so that a dip beside an end shows too.
        var cells = (int)Math.Ceiling(lengths.Width / Math.Log(SizeSearch.CellFactor));
        var powers = Enumerable.Range(-1, cells + 3);
        double[] places = [.. powers.Select(power => lengths.Low * Math.Pow(SizeSearch.CellFactor, power))];
        var results = Array.ConvertAll(places, length => evaluator.Costed(family, length));
        var bottoms = model.Limits.SelectMany(limit => Bottoms(family, limit, places, results));
        return [.. bottoms.Where(length => length > lengths.Low && length < lengths.High).Order()];
    }

    private static double Excess(Limit limit, Result? result) =>
        result is null ? double.PositiveInfinity : CustomModel.ExcessOf(limit, result);

    private IEnumerable<double> Bottoms(PlanFamily family, Limit limit, double[] places, Result?[] results)
    {
        var excesses = Array.ConvertAll(results, result => Excess(limit, result));
        for (var i = 1; i < places.Length - 1; i++)
        {
            var before = excesses[i - 1] - excesses[i];
            var after = excesses[i + 1] - excesses[i];
            var isDip = before > 0 && after >= 0;

            // A convex function falls below its lowest sample by little more than it rises to a neighbour.
            var mayHold = excesses[i] <= SizeSearch.CellFactor * Math.Max(before, after);
            if (!isDip || !mayHold)
                continue;
            double At(double length) => Excess(limit, evaluator.Costed(family, length));
            yield return excesses[i] <= 0 ? places[i] : GoldenSection.Lowest(At, places[i - 1], places[i + 1], Accuracy);
        }
    }
}
