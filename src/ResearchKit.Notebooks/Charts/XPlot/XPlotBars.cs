namespace ResearchKit.Notebooks;

/// <summary>Lays bars out as plotly.js does in bar/cross_trace_calc.js: side by side, or one upon another.</summary>
internal static class XPlotBars
{
    /// <summary>The share of the distance between two positions that bars fill.</summary>
    private const double Filled = 0.8;

    /// <param name="traces">Bars that all point the same way.</param>
    /// <param name="mode">The layout's barmode.</param>
    /// <param name="along">The axis on which they stand.</param>
    /// <param name="lengthwise">The axis that measures them.</param>
    public static IEnumerable<Curve> Of(XPlotTrace[] traces, string mode, XPlotAxis along, XPlotAxis lengthwise)
    {
        if (along.IsLog)
            throw new NoPictureException("its bars are spread along a logarithmic axis");
        if (lengthwise.IsCategory || lengthwise.IsDate)
            throw new NoPictureException("the lengths of its bars are not numbers");

        double[] all = [.. traces.SelectMany(trace => trace.Positions).Where(double.IsFinite)];
        double[] distinct = [.. all.Distinct().Order()];
        var distance = along.IsCategory ? 1 : LeastGap(distinct);
        var sharePositions = distinct.Length < all.Length;
        var lanes = mode == "group" && sharePositions ? traces.Length : 1;
        var width = Filled * distance / lanes;

        Dictionary<(double Position, bool IsBelow), double> piles = [];
        foreach (var (index, trace) in traces.Index())
        {
            // Side by side, a trace's bars pile up only on its own.
            if (mode == "group")
                piles.Clear();
            var lane = index % lanes;
            var offset = width * (lane - lanes / 2.0);
            List<Tile> tiles = [];
            foreach (var (position, size) in trace.Positions.Zip(trace.Sizes))
            {
                if (double.IsNaN(position) || double.IsNaN(size))
                    continue;
                var pile = (position, IsBelow: size < 0 && mode != "stack");
                var start = piles.GetValueOrDefault(pile);
                var end = start + size;
                piles[pile] = end;
                var side = position + offset;
                tiles.Add(trace.IsHorizontal
                    ? new(start, end, side, side + width)
                    : new(side, side + width, start, end));
            }
            yield return trace.Points with { X = trace.Positions, Y = trace.Sizes, Bars = [.. tiles] };
        }
    }

    /// <summary>The least distance between neighbours, or 1 if there are none.</summary>
    private static double LeastGap(double[] ascending)
    {
        var gaps = ascending.Zip(ascending.Skip(1), (position, next) => next - position);
        return gaps.DefaultIfEmpty(1).Min();
    }
}
