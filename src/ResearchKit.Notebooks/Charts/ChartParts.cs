namespace ResearchKit.Notebooks;

/// <summary>A labelled distance on a chart, a label at one point, or a guide right across it when its x or its y is NaN.</summary>
internal sealed record Mark(string Label, (double X, double Y) From, (double X, double Y) To)
{
    public bool IsLevel => double.IsNaN(From.X);

    public bool IsGuide => double.IsNaN(From.Y);

    public bool IsLabel => From == To;

    public bool IsUpright => From.X == To.X;

    public (double X, double Y) Middle => ((From.X + To.X) / 2, (From.Y + To.Y) / 2);
}

/// <summary>A heat map's values, by row and then column.</summary>
internal sealed record Surface(string Title, double[] X, double[] Y, double[][] Values, double? Contour);
