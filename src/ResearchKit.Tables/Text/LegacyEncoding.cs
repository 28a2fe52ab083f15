using System.Text;
using System.Text.RegularExpressions;

namespace ResearchKit.Tables;

/// <summary>
/// Guesses between the encodings in which Excel saves plain CSV in the West: Windows-1252, and Mac Roman on a Mac. Any
/// bytes are valid in both, so the guess is the one that gives the less odd words.
/// </summary>
internal static partial class LegacyEncoding
{
    /// <summary>The bytes weighed, around the first that is not ASCII. More would be surer, and slower.</summary>
    private const int BytesBefore = 200, BytesWeighed = 1 << 16;

    /// <summary>The most letters that a note quotes on either side of an accent.</summary>
    private const string LettersQuoted = "20";

    public static Encoding Windows { get; } = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    public static Encoding Mac { get; } = CodePagesEncodingProvider.Instance.GetEncoding(10000)!;

    /// <summary>Windows-1252, unless Mac Roman reads better.</summary>
    public static Encoding Guess(byte[] bytes)
    {
        var sample = Sample(bytes);
        var hasMacLineEnds = sample.Contains((byte)'\r') && sample.IndexOf("\r\n"u8) < 0;
        int Oddness(string text) => Odd().Count(text) + (hasMacLineEnds ? Unusual().Count(text) : 0);

        return Oddness(Mac.GetString(sample)) < Oddness(Windows.GetString(sample)) ? Mac : Windows;
    }

    /// <summary>The first word that depends on the encoding, by which a reader can tell whether it is right.</summary>
    public static string FirstWord(byte[] bytes, Encoding encoding) =>
        CellText.Printable(WordBeyondAscii().Match(encoding.GetString(Sample(bytes))).Value);

    private static ReadOnlySpan<byte> Sample(byte[] bytes)
    {
        var firstBeyondAscii = bytes.AsSpan().IndexOfAnyExceptInRange((byte)0, (byte)0x7F);
        var start = Math.Max(firstBeyondAscii - BytesBefore, 0);
        return bytes.AsSpan(start, Math.Min(bytes.Length - start, BytesWeighed));
    }

    [GeneratedRegex("""
          [\u0080-\u009F\uF8FF†‡ˆ˜ƒ‹›‚‰Ÿ¤¦¨¬¯¸∂∑∏∫√∞≠≈∆◊⁄ﬁﬂı˘˙˚˝˛ˇ]      # a sign that names next to never have
        | (?<=\p{Ll}) [\p{Lu}-[A-Z]]                                  # CafŽ
        | (?<=\p{Lu}) [\p{Lu}-[A-Z]] (?=\p{Ll})                       # KŠse
        | (?<=\p{Lu}{2}) [\p{Ll}-[a-zß]]                              # CAFé
        | (?<=\p{L}) [^\x00-\x7F\p{L}\p{Pd}\s’‘´·\u00AD] (?=\p{Ll})   # fra”che
        | [€§…] (?=\p{Ll}{2}) | (?<=\p{Ll}{2}) §                      # €pfel, Fu§
        | (?<!\p{L}) [\p{L}-[A-Za-zàèéÀÈÉµØøºª]] (?!\p{L})            # 250 Ä
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Odd();

    /// <summary>
    /// What Windows-1252 makes of a Mac's ñ, ó, ö, í and a last é. It may be meant, as in "Košice", so it counts only
    /// with a second sign of a Mac.
    /// </summary>
    [GeneratedRegex(@"(?<=\p{L})[–—šžœ](?=\p{Ll})|(?<=\p{L}{2})’(?!s\b)(?=\p{Ll})|Ž")]
    private static partial Regex Unusual();

    [GeneratedRegex($@"[A-Za-z0-9]{{0,{LettersQuoted}}}[^\x00-\x7F][\w\u0080-\uFFFF]{{0,{LettersQuoted}}}")]
    private static partial Regex WordBeyondAscii();
}
