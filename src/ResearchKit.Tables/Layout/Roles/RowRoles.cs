namespace ResearchKit.Tables;

/// <summary>
/// Tells a table's items from the rest of what people put in one. A row is skipped only on two independent signs,
/// because a row too many can be seen in the results, and a row too few cannot.
/// </summary>
internal static class RowRoles
{
    /// <summary>
    /// Each finder is handed the findings that it builds on, and changes none of them. No two claim the same row, and a
    /// row that none claims is an item.
    /// </summary>
    public static Role[] Of(FoundTable table, WantedColumns wanted, ChosenRows chosen, DecimalSeparator mark)
    {
        var body = new TableBody(table, wanted, chosen, mark);
        var dividers = new DividerRows(body);
        var units = new UnitRows(body, dividers);
        var totals = new TotalRows(body, dividers, units);
        var remarks = new RemarkRows(body, dividers, units, totals);

        Role RoleOf(int i) =>
            dividers.RoleOf(i) ?? units.RoleOf(i) ?? totals.RoleOf(i) ?? remarks.RoleOf(i) ?? Role.Item;
        return [.. body.Places.Select(RoleOf)];
    }
}
