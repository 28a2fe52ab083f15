using System.Globalization;
using System.Text;

namespace ResearchKit.Notebooks;

/// <summary>Names a row in a line of progress, so that nothing a user typed can steer a terminal or fill it.</summary>
internal static class RowLabel
{
    /// <summary>In characters. Enough to tell two items apart, and the row's number settles any doubt.</summary>
    private const int LongestName = 60;

    /// <summary>Such as "items.csv row 14 (Milk)", or the place alone where there is no name.</summary>
    public static string Of(string place, string name)
    {
        var shown = Shortened(Plain(name));
        return shown == "" ? Plain(place) : $"{Plain(place)} ({shown})";
    }

    private static string Plain(string text)
    {
        var visible = Markup.Printable(text).EnumerateRunes().Where(rune => !ChangesLayout(rune));
        return string.Concat(visible).Trim();
    }

    /// <summary>Unicode's own line breaks, and marks such as those that turn the direction of writing.</summary>
    private static bool ChangesLayout(Rune rune) => Rune.GetUnicodeCategory(rune)
        is UnicodeCategory.Format or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator;

    private static string Shortened(string text)
    {
        var start = string.Concat(text.EnumerateRunes().Take(LongestName));
        return start.Length < text.Length ? start + "…" : text;
    }
}
