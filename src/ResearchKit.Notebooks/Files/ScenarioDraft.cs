namespace ResearchKit.Notebooks;

/// <summary>
/// The fields of a scenario gathered so far, from files, flags or a table's row. Each is checked as it is added.
/// </summary>
internal sealed class ScenarioDraft
{
    /// <summary>An optional field that is not given has its default here, and a required one a stand-in.</summary>
    private readonly Scenario values;
    private readonly ScenarioField[] given;

    private ScenarioDraft(Scenario values, ScenarioField[] given)
    {
        this.values = values;
        this.given = given;
    }

    public static ScenarioDraft Empty { get; } = new(Scenario.Paper with { WarehouseCapacity = null }, given: []);

    public IEnumerable<ScenarioField> Missing => ScenarioField.All.Where(f => f.IsRequired && !Has(f));

    public static ScenarioDraft Of(Scenario scenario) =>
        new(scenario, [.. ScenarioField.All.Where(field => field.Get(scenario) is not null)]);

    public bool Has(ScenarioField field) => Array.IndexOf(given, field) >= 0;

    /// <summary>Null takes the field away, which leaves an optional one at its default.</summary>
    /// <exception cref="InvalidInputException">The value is out of range.</exception>
    public ScenarioDraft With(ScenarioField field, double? value) =>
        value is { } number ? new(field.Set(values, number), [.. given, field]) : Without(field);

    public Scenario Finish(string source)
    {
        if (Missing.Any())
        {
            var missing = string.Join(", ", Missing);
            throw new InvalidInputException($"{source}: missing {missing}. A required field has no default.");
        }
        return values;
    }

    private ScenarioDraft Without(ScenarioField removed)
    {
        var kept = given.Where(field => field != removed);
        return kept.Aggregate(Empty, (draft, field) => draft.With(field, field.Get(values)));
    }
}
