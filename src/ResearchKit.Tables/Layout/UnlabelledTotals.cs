namespace ResearchKit.Tables;

/// <summary>
/// Finds totals in a series of counts from the numbers alone. Small counts add up by chance all the time, so it looks
/// only for patterns that chance does not give.
/// </summary>
internal static class UnlabelledTotals
{
    /// <summary>
    /// The least run, in rows that are not zero and in their sum, that a count seldom equals by chance.
    /// </summary>
    private const int TellingRows = 4, TellingSum = 20;

    /// <summary>
    /// Subtotals at equal steps are looked for up to a month apart, and must fall at least this often.
    /// </summary>
    private const int LongestStep = 31, TellingRepeats = 3;

    /// <summary>The fewest rows between subtotals at equal steps. Shorter runs would add up by chance.</summary>
    private const int ShortestStep = 3;

    /// <summary>The places of the totals among the rows, which may stand under what they sum or over it.</summary>
    public static IEnumerable<int> In(double?[][] rows, int column)
    {
        var reversed = Enumerable.Reverse(rows).ToArray();
        var under = Under(rows, column);
        var over = Under(reversed, column).Select(i => rows.Length - 1 - i);
        return under.Union(over);
    }

    private static List<int> Under(double?[][] rows, int column)
    {
        if (rows.Length == 0)
            return [];
        double[] counts = [.. rows.Select(row => row[column] ?? 0)];
        var regular = from step in Enumerable.Range(ShortestStep, LongestStep - ShortestStep + 1)
                      from first in Enumerable.Range(1, step)
                      select AtEqualSteps(counts, first, step);
        return regular.FirstOrDefault(found => found.Count > 0) ?? AfterLongRuns(rows, column);
    }

    /// <summary>
    /// The rows from the first on, with this many between them, if each one sums the rows since the last.
    /// </summary>
    private static List<int> AtEqualSteps(double[] counts, int first, int step)
    {
        List<int> found = [];
        HashSet<double> tellingSums = [];
        var start = 0;
        for (var i = first; i < counts.Length; i += step + 1)
        {
            var run = counts[start..i];
            if (run.Sum() != counts[i])
                return [];
            if (run.Count(count => count != 0) > 1)
                tellingSums.Add(counts[i]);
            found.Add(i);
            start = i + 1;
        }
        return tellingSums.Count >= TellingRepeats ? found : [];
    }

    /// <summary>
    /// Rows that sum a long run, if that happens twice, or in a second column too, or in the last row.
    /// </summary>
    private static List<int> AfterLongRuns(double?[][] rows, int column)
    {
        List<int> found = [];
        var sums = new RunningSums(rows[0].Length);
        var start = 0;
        var isBeyondChance = false;
        foreach (var (i, row) in rows.Index())
        {
            bool IsSum(int place) => row[place] is { } number && sums.Relate(start, place, number) == Relation.Sum;
            if (IsSum(column))
            {
                var isLong = sums.NonZero(start, column) >= TellingRows;
                var isLarge = row[column] >= TellingSum;
                var isConfirmed = Enumerable.Range(0, row.Length).Count(IsSum) > 1;
                bool[] signs = [isLong, isLarge, isConfirmed];
                var signCount = signs.Count(sign => sign);
                if (signCount >= 2)
                {
                    if (found.Count > 0 || signCount == signs.Length || i == rows.Length - 1)
                        isBeyondChance = true;
                    found.Add(i);
                    start = i + 1;
                }
            }
            sums.Add(row);
        }
        return isBeyondChance ? found : [];
    }
}
