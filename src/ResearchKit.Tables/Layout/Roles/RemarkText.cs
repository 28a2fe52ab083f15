using System.Text.RegularExpressions;

namespace ResearchKit.Tables;

/// <summary>The wordings that tell a heading or a footer from an item.</summary>
internal static partial class RemarkText
{
    /// <summary>"Page 2", "Page 2/5" or "Page 2 of 5", in several languages.</summary>
    private const string PageNumber =
        @"^\W*(page|seite|p[aá]gina|strona|sida|side|стр\w*)\.?\s*\d+(\W+(\w+\s+)?\d+)?\W*$";

    /// <summary>"- 2 -".</summary>
    private const string NumberBetweenDashes = @"^-+\s*\d+\s*-+$";

    /// <summary>"(40 rows)" or "40 records selected".</summary>
    private const string RowCount = @"^\(?\d+ (rows?|records?)\b";

    /// <summary>Up to 30 characters and a colon, as in "Source: survey". The colon of "10:30" does not count.</summary>
    private const string LabelWithColon = @"^[^:]{1,30}(:\s|:$|：)";

    /// <summary>What opens a footnote, an aside or a comment: "* ", "†", "©", "(", "# ", "//" or "--".</summary>
    private const string OpeningMark = @"^(#\s|[*†©(]|//|--)";

    /// <summary>"2024-03-31", "31.3.2024" or "3/31/2024", anywhere in the text.</summary>
    private const string DateWithin = @"\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{4}";

    /// <summary>More than six words.</summary>
    private const string ManyWords = @"(\S+\s+){6}";

    /// <summary>Three words or more, and a full stop.</summary>
    private const string ShortSentence = @"(\S+\s+){2}\S+\.$";

    /// <summary>Up to two words before a date, as in "Mon, " or "week of ".</summary>
    private const string LeadingWords = @"(\p{L}+[., ]+){0,2}";

    /// <summary>Three parts, of which the middle one may be a word: "2024-03-31" or "31 Mar 24".</summary>
    private const string DayMonthAndYear = @"\d{1,4}[-./, ]+\w+[-./, ]+\d{1,4}";

    /// <summary>" 10:30" or "T10:30:00Z".</summary>
    private const string TimeOfDay = @"[ T][\d:.]+Z?";

    /// <summary>Whether it is what a printed report or a query puts between or after its rows.</summary>
    public static bool IsPageBreak(string text) => PageBreak().IsMatch(text);

    /// <summary>Whether it reads as something said, and not as a name.</summary>
    public static bool IsProse(string text) => Prose().IsMatch(text);

    /// <summary>Whether the whole of it is a date.</summary>
    public static bool IsDate(string text) => Date().IsMatch(text);

    [GeneratedRegex($"{PageNumber}|{NumberBetweenDashes}|{RowCount}", RegexOptions.IgnoreCase)]
    private static partial Regex PageBreak();

    [GeneratedRegex($"{LabelWithColon}|{OpeningMark}|{DateWithin}|{ManyWords}|{ShortSentence}")]
    private static partial Regex Prose();

    [GeneratedRegex($"^{LeadingWords}{DayMonthAndYear}({TimeOfDay})?$")]
    private static partial Regex Date();
}
