using System.Text.RegularExpressions;

namespace ResearchKit.Tables;

/// <summary>
/// The rows that are told from items without a look at any other: headers, ruled lines, and those that the user skips.
/// </summary>
internal sealed partial class DividerRows
{
    /// <summary>The known titles that make a row a header. With fewer, an item named "weight" would be one.</summary>
    private const int TitlesOfHeader = 2;

    /// <summary>The marks that make a lone cell a ruled line. Fewer may be a dash for a missing value.</summary>
    private const int ShortestRule = 3;

    private readonly TableBody body;
    private readonly Role?[] roles;

    public DividerRows(TableBody body)
    {
        this.body = body;
        roles = [.. body.Places.Select(ByLook)];
    }

    /// <summary>Null for a row that is no divider, and for a place outside the table.</summary>
    public Role? RoleOf(int i) => roles.ElementAtOrDefault(i);

    /// <summary>A rule or a header has no numbers, and a look that no item has.</summary>
    private Role? ByLook(int i)
    {
        if (body.IsSkippedByUser(i))
            return Role.SkippedByUser;
        if (body.IsKeptByUser(i) || body.HasNumbers(i))
            return null;
        var row = body.Rows[i];
        if (row.Cells.SequenceEqual(body.Table.Header.Row.Cells))
            return Role.RepeatedHeader;
        return AsHeader(row) ?? (IsRule(row) ? Role.Rule : null);
    }

    /// <summary>Which kind of header the row is, or null if it has too few known titles to be one.</summary>
    private Role? AsHeader(SheetRow row)
    {
        var columns = body.Table.Columns;
        var names = row.Cells.Select(cell => cell is string title ? body.Wanted.Known(title) : null).ToArray();
        var knownTitles = names.OfType<string>().Distinct().Count();
        if (knownTitles < Math.Min(columns.Count, TitlesOfHeader))
            return null;
        var namesAreInPlace = names.Index()
            .All(name => name.Item is null || columns.GetValueOrDefault(name.Item, -1) == name.Index);
        var hasNoOtherTitles = columns.Values.All(column => row[column] is null || names[column] is not null);
        return namesAreInPlace && hasNoOtherTitles ? Role.RepeatedHeader : Role.OtherHeader;
    }

    private static bool IsRule(SheetRow row)
    {
        var isDrawn = row.Cells.Values.All(cell => cell is string text && DrawnLine().IsMatch(text));
        return isDrawn && (row.Width > 1 || row[0] is string { Length: >= ShortestRule });
    }

    /// <summary>Only what people draw lines with: dashes, the like of = and *, and box-drawing characters.</summary>
    [GeneratedRegex(@"^[-–—=_*~`+.:|\s\u2500-\u257F]+$")]
    private static partial Regex DrawnLine();
}
