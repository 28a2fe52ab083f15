using System.Collections.Immutable;
using static System.FormattableString;

namespace ResearchKit.Notebooks;

/// <summary>Horizontal bars from zero. The first row is at height 0, the next at −1, and so on down.</summary>
internal sealed record BarRows(ImmutableList<BarRows.Series> All)
{
    /// <summary>The blank above the first row and below the last, together, in rows.</summary>
    public const double SpareRows = 0.2;

    /// <summary>The thickness of the first and of the last series, as shares of a row.</summary>
    private const double Widest = 0.84, Narrowest = 0.34;

    /// <summary>The blank beyond the bars, as a share of their reach. More of it makes the bars shorter.</summary>
    private const double EndMargin = 0.04;

    /// <summary>Cool and warm by turns. The first four darken, so that they differ in print.</summary>
    private static readonly string[] Colours = ["#a6d6f2", "#e69f00", "#0072b2", "#662500", "#7fcfb9", "#000000"];

    public static BarRows None { get; } = new([]);

    public string[] Labels => [.. All.SelectMany(series => series.Labels).Distinct()];

    public (double Min, double Max) YRange => (0.5 - Labels.Length - SpareRows / 2, 0.5 + SpareRows / 2);

    /// <param name="start">Zero, or the left end of a logarithmic axis.</param>
    public IEnumerable<Patch> Patches(double start) => All.Select((series, index) => PatchOf(series, index, start));

    /// <summary>A little more than the bars reach, so that none looks cut off by the frame.</summary>
    public (double Min, double Max)? XRange()
    {
        double[] ends = [0, .. All.SelectMany(series => series.Values).Where(double.IsFinite)];
        var margin = EndMargin * (ends.Max() - ends.Min());
        return margin > 0 ? (ends.Min() - margin, ends.Max() + margin) : null;
    }

    public BarRows Add(string name, string[] labels, double[] values)
    {
        if (labels.Length != values.Length)
        {
            throw new InvalidInputException(
                $"Bars \"{name}\" have {labels.Length} labels and {values.Length} values. Give as many of each.");
        }
        var repeated = labels.CountBy(label => label).FirstOrDefault(count => count.Value > 1).Key;
        if (repeated is not null)
            throw new InvalidInputException($"Bars \"{name}\" have the label \"{repeated}\" twice. Give it once.");
        return new(All.Add(new(name, labels, values)));
    }

    private Patch PatchOf(Series series, int index, double start)
    {
        var rows = Labels;
        var thickness = Widest - (Widest - Narrowest) * index / Math.Max(All.Count - 1, 2);
        Tile Bar(string label, double value)
        {
            var middle = -Array.IndexOf(rows, label);
            return new(start, value, middle - thickness / 2, middle + thickness / 2, Invariant($"{label}: {value:G5}"));
        }
        var bars = series.Labels.Zip(series.Values, Bar).Where(bar => AxisRange.CanShow(bar.Right, isLog: start > 0));
        return new(series.Name, Colours[index % Colours.Length], [.. bars]);
    }

    internal sealed record Series(string Name, string[] Labels, double[] Values);
}
