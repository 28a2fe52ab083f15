using System.Globalization;
using System.Text.RegularExpressions;

namespace ResearchKit.Book;

/// <summary>Some rows of a table, counted from 1 under its headings, such as <c>1,3,5-7</c>.</summary>
internal sealed partial class RowList(string text)
{
    private readonly (int First, int Last)[] ranges = [.. text.Split(',').Select(range => Parse(range, text))];

    /// <summary>The tables with these rows alone, in the order listed. Empty if one of the rows is not there.</summary>
    public string Of(string tables)
    {
        var lastRow = ranges.Max(range => range.Last);
        if (Body().Matches(tables).Any(body => Row().Count(body.Value) < lastRow))
            return "";
        var withoutCounts = CountOfRowsShown().Replace(tables, "");
        return Body().Replace(withoutCounts, ListedRowsOf);
    }

    private string ListedRowsOf(Match body)
    {
        var rows = Row().Matches(body.Value).Select(row => row.Value).ToArray();
        return string.Concat(ranges.SelectMany(range => rows[(range.First - 1)..range.Last]));
    }

    private static (int First, int Last) Parse(string range, string list)
    {
        var written = RowOrRange().Match(range).Groups["end"].Captures;
        var ends = written.Select(end => int.Parse(end.Value, CultureInfo.InvariantCulture)).ToArray();
        if (ends is [] || ends[0] > ends[^1])
        {
            throw new InvalidInputException(
                $"\"rows {list}\" is not a list of rows. Count from 1, as in \"rows 1-6\" or \"rows 1,3,5-7\".");
        }
        return (ends[0], ends[^1]);
    }

    [GeneratedRegex("^ *(?<end>[1-9][0-9]{0,8})(?:[-–](?<end>[1-9][0-9]{0,8}))? *$")]
    private static partial Regex RowOrRange();

    [GeneratedRegex("(?s)(?<=<tbody>).*?(?=</tbody>)")]
    private static partial Regex Body();

    [GeneratedRegex(@"(?s)<tr\b.*?</tr>")]
    private static partial Regex Row();

    [GeneratedRegex("""<p class="rk-note">The first \d+ of [\d,]+ rows\.</p>""")]
    private static partial Regex CountOfRowsShown();
}
