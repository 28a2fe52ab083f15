using System.Runtime.InteropServices;

namespace ResearchKit;

/// <summary>
/// Simulated annealing over feeds of any m and n: a random walk that takes a step for the worse less and less readily.
/// It is seeded, so a solve always gives the same plan. It is stage 4 of docs/feed-search.md.
/// </summary>
internal sealed class Annealer(SearchBox box, CandidatePool pool, int seed)
{
    /// <summary>The share of its heat that a walk ends with. Less would settle more finely, and roam less.</summary>
    private const double FinalShareOfHeat = 0.05;

    /// <summary>One move in this many is followed by another. That crosses a ridge, but seldom lands well.</summary>
    private const int FurtherMoveOneIn = 3;

    /// <summary>One amount in this many is drawn from a range, to travel. The rest are 1, to fine-tune.</summary>
    private const int LongAmountOneIn = 3;

    /// <summary>That range runs from 1 to 3, and one further for each 8 transfers of the feed.</summary>
    private const int LongAmountReach = 3, LongAmountDivisor = 8;

    /// <summary>The width of the range of ln(factor) by which all feeds are scaled: from 0.74 to 1.35 times.</summary>
    private const double LogScaleRange = 0.6;

    /// <summary>A shift keeps m and n, so it stays near a good plan. It is drawn twice as often as the rest.</summary>
    private static readonly Move[] Moves = [.. Enum.GetValues<Move>(), Move.Shift];

    private readonly Random random = new(seed);

    private enum Move
    {
        /// <summary>One feed grows or shrinks.</summary>
        Resize,

        /// <summary>So does every feed of its size.</summary>
        ResizeAlike,

        /// <summary>All feeds grow or shrink by one factor.</summary>
        ScaleAll,

        /// <summary>Transfers pass from one feed to another.</summary>
        Shift,

        /// <summary>Two feeds change places.</summary>
        Swap,

        /// <summary>A shipment is added, with a feed of 1 or a copy of another.</summary>
        Insert,

        /// <summary>A shipment is dropped, with its transfers.</summary>
        Remove,

        /// <summary>Part of a feed becomes a shipment of its own.</summary>
        Split,

        /// <summary>Two shipments become one.</summary>
        Join,
    }

    /// <summary>Walks from a candidate, and puts all that it meets in the pool.</summary>
    /// <param name="start">Where the walk begins.</param>
    /// <param name="steps">Its length.</param>
    /// <param name="heat">The loss that it risks at first, as a share of <see cref="CandidatePool.Scale"/>.</param>
    public void Walk(Candidate start, int steps, double heat)
    {
        List<int> current = [.. start.Feeds];
        List<int> proposed = [];
        var currentAppraisal = start.Appraisal;
        var temperature = heat * pool.Scale;
        var coolingPerStep = Math.Pow(FinalShareOfHeat, 1.0 / steps);
        for (var step = 0; step < steps; step++)
        {
            temperature *= coolingPerStep;
            Propose(current, proposed);
            var feeds = CollectionsMarshal.AsSpan(proposed);
            if (!box.Holds(feeds))
                continue;

            // Metropolis's rule: a loss of Δ is accepted with probability e^(−Δ/temperature).
            var appraisal = pool.Appraise(feeds, currentAppraisal.Node, Minima.Nearest);
            var acceptedLoss = -temperature * Math.Log(1 - random.NextDouble());
            if (appraisal.Value < currentAppraisal.Value + acceptedLoss)
            {
                (current, proposed) = (proposed, current);
                currentAppraisal = appraisal;
            }
        }
    }

    /// <summary>Refills a list with the current feeds after one move or more. They may lie outside the box.</summary>
    private void Propose(List<int> current, List<int> proposed)
    {
        proposed.Clear();
        proposed.AddRange(current);
        MakeMove(proposed);
        while (random.Next(FurtherMoveOneIn) == 0)
            MakeMove(proposed);
    }

    /// <summary>A move that does not apply, such as splitting a feed of 1, changes nothing.</summary>
    private void MakeMove(List<int> feeds)
    {
        var i = random.Next(feeds.Count);
        var j = random.Next(feeds.Count);
        var isHeads = random.Next(2) == 0;
        var amount = DrawAmount(feeds[i]);
        var change = isHeads ? amount : -amount;
        var move = Moves[random.Next(Moves.Length)];
        switch (move)
        {
            case Move.Resize:
                feeds[i] += change;
                break;
            case Move.ResizeAlike:
                CollectionsMarshal.AsSpan(feeds).Replace(feeds[i], feeds[i] + change);
                break;
            case Move.ScaleAll:
                ScaleAll(feeds);
                break;
            case Move.Shift when i != j:
                feeds[i] += change;
                feeds[j] -= change;
                break;
            case Move.Swap:
                (feeds[i], feeds[j]) = (feeds[j], feeds[i]);
                break;
            case Move.Insert:
                feeds.Insert(i, isHeads ? 1 : feeds[j]);
                break;
            case Move.Remove when feeds.Count > 1:
                feeds.RemoveAt(i);
                break;
            case Move.Split when feeds[i] > 1:
                var part = random.Next(1, feeds[i]);
                feeds[i] -= part;
                feeds.Insert(isHeads ? i : j, part);
                break;
            case Move.Join when i != j:
                feeds[j] += feeds[i];
                feeds.RemoveAt(i);
                break;
        }
    }

    /// <summary>The transfers to add to a feed or take from it. An earlier move may have left it below 1.</summary>
    private int DrawAmount(int feed)
    {
        if (random.Next(LongAmountOneIn) > 0)
            return 1;
        var largest = LongAmountReach + Math.Abs(feed) / LongAmountDivisor;
        return random.Next(1, largest + 1);
    }

    private void ScaleAll(List<int> feeds)
    {
        var factor = Math.Exp(LogScaleRange * (random.NextDouble() - 0.5));
        for (var i = 0; i < feeds.Count; i++)
            feeds[i] = Math.Max(1, (int)Math.Round(feeds[i] * factor));
    }
}
