namespace ResearchKit.Tables;

/// <summary>
/// The totals, and the items that look like one. The two signs of a total: its label, and numbers that add up.
/// </summary>
internal sealed class TotalRows
{
    private readonly TableBody body;
    private readonly Dictionary<int, Role> roles;

    public TotalRows(TableBody body, DividerRows dividers, UnitRows units)
    {
        this.body = body;
        bool IsData(int i) => dividers.RoleOf(i) is null && units.RoleOf(i) is null;
        bool StartsBlock(int i) => body.FollowsGap(i) || !(body.HasNumbers(i - 1) && IsData(i - 1));
        int[] candidates = [.. body.Places.Where(i => IsData(i) && (body.HasNumbers(i) || !body.Wanted.IsSeries))];

        var labelled = ByLabelAndSum(candidates, StartsBlock);
        var unlabelled = BySumAlone([.. candidates.Except(labelled.Keys)]);
        roles = labelled.Concat(unlabelled).ToDictionary();
    }

    /// <summary>Which of the columns of numbers every total sums, if there is such a one.</summary>
    private int? SummedColumn =>
        body.Wanted.Summed is { } title && body.Table.Columns.TryGetValue(title, out var column)
            ? Array.IndexOf(body.NumberColumns, column)
            : null;

    /// <summary>Null for a row with no sign of being a total.</summary>
    public Role? RoleOf(int i) => roles.TryGetValue(i, out var role) ? role : null;

    private static Role? BySigns(Label label, bool addsUp)
    {
        if (addsUp)
            return label == Label.Ordinary ? Role.AddsUp : Role.Total;
        return label > Label.Odd ? Role.LabelledAsTotal : null;
    }

    private Dictionary<int, Role> ByLabelAndSum(int[] candidates, Func<int, bool> startsBlock)
    {
        var rows = Array.ConvertAll(candidates, i => body.Rows[i]);
        var labels = new RowLabels(body.Table, body.Wanted, rows);
        Label LabelOf(int i) => body.IsKeptByUser(i) ? Label.Ordinary : labels.Of(body.Rows[i]);
        var entries = Array.ConvertAll(candidates, i => new Entry(body.NumbersOf(i), LabelOf(i), startsBlock(i)));
        var totals = new Totals(entries, SummedColumn);

        // Some rows of a category add up by chance. They are totals only if most of them do.
        bool IsCategorical(int k) => entries[k].Label > Label.Odd && labels.IsCategory(rows[k]);
        int[] categorical = [.. Enumerable.Range(0, entries.Length).Where(IsCategorical)];
        var mostAddUp = 2 * categorical.Count(totals.AddsUp) > categorical.Length;
        HashSet<int> ordinary = mostAddUp ? [] : [.. categorical];

        Dictionary<int, Role> found = [];
        foreach (var (k, i) in candidates.Index())
        {
            var mayBeTotal = !body.IsKeptByUser(i) && !ordinary.Contains(k);
            if (mayBeTotal && BySigns(entries[k].Label, totals.AddsUp(k)) is { } role)
                found[i] = role;
        }
        return found;
    }

    /// <summary>In a series, the totals that are labelled like any period.</summary>
    private Dictionary<int, Role> BySumAlone(int[] candidates)
    {
        if (SummedColumn is not { } column)
            return [];
        var sums = UnlabelledTotals.In([.. candidates.Select(body.NumbersOf)], column).Select(k => candidates[k]);
        return sums.Distinct().Where(i => !body.IsKeptByUser(i)).ToDictionary(i => i, _ => Role.AddsUp);
    }
}
