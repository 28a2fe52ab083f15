using System.Globalization;
using OxyPlot.Axes;

namespace ResearchKit.Notebooks;

/// <summary>Words for the ticks of an axis that OxyPlot has laid out.</summary>
internal static class TickLabels
{
    /// <summary>A tick within this share of a step from zero has missed it by rounding.</summary>
    private const double ZeroRounding = 1e-6;

    /// <summary>Sizes between these are written in full. Beyond them an exponent is easier to read.</summary>
    private const double PlainFrom = 1e-4, PlainBelow = 1e9;

    /// <summary>Each tick's number, or its name where the axis has names for 0, ±1, ±2 and so on.</summary>
    public static Tick[] Of(Axis axis, params Lettering[] names)
    {
        axis.GetTickValues(out var values, out _, out _);
        var ticks = values.Select(value => TickAt(value, axis, names));
        double[] ends = [axis.Transform(axis.ClipMinimum), axis.Transform(axis.ClipMaximum)];
        var inView = ticks.Where(tick => tick.Pixel > ends.Min() - 1 && tick.Pixel < ends.Max() + 1);
        return [.. inView.OrderBy(tick => tick.Pixel)];
    }

    /// <summary>
    /// Every tick if their labels are clear of each other, or else every second, third and so on, counted from zero.
    /// </summary>
    /// <param name="ticks">In order along the axis.</param>
    /// <param name="start">Where a tick's label begins.</param>
    /// <param name="length">The room that a label needs along the axis.</param>
    public static Tick[] Thinned(Tick[] ticks, Func<Tick, double> start, Func<Lettering, double> length)
    {
        const double Rounding = 1e-6;
        var zero = Math.Max(Array.FindIndex(ticks, tick => tick.IsZero), 0);
        for (var stride = 1; ; stride++)
        {
            Tick[] kept = [.. ticks.Where((_, i) => (i - zero) % stride == 0)];
            var gaps = kept.Zip(kept.Skip(1), (tick, next) => start(next) - start(tick) - length(tick.Label));
            if (gaps.All(gap => gap > -Rounding))
                return kept;
        }
    }

    public static double Widest(Tick[] ticks) => ticks.Select(tick => tick.Label.Width).DefaultIfEmpty().Max();

    private static Tick TickAt(double value, Axis axis, Lettering[] names)
    {
        var isZero = !axis.IsLogarithmic() && Math.Abs(value) <= ZeroRounding * axis.ActualMajorStep;
        return new(Label(), axis.Transform(value), isZero);

        Lettering Label()
        {
            if (names is not [])
            {
                // Names stand at 0, 1, … across, and at 0, −1, … downward.
                var index = (int)Math.Round(axis.IsHorizontal() ? value : -value);
                return names.ElementAtOrDefault(index) ?? new("");
            }
            if (axis is DateTimeAxis)
                return new(Date(value));
            return new(Number(isZero ? 0 : value));
        }
    }

    private static string Date(double days) => Frames.Text(DateTimeAxis.ToDateTime(days, TimeSpan.FromMilliseconds(1)));

    /// <summary>
    /// Every digit that a tick has, so that no two read alike, with an exponent where that is much shorter.
    /// </summary>
    private static string Number(double value)
    {
        var rounded = double.Parse(value.ToString("G13", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        var plain = rounded.ToString("0.#################", CultureInfo.InvariantCulture);
        var scientific = rounded.ToString("0.############e+0", CultureInfo.InvariantCulture);
        return rounded == 0 || Math.Abs(rounded) is >= PlainFrom and < PlainBelow ? plain : scientific;
    }
}

/// <summary>A tick's label, and where the tick is along its axis.</summary>
internal sealed record Tick(Lettering Label, double Pixel, bool IsZero);
