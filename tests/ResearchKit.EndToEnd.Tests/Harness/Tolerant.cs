using System.Globalization;
using System.Text.RegularExpressions;

namespace ResearchKit.Tests;

/// <summary>Compares texts whose numbers may differ in their last digits from one machine to another.</summary>
internal static partial class Tolerant
{
    /// <summary>The first difference, or null. A chart is compared by its data, so the SVG drawn from that is left out.</summary>
    public static string Difference(string expected, string actual)
    {
        string[] Pieces(string text) => Number().Split(Drawing().Replace(text, "").ReplaceLineEndings("\n"));
        var (left, right) = (Pieces(expected), Pieces(actual));
        for (var i = 0; i < Math.Min(left.Length, right.Length); i++)
        {
            if (left[i] != right[i] && !(i % 2 == 1 && AreClose(left[i], right[i])))
                return $"after \"{string.Concat(left[Math.Max(0, i - 3)..i])}\": \"{left[i]}\" became \"{right[i]}\"";
        }
        return left.Length == right.Length ? null : "one is longer";
    }

    /// <summary>Within a millionth, or rounded the other way in a last decimal, or both no more than rounding error.</summary>
    private static bool AreClose(string a, string b)
    {
        double x = double.Parse(a, CultureInfo.InvariantCulture), y = double.Parse(b, CultureInfo.InvariantCulture);
        var decimals = Math.Max(Decimals(a), Decimals(b));
        return Math.Abs(x - y) <= Math.Max(Math.Max(1e-6 * Math.Abs(x), 1e-7), decimals < 2 ? 0 : 1.01 * Math.Pow(10, -decimals));
    }

    private static int Decimals(string number) => number.Split('.') is [_, var tail] && tail.All(char.IsDigit) ? tail.Length : 0;

    [GeneratedRegex(@"(-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?)")]
    private static partial Regex Number();

    [GeneratedRegex(@"(?<='>)<img [^>]*>|base64,[^""]*|clip-path=""[^""]*""|<clipPath id=""[^""]*""")]
    private static partial Regex Drawing();
}
