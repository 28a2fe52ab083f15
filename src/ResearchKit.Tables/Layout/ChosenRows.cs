using System.Globalization;
using static System.FormattableString;

namespace ResearchKit.Tables;

/// <summary>
/// The rows that the user keeps or skips whatever they look like, from lists such as <c>4,9-12</c>. Where the fields
/// run down the side, the lists name columns, as messages do: <c>C,E-G</c>.
/// </summary>
internal sealed class ChosenRows
{
    private readonly string path;
    private readonly FoundTable table;
    private readonly HashSet<int> kept, skipped;

    public ChosenRows(string path, FoundTable table, string? keep, string? skip)
    {
        this.path = path;
        this.table = table;
        kept = Parse("--keep-rows", keep);
        skipped = Parse("--skip-rows", skip);
        if (table.Rows.FirstOrDefault(row => Keeps(row) && Skips(row)) is { } both)
        {
            throw new TableException(
                $"{path} {table.Place(both)} is in both --keep-rows and --skip-rows. Give it in one.");
        }
    }

    /// <summary>These rows as a list that either option takes.</summary>
    public static string List(FoundTable table, IEnumerable<SheetRow> rows)
    {
        // Consecutive numbers are all the same distance from their places in the list.
        var runs = rows.Select(row => row.Number).Index().GroupBy(row => row.Item - row.Index, row => row.Item);
        return string.Join(",", runs.Select(run => Range(table, run.First(), run.Last())));
    }

    public bool Keeps(SheetRow row) => kept.Contains(row.Number);

    public bool Skips(SheetRow row) => skipped.Contains(row.Number);

    private static string Range(FoundTable table, int first, int last) =>
        first == last ? Written(table, first) : $"{Written(table, first)}-{Written(table, last)}";

    private static string Written(FoundTable table, int number) =>
        table.IsSideways ? SheetRow.Letters(number - 1) : Invariant($"{number}");

    private HashSet<int> Parse(string option, string? list)
    {
        HashSet<int> numbers = [];
        foreach (var part in list?.Split(',', StringSplitOptions.TrimEntries) ?? [])
        {
            var ends = Array.ConvertAll(part.Split(['-', '–'], StringSplitOptions.TrimEntries), NumberOf);
            if (ends.Length > 2 || ends[0] is not { } first || ends[^1] is not { } last || first > last)
            {
                var advice = table.IsSideways
                    ? $"Each item of {path} is a column, so give letters, such as C,E-G."
                    : "Give row numbers from 1, and ranges from low to high, such as 4,9-12.";
                throw new TableException($"{option}: \"{part}\" cannot be read. {advice}");
            }
            numbers.UnionWith(Between(first, last, $"{option} {part}"));
        }
        return numbers;
    }

    private int? NumberOf(string text) => table.IsSideways ? ColumnNumber(text) : RowNumber(text);

    private static int? RowNumber(string digits)
    {
        var isNumber = int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number);
        return isNumber && number > 0 ? number : null;
    }

    /// <summary>A is 1, and AA is 27.</summary>
    private static int? ColumnNumber(string letters)
    {
        const int Alphabet = 26, MostLetters = 3;
        if (letters.Length is 0 or > MostLetters || !letters.All(char.IsAsciiLetter))
            return null;
        return letters.ToUpperInvariant().Aggregate(0, (sum, letter) => sum * Alphabet + letter - 'A' + 1);
    }

    private int[] Between(int first, int last, string given)
    {
        var header = table.Header.Row;
        var final = table.Rows.Count > 0 ? table.Rows[^1] : header;
        if (first <= header.Number)
        {
            throw new TableException(
                $"{given}: the header of {path} is {table.Place(header)}. Name only what comes after it.");
        }
        if (last > final.Number)
            throw new TableException($"{given}: {path} ends at {table.Place(final)}.");
        int[] numbers = [.. table.Rows.Select(row => row.Number).Where(number => number >= first && number <= last)];
        if (numbers.Length > 0)
            return numbers;
        throw new TableException(
            $"{given}: {path} is empty there. Count as messages do, with the header and empty rows.");
    }
}
