using System.Text.RegularExpressions;

namespace ResearchKit.Tables;

/// <summary>What a row under the header is.</summary>
internal enum Role
{
    Item,

    /// <summary>An item with one sign of being a total: its label.</summary>
    LabelledAsTotal,

    /// <summary>An item with one sign of being a total: its numbers.</summary>
    AddsUp,

    /// <summary>An item with no numbers, and one sign of being a heading or a footer.</summary>
    LikeRemark,
    Total,
    Rule,
    Units,
    Remark,
    RepeatedHeader,
    OtherHeader,
    SkippedByUser,
}

/// <summary>
/// Tells a table's items from the rest of what people put in one. A row is skipped only on two independent signs,
/// because a row too many can be seen in the results, and a row too few cannot.
/// </summary>
internal sealed partial class RowRoles
{
    /// <summary>The known titles that make a row a header. With fewer, an item named "price" would be one.</summary>
    private const int TitlesOfHeader = 2;

    /// <summary>The marks that make a lone cell a ruled line. Fewer may be a dash for a missing value.</summary>
    private const int ShortestRule = 3;

    private readonly FoundTable table;
    private readonly WantedColumns wanted;
    private readonly ChosenRows chosen;
    private readonly IReadOnlyList<SheetRow> rows;
    private readonly int[] numberColumns;
    private readonly double?[][] numbers;
    private readonly Role[] roles;

    private RowRoles(FoundTable table, WantedColumns wanted, ChosenRows chosen, DecimalSeparator mark)
    {
        this.table = table;
        this.wanted = wanted;
        this.chosen = chosen;
        rows = table.Rows;
        numberColumns = table.Places(wanted.Numbers);
        double? NumberIn(object? cell) =>
            cell is string text ? NumberText.Parse(text, mark) : (cell as ShownNumber)?.Value;
        numbers = [.. rows.Select(row => Array.ConvertAll(numberColumns, i => NumberIn(row[i])))];
        roles = [.. All.Select(ByLook)];
    }

    private IEnumerable<int> All => Enumerable.Range(0, rows.Count);

    public static Role[] Of(FoundTable table, WantedColumns wanted, ChosenRows chosen, DecimalSeparator mark)
    {
        var sorter = new RowRoles(table, wanted, chosen, mark);
        sorter.FindUnits();
        sorter.FindTotals();
        sorter.FindRemarks();
        return sorter.roles;
    }

    private bool HasNumbers(int i) => Array.Exists(numbers[i], number => number is not null);

    private bool IsFullItem(int i) =>
        i >= 0 && i < rows.Count && roles[i] is Role.Item or Role.LabelledAsTotal or Role.AddsUp && HasNumbers(i);

    private bool IsUndecided(int i) => roles[i] == Role.Item && !chosen.Keeps(rows[i]);

    private bool FollowsGap(int i) => i > 0 && rows[i].Number > rows[i - 1].Number + 1;

    private object? NameOf(int i) => table.NameColumn is { } name ? rows[i][name] : null;

    /// <summary>A rule or a header has no numbers, and a look that no item has.</summary>
    private Role ByLook(int i)
    {
        var row = rows[i];
        if (chosen.Skips(row))
            return Role.SkippedByUser;
        if (chosen.Keeps(row) || HasNumbers(i))
            return Role.Item;
        if (row.Cells.SequenceEqual(table.Header.Row.Cells))
            return Role.RepeatedHeader;
        return AsHeader(row) ?? (IsRule(row) ? Role.Rule : Role.Item);
    }

    /// <summary>Which kind of header the row is, or null if it has too few known titles to be one.</summary>
    private Role? AsHeader(SheetRow row)
    {
        var names = row.Cells.Select(cell => cell is string title ? wanted.Known(title) : null).ToArray();
        var knownTitles = names.OfType<string>().Distinct().Count();
        if (knownTitles < Math.Min(table.Columns.Count, TitlesOfHeader))
            return null;
        var namesAreInPlace = names.Index()
            .All(name => name.Item is null || table.Columns.GetValueOrDefault(name.Item, -1) == name.Index);
        var hasNoOtherTitles = table.Columns.Values.All(column => row[column] is null || names[column] is not null);
        return namesAreInPlace && hasNoOtherTitles ? Role.RepeatedHeader : Role.OtherHeader;
    }

    private static bool IsRule(SheetRow row)
    {
        var isDrawn = row.Cells.Values.All(cell => cell is string text && Line().IsMatch(text));
        return isDrawn && (row.Width > 1 || row[0] is string { Length: >= ShortestRule });
    }

    /// <summary>The two signs of units: they stand under a header, and read as units.</summary>
    private void FindUnits()
    {
        foreach (var i in All.Where(i => i < rows.Count - 1 && IsUndecided(i)))
        {
            var isUnderHeader =
                i == 0 || roles[i - 1] is Role.RepeatedHeader or Role.Units or Role.Rule or Role.SkippedByUser;
            if (isUnderHeader && ReadsAsUnits(i))
                roles[i] = Role.Units;
        }
    }

    private bool ReadsAsUnits(int i)
    {
        var cells = numberColumns.Select(column => CellText.Of(rows[i][column]));
        string[] texts = [.. cells.Where(text => text != "" && !NumberText.IsDash(text))];
        string[] others = [.. texts.Where(text => !UnitText.IsUnit(text))];
        if (texts.Length == 0 || others.Any(text => NumberText.IsNumber(text) || StandsForValue().IsMatch(text)))
            return false;
        var name = CellText.Of(NameOf(i));
        if (others.Length == 0 || UnitsLabel().IsMatch(name))
            return true;
        var namesNoItem = !name.Any(char.IsLetterOrDigit) || NameColumns.IsTitle(name);
        return namesNoItem && texts.Any(UnitText.MentionsUnit);
    }

    /// <summary>The two signs of a total: its label, and numbers that add up.</summary>
    private void FindTotals()
    {
        int[] places = [.. All.Where(i => roles[i] == Role.Item && (HasNumbers(i) || !wanted.IsSeries))];
        var labels = new RowLabels(table, wanted, [.. places.Select(i => rows[i])]);
        Entry EntryAt(int i) => new(
            numbers[i],
            chosen.Keeps(rows[i]) ? Label.Ordinary : labels.Of(rows[i]),
            StartsBlock: FollowsGap(i) || !IsFullItem(i - 1));
        var entries = Array.ConvertAll(places, EntryAt);
        var summed = SummedColumn();
        var totals = new Totals(entries, summed);

        // Some rows of a category add up by chance. They are totals only if most of them do.
        bool IsCategorical(int k) => entries[k].Label > Label.Odd && labels.IsCategory(rows[places[k]]);
        int[] categorical = [.. Enumerable.Range(0, places.Length).Where(IsCategorical)];
        var mostAddUp = 2 * categorical.Count(totals.AddsUp) > categorical.Length;
        HashSet<int> ordinary = mostAddUp ? [] : [.. categorical];

        foreach (var (k, i) in places.Index())
        {
            if (IsUndecided(i) && !ordinary.Contains(k))
                roles[i] = BySignsOfTotal(entries[k].Label, totals.AddsUp(k));
        }
        if (summed is { } column)
            FindUnlabelledTotals(places, column);
    }

    /// <summary>Which of the columns of numbers every total sums, if there is such a one.</summary>
    private int? SummedColumn()
    {
        if (wanted.Summed is { } title && table.Columns.TryGetValue(title, out var column))
            return Array.IndexOf(numberColumns, column);
        return null;
    }

    private static Role BySignsOfTotal(Label label, bool addsUp)
    {
        if (addsUp)
            return label == Label.Ordinary ? Role.AddsUp : Role.Total;
        return label > Label.Odd ? Role.LabelledAsTotal : Role.Item;
    }

    private void FindUnlabelledTotals(int[] places, int summedColumn)
    {
        int[] left = [.. places.Where(i => roles[i] == Role.Item)];
        var unlabelled = UnlabelledTotals.In([.. left.Select(i => numbers[i])], summedColumn);
        foreach (var i in unlabelled.Select(k => left[k]).Where(IsUndecided))
            roles[i] = Role.AddsUp;
    }

    /// <summary>
    /// The signs of a heading or a footer, in a row with no numbers: its words, its place and its shape.
    /// </summary>
    private void FindRemarks()
    {
        var last = All.LastOrDefault(IsFullItem, -1);
        // A gap or a rule sets nothing apart in a table that has them between its items too.
        var hasGaps = All.Any(i => IsFullItem(i) && IsFullItem(i - 1) && FollowsGap(i));
        var hasRules = All.Any(i => IsFullItem(i) && IsFullItem(i - 2) && roles[i - 1] == Role.Rule);
        bool IsSetApart(int i)
        {
            var standsOverHeader = roles.ElementAtOrDefault(i + 1) == Role.RepeatedHeader;
            if (standsOverHeader || (FollowsGap(i) && !hasGaps))
                return true;
            var isUnderAllItems = last >= 0 && i > last;
            if (!isUnderAllItems)
                return false;
            var above = roles[i - 1];
            return above is Role.Total or Role.Remark || (above == Role.Rule && !hasRules);
        }

        foreach (var i in All.Where(i => IsUndecided(i) && !HasNumbers(i)))
        {
            if (CannotBeItem(i))
                roles[i] = Role.Remark;
            else if (last >= 0 && table.Header.Row.Width > 1 && !wanted.IsSeries)
                roles[i] = BySigns(rows[i], IsSetApart(i));
        }
    }

    /// <summary>
    /// Whether a row that has no numbers also lacks a name, or has one text merged across its fields.
    /// </summary>
    private bool CannotBeItem(int i)
    {
        var row = rows[i];
        var read = table.Columns.Values.Select(column => row[column]).OfType<object>().ToArray();
        var isPageBreak = row.Cells.Values.OfType<string>().Any(PageBreak().IsMatch);
        if (read.Length == 0)
            return isPageBreak || table.NameColumn is not null || (wanted.IsSeries && !HasDate(row));
        if (read.Distinct().Count() > 1 || read[0] is not string text || StandsForValue().IsMatch(text))
            return false;
        var isMergedAcross = read.Length > 1 && Equals(row[0], text);
        var isNameless = NameOf(i) is null && (isPageBreak || (row.Width == 1 && table.Header.Row.Width > 1));
        return isMergedAcross || isNameless;
    }

    private Role BySigns(SheetRow row, bool isSetApart)
    {
        if (row.Cells.Values.ToArray() is not [string text] || numberColumns.Any(column => row[column] is not null))
            return Role.Item;
        var readsAsRemark = Sentence().IsMatch(text) || PageBreak().IsMatch(text);
        var lacksCells = table.IsCounted && row.Cells.Length == 1;
        bool[] signs = [readsAsRemark, isSetApart, lacksCells];
        return signs.Count(sign => sign) switch
        {
            0 => Role.Item,
            1 => Role.LikeRemark,
            _ => Role.Remark,
        };
    }

    /// <summary>A period whose numbers are missing still has its date.</summary>
    private static bool HasDate(SheetRow row) =>
        row.Cells.Values.Any(cell => cell is Unreadable || (cell is string text && Date().IsMatch(text)));

    [GeneratedRegex(@"^(\p{L}+[., ]+){0,2}\d{1,4}[-./, ]+\w+[-./, ]+\d{1,4}([ T][\d:.]+Z?)?$")]
    private static partial Regex Date();

    [GeneratedRegex(@"^[-–—=_*~`+.:|\s\u2500-\u257F]+$")]
    private static partial Regex Line();

    [GeneratedRegex(@"^\W*(units?|einheit(en)?|unités?|unidad(es)?|text)\W*$", RegexOptions.IgnoreCase)]
    private static partial Regex UnitsLabel();

    /// <summary>A word that is a value, or stands for one that is missing or mistyped.</summary>
    [GeneratedRegex(
        @"^(none|unlimited|optimal|exact|corrected|printed|best|when.*"
        + @"|n/?a|n\.a\.|nan|null|tb[acd]|\?+|#\S+[!?]|#N/A"
        + @"|[-+]?[\d.,]{2,}\D{0,3}|\d[\d.,]*\w)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex StandsForValue();

    /// <summary>"Page 2 of 5" in several languages, "- 2 -", or "(40 rows)".</summary>
    [GeneratedRegex(
        @"^\W*(page|seite|p[aá]gina|strona|sida|side|стр\w*)\.?\s*\d+(\W+(\w+\s+)?\d+)?\W*$"
        + @"|^-+\s*\d+\s*-+$"
        + @"|^\(?\d+ (rows?|records?)\b",
        RegexOptions.IgnoreCase)]
    private static partial Regex PageBreak();

    /// <summary>A label with a colon, a footnote or comment mark, a date, or many words.</summary>
    [GeneratedRegex(
        @"^[^:]{1,30}(:\s|:$|：)"
        + @"|^(#\s|[*†©(]|//|--)"
        + @"|\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{4}"
        + @"|(\S+\s+){6}|(\S+\s+){2}\S+\.$")]
    private static partial Regex Sentence();
}
