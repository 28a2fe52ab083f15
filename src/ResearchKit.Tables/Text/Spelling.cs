using System.Text;
using Fastenshtein;

namespace ResearchKit.Tables;

/// <summary>Matches names as people write them: in any case, with spaces, underscores or hyphens.</summary>
public static class Spelling
{
    /// <summary>Longer text is no slip for a name, and is spared the count of its edits.</summary>
    private const int LongestName = 100;

    /// <summary>
    /// A name of these lengths may be two edits off, and three; a shorter one only one. Lower lengths would catch more
    /// slips, and take more of the owner's own titles for slips.
    /// </summary>
    private const int LongName = 9, VeryLongName = 15;

    /// <summary>The share of a long name that counts as that name cut short. It makes the same trade.</summary>
    private const double LeastShareKept = 0.7;

    /// <summary>
    /// What all spellings of a name have in common. Other signs are kept: a heading such as "share %" says something
    /// about the numbers under it.
    /// </summary>
    public static string Key(string name)
    {
        var kept = new StringBuilder(name.Length);
        foreach (var character in name)
        {
            var isSeparator = char.IsWhiteSpace(character) || character is '_' or '-' or '.';
            if (!isSeparator)
                kept.Append(character);
        }
        return kept.ToString().ToUpperInvariant();
    }

    /// <summary>The known name that this one nearly is, if there is one.</summary>
    public static string? Nearest(string name, IEnumerable<string> known)
    {
        if (name.Length > LongestName)
            return null;
        var key = Key(name);
        if (key.Length == 0)
            return null;

        return known
            .Where(candidate => IsNear(key, Key(candidate)))
            .MinBy(candidate => Levenshtein.Distance(key, Key(candidate)));
    }

    private static bool IsNear(string given, string known)
    {
        var editsAllowed = known.Length switch
        {
            >= VeryLongName => 3,
            >= LongName => 2,
            _ => 1,
        };
        // Each letter too many or too few is an edit, so most pairs need no count.
        if (Math.Abs(given.Length - known.Length) <= editsAllowed)
        {
            var edits = Levenshtein.Distance(given, known);
            var swapsTwoLetters = edits == 2 && given.Order().SequenceEqual(known.Order());
            if (edits <= editsAllowed || swapsTwoLetters)
                return true;
        }

        // As in "price (€)".
        var addsSign = given.StartsWith(known, StringComparison.Ordinal) && !char.IsLetter(given[known.Length]);
        // As in "max temperature", and "temperat".
        var addsWords = given.Contains(known, StringComparison.Ordinal);
        var isCutShort =
            given.Length >= LeastShareKept * known.Length && known.StartsWith(given, StringComparison.Ordinal);
        return addsSign || (known.Length >= LongName && (addsWords || isCutShort));
    }
}
