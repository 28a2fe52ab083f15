namespace ResearchKit.Notebooks;

/// <summary>A labelled distance on a chart, or a level right across it when its x is NaN.</summary>
internal sealed record Mark(string Label, (double X, double Y) From, (double X, double Y) To)
{
    public bool IsLevel => double.IsNaN(From.X);

    public bool IsUpright => From.X == To.X;

    public (double X, double Y) Middle => ((From.X + To.X) / 2, (From.Y + To.Y) / 2);
}

/// <summary>A heat map's values, by row and then column.</summary>
internal sealed record Surface(string Title, double[] X, double[] Y, double[][] Values, double? Contour);

/// <summary>Okabe and Ito's colours, which colour-blind readers can tell apart, each with its own dashes for print.</summary>
internal static class LineLook
{
    public const string Font = "Arial, Helvetica, sans-serif", Ink = "#333333", Grid = "#e6e6e6";

    private static readonly (string Colour, double[] Dashes)[] Looks =
    [
        ("#0072b2", []), ("#d55e00", [4, 2]), ("#009e73", [1, 1.5]), ("#cc79a7", [5, 1.5, 1, 1.5]),
        ("#e69f00", [8, 2]), ("#56b4e9", [2, 3]), ("#000000", [8, 1.5, 1, 1.5, 1, 1.5]),
    ];

    /// <summary>The look of a chart's nth line. Dashes are in line widths.</summary>
    public static (string Colour, double[] Dashes) Of(int line) => Looks[line % Looks.Length];
}
