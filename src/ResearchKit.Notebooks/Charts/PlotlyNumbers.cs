using System.Globalization;

namespace ResearchKit.Notebooks;

/// <summary>Rounds the numbers that go to plotly.js, which keeps a notebook small. A gap is null.</summary>
internal static class PlotlyNumbers
{
    /// <summary>
    /// Spreads, as shares of the values' size: a smaller one is rounding, and a larger one shows well in seven digits.
    /// </summary>
    private const double Rounding = 1e-11, PlainInSevenDigits = 1e-4;

    /// <summary>Seven digits are more than a chart shows, unless its values differ only in their last.</summary>
    private const string UsualDigits = "G7", ManyDigits = "G13";

    public static double?[] Short(IEnumerable<double> values)
    {
        var known = values.Where(double.IsFinite).DefaultIfEmpty().ToArray();
        var spread = (known.Max() - known.Min()) / known.Max(Math.Abs);
        var format = spread is > Rounding and < PlainInSevenDigits ? ManyDigits : UsualDigits;
        return [.. values.Select(value => Short(value, format))];
    }

    public static double? Short(double value, string format = UsualDigits)
    {
        if (!double.IsFinite(value))
            return null;
        var text = value.ToString(format, CultureInfo.InvariantCulture);
        return double.Parse(text, CultureInfo.InvariantCulture);
    }
}
