namespace ResearchKit.Tables;

/// <summary>
/// What the rows of units say. No number is converted, so units under which the numbers cannot be taken as they stand
/// are refused.
/// </summary>
public sealed class StatedUnits
{
    private readonly string path;
    private readonly FoundTable table;
    private readonly SheetRow[] rows;
    private readonly (string Column, string Text)[] units;

    internal StatedUnits(
        string path, FoundTable table, WantedColumns wanted, SheetRow[] rows, IReadOnlyList<SheetRow> items)
    {
        this.path = path;
        this.table = table;
        this.rows = rows;
        units =
        [
            .. from row in rows
               from column in wanted.Numbers.Where(table.Columns.ContainsKey)
               select (column, CellText.Of(row[table.Columns[column]])),
        ];

        RequireAgreement("time", UnitText.TimeOf);
        RequireAgreement("money", UnitText.CurrencyOf);
        RequireAgreement("weight", UnitText.WeightOf);
        foreach (var (column, text) in units)
        {
            var numbers = items.Select(item => item[table.Columns[column]]).Where(NumberText.IsNumber);
            if (UnitText.IsScaled(text))
                throw Refusal($"{column} is in \"{text}\", and numbers are read as they stand. Write them out in full");
            if (UnitText.IsPercent(text) && !numbers.All(NumberText.IsPercentage))
                throw Refusal($"{column} is in \"{text}\", and 2 would be read as 200%. Write % after each number");
        }
    }

    /// <summary>The unit of time that is stated for a column, in English, if one is.</summary>
    public string? TimeOf(string column) =>
        units.Where(unit => unit.Column == column)
            .Select(unit => UnitText.TimeOf(unit.Text))
            .FirstOrDefault(time => time is not null);

    /// <summary>A complaint about the units, with their place and the way to overrule it.</summary>
    public string Complaint(string problem) =>
        $"{path} {table.Place(rows[0])}: {problem}. "
        + $"To take the numbers as they stand, give --skip-rows {ChosenRows.List(table, rows)}.";

    private TableException Refusal(string problem) => new(Complaint(problem));

    private void RequireAgreement(string measure, Func<string, string?> unitOf)
    {
        var stated = units.Where(unit => unitOf(unit.Text) is not null);
        var different = stated.DistinctBy(unit => unitOf(unit.Text)).ToArray();
        if (different.Length < 2)
            return;
        var listed = string.Join(", ", different.Select(unit => $"{unit.Column} is in \"{unit.Text}\""));
        throw Refusal($"the units disagree about {measure}: {listed}. Convert the columns to one unit");
    }
}
