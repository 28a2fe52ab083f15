using System.Globalization;
using OxyPlot;
using static System.FormattableString;

namespace ResearchKit.Notebooks;

/// <summary>Text for a picture, broken into lines that fit a width. Lengths are in pixels.</summary>
internal sealed class Lettering
{
    /// <summary>The size of the letters on axes and in legends.</summary>
    public const double OrdinarySize = 12;

    /// <summary>
    /// In ems: how far a line reaches above and below its baseline, and how much lower with a subscript.
    /// </summary>
    private const double Ascent = 0.95, Descent = 0.27, SubscriptDrop = 0.33;

    private readonly double fontSize;
    private readonly bool isBold;

    public Lettering(
        string text, double maxWidth = double.PositiveInfinity, double fontSize = OrdinarySize, bool isBold = false)
    {
        this.fontSize = fontSize;
        this.isBold = isBold;
        Lines = text == "" ? [] : Break(Markup.Printable(text), maxWidth);
        Width = Lines.Select(WidthOf).DefaultIfEmpty().Max();
        Height = Lines.Sum(HeightOf);
    }

    public IReadOnlyList<string> Lines { get; }

    public double Width { get; }

    public double Height { get; }

    public OxyRect At(double left, double top) => new(left, top, Width, Height);

    /// <summary>
    /// The text in the box with this corner. A narrower font stays against the side that it is aligned to.
    /// </summary>
    public string Draw(double left, double top, HorizontalAlignment alignment = HorizontalAlignment.Center)
    {
        var (x, anchor) = alignment switch
        {
            HorizontalAlignment.Left => (left, "start"),
            HorizontalAlignment.Right => (left + Width, "end"),
            _ => (left + Width / 2, "middle"),
        };
        var style = Invariant($"text-anchor=\"{anchor}\" font-size=\"{fontSize}\" fill=\"{LineLook.Ink}\"")
            + (isBold ? " font-weight=\"bold\"" : "");
        var elements = "";
        foreach (var line in Lines)
        {
            var words = Markup.SvgSubscripts(Markup.Escape(line));
            elements += Invariant($"<text x=\"{x:0.#}\" y=\"{top + Ascent * fontSize:0.#}\" {style}>{words}</text>");
            top += HeightOf(line);
        }
        return elements;
    }

    /// <summary>The text turned to read upward, centred on a height.</summary>
    public string DrawUpward(double left, double middle) => Lines is []
        ? ""
        : Invariant($"<g transform=\"translate({left:0.#} {middle:0.#}) rotate(-90)\">{Draw(-Width / 2, 0)}</g>");

    private double WidthOf(string line) => TextMeasurer.Width(line, fontSize, isBold);

    private double HeightOf(string line)
    {
        var hasSubscript = Markup.SvgSubscripts(line) != line;
        var drop = hasSubscript ? SubscriptDrop : 0;
        return fontSize * (Ascent + Descent + drop);
    }

    private List<string> Break(string text, double maxWidth)
    {
        bool Fits(string line) => WidthOf(line) <= maxWidth;
        if (Fits(text))
            return [text];
        // A unit in brackets reads best on a line of its own.
        if (text.Split(" (", 2) is [var name, var unit] && Fits(name) && Fits($"({unit}"))
            return [name, $"({unit}"];

        List<string> lines = [];
        foreach (var piece in text.Split(' ').SelectMany(word => Pieces(word, Fits)))
        {
            if (lines is [.., var last] && Fits($"{last} {piece}"))
                lines[^1] = $"{last} {piece}";
            else
                lines.Add(piece);
        }
        return lines;
    }

    /// <summary>The word itself, unless it is too long for a line of its own.</summary>
    private static IEnumerable<string> Pieces(string word, Func<string, bool> fits)
    {
        var piece = "";
        for (var letters = StringInfo.GetTextElementEnumerator(word); letters.MoveNext();)
        {
            if (piece != "" && !fits(piece + letters.GetTextElement()))
            {
                yield return piece;
                piece = "";
            }
            piece += letters.GetTextElement();
        }
        yield return piece;
    }
}
