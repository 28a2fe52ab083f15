using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;
using static System.FormattableString;

namespace ResearchKit.Tables;

/// <summary>CSV and its relatives, through CsvHelper.</summary>
internal static partial class DelimitedText
{
    /// <summary>The characters searched for a <c>sep=</c> line, which takes six with its opening quote.</summary>
    private const int SeparatorLineLength = 8;

    /// <summary>
    /// A row is parsed whole, at tens of bytes for each cell, however empty. This leaves room for a table on its side
    /// with as many items as an upright one may have.
    /// </summary>
    private const int MostColumns = 200_000;

    /// <summary>Tab comes first because a tie means one column, which a decimal comma must not split.</summary>
    private static readonly string[] Delimiters = ["\t", ";", ",", "|"];

    /// <summary>
    /// The text under each delimiter that it might use, or under the one that Excel's <c>sep=</c> line names.
    /// </summary>
    public static IEnumerable<Sheet> Sheets(byte[] bytes, string path)
    {
        using var text = SavedFile.Decode(bytes);
        var start = new char[SeparatorLineLength];
        var length = text.ReadBlock(start);
        var declared = SeparatorLine().Match(new string(start, 0, length));
        var delimiters = declared.Success ? [declared.Groups[1].Value] : Delimiters;
        RequireFewColumns(bytes, delimiters, path);
        return delimiters.Select(delimiter => new Sheet(
            Name: null,
            delimiter,
            Glance: Rows(bytes, delimiter, pathIfStrict: null),
            Rows: Rows(bytes, delimiter, pathIfStrict: path)));
    }

    /// <summary>Counts each delimiter in each line, quoted or not, which takes no memory.</summary>
    private static void RequireFewColumns(byte[] bytes, string[] delimiters, string path)
    {
        using var text = SavedFile.Decode(bytes);
        var marks = string.Concat(delimiters);
        var counts = new int[marks.Length];
        var line = 1;
        for (var next = text.Read(); next >= 0; next = text.Read())
        {
            var endsLine = next == '\n' || (next == '\r' && text.Peek() != '\n');
            if (endsLine)
            {
                line++;
                Array.Clear(counts);
            }
            var mark = marks.IndexOf((char)next, StringComparison.Ordinal);
            if (mark >= 0 && ++counts[mark] >= MostColumns)
            {
                throw new TableException(
                    Invariant($"{path} line {line} has more than the limit of {MostColumns:N0} columns. ")
                    + "Delete those that are empty or not needed.");
            }
        }
    }

    private static IEnumerable<SheetRow> Rows(byte[] bytes, string delimiter, string? pathIfStrict)
    {
        var number = 1;
        using var parser = new CsvParser(SavedFile.Decode(bytes), new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter,
            IgnoreBlankLines = false,
            TrimOptions = delimiter == " " ? TrimOptions.None : TrimOptions.Trim,
            WhiteSpaceChars = delimiter == " " ? [] : [' '],
            // A stray quote, as in 5" nails, does no harm. One that is never closed would swallow the rows after it.
            BadDataFound = bad =>
            {
                if (pathIfStrict is not null && IsUnclosed(bad.Field))
                {
                    throw new TableException(
                        $"{pathIfStrict} row {number}: a quote is opened and never closed. Close it, or remove it.");
                }
            },
        });
        for (; parser.Read(); number++)
            yield return new(number, [.. parser.Record!.Select(SheetRow.CellOf)]);
    }

    private static bool IsUnclosed(string field) =>
        field.TrimStart().StartsWith('"') && field.AsSpan().ContainsAny('\r', '\n');

    [GeneratedRegex("^\"?sep=([^\r\n\"])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SeparatorLine();
}
