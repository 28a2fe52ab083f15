// The paper's sixteen claims as tests on its figures. Notebook 10 explains each, and weighs the
// results.
const string P = "productionRate", W = "warehouseCapacity", λ = "ratio";
const string Hb = "warehouseOverVendor", Hd = "displayOverWarehouse";
const string Cost = "averageCost", Run = "productionTime", T = "cycleTime", Td = "transferInterval";

// A test sees the rows of one reading, and measures them with a yardstick.
record Case(DataFrame Rows, Figures Figures, Reading Reading, Yardstick Yardstick)
{
    public Score Rises(string y, string along, params string[] by) =>
        Yardstick.Rise(Rows.Lines(along, y, by));
    public Score Falls(string y, string along, params string[] by) =>
        Yardstick.Fall(Rows.Lines(along, y, by));

    // The percent by which y under one ratio is above y under another, for each capacity.
    public Curve[] Gap(string y, string along, double ratio, double other) =>
        Rows.Only(λ, ratio).Lines(along, y, W)
            .Zip(Rows.Only(λ, other).Lines(along, y, W), CurveShape.PercentAbove).ToArray();
}

record Claim(int Id, string Says, string Effect, Func<Figures, DataFrame> Rows, Func<Case,
    Score> Test);

Score Switches(Case c, Func<double, bool> isWhereClaimed)
{
    double? At(Curve gap) => gap.GivesWayTo(gap with { Y = new double[gap.Y.Count] });
    var gaps = c.Gap(Cost, P, c.Figures.Shrinking, 1);
    var score = Score.Of(gaps, gap => At(gap) is { } rate && isWhereClaimed(rate),
        gap => gap.Y.Where(double.IsFinite).DefaultIfEmpty(double.NaN).Average() / 100);
    return score with { HasNearMiss = gaps.Any(gap => At(gap) != null) };
}

// A point passes if every gap there is above rounding error. Its effect is the smallest of them.
Score AllAbove(params Curve[] gaps) => Score.Of(
    gaps[0].Y.Select((_, i) => gaps.Min(gap => gap.Y[i]) / 100), least => least > 1e-6, least =>
        least);

Score TimesFall(Case c, string x) => c.Falls(Run, x, λ) + c.Falls(T, x, λ) + c.Falls(Td, x, λ);

Score EqualIsLonger(Case c, string x) => AllAbove([..
    from y in new[] { T, Td }
    from other in new[] { c.Figures.Shrinking, c.Figures.Growing }
    select c.Gap(y, x, 1, other)[0]]);

// As printed, the count of units lost can be negative. So those plans are counted with E1 fixed.
DataFrame WithDecay(DataFrame rows)
{
    var lost = rows.Rows.Select(row => (string)row["reading"] == "printed" && row[T] != null
        ? PaperModel.Evaluate(Scenario.Paper with { ProductionRate = (double)row[P] },
            new((int)row["shipments"], (int)row["transfers"], (double)row["transferSize"]),
            Errata.E1).UnitsDecayed / (double)row[T]
        : (double?)row["unitsDecayed"] / (double?)row[T]);
    return new([.. rows.Clone().Columns, new DoubleDataFrameColumn("decay", lost)]);
}

DataFrame Stacked(params DataFrame[] frames) => frames
    .Select(frame => frame.Pick("reading", λ, P, W, Cost, Run, "shipments", "atBound"))
    .Aggregate((all, next) => all.Append(next.Rows));

double Range(Curve line) => line.Y.Where(double.IsFinite).ToArray() is [_, ..] y
    ? y.Max() / y.Min() - 1 : double.NaN;

Claim[] claims =
[
    new(1, "Cost is convex in W, with a best capacity", "Cost at the best W, against the first",
        f => f.Three,
        c => c.Yardstick.HaveBestInside(c.Rows.Lines(W, Cost, λ, P), c.Reading == Reading.Exact)),
    new(2, "Shrinking shipments win below P = 2450, equal ones above",
        "Mean cost, shrinking over equal",
        f => f.Four, c => Switches(c, rate => Abs(rate - 2450) <= 100)),
    new(3, "That switch occurs for every W from 400 to 600", "Mean cost, shrinking over equal",
        f => f.Six, c => Switches(c, rate => true)),
    new(4, "Cost rises with P", "Change in cost", f => f.Five, c => c.Rises(Cost, along: P, by: W)),
    new(5, "The run gets shorter as P rises", "Change in the run",
        f => Stacked(f.Four.Only(λ, f.Shrinking, f.Growing), f.Five), c => c.Falls(Run, P, λ, W)),
    new(6, "The best capacity for equal shipments is 450", "Cost at 450, over the least",
        f => f.Five, c => Score.Of(c.Rows.Lines(W, Cost, P),
            line => line.LeastAt(within: c.Reading == Reading.Exact ? 0.001 : 0) == 450,
            line => line.Y[line.X.ToList().IndexOf(450)] / line.Y.Where(double.IsFinite).Min() - 1)),
    new(7, "A higher λ means a longer run", "Change in the run", f => f.Four,
        c => c.Rises(Run, λ, P)),
    new(8, "A larger W means a longer run", "Change in the run", f => f.Five,
        c => c.Rises(Run, W, P)),
    new(9, "Cost rises with h_b/h_v", "Change in cost", f => f.Seven, c => c.Rises(Cost, Hb, λ)),
    new(10, "The run, T and T_d fall with h_b/h_v", "Change in each time",
        f => f.Seven, c => TimesFall(c, Hb)),
    new(11, "T and T_d are longer with equal shipments than with unequal", "The narrowest margin",
        f => f.Seven, c => EqualIsLonger(c, Hb)),
    new(12, "C9 to C11 hold for h_d/h_b too", "The effects of those three",
        f => f.Eight, c => c.Rises(Cost, Hd, λ) + TimesFall(c, Hd) + EqualIsLonger(c, Hd)),
    new(13, "With unequal shipments, h_d/h_b barely moves the run", "The range of the run",
        f => f.Eight.Only(λ, f.Shrinking, f.Growing),
        c => Score.Of(c.Rows.Lines(Hd, Run, λ), line => Range(line) < 0.01, Range)),
    new(14, "With growing shipments the run should be shorter", "The run, equal over growing",
        f => f.Seven, c => AllAbove(c.Gap(Run, Hb, 1, c.Figures.Growing))),
    new(15, "A faster vendor means more decay", "Change in units lost a year",
        f => WithDecay(f.Five), c => c.Rises("decay", P, W)),
    new(16, "Both models stay feasible over a wide range", "Points with no plan",
        f => Stacked(f.Three, f.Six, f.Seven, f.Eight),
        c => Score.Of(c.Rows.Numbers(Cost), double.IsFinite, cost => double.IsFinite(cost) ? 0 : 1)),
];

// Each variation changes one of our choices. It is left out where it would change nothing, or the
// axis.
var variations = new (string Name, Figures Figures, int[] LeftOut)[]
{
    ("W lower by 50", new() { MoreSpace = -50 }, [1]),
    ("W higher by 50", new() { MoreSpace = 50 }, [1]),
    ("λ = 0.9 and 1.1", new() { Shrinking = 0.9, Growing = 1.1 }, [4, 6, 8, 15]),
    ("a box of 5 × 50", new() { Box = new() { MaxShipments = 5, MaxTransfers = 50 } }, []),
    ("a box of 10 × 200", new() { Box = new() { MaxTransfers = 200 } }, []),
    ("freight costs", new()
    {
        Start = Scenario.Paper with { ShipmentCost = 60, TransferCost = 4 },
        Readings = [Reading.Exact],
    }, []),
};

var rowsOf = new Dictionary<(Claim, Figures), DataFrame>();
Case CaseOf(Claim claim, Reading reading, Figures f)
{
    if (!rowsOf.ContainsKey((claim, f)))
        rowsOf[(claim, f)] = claim.Rows(f);
    return new(rowsOf[(claim, f)].Only("reading", reading), f, reading, new Yardstick());
}

// A percentage across a jump to a single shipment means nothing, so effects leave those plans out.
Case WithoutSingles(Case c) => c with
{
    Rows = new[] { Cost, Run, T, Td }.Intersect(c.Rows.Columns.Select(column => column.Name))
        .Aggregate(c.Rows,
            (rows, y) => rows.With(y, y, "shipments", (v, m) => m > 1 ? v : double.NaN)),
};

IEnumerable<string> Caveats(Claim claim, Case c)
{
    var (plans, singles) = (c.Rows.Rows.Count, c.Rows.Numbers("shipments").Count(m => m == 1));
    int On(string bound) => c.Rows.Texts("atBound").Count(bounds => bounds.Contains(bound));
    if (singles > 0 && claim.Id != 16)
        yield return $"At {singles} of {plans} points the best plan changes to a single shipment, "
            + "and the effect leaves those out.";
    if (On("shipments") + On("transfers") > 0)
        yield return $"Of {plans} plans, {On("shipments")} sit on the search bound for shipments, "
            + $"and in {On("transfers")} the bound for transfers sets T_d.";
    if (claim.Id is 1 or 6)
        yield return "The paper limits its model to capacities below the best, and says to stop there."
            + (c.Reading == Reading.Exact
                ? " Here W is a ceiling, so cost never rises with it." : "");
    if (claim.Id is 2 or 3 or 9 or 12)
    {
        var x = claim.Id switch { 9 => Hb, 12 => Hd, _ => P };
        IEnumerable<double> Over(double ratio) =>
            c.Gap(Cost, x, 1.2, ratio).SelectMany(gap => gap.Y);
        var wins = Over(0.8).Zip(Over(1), Max).Select(gap => gap < -1e-4).ToArray();
        yield return $"λ = 1.2 beats both 0.8 and 1 at {wins.Count(win => win)} of {wins.Length} points.";
    }
}

Ruling Rule(Claim claim, Reading reading)
{
    var ours = CaseOf(claim, reading, figures);
    var score = claim.Test(ours);
    if (claim.Id != 16)
        score = score with { Effects = claim.Test(WithoutSingles(ours)).Effects };
    var others = variations
        .Where(v => v.Figures.Readings.Contains(reading) && !v.LeftOut.Contains(claim.Id))
        .Select(v => (v.Name, claim.Test(CaseOf(claim, reading, v.Figures)).Verdict)).ToArray();
    var changed = others.Where(other => other.Verdict != score.Verdict).ToArray();

    var effects = score.Effects.Where(double.IsFinite).Order().ToArray();
    var ends = new[] { effects[0], effects[^1] }.Select(end =>
        $"{Round(end, 2) + 0.0:+0.00;-0.00;0}%");
    string[] evidence =
    [
        $"{score.Passed} of {score.Cases} cases pass.",
        $"{claim.Effect}: {string.Join(" to ", ends.Distinct())}.",
        .. changed.Select(other => $"With {other.Name}: {other.Verdict.ToString().ToLower()}."),
        .. Caveats(claim, ours),
    ];
    return new($"C{claim.Id}", claim.Says, reading, score, string.Join(" ", evidence),
        Unchanged: others.Length - changed.Length, Variations: others.Length);
}

var rulings = claims.SelectMany(claim => Sweep.AllReadings, Rule).ToArray();
