// What the three projects share: a table of scenarios, the check of a step, and the parts of a
// plain simulation.
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.OdeSolvers;

/// <summary>Scenarios side by side, with a row for each field under its name in C#.</summary>
DataFrame Fields(params (string Name, Scenario Scenario)[] columns)
{
    string[] Row(ScenarioField field) =>
    [
        char.ToUpperInvariant(field.Name[0]) + field.Name[1..],
        .. columns.Select(column => field.Get(column.Scenario) is { } value
            ? FormattableString.Invariant($"{value}")
            : "no limit"),
    ];
    string[] headings = ["Field", .. columns.Select(column => column.Name)];
    return ScenarioField.All.Select(Row).ToFrame().Headed(headings);
}

/// <summary>Checks an amount to the cent. While a side is null, it says what to aim for.</summary>
void Compare(string what, double? yours, double? target)
{
    const double HalfACent = 0.005;
    if (yours is not null && target is not null)
        Check(what, yours.Value - target.Value, HalfACent);
    else if (target is not null)
        Say($"{what} is not tried yet. It should come to {target:F2}.");
    else
        Say($"{what} is not tried yet. The two numbers should agree to two decimals.");
}

/// <summary>The profit a year. With no price it is minus the cost, so more is better.</summary>
static double Earned(Result result) => result.AverageProfit ?? -result.AverageCost;

// The simulation below calls none of the library's formulas. It only steps stocks through time.

/// <summary>How long a stock was followed, where it ended, and the area under its curve.</summary>
record Stretch(double Years, double Stock, double StockTime);

/// <summary>About nine hours. Shorter steps would take longer, and change no cent.</summary>
const double LongestStep = 0.001;

/// <summary>One step of Runge and Kutta's method, for a stock I with dI/dt = slope(I).</summary>
Stretch Step(Stretch from, double years, Func<double, double> slope)
{
    Vector<double> Pair(double first, double second) => CreateVector.Dense([first, second]);
    var start = Pair(from.Stock, from.StockTime);
    var end = RungeKutta.FourthOrder(start, 0, years, 2, (_, y) => Pair(slope(y[0]), y[0]))[^1];
    return new Stretch(from.Years + years, Stock: end[0], StockTime: end[1]);
}

/// <summary>Follows a stock I with dI/dt = slope(I) for so many years.</summary>
Stretch FollowFor(double years, double stock, Func<double, double> slope)
{
    var steps = (int)Ceiling(years / LongestStep);
    var stretch = new Stretch(Years: 0, stock, StockTime: 0);
    for (var k = 0; k < steps; k++)
        stretch = Step(stretch, years / steps, slope);
    return stretch;
}

/// <summary>Follows a stock I with dI/dt = slope(I) until it reaches a level.</summary>
Stretch FollowUntil(double level, double stock, Func<double, double> slope)
{
    const double ShortestStep = 1e-14;
    const double MostYears = 100;
    var stretch = new Stretch(Years: 0, stock, StockTime: 0);
    var step = LongestStep;
    while (step > ShortestStep)
    {
        // A step that would reach the level is not taken, and the next is half as long.
        var next = Step(stretch, step, slope);
        var isShortOfLevel = (level - next.Stock) * (level - stock) > 0;
        if (isShortOfLevel)
            stretch = next;
        else
            step /= 2;
        if (stretch.Years > MostYears)
            throw new ArgumentException($"From {stock} the stock does not reach {level}.");
    }
    return stretch;
}

/// <summary>Units that reach the warehouse at a time in years. A transfer is negative.</summary>
record Move(double Time, double Units);

/// <summary>One simulated cycle at a buyer.</summary>
/// <param name="Years">How long the transfers took to sell.</param>
/// <param name="Earned">Its revenue, less the order, moves, holding and decay there.</param>
/// <param name="Fault">The most units by which it was short, too full, or left with stock.</param>
record BuyerCycle(double Years, double Earned, double Fault);

/// <summary>Runs a plan's transfers against these arrivals, from the first of them on.</summary>
BuyerCycle SimulateBuyer(Scenario s, Plan plan, IReadOnlyList<Move> arrivals)
{
    const double SameMoment = 1e-7; // Moves within three seconds of each other count as one.
    var n = plan.Transfers;
    var q = plan.TransferSize;
    double Demand(double shown) => s.DemandScale * Pow(shown, s.DemandElasticity);
    var refilled = s.DisplayBuffer + q;
    var display = FollowUntil(s.DisplayBuffer, refilled, I => -Demand(I) - s.DisplayDecay * I);

    var start = arrivals[0].Time;
    var transfers = Enumerable.Range(0, n).Select(j => new Move(start + j * display.Years, -q));
    var moves = arrivals.Concat(transfers).OrderBy(move => move.Time).ToArray();
    var stock = 0.0;
    var stored = 0.0;
    var fault = Max(refilled - (s.DisplayCapacity ?? refilled), 0);
    foreach (var (move, next) in moves.Zip(moves.Skip(1)))
    {
        stock += move.Units;
        var wait = next.Time - move.Time;
        if (wait > SameMoment)
            fault = Max(fault, Max(-stock, stock - (s.WarehouseCapacity ?? stock)));
        var warehouse = FollowFor(wait, stock, I => -s.WarehouseDecay * I);
        stock = warehouse.Stock;
        stored += warehouse.StockTime;
    }
    var leftOver = stock + moves[^1].Units;

    var shown = n * display.StockTime;
    var lostOnDisplay = s.DisplayDecay * shown;
    var revenue = s.Price * (n * q - lostOnDisplay);
    var charges = s.OrderCost + arrivals.Count * s.ShipmentCost + n * s.TransferCost;
    var holding = s.WarehouseHolding * stored + s.DisplayHolding * shown;
    var decay = s.DecayCost * (s.WarehouseDecay * stored + lostOnDisplay);
    var earned = revenue - charges - holding - decay;
    return new BuyerCycle(n * display.Years, earned, Max(fault, Abs(leftOver)));
}
