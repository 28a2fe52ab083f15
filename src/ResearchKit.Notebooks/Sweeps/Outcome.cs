using System.Collections.Concurrent;
using Microsoft.Data.Analysis;

namespace ResearchKit.Notebooks;

/// <summary>What one row of a sweep or a batch asks the optimizer.</summary>
internal sealed record Problem(
    Scenario Scenario, Dispatch Dispatch, ShipmentRatio? Ratio, Reading Reading, SearchBox? Box)
{
    /// <summary>A reader's own model of the scenario, to solve in place of the plain one.</summary>
    public CustomModel? Model { get; init; }

    public Result Solve() =>
        Model?.Solve(Dispatch, Ratio, Box) ?? Optimizer.SolveWith(Dispatch, Scenario, Ratio, Reading, Box);
}

/// <summary>One row of a sweep or a batch: the numbers of its best plan, or the reason it has none.</summary>
internal sealed record Outcome(string Status, string Message, Reading? Reading, double? Ratio)
{
    public const string InvalidStatus = "invalid";

    private double[]? Numbers { get; init; }

    private string AtBound { get; init; } = "";

    private object?[]? Appended { get; init; }

    private Costs? Costs { get; init; }

    public static Outcome Invalid(string message) => new(InvalidStatus, message, null, null);

    public static Outcome Invalid(Problem problem, string message) => WithoutPlan(problem, InvalidStatus, message);

    public static Outcome Of(Result result) => new("ok", "", result.Reading, ResultFields.Ratio(result))
    {
        Numbers = [.. ResultFields.Numbers.Select(field => field.Value(result) ?? double.NaN)],
        AtBound = string.Join(" ", result.AtBound.Select(bound => ResultFields.Word(bound))),
        Appended = [.. ResultFields.Appended.Select(field => field.Value(result))],
        Costs = result.Costs,
    };

    public static Outcome Solve(Problem problem)
    {
        try
        {
            return Of(problem.Solve());
        }
        catch (NoPlanException none)
        {
            return WithoutPlan(problem, "infeasible", none.Message);
        }
        catch (InvalidInputException refused)
        {
            return Invalid(problem, refused.Message);
        }
    }

    /// <summary>
    /// Works out the rows in parallel. Each has its own place, so the number of cores changes nothing.
    /// A row that runs long is named by its label, if the progress is an <see cref="ISlowRowListener"/>.
    /// </summary>
    public static Outcome[] ForEach(
        int rows, Func<int, Outcome> solve, Func<int, string> label, int? cores, IProgress<double>? progress,
        CancellationToken cancellation)
    {
        progress ??= Supervision.Progress;
        cancellation = Supervision.Or(cancellation);
        // Each solve stops with the whole, and only the whole reports progress.
        using var supervision = Supervision.Begin(progress: null, cancellation);
        var outcomes = new Outcome[rows];
        var done = 0;
        var gate = new Lock();
        RowWatch? Watch(int row) =>
            progress is ISlowRowListener listener ? new(listener, () => label(row), gate) : null;

        // Rows differ much in cost, so they are handed out one at a time.
        var queue = Partitioner.Create(Enumerable.Range(0, rows), EnumerablePartitionerOptions.NoBuffering);
        var options = new ParallelOptions
        {
            CancellationToken = cancellation,
            MaxDegreeOfParallelism = cores ?? Environment.ProcessorCount,
        };
        Parallel.ForEach(queue, options, row =>
        {
            using (Watch(row))
                outcomes[row] = solve(row);
            lock (gate)
            {
                done++;
                progress?.Report((double)done / rows);
            }
        });
        return outcomes;
    }

    public static IEnumerable<DataFrameColumn> StatusColumns(Outcome[] rows) =>
    [
        new StringDataFrameColumn("status", rows.Select(row => row.Status)),
        new StringDataFrameColumn("message", rows.Select(row => row.Message)),
    ];

    public static IEnumerable<DataFrameColumn> AppendedColumns(Outcome[] rows) =>
        ResultFields.Appended.Select((field, i) =>
            Frames.NewColumn(field.Name, field.Type, rows.Select(row => row.Appended?[i])));

    public static IEnumerable<DataFrameColumn> CostColumns(Outcome[] rows, bool withExtra) =>
        from kind in CostKinds.All
        where withExtra || kind.Name != CostKinds.Extra
        let values = rows.Select(row => row.Costs is { } costs ? kind.Value(costs) : (double?)null)
        select new DoubleDataFrameColumn(kind.Name, values);

    public static IEnumerable<DataFrameColumn> ResultColumns(Outcome[] rows, bool withProfit)
    {
        yield return new StringDataFrameColumn("reading", rows.Select(row => Frames.Text(row.Reading)));
        foreach (var (index, (name, _)) in ResultFields.Numbers.Index())
        {
            if (name == ResultFields.Profit && !withProfit)
                continue;
            var values = rows.Select(row => name == "ratio" ? row.Ratio : row.NumberAt(index));
            yield return name is "shipments" or "transfers"
                ? new Int32DataFrameColumn(name, values.Select(value => (int?)value))
                : new DoubleDataFrameColumn(name, values);
        }
        yield return new StringDataFrameColumn("atBound", rows.Select(row => row.AtBound));
    }

    /// <summary>A row with no plan still says which reading, ratio and policy it asked for.</summary>
    private static Outcome WithoutPlan(Problem problem, string status, string reason)
    {
        var ratio = problem.Dispatch == Dispatch.WhenMade ? (problem.Ratio ?? 1).Value : null;
        var policy = ResultFields.Word(problem.Dispatch);
        return new(status, reason, problem.Reading, ratio)
        {
            Appended = [.. ResultFields.Appended.Select(field => field.Name == "dispatch" ? policy : null)],
        };
    }

    private double? NumberAt(int index)
    {
        var number = Numbers?[index] ?? double.NaN;
        return double.IsNaN(number) ? null : number;
    }
}
