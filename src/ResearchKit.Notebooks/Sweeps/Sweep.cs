using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Linq.Expressions;
using System.Runtime.CompilerServices;
using Microsoft.Data.Analysis;
using static System.FormattableString;

namespace ResearchKit.Notebooks;

/// <summary>A grid of scenarios to solve: every combination of the values that are varied.</summary>
public sealed class Sweep
{
    /// <summary>Stops a mistyped step before it fills the memory. A larger sweep has to be split.</summary>
    private const int PointLimit = 1_000_000;

    /// <summary>Steps are taken in <see cref="decimal"/>, which holds sizes from 1e-28 to about 8e28.</summary>
    private const double SmallestStep = 1e-20, LargestNumber = 1e27;

    /// <summary>
    /// The fields that the paper's figures vary. Every sweep's frame has them, so its tables line up.
    /// </summary>
    private static readonly string[] AlwaysShown =
        ["productionRate", "warehouseCapacity", "warehouseHolding", "displayHolding"];

    private static readonly ConcurrentDictionary<Problem, Outcome> Remembered = [];

    private readonly CustomModel start;

    private Sweep(CustomModel start) => this.start = start;

    private Sweep(Sweep other)
    {
        start = other.start;
        Axes = other.Axes;
        IsRemembered = other.IsRemembered;
        IsCustom = other.IsCustom;
        Policies = other.Policies;
    }

    /// <summary>The three readings, from the paper's to ours.</summary>
    public static IReadOnlyList<Reading> AllReadings { get; } = [Reading.Printed, Reading.Corrected, Reading.Exact];

    internal IEnumerable<(string Name, double[] Values)> Varied => Axes.Select(axis => (axis.Name, axis.Values));

    private ImmutableArray<Axis> Axes { get; init; } = [];

    private bool IsRemembered { get; init; }

    /// <summary>Whether the points are a reader's own models. Otherwise only their scenarios count.</summary>
    private bool IsCustom { get; init; }

    private Dispatch[] Policies { get; init; } = [Dispatch.WhenMade];

    /// <summary>A sweep that so far holds this scenario alone.</summary>
    public static Sweep From(Scenario scenario) => new(new CustomModel(scenario));

    /// <summary>A sweep that so far holds this model alone. Its functions are called from several threads.</summary>
    [OverloadResolutionPriority(-1)] // So that From(new() { … }) means a scenario.
    public static Sweep From(CustomModel model) => new(model) { IsCustom = true };

    /// <summary>
    /// Evenly spaced values, up to and including the last. They are stepped in decimal, so 0.8 + 3 × 0.1 is 1.1.
    /// </summary>
    public static double[] Steps(double from, double to, double step)
    {
        var endsFit = Math.Abs(from) < LargestNumber && Math.Abs(to) < LargestNumber;
        var stepFits = step is > SmallestStep and < LargestNumber;
        if (!(from <= to && endsFit && stepFits))
        {
            throw new InvalidInputException(Invariant($"Cannot step from {from} to {to} by {step}. ")
                + "Give finite numbers, with from ≤ to and a step above 0.");
        }
        RequireWithinLimit(Math.Floor((to - from) / step));
        var count = (int)(((decimal)to - (decimal)from) / (decimal)step) + 1;
        return [.. Enumerable.Range(0, count).Select(i => (double)((decimal)from + i * (decimal)step))];
    }

    /// <summary>Varies a field, such as <c>s => s.ProductionRate</c>, in even steps.</summary>
    public Sweep Vary(Expression<Func<Scenario, double?>> field, double from, double to, double step) =>
        Vary(field, Steps(from, to, step));

    /// <summary>Varies a field over the values listed.</summary>
    public Sweep Vary(Expression<Func<Scenario, double?>> field, IEnumerable<double> values)
    {
        // A field that is not nullable comes wrapped in a conversion.
        var body = field.Body is UnaryExpression conversion ? conversion.Operand : field.Body;
        var property = body as MemberExpression;
        var named = FieldNames.Find(property?.Member.Name ?? "")
            ?? throw new InvalidInputException($"Cannot vary {field}. Name one field, as in s => s.ProductionRate.");
        return Vary(named.Name, values, named.Set);
    }

    /// <summary>Varies a quantity of your own, which gets a column of this name.</summary>
    /// <param name="name">The column's name.</param>
    /// <param name="values">Its values.</param>
    /// <param name="change">What a value does to the scenario.</param>
    public Sweep Vary(string name, IEnumerable<double> values, Func<Scenario, double, Scenario> change)
    {
        CustomModel Changed(CustomModel model, double value) => model with { Scenario = change(model.Scenario, value) };
        return new(this) { Axes = Axes.Add(NewAxis(name, values, Changed)) };
    }

    /// <summary>Varies a parameter of your own model, which gets a column of this name.</summary>
    /// <param name="name">The column's name.</param>
    /// <param name="values">Its values.</param>
    /// <param name="change">What a value does to the model.</param>
    public Sweep VaryModel(string name, IEnumerable<double> values, Func<CustomModel, double, CustomModel> change) =>
        new(this) { Axes = Axes.Add(NewAxis(name, values, change)), IsCustom = true };

    /// <summary>
    /// For sweeps that overlap: its points are kept until the process ends, and no such sweep solves them again.
    /// A <see cref="CustomModel"/> is always solved afresh, since its functions may read variables that have changed.
    /// </summary>
    public Sweep Remembering() => new(this) { IsRemembered = true };

    /// <summary>
    /// Solves each point under these policies, and not only by shipping when made. Shipping when needed has no ratio,
    /// so it gets one row a point. With <see cref="Dispatch.Best"/> among them, a column <c>dispatchAsked</c> tells
    /// them apart.
    /// </summary>
    public Sweep Dispatching(params Dispatch[] policies) => new(this) { Policies = [.. policies] };

    /// <summary>
    /// The best plan at every point, ratio and reading, one to a row. A point that is out of range or has no plan
    /// keeps its row, with the reason in <c>status</c> and <c>message</c>. The last columns are the costs by kind.
    /// The frame does not depend on the number of cores.
    /// </summary>
    /// <param name="ratios">
    /// The values of λ; equal shipments if left out. With <see cref="ShipmentRatio.Optimal"/> among them, a column
    /// <c>ratioAsked</c> tells them apart.
    /// </param>
    /// <param name="readings">The readings; the exact one if left out.</param>
    /// <param name="box">The plans to choose from.</param>
    /// <param name="cores">The most cores to use; all of them if left out.</param>
    /// <param name="progress">Told the share of the points that are done.</param>
    /// <param name="cancellation">Stops the sweep.</param>
    public DataFrame Solve(
        IReadOnlyList<ShipmentRatio>? ratios = null, IReadOnlyList<Reading>? readings = null, SearchBox? box = null,
        int? cores = null, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        if (IsCustom)
            RequireExact(readings ?? []);
        Problem[] questions = [.. Questions(ratios, readings, box)];
        RequireWithinLimit(PointCount * questions.Length);
        Point[] points = [.. Enumerable.Range(0, (int)PointCount).Select(PointAt)];
        Outcome SolveRow(int row)
        {
            // The rows go through every point for the first question, then for the second, and so on.
            var (question, point) = Math.DivRem(row, points.Length);
            var (model, fault) = points[point];
            var problem = questions[question] with { Scenario = model.Scenario, Model = IsCustom ? model : null };
            if (fault is not null)
                return Outcome.Invalid(problem, fault);
            return IsRemembered && !IsCustom ? Remembered.GetOrAdd(problem, Outcome.Solve) : Outcome.Solve(problem);
        }

        var rows = points.Length * questions.Length;
        var outcomes = Outcome.ForEach(rows, SolveRow, LabelOf, cores, progress, cancellation);

        DataFrameColumn[] inputs = [.. InputColumns(questions, points)];
        var results = Outcome.ResultColumns(outcomes, withProfit: points.Any(point => point.Model.Scenario.Price > 0));
        var costs = Outcome.CostColumns(outcomes, withExtra: points.Any(point => point.Model.ExtraCost is not null));
        var appended = Outcome.AppendedColumns(outcomes).Concat(costs)
            .Where(column => inputs.All(input => input.Name != column.Name))
            .Where(HasAnyValue);
        return new([.. inputs, .. results, .. Outcome.StatusColumns(outcomes), .. appended]);
    }

    /// <summary>A double, so that a grid which is far too large cannot overflow before it is refused.</summary>
    private double PointCount => Axes.Aggregate(1.0, (count, axis) => count * axis.Values.Length);

    private static bool HasAnyValue(DataFrameColumn column) =>
        column.Cast<object?>().Any(value => value is not (null or ""));

    private static void RequireWithinLimit(double points)
    {
        if (points > PointLimit)
        {
            throw new InvalidInputException(
                Invariant($"This sweep has {points:N0} points or more, and the limit is {PointLimit:N0}. ")
                + "Use fewer values or larger steps.");
        }
    }

    private static void RequireExact(IEnumerable<Reading> readings)
    {
        var words = readings.Where(reading => reading != Reading.Exact).Select(reading => ResultFields.Word(reading));
        var papers = string.Join(" or ", words);
        if (papers != "")
        {
            throw new InvalidInputException(
                $"A CustomModel has no {papers} reading: the paper's formulas hold for its own model alone. "
                + "Leave out the readings.");
        }
    }

    private Axis NewAxis(string name, IEnumerable<double> values, Func<CustomModel, double, CustomModel> change)
    {
        if (Axes.Any(axis => axis.Name == name))
            throw new InvalidInputException($"{name} is varied twice. Vary it once, with all its values.");
        double[] listed = [.. values.Take(PointLimit + 1)];
        RequireWithinLimit(PointCount * listed.Length);
        var axis = new Axis(name, listed, change);
        // With no value in range, the mistake is in the cell, so it is reported now.
        var alone = listed.Select(value => new Point(start).Changed(axis, value));
        if (listed is not [] && alone.All(point => point.Fault is not null))
            throw new InvalidInputException(alone.First().Fault!);
        return axis;
    }

    /// <summary>What is asked at every point: each combination of reading, policy and ratio.</summary>
    private IEnumerable<Problem> Questions(
        IReadOnlyList<ShipmentRatio>? ratios, IReadOnlyList<Reading>? readings, SearchBox? box)
    {
        IEnumerable<ShipmentRatio?> RatiosFor(Dispatch policy) =>
            ratios is null || policy == Dispatch.WhenNeeded ? [null] : ratios.Cast<ShipmentRatio?>();
        return from reading in readings ?? [Reading.Exact]
               from policy in Policies
               from ratio in RatiosFor(policy)
               select new Problem(start.Scenario, policy, ratio, reading, box);
    }

    /// <summary>The columns that say what each row asked.</summary>
    private IEnumerable<DataFrameColumn> InputColumns(Problem[] questions, Point[] grid)
    {
        var rows = Enumerable.Range(0, questions.Length * grid.Length);
        var points = rows.Select(row => row % grid.Length);
        var asked = rows.Select(row => questions[row / grid.Length]);
        foreach (var field in AlwaysShown.Select(FieldNames.Require))
            yield return new DoubleDataFrameColumn(field.Name, points.Select(point => FieldAt(grid, point, field)));
        foreach (var (index, axis) in Axes.Index())
        {
            if (!AlwaysShown.Contains(axis.Name))
                yield return new DoubleDataFrameColumn(axis.Name, points.Select(point => ValueAt(point, index)));
        }
        if (questions.Any(question => question.Ratio is { IsOptimal: true }))
            yield return new StringDataFrameColumn(AskedRatio.Asked, asked.Select(question => $"{question.Ratio}"));
        if (Policies.Contains(Dispatch.Best))
        {
            var policies = asked.Select(question => Frames.Text(question.Dispatch));
            yield return new StringDataFrameColumn("dispatchAsked", policies);
        }
    }

    /// <summary>A row by its index in the frame, with the values that are varied.</summary>
    private string LabelOf(int row)
    {
        var point = row % (int)PointCount;
        var values = Axes.Select((axis, index) => Invariant($"{axis.Name} = {ValueAt(point, index):G6}"));
        return RowLabel.Of(Invariant($"row {row}"), string.Join(", ", values));
    }

    private Point PointAt(int place)
    {
        Supervision.ThrowIfStopped();
        var point = new Point(start);
        foreach (var (index, axis) in Axes.Index())
            point = point.Changed(axis, ValueAt(place, index));
        return point;
    }

    /// <summary>A point out of range has no scenario, so its fields are known only from what was asked.</summary>
    private double? FieldAt(Point[] grid, int point, ScenarioField field)
    {
        if (grid[point].Fault is null)
            return field.Get(grid[point].Model.Scenario);
        var index = Axes.Select(axis => axis.Name).ToList().IndexOf(field.Name);
        if (index >= 0)
            return ValueAt(point, index);
        var variesOnlyFields = Axes.All(axis => FieldNames.Find(axis.Name) is not null);
        return variesOnlyFields ? field.Get(grid[point].Model.Scenario) : null;
    }

    /// <summary>The quantity varied last changes fastest.</summary>
    private double ValueAt(int point, int axis)
    {
        for (var later = Axes.Length - 1; later > axis; later--)
            point /= Axes[later].Values.Length;
        return Axes[axis].Values[point % Axes[axis].Values.Length];
    }

    /// <summary>A quantity that is varied, its values, and what a value does to the model.</summary>
    private sealed record Axis(string Name, double[] Values, Func<CustomModel, double, CustomModel> Change);

    /// <summary>What is solved at a point of the grid, unless a fault says why its values are out of range.</summary>
    private sealed record Point(CustomModel Model, string? Fault = null)
    {
        public Point Changed(Axis axis, double value)
        {
            try
            {
                return Fault is null ? new(axis.Change(Model, value)) : this;
            }
            catch (InvalidInputException refused)
            {
                return this with { Fault = refused.Message };
            }
        }
    }
}
