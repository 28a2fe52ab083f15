using System.Diagnostics.CodeAnalysis;
using Microsoft.Data.Analysis;
using ResearchKit.Tables;

namespace ResearchKit.Notebooks;

/// <summary>
/// A table with one scenario to a row, and optional columns <c>name</c>, <c>ratio</c>, <c>reading</c> and
/// <c>dispatch</c>.
/// </summary>
public sealed class ScenarioTable : IExhibit
{
    private static readonly string[] Texts = ["name", "reading", "dispatch"];
    private static readonly string[] Numbers = ["ratio", .. ScenarioField.All.Select(field => field.Name)];

    private readonly Item[] items;

    private ScenarioTable(string path, FileTable table, ScenarioDraft basis)
    {
        table.RequireColumns(
            basis.Missing.Select(field => field.Name), " Add the columns, or give them in a JSON file with --base.");
        var fields = ScenarioField.All.Where(field => table.Has(field.Name)).ToArray();
        if (fields.Length == 0 && table.UnusedColumns(withNumbers: true) is [_, ..] unknown)
        {
            throw new InvalidInputException(
                $"{path}: the header names no field, so every plan would come from the base alone. "
                + $"Name the columns of numbers ({string.Join(", ", unknown)}) from these, "
                + $"or delete them: {string.Join(", ", ScenarioField.All)}.");
        }
        // Tables from before there were policies may have a column of this name, with dates or carriers in it.
        if (!table.Rows.Any(row => Choices.LooksLikeDispatch(row.Text("dispatch"))))
            table.Ignore("dispatch");
        List<string> notes = [.. table.Notes];
        FieldUnits.RequireOneUnitOfTime(table, basis, notes);
        items = [.. table.Rows.Select(row => ReadItem(row, fields, basis))];

        var valid = table.Rows.Where((_, i) => items[i].Fault is null).ToArray();
        notes.AddRange(table.UnusedNote());
        var filled = fields.Where(basis.Has)
            .Where(field => valid.Any(row => row.IsEmpty(field.Name)))
            .ToList();
        if (filled.Count > 0)
            notes.Add($"Empty cells take the base's value in: {string.Join(", ", filled)}.");
        var emptyRows = valid.Where(row => fields.All(field => row.IsEmpty(field.Name)));
        notes.AddRange(table.RowsNote("Planned wholly from the base", emptyRows));
        Notes = notes;
    }

    /// <summary>What the reader left out or chose, such as columns that it did not use.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>
    /// Reads a CSV, TSV or xlsx file. A bad row does not stop it: that row comes out as <c>invalid</c>.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="basis">Supplies the fields that a row lacks.</param>
    /// <param name="decimalMark">Needed only where the file cannot settle it.</param>
    /// <param name="sheet">The worksheet; by default the one whose header fits best.</param>
    /// <exception cref="InvalidInputException">The file as a whole cannot be read without guessing.</exception>
    public static ScenarioTable Read(
        string path, Scenario? basis = null, DecimalMark? decimalMark = null, string? sheet = null) =>
        Read(path, new RowChoices(), basis, decimalMark, sheet);

    /// <summary>The same, with rows to keep or to skip whatever they look like.</summary>
    [SuppressMessage("ApiDesign", "RS0026", Justification = RowChoices.WhyOverloadsAreSafe)]
    public static ScenarioTable Read(
        string path, RowChoices rows, Scenario? basis = null, DecimalMark? decimalMark = null, string? sheet = null) =>
        ReadOver(basis is null ? ScenarioDraft.Empty : ScenarioDraft.Of(basis), path, decimalMark, sheet, rows);

    /// <summary>
    /// The rows as they were understood: the name, every field, and a message where the row is invalid.
    /// </summary>
    public DataFrame ToFrame() => new(
    [
        Names(),
        .. ScenarioField.All.Select(ColumnOf),
        new StringDataFrameColumn("message", items.Select(item => item.Fault ?? "")),
    ]);

    /// <summary>
    /// The best plan for each row, in order: <c>name</c>, <c>status</c>, <c>message</c>, then the result's fields.
    /// </summary>
    /// <param name="ratio">λ for the rows that give none.</param>
    /// <param name="reading">The reading for the rows that give none.</param>
    /// <param name="box">The plans to choose from.</param>
    /// <param name="progress">Told the share of the rows that are done.</param>
    /// <param name="cancellation">Stops the work.</param>
    public DataFrame Solve(
        ShipmentRatio ratio = default, Reading reading = Reading.Exact, SearchBox? box = null,
        IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        var given = ratio == default ? (ShipmentRatio?)null : ratio;
        return SolveWith(Dispatch.WhenMade, given, reading, box, progress, cancellation);
    }

    /// <summary>
    /// The same, with a policy for the rows that give none. A row that ships when needed takes no ratio from here.
    /// </summary>
    public DataFrame SolveWith(
        Dispatch dispatch, ShipmentRatio? ratio = null, Reading reading = Reading.Exact, SearchBox? box = null,
        IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        Outcome SolveItem(Item item)
        {
            if (item.Scenario is null)
                return Outcome.Invalid(item.Fault!);
            var policy = item.Dispatch ?? dispatch;
            var defaultRatio = policy == Dispatch.WhenNeeded ? null : ratio;
            var problem = new Problem(item.Scenario, policy, item.Ratio ?? defaultRatio, item.Reading ?? reading, box);
            var outcome = Outcome.Solve(problem);
            return outcome.Status == Outcome.InvalidStatus
                ? outcome with { Message = $"{item.Place}, {outcome.Message}" }
                : outcome;
        }
        Outcome SolveRow(int row) => WithDoubt(SolveItem(items[row]), items[row]);
        string Label(int row) => RowLabel.Of(items[row].Place, items[row].Name);
        var outcomes = Outcome.ForEach(items.Length, SolveRow, Label, cores: null, progress, cancellation);
        var results = Outcome.ResultColumns(outcomes, withProfit: true);
        return new([Names(), .. Outcome.StatusColumns(outcomes), .. results, .. Outcome.AppendedColumns(outcomes)]);
    }

    /// <inheritdoc/>
    public string ToHtml() => new Table(ToFrame()).ToHtml() + Markup.Notes(Notes);

    /// <inheritdoc/>
    public string ToText() => new Table(ToFrame()).ToText() + string.Join("\n", Notes);

    internal static ScenarioTable ReadOver(
        ScenarioDraft basis, string path, DecimalMark? decimalMark, string? sheet, RowChoices rows) =>
        new(path, TableInput.Read(path, Texts, Numbers, TableInput.Options(decimalMark, sheet, rows)), basis);

    private static Outcome WithDoubt(Outcome outcome, Item item) =>
        item.Doubt is null ? outcome : outcome with { Message = $"{outcome.Message} {item.Doubt}".TrimStart() };

    /// <summary>Null takes the field away.</summary>
    private static double? ValueOf(TableRow row, ScenarioField field)
    {
        var text = row.Text(field.Name);
        if (Choices.IsNone(text))
            return null;
        if (row.IsDash(field.Name) && field.IsLimit)
            throw new InvalidInputException($"{field}: a dash could mean no room, or no limit. Write 0 or none.");
        if (row.IsPercentage(field.Name) && FieldUnits.InsteadOfPercentage(field) is { } advice)
            throw new InvalidInputException($"{field}: {text} is a percentage. {advice}");
        return row.Number(field.Name);
    }

    private static Item ReadItem(TableRow row, ScenarioField[] fields, ScenarioDraft basis)
    {
        var item = new Item(row.Text("name"), row.Place, row.Doubt);
        try
        {
            return row.Reading(() => item with
            {
                Scenario = ScenarioOf(row, fields, basis),
                Ratio = row.Text("ratio") == "" ? null : Choices.Ratio(row.Text("ratio"), _ => row.Number("ratio")),
                Reading = row.Text("reading") == "" ? null : Choices.Reading(row.Text("reading")),
                Dispatch = row.Text("dispatch") == "" ? null : Choices.Dispatch(row.Text("dispatch")),
            });
        }
        catch (InvalidInputException refused)
        {
            return item with { Fault = refused.Message };
        }
    }

    private static Scenario ScenarioOf(TableRow row, ScenarioField[] fields, ScenarioDraft basis)
    {
        var draft = basis;
        foreach (var field in fields.Where(field => !row.IsEmpty(field.Name)))
            draft = draft.With(field, ValueOf(row, field));
        if (draft.Missing.FirstOrDefault() is { } empty)
            throw new InvalidInputException($"{empty}: the cell is empty, and this field has no default.");
        return draft.Finish(row.Place);
    }

    private StringDataFrameColumn Names() => new("name", items.Select(item => item.Name));

    private DoubleDataFrameColumn ColumnOf(ScenarioField field) =>
        new(field.Name, items.Select(item => item.Scenario is null ? null : field.Get(item.Scenario)));

    /// <summary>A row as it was understood. It has either a scenario or a fault.</summary>
    private sealed record Item(
        string Name, string Place, string? Doubt, Scenario? Scenario = null, ShipmentRatio? Ratio = null,
        Reading? Reading = null, Dispatch? Dispatch = null, string? Fault = null);
}
