namespace ResearchKit.Tables;

/// <summary>A row that may be data.</summary>
/// <param name="Numbers">Its number in each column of numbers, if it has one there.</param>
/// <param name="Label">What its label says.</param>
/// <param name="StartsBlock">Whether a gap, a rule or a heading stands above it.</param>
internal sealed record Entry(double?[] Numbers, Label Label, bool StartsBlock);

/// <summary>Finds the rows whose numbers add up those of a run of rows above or below them.</summary>
internal sealed class Totals
{
    /// <summary>How many blocks back a run may start: enough for a year of weeks, and few enough to be quick.</summary>
    private const int BlocksSearched = 64;

    private readonly IReadOnlyList<Entry> entries;
    private readonly int? summedColumn;
    private readonly Match[] matches;

    /// <param name="entries">The rows, in order.</param>
    /// <param name="summedColumn">
    /// The one column that every total sums, if there is one. Others are then not looked at.
    /// </param>
    public Totals(IReadOnlyList<Entry> entries, int? summedColumn)
    {
        this.entries = entries;
        this.summedColumn = summedColumn;
        matches = new Match[entries.Count];
        if (entries.Count == 0)
            return;

        // Totals stand under their rows or over them, and a grand total matches only once its subtotals are known.
        Search(isDownward: true);
        Search(isDownward: false);
        Search(isDownward: true);

        DiscountChanceMatches();
    }

    private enum Match
    {
        None,

        /// <summary>It is a mean, or the total of a single row.</summary>
        Weak,
        Sum,
    }

    public bool AddsUp(int entry) => matches[entry] != Match.None;

    /// <summary>An odd label is common enough in real data. It counts only where such rows add up as a rule.</summary>
    private void DiscountChanceMatches()
    {
        int[] odd = [.. Enumerable.Range(0, entries.Count).Where(i => entries[i].Label == Label.Odd)];
        var anyIsSum = odd.Any(i => matches[i] == Match.Sum);
        var mostAddUp = 2 * odd.Count(AddsUp) > odd.Length;
        if (anyIsSum && mostAddUp)
            return;
        foreach (var i in odd)
            matches[i] = Match.None;
    }

    private void Search(bool isDownward)
    {
        var sums = new RunningSums(entries[0].Numbers.Length);
        List<int> starts = [0];
        void StartBlock()
        {
            if (starts[^1] != sums.Count)
                starts.Add(sums.Count);
        }

        var order = Enumerable.Range(0, entries.Count);
        foreach (var i in isDownward ? order : order.Reverse())
        {
            var entry = entries[i];
            if (isDownward && entry.StartsBlock)
                StartBlock();
            var isOrdinary = entry.Label == Label.Ordinary;
            if (!AddsUp(i) && (!isOrdinary || summedColumn is null))
                matches[i] = BestMatch(i, sums, starts);

            if (isOrdinary || !AddsUp(i))
                sums.Add(entry.Numbers);
            if (!isOrdinary || AddsUp(i) || (!isDownward && entry.StartsBlock))
                StartBlock();
        }
    }

    /// <summary>
    /// A row that repeats the items on both sides of it is one more of their kind, and no total of one.
    /// </summary>
    private bool IsAmongEquals(int i)
    {
        bool IsEqual(Entry other) => other.Label == Label.Ordinary && other.Numbers.SequenceEqual(entries[i].Numbers);
        return !IsAtEdge(i) && IsEqual(entries[i - 1]) && IsEqual(entries[i + 1]);
    }

    private bool IsAtEdge(int i) => i == 0 || i == entries.Count - 1;

    /// <summary>Tries a row against all the rows so far, and against the run since each recent block began.</summary>
    private Match BestMatch(int i, RunningSums sums, List<int> blockStarts)
    {
        Match From(int start) => start < sums.Count ? Test(entries[i], sums, start, IsAtEdge(i)) : Match.None;

        var best = From(0);
        for (var block = Math.Max(blockStarts.Count - BlocksSearched, 1); block < blockStarts.Count; block++)
        {
            var match = From(blockStarts[block]);
            if (match > best)
                best = match;
        }
        var isOnlyRepeated = best == Match.Weak && summedColumn is null && IsAmongEquals(i);
        return isOnlyRepeated ? Match.None : best;
    }

    private Match Test(Entry entry, RunningSums sums, int start, bool isAtEdge)
    {
        // A row of totals may hold a weighted mean or two, which cannot be checked.
        var mayHoldUnexplained = entry.Label is Label.Total or Label.Average;
        int compared = 0, summed = 0, averaged = 0, unexplained = 0;
        for (var column = 0; column < entry.Numbers.Length; column++)
        {
            if (entry.Numbers[column] is not { } number || column != (summedColumn ?? column))
                continue;
            compared++;
            switch (sums.Relate(start, column, number))
            {
                case Relation.Sum:
                    summed++;
                    break;
                case Relation.Mean:
                    averaged++;
                    break;
                case Relation.Other when mayHoldUnexplained:
                    unexplained++;
                    break;
                case Relation.Other:
                    return Match.None;
            }
        }

        if (compared == 0 || unexplained > Math.Max(summed + averaged - 1, 0))
            return Match.None;
        if (entry.Label == Label.Ordinary)
            return summed > 1 || (summed == 1 && isAtEdge) ? Match.Sum : Match.None;
        if (summed > 0)
            return Match.Sum;
        if (entry.Label == Label.Average)
            return averaged > 0 ? Match.Weak : Match.None;
        var isOfOneRow = sums.Count - start == 1 || summedColumn is not null;
        return averaged == 0 && isOfOneRow ? Match.Weak : Match.None;
    }
}
