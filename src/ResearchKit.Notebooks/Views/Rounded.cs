using System.Globalization;
using static System.FormattableString;

namespace ResearchKit.Notebooks;

/// <summary>Numbers for a planner's sentences: the digits that mean something, written out in full.</summary>
internal static class Rounded
{
    /// <summary>Enough to act on, and no more than a scenario's inputs are likely to have.</summary>
    private const int UnitDigits = 4;

    /// <summary>Enough to tell two close plans apart.</summary>
    private const int MoneyDigits = 6;

    /// <summary>The most zeros that a reader is asked to count, before a power of ten takes their place.</summary>
    private const int MostZeros = 12;

    /// <summary>A quantity of goods, or a ratio of two.</summary>
    public static string Units(double value) => ToDigits(value, UnitDigits);

    /// <summary>Money, to the cent where cents matter.</summary>
    public static string Money(double amount) => Math.Abs(amount) switch
    {
        < 1 => ToDigits(amount, 3),
        < 100_000 => Invariant($"{amount:F2}"),
        _ => ToDigits(amount, MoneyDigits),
    };

    /// <summary>So many decimals. A number that rounds to zero has no sign.</summary>
    public static string ToDecimals(double value, int decimals)
    {
        var text = value.ToString($"F{decimals}", CultureInfo.InvariantCulture);
        var isZero = text.All(character => character is '-' or '0' or '.');
        return isZero ? text.TrimStart('-') : text;
    }

    /// <summary>A number with its noun, such as "1 day" or "2.5 days".</summary>
    public static string Counted(string number, string noun) => number == "1" ? $"1 {noun}" : $"{number} {noun}s";

    /// <summary>So many significant digits, with no zeros at the end of a fraction.</summary>
    public static string ToDigits(double value, int digits)
    {
        if (value == 0)
            return "0";
        if (!double.IsFinite(value))
            return Invariant($"{value}");
        var scientific = value.ToString($"E{digits - 1}", CultureInfo.InvariantCulture);
        var parts = scientific.Split('E');
        var exponent = int.Parse(parts[1], CultureInfo.InvariantCulture);
        if (Math.Abs(exponent) > MostZeros)
            return Invariant($"{parts[0].TrimEnd('0').TrimEnd('.')} × 10^{exponent}");
        var rounded = double.Parse(scientific, CultureInfo.InvariantCulture);
        return rounded.ToString("0." + new string('#', MostZeros + digits), CultureInfo.InvariantCulture);
    }

    /// <summary>A column, rounded to one decimal place that leaves three digits even of its smallest number.</summary>
    public static double[] Column(IReadOnlyList<double> values)
    {
        const int MostDecimals = 15;
        var exponents = values.Where(value => value != 0).Select(value => Math.Floor(Math.Log10(Math.Abs(value))));
        var decimals = exponents.Any() ? Math.Max(UnitDigits - 1 - exponents.Max(), 2 - exponents.Min()) : 0;
        if (decimals > MostDecimals)
            return [.. values];
        return [.. values.Select(value => Math.Round(value, (int)Math.Max(decimals, 0)))];
    }
}
