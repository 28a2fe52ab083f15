using OxyPlot;

namespace ResearchKit.Notebooks;

/// <summary>
/// Finds each mark's label a place on the plot, beside its mark and clear of the labels before it.
/// </summary>
/// <param name="chart">Has the marks, and the lines that a label had better not cross.</param>
/// <param name="plot">The plot, in pixels.</param>
/// <param name="toPixels">From the units of the axes.</param>
internal sealed class MarkLabels(Chart chart, OxyRect plot, Func<double, double, ScreenPoint> toPixels)
{
    /// <summary>In pixels, from a label to its mark or to the frame.</summary>
    public const double Clearance = 3;

    /// <summary>In pixels, between the places that are tried when none beside the mark is free.</summary>
    private const int SearchStep = 5;

    /// <summary>Where a label is tried along a guide, as shares of its length: the ends first.</summary>
    private static readonly double[] SharesAlongGuide = [0, 1, 0.25, 0.75, 0.5];

    private readonly OxyRect inside = plot.Inflate(-Clearance, -1);

    /// <summary>The margin right of the plot is blank, so a label may reach into it.</summary>
    private readonly OxyRect allowed = new(plot.Left, plot.Top, plot.Width + ChartFrame.TickRoom, plot.Height);

    public static Lettering LabelOf(Mark mark, double maxWidth = double.PositiveInfinity) =>
        new(mark.Label, maxWidth, fontSize: mark.IsLevel || mark.IsGuide ? 12 : 13);

    public string Draw()
    {
        var elements = "";
        List<OxyRect> taken = [];
        // A label can slide along a guide, so those go last.
        foreach (var mark in chart.Marks.Where(IsInView).OrderBy(mark => mark.IsLevel || mark.IsGuide))
        {
            var label = LabelOf(mark, inside.Width);
            var (box, alignment) = Choose(mark, label, taken);
            taken.Add(box);
            elements += label.Draw(box.Left, box.Top, alignment);
        }
        return elements;
    }

    private bool IsInView(Mark mark) => mark.Label != "" && plot.Inflate(1, 1).Contains(Middle(mark));

    private Place Choose(Mark mark, Lettering label, List<OxyRect> taken)
    {
        Place[] beside = [.. Beside(mark, label)];
        Place[] free = [.. beside.Where(place => IsFree(place, taken))];
        if (free is [var firstFree, ..])
        {
            var mayMove = mark.IsLevel || mark.IsGuide || mark.IsLabel;
            if (!mayMove)
                return firstFree;
            return free.FirstOrDefault(place => !CrossesLine(place.Box), firstFree);
        }

        var wanted = beside[0];
        var elsewhere = Anywhere(label).Where(place => IsFree(place, taken));
        return elsewhere.MinBy(place => place.Box.Center.DistanceTo(wanted.Box.Center)) ?? wanted;
    }

    /// <summary>The places that touch the mark, the best first.</summary>
    private IEnumerable<Place> Beside(Mark mark, Lettering label)
    {
        var middle = Middle(mark);
        Place[] AboveAndBelow(double left, HorizontalAlignment alignment) =>
        [
            new(label.At(left, middle.Y - label.Height - 1), alignment),
            new(label.At(left, middle.Y + Clearance), alignment),
        ];
        Place[] RightAndLeft(double top) =>
        [
            new(label.At(middle.X + Clearance + 1, top), HorizontalAlignment.Left),
            new(label.At(middle.X - Clearance - 1 - label.Width, top), HorizontalAlignment.Right),
        ];

        Place[] AlongGuide(double share) => RightAndLeft(inside.Top + share * (inside.Height - label.Height));
        Place[] AlongLevel(double fromPreferredEnd)
        {
            var share = chart.LabelsLevelsOnRight ? 1 - fromPreferredEnd : fromPreferredEnd;
            var left = inside.Left + share * (inside.Width - label.Width);
            return AboveAndBelow(left, share < 0.5 ? HorizontalAlignment.Left : HorizontalAlignment.Right);
        }

        if (mark.IsGuide)
            return SharesAlongGuide.SelectMany(AlongGuide);
        if (mark.IsLevel)
            return SharesAlongGuide.SelectMany(AlongLevel);
        if (mark.IsUpright && !mark.IsLabel)
            return RightAndLeft(middle.Y - label.Height / 2);
        var centred = Math.Max(inside.Left, Math.Min(middle.X - label.Width / 2, inside.Right - label.Width));
        var aboveAndBelow = AboveAndBelow(centred, HorizontalAlignment.Center);
        var above = aboveAndBelow[0];
        // A sloping line runs through a label that is centred over it, and past one that is to one side.
        return mark.IsLabel ? [above, .. RightAndLeft(above.Box.Top), aboveAndBelow[1]] : aboveAndBelow;
    }

    private IEnumerable<Place> Anywhere(Lettering label)
    {
        for (var top = inside.Top; top < inside.Bottom; top += SearchStep)
        {
            for (var left = inside.Left; left < inside.Right; left += SearchStep)
                yield return new(label.At(left, top), HorizontalAlignment.Center);
        }
    }

    private bool IsFree(Place place, List<OxyRect> taken) =>
        allowed.Contains(place.Box.TopLeft) && allowed.Contains(place.Box.BottomRight)
        && !taken.Any(other => Overlap(other, place.Box));

    private static bool Overlap(OxyRect a, OxyRect b) =>
        a.Left < b.Right && b.Left < a.Right && a.Top < b.Bottom && b.Top < a.Bottom;

    private bool CrossesLine(OxyRect box)
    {
        ScreenPoint[] corners = [box.TopLeft, box.TopRight, box.BottomLeft, box.BottomRight];
        // A segment crosses a box if it reaches it and has corners on both sides.
        bool Crosses(ScreenPoint from, ScreenPoint to)
        {
            bool IsToTheLeft(ScreenPoint p) => (to.X - from.X) * (p.Y - from.Y) > (to.Y - from.Y) * (p.X - from.X);
            return corners.Any(IsToTheLeft) && !corners.All(IsToTheLeft) && Overlap(box, new(from, to));
        }
        bool CurveCrosses(Curve curve)
        {
            ScreenPoint[] points = [.. curve.X.Zip(curve.Y, toPixels)];
            if (points.Any(box.Contains))
                return true;
            var segments = points.Zip(points.Skip(1));
            return curve.IsJoined && segments.Any(segment => Crosses(segment.First, segment.Second));
        }
        return chart.Curves.Any(CurveCrosses) || chart.Marks.Select(Ends).Any(ends => Crosses(ends.From, ends.To));
    }

    private (ScreenPoint From, ScreenPoint To) Ends(Mark mark)
    {
        var from = toPixels(mark.From.X, mark.From.Y);
        if (mark.IsLevel)
            return (new(plot.Left, from.Y), new(plot.Right, from.Y));
        if (mark.IsGuide)
            return (new(from.X, plot.Top), new(from.X, plot.Bottom));
        return (from, toPixels(mark.To.X, mark.To.Y));
    }

    private ScreenPoint Middle(Mark mark)
    {
        var (from, to) = Ends(mark);
        return new((from.X + to.X) / 2, (from.Y + to.Y) / 2);
    }

    private sealed record Place(OxyRect Box, HorizontalAlignment Alignment);
}
