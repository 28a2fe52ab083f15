// The paper's sixteen claims as tests on its figures. Notebook 10 explains and weighs each.

// The columns of the figures' rows, under the paper's symbols.
const string P = "productionRate";
const string W = "warehouseCapacity";
const string λ = "ratio";
const string Hb = "warehouseOverVendor"; // h_b/h_v
const string Hd = "displayOverWarehouse"; // h_d/h_b
const string Cost = "averageCost";
const string Run = "productionTime";
const string T = "cycleTime";
const string Td = "transferInterval";
const string Sales = "salesPerYear";

// A test sees the rows of one reading, and measures them with a yardstick.
record Case(DataFrame Rows, Figures Figures, Reading Reading, Yardstick Yardstick)
{
    public Score Rises(string y, string along, params string[] by) =>
        Yardstick.Rise(Rows.Lines(along, y, by));
    public Score Falls(string y, string along, params string[] by) =>
        Yardstick.Fall(Rows.Lines(along, y, by));

    // The percent by which y under one ratio is above y under another, for each capacity.
    public Curve[] Gap(string y, string along, double ratio, double other)
    {
        var lines = Rows.Only(λ, ratio).Lines(along, y, W);
        var otherLines = Rows.Only(λ, other).Lines(along, y, W);
        return lines.Zip(otherLines, CurveShape.PercentAbove).ToArray();
    }

    public Curve[] ShrinkingOverEqual => Gap(Cost, P, Figures.Shrinking, 1);

    // Where W is only a ceiling, cost levels off, and the best W is the first that is near enough.
    public double BestCapacity(Curve costs) =>
        costs.LeastAt(within: Reading == Reading.Exact ? CurveShape.CloseEnough : 0);
}

// What the paper says, what we report as the effect, the rows that bear on it, and their test.
record Claim(
    int Id, string Says, string Effect, Func<Figures, DataFrame> Rows, Func<Case, Score> Test);

// ---- The tests ----

// A point passes if every gap there is above rounding error. Its effect is the smallest of them.
Score AllAbove(params Curve[] gaps)
{
    const double Rounding = 1e-6;
    var narrowest = gaps[0].Y.Select((_, i) => gaps.Min(gap => gap.Y[i]) / 100);
    return Score.Of(narrowest, passes: share => share > Rounding, effect: share => share);
}

Score TimesFall(Case c, string x) => c.Falls(Run, x, λ) + c.Falls(T, x, λ) + c.Falls(Td, x, λ);

Score EqualIsLonger(Case c, string x)
{
    var leadsOfEqual =
        from time in new[] { T, Td }
        from unequal in new[] { c.Figures.Shrinking, c.Figures.Growing }
        select c.Gap(time, x, 1, unequal)[0];
    return AllAbove([.. leadsOfEqual]);
}

bool IsNear2450(double rate)
{
    // One step of P in the figures. Less would ask more of the paper than our grid can show.
    const double Leeway = 100;
    return Abs(rate - 2450) <= Leeway;
}

Score BestIs450(Case c)
{
    double ExcessAt450(Curve costs)
    {
        var at450 = costs.Y[costs.X.ToList().IndexOf(450)];
        return at450 / costs.Y.Where(double.IsFinite).Min() - 1;
    }
    return Score.Of(c.Rows.Lines(W, Cost, P), costs => c.BestCapacity(costs) == 450, ExcessAt450);
}

// As printed, the count of units lost can be negative. So those plans are counted with E1 fixed.
double? LostInACycle(DataFrameRow row)
{
    if ((string)row["reading"] != "printed" || row[T] == null)
        return (double?)row["unitsDecayed"];
    var scenario = Scenario.Paper with { ProductionRate = (double)row[P] };
    var plan = new Plan((int)row["shipments"], (int)row["transfers"], (double)row["transferSize"]);
    return PaperModel.Evaluate(scenario, plan, Errata.E1).UnitsDecayed;
}

DataFrame WithDecay(DataFrame rows)
{
    var lostInAYear = rows.Rows.Select(row => LostInACycle(row) / (double?)row[T]);
    return new([.. rows.Clone().Columns, new DoubleDataFrameColumn("decay", lostInAYear)]);
}

// The rows of several figures in one frame, with the columns that they share.
DataFrame Stacked(params DataFrame[] frames) => frames
    .Select(frame => frame.Pick("reading", λ, P, W, Cost, Run, Sales, "shipments", "atBound"))
    .Aggregate((all, next) => all.Append(next.Rows));

// The share by which a line's highest point is above its lowest.
double Range(Curve line)
{
    var y = line.Y.Where(double.IsFinite).ToArray();
    return y.Length == 0 ? double.NaN : y.Max() / y.Min() - 1;
}

bool BarelyMoves(Curve line)
{
    // Our measure of "barely". A wider one would pass the claim more easily.
    const double WidestRange = 0.01;
    return Range(line) < WidestRange;
}

Claim[] claims =
[
    new(1, "Cost is convex in the warehouse's capacity W, with a best size",
        "Cost at the best W, against the first", f => f.Three,
        c => c.Yardstick.HaveBestInside(c.Rows.Lines(W, Cost, λ, P), c.Reading == Reading.Exact)),
    new(2, "Shrinking shipments win if P is low enough, equal ones above 2450",
        "Mean cost, shrinking over equal", f => f.FourFromLowRates,
        c => c.Yardstick.SwitchForGood(c.ShrinkingOverEqual, IsNear2450)),
    new(3, "That switch to equal shipments occurs at every W from 400 to 600",
        "Mean cost, shrinking over equal", f => f.SixFromLowRates,
        c => c.Yardstick.SwitchForGood(c.ShrinkingOverEqual, rate => true)),
    new(4, "Cost rises with the production rate P",
        "Change in cost", f => f.Five,
        c => c.Rises(Cost, along: P, by: W)),
    new(5, "The production run gets shorter as P rises",
        "Change in the run", f => Stacked(f.Four.Only(λ, f.Shrinking, f.Growing), f.Five),
        c => c.Falls(Run, P, λ, W)),
    new(6, "With equal shipments, the best capacity W is 450",
        "Cost at 450, over the least", f => f.Five,
        BestIs450),
    new(7, "Among unequal shipments, a higher ratio λ means a longer run",
        "Change in the run", f => f.Four.Only(λ, f.Shrinking, f.Growing),
        c => c.Rises(Run, λ, P)),
    new(8, "A larger warehouse means a longer run",
        "Change in the run", f => f.Five,
        c => c.Rises(Run, W, P)),
    new(9, "Cost rises as holding stock in the warehouse gets dearer (h_b/h_v)",
        "Change in cost", f => f.Seven,
        c => c.Rises(Cost, Hb, λ)),
    new(10, "A dearer warehouse shortens the run, the cycle and the refill interval",
        "Change in each time", f => f.Seven,
        c => TimesFall(c, Hb)),
    new(11, "Equal shipments have a longer cycle and refill interval than unequal",
        "The narrowest margin", f => f.Seven,
        c => EqualIsLonger(c, Hb)),
    new(12, "A dearer display adds cost, cuts times; equal shipments last longest",
        "The effects of C9, C10 and C11, along h_d/h_b", f => f.Eight,
        c => c.Rises(Cost, Hd, λ) + TimesFall(c, Hd) + EqualIsLonger(c, Hd)),
    new(13, "With unequal shipments, a dearer display barely moves the run",
        "The range of the run", f => f.Eight.Only(λ, f.Shrinking, f.Growing),
        c => Score.Of(c.Rows.Lines(Hd, Run, λ), BarelyMoves, Range)),
    new(14, "Growing shipments call for a shorter run than equal ones",
        "The run, equal over growing", f => f.Seven,
        c => AllAbove(c.Gap(Run, Hb, 1, c.Figures.Growing))),
    new(15, "A faster vendor means more units lost to decay",
        "Change in units lost a year", f => WithDecay(f.Five),
        c => c.Rises("decay", P, W)),
    new(16, "Equal and unequal shipments both stay feasible over a wide range",
        "Points with no plan", f => Stacked(f.Three, f.Six, f.Seven, f.Eight),
        c => Score.Of(c.Rows.Numbers(Cost), double.IsFinite, x => double.IsFinite(x) ? 0 : 1)),
];

// Each variation changes one of our choices. It is left out of the claims where it would change
// nothing, or the axis.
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

// A claim's rows hold every reading, so they are gathered once for each set of figures.
var rowsOf = new Dictionary<(Claim, Figures), DataFrame>();
Case CaseOf(Claim claim, Reading reading, Figures f)
{
    if (!rowsOf.ContainsKey((claim, f)))
        rowsOf[(claim, f)] = claim.Rows(f);
    return new(rowsOf[(claim, f)].Only("reading", reading), f, reading, new Yardstick());
}

// This claim counts plans and compares none, so a jump to a single shipment does not affect it.
bool IsAboutFeasibility(Claim claim) => claim.Id == 16;

// A percentage across a jump to a single shipment means nothing, so effects leave those plans out.
Case WithoutSingles(Case c)
{
    var rows = c.Rows;
    foreach (var y in new[] { Cost, Run, T, Td }.Where(name => c.Rows.Columns.IndexOf(name) >= 0))
        rows = rows.With(y, y, "shipments", (value, m) => m > 1 ? value : double.NaN);
    return c with { Rows = rows };
}

// The paper requires two shipments or more. Only the exact reading allows a single one.
var twoOrMore = new Figures { Box = new() { MinShipments = 2 }, Readings = [Reading.Exact] };
Score WithTwoOrMore(Claim claim) => claim.Test(CaseOf(claim, Reading.Exact, twoOrMore));

// ---- The evidence ----

// "Least to greatest", or one number where the two print alike.
string Ends(IEnumerable<double> values, string format)
{
    var sorted = values.Where(double.IsFinite).Order().ToArray();
    string[] ends = [sorted[0].ToString(format), sorted[^1].ToString(format)];
    return string.Join(" to ", ends.Distinct());
}

IEnumerable<string> AboutSwitches(Case c)
{
    var gaps = c.ShrinkingOverEqual;
    var rates = Ends(gaps[0].X, "F0");
    foreach (var gap in gaps)
    {
        var crossings = gap.Crossings(c.Yardstick.Tie).SkipWhile(one => !one.IsUpward).ToArray();
        if (crossings.Length == 0)
            continue;
        var after = crossings[^1].IsUpward
            ? $"equal ones win for good from {crossings[^1].X:F0}"
            : $"the switch turns back: shrinking ones win again from {crossings[^1].X:F0} on";
        yield return $"At {gap.Name}, shrinking shipments give way to equal ones at "
            + $"P = {crossings[0].X:F0}, and {after}.";
    }
    var points = gaps.SelectMany(gap => gap.Y).ToArray();
    var equalWins = points.Count(percent => percent > c.Yardstick.Tie);
    yield return $"Over P = {rates}, equal shipments win at {equalWins} of {points.Length} points.";
    var missing = points.Count(double.IsNaN);
    if (missing > 0)
        yield return $"At {missing} of them a policy has no plan, and nothing is compared.";
    var moreSales = c.Gap(Sales, P, 1, c.Figures.Shrinking).SelectMany(gap => gap.Y);
    yield return $"They sell up to {moreSales.Where(double.IsFinite).Max():F0}% more a year.";
}

// The percent that λ = 1.2 saves over equal shipments, at the paper's values.
double LeadOfGrowing(Reading reading, SearchBox box)
{
    var plans = Sweep.From(Scenario.Paper).Remembering().Solve([1, 1.2], [reading], box);
    var equalCost = plans.Numbers(Cost)[0];
    var growingCost = plans.Numbers(Cost)[1];
    return 100 * (1 - growingCost / equalCost);
}

IEnumerable<string> AboutGrowing(Claim claim, Case c)
{
    var (figure, x) = claim.Id switch
    {
        2 => (figures.Four, P),
        3 => (figures.Six, P),
        9 => (figures.Seven, Hb),
        _ => (figures.Eight, Hd),
    };
    var drawn = c with { Rows = figure.Only("reading", c.Reading) };
    IEnumerable<double> Over(double ratio) => drawn.Gap(Cost, x, 1.2, ratio).SelectMany(g => g.Y);
    var overCheaper = Over(0.8).Zip(Over(1), Max).ToArray();
    var wins = overCheaper.Count(percent => percent < -c.Yardstick.Tie);
    yield return $"In the figure, λ = 1.2 beats both 0.8 and 1 at {wins} of {overCheaper.Length} "
        + "points.";
    if (c.Reading == Reading.Printed)
    {
        yield return "As printed, equal and unequal shipments are costed with different errors.";
        yield break;
    }
    var inOurBox = LeadOfGrowing(c.Reading, SearchBox.Default);
    var inLargeBox = LeadOfGrowing(c.Reading, new() { MaxShipments = 100, MaxTransfers = 1000 });
    yield return $"At the paper's values it leads equal shipments by {inOurBox:F2}% in our search "
        + $"box, and by {inLargeBox:F2}% with up to 100 shipments and 1,000 transfers.";
    if (inLargeBox < inOurBox / 2)
        yield return "So with free shipments, most of that lead comes from our search bound.";
}

IEnumerable<string> AboutPlans(Claim claim, Case c)
{
    var plans = c.Rows.Rows.Count;
    var singles = c.Rows.Only("shipments", 1);
    if (singles.Rows.Count > 0 && !IsAboutFeasibility(claim))
    {
        var others = c.Rows.Numbers(Sales)
            .Zip(c.Rows.Numbers("shipments"), (sales, shipments) => (sales, shipments))
            .Where(plan => plan.shipments > 1)
            .Select(plan => plan.sales);
        yield return $"At {singles.Rows.Count} of {plans} points the best plan changes to a single "
            + $"shipment, and the effect leaves those out. They sell "
            + $"{Ends(singles.Numbers(Sales), "F0")} a year, and the others {Ends(others, "F0")}.";
        var held = WithTwoOrMore(claim);
        yield return $"With at least two shipments, as the paper requires, {held.Passed} of "
            + $"{held.Cases} cases pass.";
    }
    int On(string bound) => c.Rows.Texts("atBound").Count(bounds => bounds.Contains(bound));
    if (On("shipments") + On("transfers") > 0)
        yield return $"Of {plans} plans, {On("shipments")} sit on the search bound for shipments, "
            + $"and in {On("transfers")} the bound for transfers sets T_d.";
}

IEnumerable<string> AboutCapacity(Case c)
{
    var lines = figures.Three.Only("reading", c.Reading).Only(λ, 1).Lines(W, Cost, P);
    yield return "With equal shipments and P from 2500 to 3500, the best capacity is "
        + $"{Ends(lines.Select(c.BestCapacity), "F0")}.";
    yield return "The paper limits its model to capacities below the best, and says to stop there.";
    if (c.Reading == Reading.Exact)
        yield return "Here W is a ceiling, so cost cannot rise with it, and the best capacity is "
            + "the smallest within 0.1% of the least cost.";
}

IEnumerable<string> Caveats(Claim claim, Case c) =>
[
    .. claim.Id is 2 or 3 ? AboutSwitches(c) : [],
    .. claim.Id is 1 or 6 ? AboutCapacity(c) : [],
    .. AboutPlans(claim, c),
    .. claim.Id is 2 or 3 or 9 or 12 ? AboutGrowing(claim, c) : [],
];

// ---- The verdicts ----

// A claim's verdict under each variation that applies to it.
(string Name, Verdict Verdict)[] Varied(Claim claim, Reading reading) =>
[
    .. from variation in variations
       where variation.Figures.Readings.Contains(reading) && !variation.LeftOut.Contains(claim.Id)
       let varied = CaseOf(claim, reading, variation.Figures)
       select (variation.Name, claim.Test(varied).Verdict),
];

Ruling Rule(Claim claim, Reading reading)
{
    var ours = CaseOf(claim, reading, figures);
    var score = claim.Test(ours);
    if (!IsAboutFeasibility(claim))
        score = score with { Effects = claim.Test(WithoutSingles(ours)).Effects };

    var others = Varied(claim, reading);
    var changed = others.Where(other => other.Verdict != score.Verdict).ToArray();

    var effects = score.Effects.Select(percent => Round(percent, 2) + 0.0); // Adding 0 unsigns −0.
    string[] evidence =
    [
        $"{score.Passed} of {score.Cases} cases pass.",
        $"{claim.Effect}: {Ends(effects, "+0.00'%';-0.00'%';0'%'")}.",
        .. changed.Select(other => $"With {other.Name}: {other.Verdict.ToString().ToLower()}."),
        .. Caveats(claim, ours),
    ];
    return new($"C{claim.Id}", claim.Says, reading, score, string.Join(" ", evidence),
        Unchanged: others.Length - changed.Length, Variations: others.Length);
}

var rulings = claims.SelectMany(claim => Sweep.AllReadings, Rule).ToArray();
