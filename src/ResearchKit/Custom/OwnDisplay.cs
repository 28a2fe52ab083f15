using static System.FormattableString;

namespace ResearchKit;

/// <summary>
/// The display of a <see cref="CustomModel"/>: dI/dt = −D(I, t) − θ(t)·I, from q + x down to x, solved numerically.
/// </summary>
/// <remarks>
/// Neither time nor stock will do to step along: a display may stand still for a while, or trickle to its buffer. So
/// the steps are along the depth ln(q/(I − x)) and ln(1 + t) added together, one of which always moves. Math.NET's
/// solvers take fixed steps, and a kink or a jump in a rate needs short ones around it. </remarks>
internal sealed class OwnDisplay(CustomModel model) : IDisplay
{
    /// <summary>The relative error allowed in a step. A step across a jump in a rate can hide up to 10⁻⁷.</summary>
    private const double Accuracy = 1e-10;

    /// <summary>
    /// The display is at its buffer once the time still to come is about this share of the time gone.
    /// </summary>
    private const double RestOfTime = 1e-13;

    /// <summary>A display that takes longer than this, or falls further without arriving, never arrives.</summary>
    private const double LongestTime = 1e30, LeastLeft = 1e-300;

    /// <summary>A step changes by at most this factor, and aims a little short of what the accuracy allows.</summary>
    private const double MostChange = 4, Caution = 0.9;

    private const double FirstStep = 0.05;

    /// <summary>A smooth law takes some hundreds, and each jump in a rate some tens more.</summary>
    private const int MostSteps = 200_000;

    /// <summary>The share of q over which the slope of T_d is taken.</summary>
    private const double SlopeStep = 1e-4;

    private readonly double buffer = model.Scenario.DisplayBuffer;
    private readonly Func<double, double, double> demand = model.Demand ?? PlainDemand(new(model.Scenario));
    private readonly Func<double, double, double> decayRate =
        (_, time) => model.DisplayDecay?.Invoke(time) ?? model.Scenario.DisplayDecay;

    private string Laws => string.Join(" with ", model.OwnLaws.Except([nameof(model.ExtraCost)]));

    public Refill RefillOf(double size)
    {
        var end = Fall(size, until: double.PositiveInfinity);
        return new Refill(size, end.Time, end.StockTime, Math.Min(end.Lost, size));
    }

    public (double Interval, double Slope) TimingOf(double size)
    {
        var interval = RefillOf(size).Interval;
        return (interval, (interval - RefillOf(size * (1 - SlopeStep)).Interval) / (size * SlopeStep));
    }

    public double StockAt(double size, double time) => buffer + size * Math.Exp(-Fall(size, until: time).Depth);

    private static Func<double, double, double> PlainDemand(DisplayLaw law) => (stock, _) => law.Demand(stock);

    /// <summary>Follows a refill until a time, or until the display is back at its buffer.</summary>
    private State Fall(double size, double until)
    {
        var state = default(State);
        var step = FirstStep;
        for (var steps = 0; steps < MostSteps; steps++)
        {
            var slope = Slope(size, state);
            var timeToGo = until - state.Time;
            if (slope.Time < RestOfTime * state.Time || Math.Abs(timeToGo) <= RestOfTime * state.Time || until <= 0)
                return state;
            if (state.Time > LongestTime || size * Math.Exp(-state.Depth) < LeastLeft)
                throw NeverEmpties(size, state);

            // A step that passes the time asked for is followed by a short one back.
            var taken = Math.Min(step, timeToGo / slope.Time);
            var (next, error) = CheckedStep(size, state, slope, taken);
            if (error <= Accuracy)
                state = next;
            var change = Caution * Math.Pow(Accuracy / error, 1.0 / 5);
            step = Math.Abs(taken) * Math.Clamp(double.IsNaN(change) ? 0 : change, 1 / MostChange, MostChange);
        }
        throw new InvalidInputException(Invariant(
            $"{Laws} changes too abruptly to follow, {state.Time:G6} years after a transfer of {size:G6} units."));
    }

    /// <summary>Two half steps, corrected by how far they differ from one whole step, and that difference.</summary>
    private (State Next, double Error) CheckedStep(double size, State from, State slope, double step)
    {
        var whole = Step(size, from, slope, step);
        var half = Step(size, from, slope, step / 2);
        var halves = Step(size, half, Slope(size, half), step / 2);
        var correction = 1.0 / 15 * (halves + -1 * whole);

        // An error in the depth matters less as less of the time is still to come.
        var inDepth = correction.Depth * Math.Min(1, slope.Time / halves.Time);
        var inTime = correction.Time / halves.Time;
        var inStockTime = correction.StockTime / halves.StockTime;
        var inLost = correction.Lost / size;
        return (halves + correction, Math.Abs(inDepth) + Math.Abs(inTime) + Math.Abs(inStockTime) + Math.Abs(inLost));
    }

    /// <summary>The classic fourth-order step of Runge and Kutta.</summary>
    private State Step(double size, State from, State first, double step)
    {
        var second = Slope(size, from + step / 2 * first);
        var third = Slope(size, from + step / 2 * second);
        var fourth = Slope(size, from + step * third);
        return from + step / 6 * (first + 2 * (second + third) + fourth);
    }

    private State Slope(double size, State state)
    {
        var time = Math.Max(state.Time, 0);
        var aboveBuffer = Math.Max(size * Math.Exp(-Math.Max(state.Depth, 0)), LeastLeft / 2);
        var stock = buffer + aboveBuffer;
        var sales = OwnFunction.Rate(demand, stock, time, "Demand(stock: {0:G6}, time: {1:G6})");
        var decay = OwnFunction.Rate(decayRate, stock, time, "DisplayDecay(time: {1:G6})");

        var outflow = sales + decay * stock;
        var pace = outflow + aboveBuffer / (1 + time);
        var timeSlope = aboveBuffer / pace;
        return new State(Depth: outflow / pace, timeSlope, stock * timeSlope, decay * stock * timeSlope);
    }

    private InvalidInputException NeverEmpties(double size, State state)
    {
        var stock = buffer + size * Math.Exp(-state.Depth);
        return new(
            Invariant($"{Laws} never empties the display: after a transfer of {size:G6} units, the stock ")
            + Invariant($"falls from {buffer + size:G6} toward {Math.Round(stock, 6):G6}, and does not reach ")
            + Invariant($"displayBuffer, which is {buffer}. Keep demand or decay above 0 there, or change ")
            + "displayBuffer or displayCapacity.");
    }

    /// <summary>How far the fall has come. Depth is ln(q/(I − x)), and the rest are t, H and Λ so far.</summary>
    private readonly record struct State(double Depth, double Time, double StockTime, double Lost)
    {
        public static State operator +(State one, State other) => new(
            one.Depth + other.Depth, one.Time + other.Time, one.StockTime + other.StockTime, one.Lost + other.Lost);

        public static State operator *(double factor, State state) =>
            new(factor * state.Depth, factor * state.Time, factor * state.StockTime, factor * state.Lost);
    }
}
