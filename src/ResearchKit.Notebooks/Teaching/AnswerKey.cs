using System.Security.Cryptography;
using System.Text;
using static System.FormattableString;

namespace ResearchKit.Notebooks;

/// <summary>
/// The hash that stands for an exercise's answer. Answers are sorted into bands 0.2% wide, and the band is hashed.
/// Stored notebooks hold these keys, so the recipe cannot change. The book's answers.js follows it too.
/// </summary>
internal static class AnswerKey
{
    public const double BandWidth = 0.002;
    public const double SmallestNonzero = 1e-9;
    public const int HexDigits = 10;

    public static string Of(string exercise, double answer) => Hash(exercise, answer, bandsAway: 0);

    /// <summary>Whether the answer lies in the key's band, or within so many bands of it.</summary>
    public static bool Fits(string key, string exercise, double answer, int bands = 1)
    {
        var keys = CorrectedKeys.With(key);
        var nearBands = Enumerable.Range(-bands, 2 * bands + 1);
        return double.IsFinite(answer) && nearBands.Any(bandsAway => keys.Contains(Hash(exercise, answer, bandsAway)));
    }

    private static string Hash(string exercise, double answer, int bandsAway)
    {
        var band = BandName(answer, bandsAway);
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes($"{exercise} {band}"));
        return Convert.ToHexStringLower(hash)[..HexDigits];
    }

    private static string BandName(double answer, int bandsAway)
    {
        var size = Math.Abs(answer);
        if (size < SmallestNonzero)
            return "0";
        var isNegative = answer < 0;
        var ownBand = (long)Math.Round(Math.Log(size) / BandWidth);
        return Invariant($"{isNegative} {ownBand + bandsAway}");
    }
}
