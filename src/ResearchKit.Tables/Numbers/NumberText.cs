using System.Globalization;
using System.Text.RegularExpressions;

namespace ResearchKit.Tables;

/// <summary>Numbers as spreadsheets show them: with grouped thousands, a currency or a percent sign.</summary>
internal static partial class NumberText
{
    private const string Unit =
        @"(?:(?:US|R|A|C|CA|AU|NZ|HK)?\p{Sc}|USD|EUR|GBP|CHF|INR|JPY|CAD|AUD|Rs\.?|kr\.?|zł|Kč)";

    /// <summary>The hyphen, the two dashes and the minus sign.</summary>
    private const string Dashes = "-–—−";

    /// <summary>A dash with its currency is shorter than this, so longer text is spared the pattern.</summary>
    private const int DashLengthLimit = 20;

    /// <summary>
    /// The number, or null if the text is not one under this mark. Groups must be whole, so 1,5 is never 15.
    /// </summary>
    public static double? Parse(string text, DecimalSeparator mark)
    {
        // Most cells are plain, and need none of the patterns.
        var mayBePlain = text is [>= '0' and <= '9', ..]
            && (mark == DecimalSeparator.Point || !text.Contains('.', StringComparison.Ordinal));
        var invariant = CultureInfo.InvariantCulture;
        if (mayBePlain && double.TryParse(text, NumberStyles.AllowDecimalPoint, invariant, out var plain))
            return plain;
        if (!text.AsSpan().ContainsAnyInRange('0', '9'))
            return null;
        if (mark == DecimalSeparator.Comma && HasPointThatCannotGroup(text))
            return null;

        var bare = Currency().Replace(text.Replace('−', '-').TrimStart('\''), "");
        if (mark == DecimalSeparator.Comma)
            bare = string.Concat(bare.Select(OtherMark));
        var match = Number().Match(bare);
        if (!match.Success)
            return null;

        var parts = match.Groups;
        var exponent = parts["exponent"].Success ? int.Parse(parts["exponent"].Value, invariant) : 0;
        // Moving the exponent makes 7% the very same double as 0.07, where dividing by 100 would not.
        if (parts["percent"].Success)
            exponent -= 2;
        var digits = string.Concat(parts["whole"].Value.Where(char.IsAsciiDigit));
        var plainText = FormattableString.Invariant($"{parts["sign"]}0{digits}{parts["decimals"]}e{exponent}");
        return double.Parse(plainText, invariant);
    }

    /// <summary>Whether the text is the dash that an accounting format shows for zero.</summary>
    public static bool IsDash(string text) =>
        text.Length < DashLengthLimit
        && text.AsSpan().ContainsAny(Dashes)
        && Currency().Replace(text, "").Trim() is [var only]
        && Dashes.Contains(only, StringComparison.Ordinal);

    /// <summary>Whether the cell is a number under either decimal mark.</summary>
    public static bool IsNumber(object? cell) => cell switch
    {
        ShownNumber => true,
        string text => (Parse(text, DecimalSeparator.Point) ?? Parse(text, DecimalSeparator.Comma)) is not null,
        _ => false,
    };

    /// <summary>Whether the cell is a number that is written or shown with a percent sign.</summary>
    public static bool IsPercentage(object? cell) =>
        CellText.Of(cell).Contains('%', StringComparison.Ordinal) && IsNumber(cell);

    /// <summary>Whether the text is hours and minutes, such as 36:00:00.</summary>
    public static bool IsDuration(string text) => Duration().IsMatch(text);

    /// <summary>
    /// Whether the text is digits and points alone, and does not end in a group of three, as 0.25 does not. Every
    /// decimal of a table is tried under both marks, and this spares most of them the patterns.
    /// </summary>
    private static bool HasPointThatCannotGroup(string text)
    {
        const int GroupLength = 3;
        var lastPoint = text.LastIndexOf('.');
        var afterPoint = text.Length - lastPoint - 1;
        return lastPoint >= 0 && afterPoint != GroupLength && text.AsSpan().Trim("0123456789.").IsEmpty;
    }

    private static char OtherMark(char character) => character switch
    {
        ',' => '.',
        '.' => ',',
        _ => character,
    };

    [GeneratedRegex(@"^-?([0-9]+[. ])?[0-9]+(:[0-5][0-9]){1,2}([.,][0-9]+)?$")]
    private static partial Regex Duration();

    [GeneratedRegex($@"^{Unit}\s*|(?<=^[+-]){Unit}|\s*{Unit}$")]
    private static partial Regex Currency();

    [GeneratedRegex("""
        ^(?<sign>[+-]?) (?=\.?[0-9])
        (?<whole> [0-9]*
                | [1-9][0-9]{0,2} (?<gap>[,'’\p{Zs}]) [0-9]{3} (?:\k<gap>[0-9]{3})*
                | [1-9][0-9]? (?:,[0-9]{2})+ ,[0-9]{3} )   # lakhs and crores
        (?<decimals>\.[0-9]*)? (?:[eE](?<exponent>[+-]?[0-9]{1,4}))? \s* (?<percent>%)?$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Number();
}
