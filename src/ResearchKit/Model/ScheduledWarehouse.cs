namespace ResearchKit;

/// <summary>
/// The warehouse under any schedule of transfers and shipments. It decays at rate β, and ends the cycle empty. See
/// docs/own-model.md, "Your own schedule".
/// </summary>
internal sealed class ScheduledWarehouse
{
    private readonly double β, cycleTime;
    private readonly IReadOnlyList<double> arrivals;
    private readonly Transfer[] transfers;

    public ScheduledWarehouse(double decay, Schedule schedule, Transfer[] transfers, double cycleTime)
    {
        β = decay;
        arrivals = schedule.Arrivals;
        this.transfers = transfers;
        this.cycleTime = cycleTime;

        // ΣQ_i e^(βτ_i) = Σq_j e^(βt_j), with both sides taken at the last transfer so that neither overflows.
        var end = transfers[^1].Time;
        var needed = transfers.Sum(transfer => transfer.Size * Math.Exp(β * (transfer.Time - end)));
        var perShare = schedule.Shares.Zip(arrivals, (share, time) => share * Math.Exp(β * (time - end))).Sum();
        Shipments = [.. schedule.Shares.Select(share => share / perShare * needed)];
    }

    /// <summary>Q_i.</summary>
    public double[] Shipments { get; }

    /// <summary>B = (ΣQ_i − Σq_j)/β, in whichever of its two forms keeps its digits.</summary>
    public double StockTime()
    {
        if (β * transfers[^1].Time > 1)
            return (Shipments.Sum() - transfers.Sum(transfer => transfer.Size)) / β;

        double Waited(double size, double time) => size * time * Stable.Exp1(β * time);
        var ifFilledAtOnce = transfers.Sum(transfer => Waited(transfer.Size, transfer.Time));
        return ifFilledAtOnce - Shipments.Zip(arrivals, Waited).Sum();
    }

    /// <summary>The lowest and highest stock. Events within the tolerance of each other count as one.</summary>
    public (double Trough, double Peak) Extremes()
    {
        var arriving = Shipments.Zip(arrivals, (size, time) => (Time: time, Change: size));
        var leaving = transfers.Select(transfer => (transfer.Time, Change: -transfer.Size));
        var events = arriving.Concat(leaving).OrderBy(one => one.Time).ToArray();

        double trough = 0, peak = 0, stock = 0, now = 0;
        foreach (var (index, (time, change)) in events.Index())
        {
            stock = stock * Math.Exp(-β * (time - now)) + change;
            now = time;
            var isLastOfMoment = index == events.Length - 1
                || events[index + 1].Time - time > ExactModel.Tolerance * cycleTime;
            if (!isLastOfMoment)
                continue;
            trough = Math.Min(trough, stock);
            peak = Math.Max(peak, stock);
        }
        return (trough, peak);
    }
}
