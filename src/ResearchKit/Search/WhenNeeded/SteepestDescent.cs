namespace ResearchKit;

/// <summary>
/// Moves from some feeds to their best neighbour while that is better, and puts all that it meets in the pool.
/// It is stage 5 of docs/feed-search.md. Some moves pay only in rare scenarios, so judge one on thousands.
/// </summary>
internal sealed class SteepestDescent(SearchBox box, CandidatePool pool)
{
    /// <summary>The first stride is the largest feed over this. Longer ones go faster, and fail more often.</summary>
    private const int FirstStrideDivisor = 32;

    /// <summary>Ends a descent that goes on gaining a little with every step.</summary>
    private const int MostSteps = 100;

    /// <summary>How many feeds a step may choose from. The number of neighbours grows as the square of this.</summary>
    private const int MostPlaces = 12;

    /// <summary>A stride is the number of transfers by which a move changes a feed. It halves when none pays.</summary>
    public void DescendFrom(Candidate start)
    {
        var current = start;
        var stride = Math.Max(1, start.Feeds.Max() / FirstStrideDivisor);
        for (var step = 0; step < MostSteps && stride > 0; step++)
        {
            if (BetterNeighbour(current, stride) is { } better)
                current = better;
            else
                stride /= 2;
        }
    }

    /// <summary>The best neighbour, or null if none gains more than the model's tolerance.</summary>
    private Candidate? BetterNeighbour(Candidate current, int stride)
    {
        Candidate? best = null;
        foreach (var feeds in Neighbours(current.Feeds, stride))
        {
            if (!box.Holds(feeds))
                continue;
            var appraisal = pool.Appraise(feeds, current.Appraisal.Node, Minima.Nearest);
            var toBeat = (best ?? current).Value - ExactModel.Tolerance * pool.Scale;
            if (appraisal.Value < toBeat)
                best = new Candidate([.. feeds], appraisal);
        }
        return best;
    }

    /// <summary>Feeds one move away, for any m and n. Some lie outside the box, and the arrays are reused.</summary>
    private static IEnumerable<int[]> Neighbours(int[] feeds, int stride)
    {
        var buffer = new int[feeds.Length];
        var places = Places(feeds);
        int[] changes = [stride, -stride];
        foreach (var i in places)
        {
            foreach (var change in changes)
            {
                yield return Resize(feeds, i, change, buffer);
                if (IsFirstOfSeveralAlike(feeds, i))
                    yield return ResizeAlike(feeds, i, change, buffer);
            }
            foreach (var j in places)
            {
                if (j == i)
                    continue;
                yield return Shift(feeds, from: j, to: i, stride, buffer);

                // Shifting the whole difference swaps the two feeds.
                var difference = feeds[j] - feeds[i];
                if (difference > stride)
                    yield return Shift(feeds, from: j, to: i, difference, buffer);
            }
            yield return Remove(feeds, i);
            yield return Repeat(feeds, i);
            yield return Halve(feeds, i);
            if (i + 1 < feeds.Length)
                yield return JoinToNext(feeds, i);
        }
    }

    /// <summary>Every feed of a short plan. Of a long one, an even spread of the ends of its stretches.</summary>
    private static int[] Places(int[] feeds)
    {
        var all = Enumerable.Range(0, feeds.Length);
        if (feeds.Length <= MostPlaces)
            return [.. all];

        int[] ends = [.. all.Where(i => IsEndOfStretch(feeds, i))];
        if (ends.Length <= MostPlaces)
            return ends;
        return [.. Enumerable.Range(0, MostPlaces).Select(k => ends[k * (ends.Length - 1) / (MostPlaces - 1)])];
    }

    /// <summary>Whether a feed is the first or last of a stretch of equal feeds.</summary>
    private static bool IsEndOfStretch(int[] feeds, int i) =>
        i == 0 || i == feeds.Length - 1 || feeds[i - 1] != feeds[i] || feeds[i] != feeds[i + 1];

    private static bool IsFirstOfSeveralAlike(int[] feeds, int i) =>
        Array.IndexOf(feeds, feeds[i]) == i && Array.LastIndexOf(feeds, feeds[i]) > i;

    private static int[] Resize(int[] feeds, int i, int change, int[] buffer)
    {
        feeds.CopyTo(buffer, 0);
        buffer[i] += change;
        return buffer;
    }

    private static int[] ResizeAlike(int[] feeds, int i, int change, int[] buffer)
    {
        feeds.CopyTo(buffer, 0);
        buffer.AsSpan().Replace(feeds[i], feeds[i] + change);
        return buffer;
    }

    private static int[] Shift(int[] feeds, int from, int to, int transfers, int[] buffer)
    {
        feeds.CopyTo(buffer, 0);
        buffer[from] -= transfers;
        buffer[to] += transfers;
        return buffer;
    }

    private static int[] Remove(int[] feeds, int i) => [.. feeds[..i], .. feeds[(i + 1)..]];

    private static int[] Repeat(int[] feeds, int i) => [.. feeds[..i], feeds[i], .. feeds[i..]];

    private static int[] Halve(int[] feeds, int i)
    {
        var half = feeds[i] / 2;
        return [.. feeds[..i], half, feeds[i] - half, .. feeds[(i + 1)..]];
    }

    private static int[] JoinToNext(int[] feeds, int i) =>
        [.. feeds[..i], feeds[i] + feeds[i + 1], .. feeds[(i + 2)..]];
}
