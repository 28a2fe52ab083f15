namespace ResearchKit.Notebooks;

/// <summary>
/// A labelled distance on a chart, a label at one point, or a guide right across it when its x or its y is NaN.
/// </summary>
internal sealed record Mark(string Label, (double X, double Y) From, (double X, double Y) To)
{
    public bool IsLevel => double.IsNaN(From.X);

    public bool IsGuide => double.IsNaN(From.Y);

    public bool IsLabel => From == To;

    public bool IsUpright => From.X == To.X;

    public (double X, double Y) Middle => ((From.X + To.X) / 2, (From.Y + To.Y) / 2);

    /// <summary>No axis reaches infinity, and a logarithmic one does not reach zero.</summary>
    public bool CanShow(bool logX, bool logY)
    {
        if (IsLevel && IsGuide)
            return false;
        var fitsAcross = IsLevel || (AxisRange.CanShow(From.X, logX) && AxisRange.CanShow(To.X, logX));
        var fitsUpward = IsGuide || (AxisRange.CanShow(From.Y, logY) && AxisRange.CanShow(To.Y, logY));
        return fitsAcross && fitsUpward;
    }
}

/// <summary>A heat map's values, by row and then column.</summary>
internal sealed record Surface(string Title, double[] X, double[] Y, double[][] Values, double? Contour)
{
    /// <summary>The colours of a map that shows signs. Any other has one scale from its least value up.</summary>
    public SignScale? Signs { get; init; }

    public double[] XEdges => Edges(X);

    public double[] YEdges => Edges(Y);

    /// <summary>The outer cells reach half a step beyond their centres.</summary>
    private static double[] Edges(double[] centres) => centres is [var first, .., var last]
        ? [first - (centres[1] - first) / 2, last + (last - centres[^2]) / 2]
        : centres;
}
