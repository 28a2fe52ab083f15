namespace ResearchKit;

/// <summary>What a result keeps of the display.</summary>
/// <param name="Display">Its laws.</param>
/// <param name="Mean">Each refill, or the mean of unequal ones.</param>
/// <param name="Unequal">The transfers of a schedule; null for a plan with equal ones.</param>
internal readonly record struct Refills(IDisplay Display, Refill Mean, Transfer[]? Unequal = null)
{
    /// <summary>Each transfer leaves when the one before has sold.</summary>
    public static Refills Of(IDisplay display, IReadOnlyList<double> sizes)
    {
        var bySize = sizes.Distinct().ToDictionary(size => size, display.RefillOf);
        Refill[] refills = [.. sizes.Select(size => bySize[size])];
        var transfers = new Transfer[refills.Length];
        var time = 0.0;
        foreach (var (j, refill) in refills.Index())
        {
            transfers[j] = new Transfer(time, refill.Size);
            time += refill.Interval;
        }

        var mean = new Refill(
            sizes.Average(),
            Interval: time / refills.Length,
            refills.Average(refill => refill.StockTime),
            refills.Average(refill => refill.Lost));
        return new Refills(display, mean, transfers);
    }
}
