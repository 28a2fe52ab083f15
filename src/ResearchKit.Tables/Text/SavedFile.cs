using System.Text;
using System.Text.Unicode;

namespace ResearchKit.Tables;

/// <summary>The one place where a user's file is opened and decoded.</summary>
public static class SavedFile
{
    internal const int Megabyte = 1 << 20;

    /// <summary>The bytes read at a time. A larger buffer would take fewer reads, and more memory.</summary>
    private const int BufferSize = 1 << 16;

    /// <summary>The bytes searched for the zeros that show UTF-16. More would be surer, and slower.</summary>
    private const int BytesSearched = 1000;

    /// <summary>
    /// In UTF-16 up to half the bytes are zeros, nearly all at odd places or at even ones. A lower share would admit
    /// text with fewer Latin letters and digits, and take more stray zeros for UTF-16.
    /// </summary>
    private const double LeastShareOfZeros = 0.1;

    /// <summary>Reads no more than the limit, so a pipe or a device cannot fill the memory either.</summary>
    /// <param name="path">The file.</param>
    /// <param name="megabytes">The limit.</param>
    /// <param name="kind">What the file should be, for a message: "a table".</param>
    /// <exception cref="TableException">The file cannot be opened, or is over the limit.</exception>
    public static byte[] Read(string path, int megabytes, string kind)
    {
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            var limit = (long)megabytes * Megabyte;
            long KnownLength() => file.CanSeek ? file.Length : 0;

            using var bytes = new MemoryStream(KnownLength() <= limit ? (int)KnownLength() : 0);
            var buffer = new byte[BufferSize];
            for (var count = file.Read(buffer); count > 0; count = file.Read(buffer))
            {
                if (Math.Max(KnownLength(), bytes.Length + count) > limit)
                    throw new TableException($"{path} is larger than the limit of {megabytes} MB for {kind}.");
                bytes.Write(buffer, 0, count);
            }
            return bytes.ToArray();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new TableException($"Cannot read {path}: {WhyUnreadable(path, error)}");
        }
    }

    /// <summary>
    /// The text, by byte-order mark if there is one; else UTF-16 if zero bytes show it, UTF-8 if it reads as that, or
    /// whichever of Windows-1252 and Mac Roman gives the likelier words.
    /// </summary>
    public static StreamReader Decode(byte[] bytes) =>
        new(new MemoryStream(bytes), LikelyEncoding(bytes), detectEncodingFromByteOrderMarks: !IsMarkedUtf8(bytes));

    /// <summary>Says which encoding <see cref="Decode"/> takes, if that is a guess.</summary>
    internal static string? EncodingNote(byte[] bytes)
    {
        const string Advice = "If any text looks wrong, save the file as CSV UTF-8 or xlsx.";
        var encoding = LikelyEncoding(bytes);
        if (encoding is UnicodeEncoding || Utf8.IsValid(bytes))
            return null;
        if (encoding == StrayBytes.Utf8)
            return $"Some bytes are not UTF-8, so their encoding is a guess: Windows-1252. {Advice}";

        var name = encoding == LegacyEncoding.Mac ? "Mac Roman" : "Windows-1252";
        var word = LegacyEncoding.FirstWord(bytes, encoding);
        return $"The file is not UTF-8, so its encoding is a guess: {name}, which gives \"{word}\". {Advice}";
    }

    private static bool IsMarkedUtf8(byte[] bytes) => bytes is [0xEF, 0xBB, 0xBF, ..];

    private static string WhyUnreadable(string path, Exception error)
    {
        if (Directory.Exists(path))
            return "it is a folder.";
        return File.Exists(path) ? error.Message : "there is no such file.";
    }

    private static Encoding LikelyEncoding(byte[] bytes)
    {
        if (IsMarkedUtf8(bytes))
            return StrayBytes.Utf8;
        if (bytes is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..])
            return bytes[0] == 0xFE ? Encoding.BigEndianUnicode : Encoding.Unicode;

        var start = bytes[..Math.Min(bytes.Length, BytesSearched)];
        int Zeros(int parity) => start.Where((value, place) => value == 0 && place % 2 == parity).Count();
        var moreAtEvenPlaces = Zeros(parity: 0) - Zeros(parity: 1);
        if (Math.Abs(moreAtEvenPlaces) > LeastShareOfZeros * start.Length)
            return moreAtEvenPlaces > 0 ? Encoding.BigEndianUnicode : Encoding.Unicode;
        return IsMeantAsUtf8(bytes) ? StrayBytes.Utf8 : LegacyEncoding.Guess(bytes);
    }

    /// <summary>
    /// Windows-1252 text seldom forms a UTF-8 sequence by chance, and next to never one for a common letter or sign.
    /// </summary>
    private static bool IsMeantAsUtf8(byte[] bytes)
    {
        if (Utf8.IsValid(bytes))
            return true;

        var text = Encoding.UTF8.GetString(bytes);
        var hasCommonSign = text.Any(c => c is >= '\u00A0' and <= '\u017F' or >= '\u2010' and <= '\u20AC');
        if (hasCommonSign)
            return true;

        var broken = text.Count(c => c == '\uFFFD');
        var whole = text.Count(c => !char.IsAscii(c)) - broken;
        return whole >= broken;
    }
}
