namespace ResearchKit.Book;

/// <summary>The room that a page gives to a chart, in its own pixels.</summary>
/// <param name="Width">The width of the page's text.</param>
/// <param name="Height">The chart's height, unless the page asks for another.</param>
/// <param name="Magnification">The chart is drawn this many times smaller, so its labels come out larger.</param>
/// <param name="IsStacked">Whether a row of charts goes one under another.</param>
internal sealed record PictureSize(int Width, int Height, int Magnification = 1, bool IsStacked = false)
{
    public DrawnSize Drawn => new(Width / Magnification, Height / Magnification, IsStacked);
}
