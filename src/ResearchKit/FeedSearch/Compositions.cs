using MathNet.Numerics;

namespace ResearchKit;

/// <summary>Ways to write n as m whole numbers in order. The arrays handed out are reused, so copy one to keep it.</summary>
internal static class Compositions
{
    public static double Count(int parts, int total) => SpecialFunctions.Binomial(total - 1, parts - 1);

    /// <summary>All of them, in dictionary order.</summary>
    public static IEnumerable<int[]> All(int parts, int total)
    {
        int[] feeds = [.. Enumerable.Repeat(1, parts - 1), total - parts + 1];
        while (true)
        {
            yield return feeds;
            var last = Array.FindLastIndex(feeds, feed => feed > 1);
            if (last < 1)
                yield break;
            var rest = feeds[last] - 1;
            (feeds[last - 1], feeds[last]) = (feeds[last - 1] + 1, 1);
            feeds[^1] = rest;
        }
    }

    /// <summary>Those one step away, for any m and n. Some have a feed below 1, which the caller must pass over.</summary>
    public static IEnumerable<int[]> Near(int[] feeds, int stride)
    {
        var (near, places) = ((int[])feeds.Clone(), Places(feeds));
        foreach (var i in places)
        {
            foreach (var change in new[] { stride, -stride })
            {
                // One feed changes, and then every feed of its size.
                yield return Changed(near, feeds, (i, change), (i, 0));
                if (Array.IndexOf(feeds, feeds[i]) == i && Array.LastIndexOf(feeds, feeds[i]) > i)
                    yield return [.. feeds.Select(feed => feed == feeds[i] ? feed + change : feed)];
            }
            foreach (var j in places.Where(j => j != i))
            {
                yield return Changed(near, feeds, (i, stride), (j, -stride));
                if (feeds[j] - feeds[i] > stride)
                    yield return Changed(near, feeds, (i, feeds[j] - feeds[i]), (j, feeds[i] - feeds[j]));
            }
            // A shipment is dropped, repeated, split or joined to the next.
            yield return [.. feeds[..i], .. feeds[(i + 1)..]];
            yield return [.. feeds[..(i + 1)], .. feeds[i..]];
            yield return [.. feeds[..i], feeds[i] / 2, feeds[i] - feeds[i] / 2, .. feeds[(i + 1)..]];
            if (i + 1 < feeds.Length)
                yield return [.. feeds[..i], feeds[i] + feeds[i + 1], .. feeds[(i + 2)..]];
        }
    }

    /// <summary>Every feed of a short plan. Of a long one, a dozen at the ends of runs of equal feeds.</summary>
    private static int[] Places(int[] feeds)
    {
        const int Most = 12;
        int[] places =
        [
            .. Enumerable.Range(0, feeds.Length)
                .Where(i => feeds.Length <= Most || i == 0 || i == feeds.Length - 1 || feeds[i - 1] != feeds[i] || feeds[i] != feeds[i + 1]),
        ];
        return places.Length <= Most
            ? places
            : [.. Enumerable.Range(0, Most).Select(k => places[k * (places.Length - 1) / (Most - 1)])];
    }

    private static int[] Changed(int[] near, int[] feeds, (int At, int By) first, (int At, int By) second)
    {
        feeds.CopyTo(near, 0);
        near[first.At] += first.By;
        near[second.At] += second.By;
        return near;
    }
}
