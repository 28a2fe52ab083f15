using System.Globalization;
using System.Text.RegularExpressions;
using ResearchKit.Book;

namespace ResearchKit.Tests;

/// <summary>
/// The tool's comparison of texts, for files and raw HTML. Their numbers are unrounded, or come from another release's
/// search, so they get more room than <see cref="Agreement"/> gives a printed result.
/// </summary>
internal static partial class Tolerant
{
    private const double Relative = 1e-6, Absolute = 1e-7;

    /// <summary>The first difference, or null.</summary>
    public static string Difference(string expected, string actual) =>
        TextComparison.Changes(Incidental().Replace(expected, ""), Incidental().Replace(actual, ""), AreClose)
            .FirstOrDefault()?.ToString();

    private static bool AreClose(string expected, string actual)
    {
        var before = double.Parse(expected.Replace('−', '-'), CultureInfo.InvariantCulture);
        var after = double.Parse(actual.Replace('−', '-'), CultureInfo.InvariantCulture);
        return Math.Abs(before - after) <= Math.Max(Relative * Math.Abs(before), Absolute);
    }

    /// <summary>
    /// A picture, which is drawn from data that are compared; a page in a frame; the error that a check prints.
    /// </summary>
    [GeneratedRegex(@"(?<='>)<img [^>]*>|base64,[^""]*|srcdoc='[^']*'|(?<=: error )\S+(?=, tolerance)")]
    private static partial Regex Incidental();
}
