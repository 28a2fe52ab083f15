using System.Text.RegularExpressions;

namespace ResearchKit.Tables;

/// <summary>The rows of units. Their two signs: they stand under a header, and read as units.</summary>
internal sealed partial class UnitRows
{
    private readonly TableBody body;
    private readonly HashSet<int> found = [];

    public UnitRows(TableBody body, DividerRows dividers)
    {
        this.body = body;

        // From the top down, since units may take several rows. The last row has no items under it to give units to.
        var isUnderHeader = true;
        foreach (var i in body.Places.SkipLast(1))
        {
            var divider = dividers.RoleOf(i);
            var isUnits = isUnderHeader && divider is null && !body.IsKeptByUser(i) && ReadsAsUnits(i);
            if (isUnits)
                found.Add(i);
            isUnderHeader = isUnits || divider is Role.RepeatedHeader or Role.Rule or Role.SkippedByUser;
        }
    }

    /// <summary>Null for a row that is not one of units.</summary>
    public Role? RoleOf(int i) => found.Contains(i) ? Role.Units : null;

    private bool ReadsAsUnits(int i)
    {
        var cells = body.NumberColumns.Select(column => CellText.Of(body.Rows[i][column]));
        string[] texts = [.. cells.Where(text => text != "" && !NumberText.IsDash(text))];
        string[] others = [.. texts.Where(text => !UnitText.IsUnit(text))];
        if (texts.Length == 0 || others.Any(text => NumberText.IsNumber(text) || body.Values.StandsForValue(text)))
            return false;
        var name = CellText.Of(body.NameOf(i));
        if (others.Length == 0 || UnitsLabel().IsMatch(name))
            return true;
        var namesNoItem = !name.Any(char.IsLetterOrDigit) || NameColumns.IsTitle(name);
        return namesNoItem && texts.Any(UnitText.MentionsUnit);
    }

    /// <summary>What a row of units has for a name: "Units" in four languages, or "text" as the name's unit.</summary>
    [GeneratedRegex(@"^\W*(units?|einheit(en)?|unités?|unidad(es)?|text)\W*$", RegexOptions.IgnoreCase)]
    private static partial Regex UnitsLabel();
}
