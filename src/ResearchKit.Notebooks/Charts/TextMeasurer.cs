using OxyPlot;

namespace ResearchKit.Notebooks;

/// <summary>
/// Tells OxyPlot how much room text takes, with no font on the machine. Its own estimate is too small for SVG, so that
/// legends are clipped. This one allows each character the width of a digit in Arial.
/// </summary>
internal sealed class TextMeasurer() : PdfRenderContext(1, 1, OxyColors.White)
{
    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        new(0.56 * fontSize * (text?.Length ?? 0), 1.15 * fontSize);
}
