using System.Globalization;
using System.Text.RegularExpressions;

namespace ResearchKit.Notebooks;

/// <summary>Which part of a date comes first, where its spelling leaves that open.</summary>
internal enum DateOrder
{
    Day,
    Month,
    Year,
}

/// <summary>Reads a date as shops write it. A weekday or a time of day beside it is passed over.</summary>
internal static partial class DateText
{
    /// <summary>For dates written without one. It is no leap year, since most are not.</summary>
    private const int UnstatedYear = 2001;

    private const int LongestText = 60, FirstYear = 1900, LastYear = 2199;

    /// <summary>
    /// Each month in English, German, French, Spanish, Italian, Portuguese and Dutch. Three letters will do.
    /// </summary>
    private static readonly string[][] MonthNames = Array.ConvertAll(
        [
            "january januar jänner janvier enero gennaio janeiro januari",
            "february februar février febrero febbraio fevereiro februari",
            "march märz mrz mars marzo março maart mrt",
            "april avril abril aprile",
            "may mai mayo maggio maio mei",
            "june juni juin junio giugno junho",
            "july juli juillet julio luglio julho",
            "august août agosto augustus",
            "september septembre septiembre settembre setembro",
            "october oktober octobre octubre ottobre outubro",
            "november novembre noviembre novembro",
            "december dezember décembre diciembre dicembre dezembro",
        ],
        (string names) => names.Split(' '));

    /// <summary>
    /// The date, or the first day of a week or month. Null if the text is none of these in this order.
    /// </summary>
    public static DateOnly? Parse(string text, DateOrder order)
    {
        if (text.Length > LongestText)
            return null;
        text = TimeOfDay().Replace(text, "").Trim();
        if (YearAndWeek().Match(text) is { Success: true } week)
            return Monday(Number(week.Groups["year"].Value), Number(week.Groups["week"].Value));

        text = Unseparated().Replace(text, "$1-$2-$3");
        int[] numbers = [.. Digits().Matches(text).Select(digits => Number(digits.Value))];
        var month = Word().Matches(text).Select(word => MonthOf(word.Value)).LastOrDefault(found => found > 0);
        if (numbers is [var first, var second, var third])
            return FromThreeNumbers(first, second, third, order);
        if (month > 0)
            return WithNamedMonth(month, numbers, order);

        // Without such a separator, two numbers are more likely a decimal than a month and its year.
        var mayBeMonth = text.Contains('-') || text.Contains('/') || MonthDotYear().IsMatch(text);
        return mayBeMonth ? FromMonthAndYear(numbers) : null;
    }

    private static DateOnly? FromThreeNumbers(int first, int second, int third, DateOrder order)
    {
        var startsWithFullYear = first >= FirstYear;
        return order switch
        {
            DateOrder.Day when !startsWithFullYear => Date(year: third, month: second, day: first),
            DateOrder.Month when !startsWithFullYear => Date(year: third, month: first, day: second),
            _ => Date(year: first, month: second, day: third),
        };
    }

    private static DateOnly? FromMonthAndYear(int[] numbers) => numbers switch
    {
        [>= FirstYear and var year, var month] => Date(year, month, 1),
        [var month, >= FirstYear and var year] => Date(year, month, 1),
        _ => null,
    };

    private static DateOnly? WithNamedMonth(int month, int[] numbers, DateOrder order) => numbers switch
    {
        [>= FirstYear and var year, var day] => Date(year, month, day),
        [var day, var year] => Date(year, month, day),
        [var year] when year >= FirstYear || order == DateOrder.Year => Date(year, month, 1),
        [var day] => Date(UnstatedYear, month, day),
        [] => Date(UnstatedYear, month, 1),
        _ => null,
    };

    /// <summary>From 1 to 12, or 0 if no month's name starts with the word.</summary>
    private static int MonthOf(string word)
    {
        bool StartsWithWord(string name) => name.StartsWith(word, StringComparison.OrdinalIgnoreCase);
        return 1 + Array.FindIndex(MonthNames, names => names.Any(StartsWithWord));
    }

    private static DateOnly? Date(int year, int month, int day)
    {
        if (year < 100)
            year = CultureInfo.InvariantCulture.Calendar.ToFourDigitYear(year);
        var isMonth = year is >= FirstYear and <= LastYear && month is >= 1 and <= 12;
        return isMonth && day >= 1 && day <= DateTime.DaysInMonth(year, month) ? new(year, month, day) : null;
    }

    private static DateOnly? Monday(int year, int week) =>
        year is >= FirstYear and <= LastYear && week is >= 1 and <= 53
            ? DateOnly.FromDateTime(ISOWeek.ToDateTime(year, week, DayOfWeek.Monday))
            : null;

    private static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"(T|\s)[0-9]{1,2}:[0-9]{2}.*")]
    private static partial Regex TimeOfDay();

    [GeneratedRegex(
        @"^((?<year>[0-9]{4})\W*(W|KW|Wk|Week)\W*(?<week>[0-9]{1,2})"
        + @"|(W|KW|Wk|Week)\W*(?<week>[0-9]{1,2})\W+(?<year>[0-9]{4}))$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex YearAndWeek();

    [GeneratedRegex("^([0-9]{4})([0-9]{2})([0-9]{2})$")]
    private static partial Regex Unseparated();

    [GeneratedRegex(@"^[0-9]{2}\.20[0-9]{2}$")]
    private static partial Regex MonthDotYear();

    [GeneratedRegex("[0-9]{1,8}")]
    private static partial Regex Digits();

    [GeneratedRegex(@"\p{L}{3,}")]
    private static partial Regex Word();
}
