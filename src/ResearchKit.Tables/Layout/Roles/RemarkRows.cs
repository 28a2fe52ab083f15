namespace ResearchKit.Tables;

/// <summary>
/// The headings and footers, and the items that look like one. They have no numbers, and their signs are their words,
/// their place and their shape.
/// </summary>
internal sealed class RemarkRows
{
    private readonly TableBody body;
    private readonly DividerRows dividers;
    private readonly TotalRows totals;
    private readonly Dictionary<int, Role> roles = [];

    /// <summary>The place of the last item that has numbers, if any has.</summary>
    private readonly int? lastItem;

    /// <summary>A gap or a rule sets nothing apart in a table that has them between its items too.</summary>
    private readonly bool itemsHaveGaps, itemsHaveRules;

    public RemarkRows(TableBody body, DividerRows dividers, UnitRows units, TotalRows totals)
    {
        this.body = body;
        this.dividers = dividers;
        this.totals = totals;
        Role? KnownRole(int i) => dividers.RoleOf(i) ?? units.RoleOf(i) ?? totals.RoleOf(i);
        bool IsFullItem(int i) => body.HasNumbers(i) && KnownRole(i) is null or Role.LabelledAsTotal or Role.AddsUp;
        int[] items = [.. body.Places.Where(IsFullItem)];
        lastItem = items is [.., var last] ? last : null;
        itemsHaveGaps = items.Any(i => IsFullItem(i - 1) && body.FollowsGap(i));
        itemsHaveRules = items.Any(i => IsFullItem(i - 2) && dividers.RoleOf(i - 1) == Role.Rule);

        // From the top down, since a footer may take several rows.
        foreach (var i in body.Places.Where(i => KnownRole(i) is null && !body.IsKeptByUser(i) && !body.HasNumbers(i)))
        {
            if (Weigh(i, isUnderRemark: RoleOf(i - 1) == Role.Remark) is { } role)
                roles[i] = role;
        }
    }

    /// <summary>Null for a row with no sign of being a remark.</summary>
    public Role? RoleOf(int i) => roles.TryGetValue(i, out var role) ? role : null;

    /// <summary>A period whose numbers are missing still has its date.</summary>
    private static bool HasDate(SheetRow row) =>
        row.Cells.Values.Any(cell => cell is Unreadable || (cell is string text && RemarkText.IsDate(text)));

    private Role? Weigh(int i, bool isUnderRemark)
    {
        if (CannotBeItem(i))
            return Role.Remark;
        var hasItemsToDifferFrom = lastItem is not null && body.Table.Header.Row.Width > 1 && !body.Wanted.IsSeries;
        return hasItemsToDifferFrom ? BySigns(body.Rows[i], IsSetApart(i, isUnderRemark)) : null;
    }

    private bool IsSetApart(int i, bool isUnderRemark)
    {
        var standsOverHeader = dividers.RoleOf(i + 1) == Role.RepeatedHeader;
        if (standsOverHeader || (body.FollowsGap(i) && !itemsHaveGaps))
            return true;
        var isUnderAllItems = i > lastItem;
        var isUnderTotal = totals.RoleOf(i - 1) == Role.Total;
        var isUnderClosingRule = dividers.RoleOf(i - 1) == Role.Rule && !itemsHaveRules;
        return isUnderAllItems && (isUnderTotal || isUnderRemark || isUnderClosingRule);
    }

    /// <summary>
    /// Whether a row that has no numbers also lacks a name, or has one text merged across its fields.
    /// </summary>
    private bool CannotBeItem(int i)
    {
        var row = body.Rows[i];
        var table = body.Table;
        var read = table.Columns.Values.Select(column => row[column]).OfType<object>().ToArray();
        var isPageBreak = row.Cells.Values.OfType<string>().Any(RemarkText.IsPageBreak);
        if (read.Length == 0)
            return isPageBreak || table.NameColumn is not null || (body.Wanted.IsSeries && !HasDate(row));
        if (read.Distinct().Count() > 1 || read[0] is not string text || body.Values.StandsForValue(text))
            return false;
        var isMergedAcross = read.Length > 1 && Equals(row[0], text);
        var isNameless = body.NameOf(i) is null && (isPageBreak || (row.Width == 1 && table.Header.Row.Width > 1));
        return isMergedAcross || isNameless;
    }

    private Role? BySigns(SheetRow row, bool isSetApart)
    {
        var fillsNumberColumn = body.NumberColumns.Any(column => row[column] is not null);
        if (fillsNumberColumn || row.Cells.Values.ToArray() is not [string text])
            return null;
        var readsAsRemark = RemarkText.IsProse(text) || RemarkText.IsPageBreak(text);
        var lacksCells = body.Table.IsCounted && row.Cells.Length == 1;
        bool[] signs = [readsAsRemark, isSetApart, lacksCells];
        return signs.Count(sign => sign) switch
        {
            0 => null,
            1 => Role.LikeRemark,
            _ => Role.Remark,
        };
    }
}
