namespace ResearchKit;

/// <summary>
/// Finds the best plan of one family under a <see cref="CustomModel"/>. The <see cref="SizeSearch"/> needs a smooth
/// value, so it is given a floor under the extra cost. Where the plan that it finds truly costs more, the range is
/// halved, which closes in on the edge of a jump.
/// </summary>
internal sealed class FamilySolver
{
    /// <summary>The widest range of ln L that gets one floor. A wider one could hide a dip in the extra cost.</summary>
    private const double WidestFloor = 0.7;

    /// <summary>Halvings that bring a range down to rounding error.</summary>
    private const int Halvings = 60;

    private readonly CustomModel model;
    private readonly CustomEvaluator evaluator;
    private readonly SizeSearch sizes;
    private readonly RunLengths runLengths;
    private readonly LimitDips dips;

    public FamilySolver(CustomModel model, IDisplay display, int maxShipments, NearestMiss nearestMiss)
    {
        this.model = model;
        var grid = new SizeGrid(model.Scenario, model.HasOwnDisplay ? display : null);
        evaluator = new CustomEvaluator(model, display, grid, maxShipments, nearestMiss);
        sizes = new SizeSearch(evaluator);
        dips = new LimitDips(model, evaluator);
        runLengths = new RunLengths(model.Scenario, new Limits(model.Scenario), grid, maxShipments);
    }

    public CustomEvaluator Evaluator => evaluator;

    /// <summary>The lengths that these families have between two points of the grid of q.</summary>
    public LogRange LengthsOf(int firstSize, int lastSize, params ReadOnlySpan<PlanFamily> families) =>
        families[0].Feeds is null
            ? runLengths.Of(firstSize, lastSize, families)
            : new(evaluator.Grid[firstSize].Refill.Size, evaluator.Grid[lastSize].Refill.Size);

    /// <summary>Lays the evaluator's floor under the extra cost of these plans.</summary>
    public void LayFloor(ReadOnlySpan<PlanFamily> families, LogRange lengths)
    {
        if (model.ExtraCost is not null)
            evaluator.Floor = ExtraCostFloor.Under(families, lengths, ExtraCostAt);
    }

    /// <summary>
    /// The best plan with a value of at most the cutoff, or one within the gap, a share of its value.
    /// </summary>
    public SizeAndValue? Best(in PlanFamily family, LogRange lengths, double cutoff, double gap)
    {
        if (family.Feeds is not null)
            lengths = BeforeCliff(family, lengths);

        SizeAndValue? best = null;
        var start = lengths.Low;
        foreach (var end in dips.In(family, lengths).Append(lengths.High))
        {
            var part = new LogRange(start, end);
            var toBeat = best?.Value ?? cutoff;
            var found = model.ExtraCost is null
                ? sizes.Best(family, part, toBeat)
                : BestOnFloors(family, part, toBeat, gap);
            best = found ?? best;
            start = end;
        }
        return best;
    }

    private SizeAndValue? BestOnFloors(in PlanFamily family, LogRange lengths, double cutoff, double gap)
    {
        Supervision.ThrowIfStopped();
        SizeAndValue? best = null;
        if (lengths.Width <= WidestFloor)
        {
            LayFloor([family], lengths);
            if (sizes.Best(family, lengths, cutoff) is not { } hoped)
                return null;
            if (evaluator.Costed(family, hoped.Length) is not { } costed)
                return null;
            var aboveFloor = costed.ExtraPerCycle - evaluator.Floor.At(family.Ratio, hoped.Length);
            var value = hoped.Value + aboveFloor / costed.CycleTime;
            if (value <= cutoff)
                best = hoped with { Value = value };
            if (value - hoped.Value <= gap * Math.Abs(hoped.Value) || lengths.Width < LogRange.Rounding)
                return best;
        }

        double ToBeat() => best is { Value: var least } ? least - gap * Math.Abs(least) : cutoff;
        best = BestOnFloors(family, lengths with { High = lengths.Middle }, ToBeat(), gap) ?? best;
        return BestOnFloors(family, lengths with { Low = lengths.Middle }, ToBeat(), gap) ?? best;
    }

    /// <summary>Past some q no run can cover the feeds. The range is cut off there.</summary>
    private LogRange BeforeCliff(in PlanFamily family, LogRange sizes)
    {
        if (evaluator.HasPlan(family, sizes.High))
            return sizes;
        var edge = sizes;
        for (var halving = 0; halving < Halvings; halving++)
        {
            var middle = edge.Middle;
            edge = evaluator.HasPlan(family, middle) ? edge with { Low = middle } : edge with { High = middle };
        }
        return sizes with { High = edge.Low };
    }

    private double ExtraCostAt(PlanFamily family, double length) =>
        evaluator.Costed(family, length)?.ExtraPerCycle ?? double.NaN;
}
