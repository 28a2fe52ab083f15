using System.Text.Json;

namespace ResearchKit.Notebooks.Publishing;

/// <summary>What to tell a student whose answer is wrong.</summary>
public static class WrongAnswers
{
    /// <summary>An answer within this many bands of the key, about 2%, may only have been rounded too far.</summary>
    private const int CloseBands = 10;

    private const string Close = "It is close. Give at least four digits, and try again.";
    private const string Far = "Go through your steps, and try again.";

    private const string WholeNumbers =
        "Did you divide whole numbers? C# drops the remainder, so 1/2 is 0. Write 1.0 / 2.";

    /// <summary>Slips that any exercise invites, each with the factor that would undo it.</summary>
    private static readonly (double Factor, string Text)[] Slips =
    [
        (-1, "Look at the sign."),
        (100, "Did you give a fraction where a percentage is asked for?"),
        (1 / 100.0, "Did you give a percentage where a fraction is asked for?"),
        (TimeUnit.DaysInYear, "Look at the unit of time: did you mix up years and days?"),
        (1.0 / TimeUnit.DaysInYear, "Look at the unit of time: did you mix up days and years?"),
    ];

    /// <summary>All that a page needs to judge an answer and advise on it. It holds hashes, and no answer.</summary>
    public static string Json(string name, string key, IEnumerable<Hint> hints)
    {
        var rules = new
        {
            name,
            keys = CorrectedKeys.With(key),
            AnswerKey.BandWidth,
            AnswerKey.SmallestNonzero,
            AnswerKey.HexDigits,
            hints = hints.Where(hint => hint.IsFor(name, key)).Select(hint => new { hint.Mistake, hint.Text }),
            slips = Slips.Select(slip => new { slip.Factor, slip.Text }),
            CloseBands,
            Close,
            Far,
        };
        return JsonSerializer.Serialize(rules, JsonSerializerOptions.Web);
    }

    /// <summary>A mistake that the course knows comes first, and then those that any exercise invites.</summary>
    internal static string AdviceOn(double answer, string name, string key)
    {
        var known = Hint.In(Hint.FileName)
            .Where(hint => hint.IsFor(name, key) && AnswerKey.Fits(hint.Mistake, name, answer))
            .Select(hint => hint.Text)
            .ToArray();
        if (known is not [])
            return $"Hint: {string.Join(" Or: ", known.Distinct())}";
        if (Slips.FirstOrDefault(slip => AnswerKey.Fits(key, name, slip.Factor * answer)).Text is { } slipped)
            return $"Hint: {slipped}";
        if (AnswerKey.Fits(key, name, answer, CloseBands))
            return Close;
        return LostARemainder(answer, name, key) ? $"Hint: {WholeNumbers}" : Far;
    }

    /// <summary>
    /// A quotient that became 0 leaves 0 as a factor, 1 as a power, and no finite number as a divisor. Any other
    /// leaves the whole part of the answer.
    /// </summary>
    private static bool LostARemainder(double answer, string name, string key)
    {
        if (answer is 0 or 1 || !double.IsFinite(answer))
            return true;
        if (!double.IsInteger(answer))
            return false;
        var growthToNext = 1 + 1 / Math.Abs(answer);
        var bandsEachWay = (int)Math.Ceiling(Math.Log(growthToNext) / AnswerKey.BandWidth / 2);
        return AnswerKey.Fits(key, name, answer * Math.Sqrt(growthToNext), bandsEachWay);
    }
}
