using ResearchKit.Tables;

namespace ResearchKit.Notebooks;

/// <summary>Checks a table against what each field of a scenario is measured in.</summary>
internal static class FieldUnits
{
    /// <summary>What to give in place of a percentage, or null for a field that may be one.</summary>
    public static string? InsteadOfPercentage(ScenarioField field) => field.Dimension switch
    {
        FieldDimension.SharePerTime or FieldDimension.PureNumber => null,
        FieldDimension.MoneyPerUnitPerTime => "Give money a unit a year: 25% of a unit that costs 40 is 10.",
        FieldDimension.MoneyPerUnit => "Give money a unit.",
        FieldDimension.Money => "Give an amount of money.",
        _ => "Give a number of units.",
    };

    /// <summary>
    /// Any unit of time will do, but one that is not a year must be stated for every rate that is used.
    /// </summary>
    public static void RequireOneUnitOfTime(FileTable table, ScenarioDraft basis, List<string> notes)
    {
        var time =
            ScenarioField.All.Select(field => table.Units.TimeOf(field.Name)).FirstOrDefault(unit => unit is not null);
        if (time is null or "year")
            return;
        bool IsStated(ScenarioField field) => table.Units.TimeOf(field.Name) is not null
            && !(basis.Has(field) && table.Rows.Any(row => row.IsEmpty(field.Name)));
        if (ScenarioField.All.Where(field => field.IsRate && !IsStated(field)).ToArray() is [_, ..] unstated)
        {
            throw new InvalidInputException(table.Units.Complaint(
                $"the units are per {time}, but these come from the base or state no unit of time, "
                + $"and so are taken per year: {string.Join(", ", unstated.AsEnumerable())}. "
                + "Convert the columns to a year"));
        }
        notes.Add(
            $"Every rate is per {time}, so the plans' times are in {time}s, and their costs and sales are per {time}.");
    }
}
