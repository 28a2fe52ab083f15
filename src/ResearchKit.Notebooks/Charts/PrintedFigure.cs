using static System.FormattableString;

namespace ResearchKit.Notebooks;

/// <summary>Saves a figure for a paper: at its size on the page, in the paper's font, and with no caption.</summary>
public static class PrintedFigure
{
    internal const double UsualPoints = 9;

    private const double MillimetresInPoint = 25.4 / 72;

    /// <summary>In letter heights. A narrower chart has no room for a plot beside its axis.</summary>
    private const double NarrowestChart = 12;

    /// <summary>In letter heights: a poster in small print. It stops a size that was given in the wrong unit.</summary>
    private const double LongestSide = 1000;

    /// <summary>Writes the figure as SVG, at once. A size too small for its text is refused.</summary>
    /// <param name="figure">What to draw.</param>
    /// <param name="path">A file whose name ends in .svg.</param>
    /// <param name="widthMm">The width on the page, in millimetres.</param>
    /// <param name="heightMm">The height on the page, in millimetres.</param>
    /// <param name="font">A font's name, or several with commas between, as in CSS.</param>
    /// <param name="fontPoints">The size of the letters on the axes and in the legend.</param>
    public static void SaveSvg(
        this Figure figure, string path, double widthMm, double heightMm, string? font = null,
        double fontPoints = UsualPoints)
    {
        if (!path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase))
            throw new InvalidInputException($"Cannot save {path}: a figure is saved as SVG, so end its name in .svg.");
        var svg = Svg(figure, widthMm, heightMm, font ?? LineLook.Font, fontPoints);
        OutputFiles.WriteText([(path, svg + "\n")], CancellationToken.None);
    }

    private static string Svg(Figure figure, double widthMm, double heightMm, string font, double fontPoints)
    {
        var letterMm = fontPoints * MillimetresInPoint;
        var asked = Invariant($"Cannot draw {widthMm} by {heightMm} mm with letters of {fontPoints} points.");
        bool IsDrawable(double sideMm) => sideMm > 0 && sideMm / letterMm is > 0 and < LongestSide;
        if (!IsDrawable(widthMm) || !IsDrawable(heightMm))
            throw new InvalidInputException($"{asked} Give sizes above 0, and sides under {LongestSide} letters long.");
        InvalidInputException TooSmall(string side, double neededMm) =>
            new(Invariant($"{asked} It needs a {side} of {Math.Ceiling(neededMm)} mm, or smaller letters."));

        var leastWidthMm = figure.ColumnCount * NarrowestChart * letterMm;
        if (widthMm < leastWidthMm)
            throw TooSmall("width", leastWidthMm);

        // Letters are always drawn at one size in pixels, so the size of a pixel sets theirs on the page.
        var pixelMm = letterMm / Lettering.OrdinarySize;
        var width = (int)Math.Round(widthMm / pixelMm);
        var height = (int)Math.Round(heightMm / pixelMm);
        var drawn = figure.Draw(width, height);
        if (drawn.Height > height)
            throw TooSmall("height", drawn.Height * pixelMm);
        return SvgChart.Wrap(drawn.Elements, width, height, (widthMm, heightMm), font);
    }
}
